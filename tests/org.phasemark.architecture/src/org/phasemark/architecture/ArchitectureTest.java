package org.phasemark.architecture;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Applies the checks to the product. */
class ArchitectureTest {
    private static final Path ROOT = Path.of(System.getProperty("phasemark.root"));
    private static final Path MODULE = ROOT.resolve("tests/org.phasemark.architecture");

    private static List<CompiledBundle> bundles;
    private static ApiListing released;
    private static StructureRules rules;

    @BeforeAll
    static void readTheProduct() throws IOException {
        bundles = CompiledBundle.allIn(ROOT);
        released = ApiListing.parse(Files.readString(MODULE.resolve("released-api.txt")));
        rules = new StructureRules(ROOT, bundles, released);
    }

    @Test
    void theReleasedApiOnlyGrows() throws IOException {
        ApiReader api = new ApiReader(bundles);
        Files.writeString(
                MODULE.resolve("target/current-api.txt"), api.declared().text());
        assertFalse(released.types().isEmpty());
        assertNone(released.breaksIn(api.withInherited()));
    }

    @Test
    void packagesFormNoCycles() {
        check(rules::packageCycles);
    }

    @Test
    void eachBundleUsesOnlyThoseAboveIt() {
        check(rules::usesAgainstOrder);
    }

    @Test
    void noWorkspaceTypeAppearsAboveTheBuilder() {
        check(rules::workspaceTypesAboveBuilder);
    }

    @Test
    void noUiTypeAppearsAboveTheEditor() {
        check(rules::uiTypesAboveEditor);
    }

    @Test
    void everyPackageIsDocumented() {
        check(rules::undocumentedPackages);
    }

    @Test
    void noClassNameIsUsedTwice() {
        check(rules::repeatedNames);
    }

    private static void check(Function<CompiledBundle, List<String>> rule) {
        assertNone(
                bundles.stream().flatMap(bundle -> rule.apply(bundle).stream()).toList());
    }

    private static void assertNone(List<String> violations) {
        assertTrue(violations.isEmpty(), () -> "\n" + String.join("\n", violations) + "\n");
    }
}
