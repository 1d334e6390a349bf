package org.phasemark.builder.workspace;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.model.resource.MarkovResource;
import org.phasemark.model.resource.ModelFiles;
import org.phasemark.model.scope.ModelScope;

/** Finds the files that a rename in a model must reach. Both editors ask here. */
public final class ModelImporters {
    private ModelImporters() {}

    /**
     * The saved models, in any open project, that import a file or refer to it, directly or not. It reads them all, so
     * it is not for the UI thread.
     *
     * @throws OperationCanceledException if the monitor asks for that
     */
    public static List<URI> of(URI imported, IProgressMonitor progress) throws CoreException {
        List<URI> importers = new ArrayList<>();
        for (IFile file : WorkspaceModels.in(ResourcesPlugin.getWorkspace().getRoot())) {
            if (progress.isCanceled()) {
                throw new OperationCanceledException();
            }
            URI uri = WorkspaceModels.uri(file);
            if (!uri.equals(imported) && loadWithImports(uri).getResource(imported, false) != null) {
                importers.add(uri);
            }
        }
        return importers;
    }

    /** A saved model and all that it imports or refers to, directly or not, as far as they load. */
    public static List<URI> withImports(URI model) {
        return loadWithImports(model).getResources().stream()
                .filter(resource ->
                        resource instanceof MarkovResource file && file.model().isPresent())
                .map(Resource::getURI)
                .toList();
    }

    private static ResourceSet loadWithImports(URI model) {
        ResourceSet resources = ModelFiles.newResourceSet();
        ModelFiles.load(resources, model).model().ifPresent(ModelScope::of);
        EcoreUtil.resolveAll(resources);
        return resources;
    }
}
