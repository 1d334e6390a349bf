package org.phasemark.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each rule finds its one violation in a small product, and passes the case next to it that is allowed. */
class StructureRulesTest {
    private static final ApiListing RELEASED = ApiListing.parse("api.Facade\napi.more.Facade\n");

    @TempDir
    Path root;

    private SampleProduct product;

    @BeforeEach
    void writeASoundProduct() throws IOException {
        SampleProduct.write(
                root.resolve("docs/architecture.md"),
                "# Title\n## Bundles\n| `model` | a |\n| `builder` | b |\n| `editor` | c |\n## Other\n| `extra` | d |\n");
        product = new SampleProduct(root)
                .bundle("model", "api,api.more,api.added")
                .bundle("builder", "")
                .bundle("editor", "")
                .source("model", "api.Facade", "public class Facade { api.internal.Core core; }")
                .source("model", "api.internal.Core", "public class Core { api.Facade facade; }")
                .source("builder", "build.Markers", "public class Markers { api.Facade facade; }")
                .source("editor", "view.Editor", "public class Editor { build.Markers markers; }");
    }

    @Test
    void aCycleOfInternalPackagesIsFound() throws IOException {
        product.source("editor", "view.Page", "public class Page { view.field.Text text; }")
                .source("editor", "view.field.Text", "public class Text { Object page() { return new view.Page(); } }");
        assertOnly("view.field", StructureRules::packageCycles);
    }

    @Test
    void aCycleOfReleasedPackagesIsFound() throws IOException {
        product.source("model", "api.Left", "public class Left { api.more.Right right; }")
                .source("model", "api.more.Right", "public class Right { api.Left left; }");
        assertOnly("api.more", StructureRules::packageCycles);
    }

    @Test
    void aFacadeThatIsNotReleasedMayNotBeInACycle() throws IOException {
        product.source("model", "api.added.Front", "public class Front { api.added.internal.Back back; }")
                .source("model", "api.added.internal.Back", "public class Back { api.added.Front front; }");
        assertOnly("api.added.internal", StructureRules::packageCycles);
    }

    @Test
    void aUseOfALowerBundleIsFound() throws IOException {
        product.source("builder", "build.Opener", "class Opener { view.Editor editor; }");
        assertOnly("build.Opener.editor", StructureRules::usesAgainstOrder);
    }

    @Test
    void aBundleMustBeInTheManual() throws IOException {
        product.bundle("extra", "").source("extra", "extra.Extra", "class Extra {}");
        assertOnly("org.phasemark.extra has no row", StructureRules::usesAgainstOrder);
    }

    @Test
    void aWorkspaceTypeAboveTheBuilderIsFound() throws IOException {
        product.library("org.eclipse.core.resources.IFile")
                .source("model", "api.Early", "class Early { org.eclipse.core.resources.IFile file; }")
                .source("builder", "build.Allowed", "class Allowed { org.eclipse.core.resources.IFile file; }");
        assertOnly("api.Early.file", StructureRules::workspaceTypesAboveBuilder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "org.eclipse.swt.SWT",
                "org.eclipse.jface.viewers.Viewer",
                "org.eclipse.ui.PlatformUI",
                "org.eclipse.e4.ui.di.Focus"
            })
    void aUiTypeAboveTheEditorIsFound(String type) throws IOException {
        product.library(type)
                .source("builder", "build.Early", "class Early { " + type + " widget; }")
                .source("editor", "view.Allowed", "class Allowed { " + type + " widget; }");
        assertOnly("build.Early.widget", StructureRules::uiTypesAboveEditor);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPackageWithoutADescriptionIsFound(boolean hasEmptyFile) throws IOException {
        product.source("model", "api.package-info", "/** The API. */")
                .source("model", "api.internal.package-info", "/** Its workings. */")
                .source("builder", "build.package-info", "/** The builder. */");
        if (hasEmptyFile) {
            product.source("editor", "view.package-info", "");
        }
        assertOnly("view needs a package-info.java", StructureRules::undocumentedPackages);
    }

    @Test
    void onlyReleasedTypesMayShareAName() throws IOException {
        product.source("model", "api.more.Facade", "public class Facade { class Editor {} }")
                .source("editor", "view.Facade", "class Facade {}");
        assertOnly("view.Facade has the name of api.Facade and api.more.Facade", StructureRules::repeatedNames);
    }

    @Test
    void aBundleThatIsNotCompiledDoesNotPass() {
        String message = assertThrows(IllegalStateException.class, () -> CompiledBundle.allIn(root))
                .getMessage();
        assertTrue(message.contains("has not been compiled"), message);
    }

    private void assertOnly(String words, BiFunction<StructureRules, CompiledBundle, List<String>> rule)
            throws IOException {
        List<CompiledBundle> bundles = product.compile();
        StructureRules rules = new StructureRules(root, bundles, RELEASED);
        List<String> found = bundles.stream()
                .flatMap(bundle -> rule.apply(rules, bundle).stream())
                .toList();
        assertEquals(1, found.size(), found::toString);
        assertTrue(found.get(0).contains(words), found::toString);
    }
}
