package org.phasemark.design.ui;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.model.Model;
import org.phasemark.model.resource.ModelFiles;
import org.phasemark.model.scope.ModelScope;

/** The files that a session needs, so that a rename or a deletion reaches every use and is saved there. */
final class Relatives {
    private Relatives() {}

    /** The file, what it imports, and the files of its project that import it; directly or not, and only if they load. */
    static Set<URI> of(IFile file) throws CoreException {
        ResourceSet resources = ModelFiles.newResourceSet();
        URI uri = WorkspaceModels.uri(file);
        Set<URI> relatives = reach(resources, uri);
        file.getProject().accept(member -> {
            if (WorkspaceModels.isModel(member) && !member.isDerived(IResource.CHECK_ANCESTORS)) {
                Set<URI> reached = reach(resources, WorkspaceModels.uri((IFile) member));
                if (reached.contains(uri)) {
                    relatives.addAll(reached);
                }
            }
            return true;
        });
        return relatives;
    }

    private static Set<URI> reach(ResourceSet resources, URI start) {
        Set<URI> reached = new LinkedHashSet<>();
        Deque<Model> pending = new ArrayDeque<>();
        ModelFiles.load(resources, start).model().ifPresent(pending::add);
        while (!pending.isEmpty()) {
            Model model = pending.remove();
            if (reached.add(model.eResource().getURI())) {
                ModelScope.of(model).imports().forEach(link -> link.model().ifPresent(pending::add));
            }
        }
        return reached;
    }
}
