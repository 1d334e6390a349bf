package org.phasemark.model.scope;

import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.phasemark.model.Import;
import org.phasemark.model.resource.MarkovResource;
import org.phasemark.model.resource.ModelFiles;

/** Follows one import to its file. */
final class ImportLoader {
    private static final URI NOWHERE = URI.createURI("");

    private ImportLoader() {}

    static ImportLink follow(Import element) {
        String location = element.getLocation();
        if (location == null || location.isBlank()) {
            return broken(element, NOWHERE, "The import has no location: give the path of a .markov file");
        }
        String subject = "The imported file " + location;
        Resource importer = element.eResource();
        if (importer == null || importer.getResourceSet() == null || importer.getURI() == null) {
            return broken(element, NOWHERE, subject + " cannot be found until this model is in a file");
        }
        Optional<URI> located = ModelFiles.locate(importer.getURI(), location);
        if (located.isEmpty()) {
            return broken(element, NOWHERE, subject + " is not a local file: give a path relative to this file");
        }
        URI uri = located.get();
        if (!ModelFiles.EXTENSION.equals(uri.fileExtension())) {
            return broken(element, NOWHERE, subject + " is not a model: its name must end in .markov");
        }
        ResourceSet resources = importer.getResourceSet();
        // A missing file gets no resource, which would stay failed after the file has been created.
        boolean isOpen = resources.getResource(uri, false) instanceof MarkovResource open
                && open.model().isPresent();
        if (!isOpen && !resources.getURIConverter().exists(uri, null)) {
            return broken(element, uri, subject + " is missing: create it or correct the path");
        }
        MarkovResource imported = ModelFiles.load(resources, uri);
        if (imported.model().isEmpty()) {
            String cause = imported.getErrors().stream()
                    .findFirst()
                    .map(ImportLoader::describe)
                    .orElse("It holds no model");
            return broken(element, uri, subject + " does not load. " + cause);
        }
        return new ImportLink(element, uri, imported.model(), Optional.empty());
    }

    private static String describe(Resource.Diagnostic error) {
        return (error.getLine() > 0 ? "Line " + error.getLine() + ": " : "") + error.getMessage();
    }

    private static ImportLink broken(Import element, URI uri, String problem) {
        return new ImportLink(element, uri, Optional.empty(), Optional.of(problem));
    }
}
