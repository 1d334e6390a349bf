package org.phasemark.report.html;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.model.ExternalChain;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Model;
import org.phasemark.model.resource.MarkovResource;
import org.phasemark.model.resource.ModelFiles;
import org.phasemark.model.scope.ModelScope;
import org.phasemark.report.html.HtmlPage.Column;
import org.phasemark.report.html.HtmlPage.Text;

/** The files on which a report rests. They are named as seen from the model, so the report shows no path of a machine. */
final class SourceFiles {
    private final List<Model> models = new ArrayList<>();
    private final Set<URI> files = new LinkedHashSet<>();
    private final Optional<URI> home;
    private final ResourceSet resources;

    /** Follows imports, and references into files that are not imported. */
    SourceFiles(Model model, Function<ExternalChain, List<URI>> externalFiles, List<URI> others) {
        home = uri(model);
        resources = Optional.ofNullable(model.eResource())
                .map(Resource::getResourceSet)
                .orElseGet(ModelFiles::newResourceSet);
        models.add(model);
        for (int i = 0; i < models.size(); i++) {
            Model next = models.get(i);
            uri(next).ifPresent(files::add);
            ModelScope.of(next).imports().forEach(link -> link.model().ifPresent(this::add));
            next.eAllContents().forEachRemaining(element -> {
                element.eCrossReferences().forEach(target -> add(EcoreUtil.getRootContainer(target)));
                if (element instanceof ExternalChain external) {
                    files.addAll(externalFiles.apply(external));
                }
            });
        }
        files.addAll(others);
    }

    static String tool() {
        String version = SourceFiles.class.getPackage().getImplementationVersion();
        return "Phasemark " + (version == null ? "(not packaged)" : version);
    }

    /** The analysed one first. */
    List<Model> models() {
        return List.copyOf(models);
    }

    /** The systems of all the models. */
    List<MarkovSystem> systems() {
        return models.stream().flatMap(model -> model.getSystems().stream()).toList();
    }

    /** The name of the file that holds an element. */
    String name(EObject element) {
        return uri(element).map(this::name).orElse("an unsaved model");
    }

    /** The names of the models that are not as their files have them: edited in an editor, or changed on disk since. */
    List<String> unsaved() {
        return models.stream().filter(model -> !isSaved(model)).map(this::name).toList();
    }

    /** The names of those of these files on which the report rests. */
    List<String> namesAmong(Set<URI> others) {
        return files.stream().filter(others::contains).map(this::name).toList();
    }

    void write(HtmlPage page) {
        page.paragraph(
                "plain",
                "Computed by " + tool() + ". The same files and settings give this report again, byte for byte.");
        page.table(
                "",
                List.copyOf(files),
                List.of(
                        new Column<>("File", file -> Text.plain(name(file))),
                        new Column<>("SHA-256", file -> Text.code(hash(file)))));
    }

    void add(URI file) {
        files.add(file);
    }

    URIConverter converter() {
        return resources.getURIConverter();
    }

    private void add(EObject root) {
        if (root instanceof Model model && !models.contains(model)) {
            models.add(model);
        }
    }

    String name(URI file) {
        URI relative = home.map(base -> file.deresolve(base, true, true, false)).orElse(file);
        return URI.decode(relative.hasRelativePath() && !relative.isEmpty() ? relative.toString() : file.lastSegment());
    }

    private String hash(URI file) {
        try (InputStream content = resources.getURIConverter().createInputStream(file)) {
            DigestInputStream digest = new DigestInputStream(content, MessageDigest.getInstance("SHA-256"));
            digest.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.getMessageDigest().digest());
        } catch (IOException e) {
            return "the file cannot be read";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** A model that was imported from another format has no saved form to compare. */
    private boolean isSaved(Model model) {
        Optional<URI> file = uri(model);
        if (file.isEmpty() || !ModelFiles.EXTENSION.equalsIgnoreCase(file.get().fileExtension())) {
            return file.isPresent();
        }
        try (InputStream content = resources.getURIConverter().createInputStream(file.get())) {
            Resource stored = new MarkovResource(file.get());
            stored.load(content, null);
            return Arrays.equals(serialized(stored), serialized(model.eResource()));
        } catch (IOException e) {
            return false;
        }
    }

    private static byte[] serialized(Resource resource) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ((MarkovResource) resource).doSave(bytes, null);
        return bytes.toByteArray();
    }

    static Optional<URI> uri(EObject element) {
        return Optional.ofNullable(element.eResource()).map(Resource::getURI);
    }
}
