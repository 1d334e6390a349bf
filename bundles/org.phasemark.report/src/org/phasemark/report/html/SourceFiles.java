package org.phasemark.report.html;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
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

/** The files on which the results of one model rest. */
final class SourceFiles {
    private final List<Model> models = new ArrayList<>();
    private final Set<URI> files = new LinkedHashSet<>();
    private final ReportFolder folder;
    private final ResourceSet resources;

    /** Follows imports, and references into files that are not imported. */
    SourceFiles(Model model, Function<ExternalChain, List<URI>> externalFiles, List<URI> others, ReportFolder folder) {
        this.folder = folder;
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

    ReportFolder folder() {
        return folder;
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

    List<FileHash> hashes() {
        return files.stream()
                .map(file -> FileHash.of(name(file), file, converter()))
                .toList();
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
        return folder.name(file);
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
