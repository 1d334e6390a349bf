package org.phasemark.editor.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.InternalEList;
import org.phasemark.builder.workspace.WorkspaceModels;

/** The files that one change of the workspace has moved or renamed: their new places, by the old ones. */
public record FileMoves(Map<URI, URI> places) {
    public static final FileMoves NONE = new FileMoves(Map.of());

    public static FileMoves of(IResourceDelta change) {
        Map<URI, URI> places = new HashMap<>();
        collect(change, places);
        return new FileMoves(places);
    }

    private static void collect(IResourceDelta change, Map<URI, URI> places) {
        if (change.getResource() instanceof IFile file && (change.getFlags() & IResourceDelta.MOVED_TO) != 0) {
            places.put(
                    WorkspaceModels.uri(file),
                    WorkspaceModels.uri(file.getWorkspace().getRoot().getFile(change.getMovedToPath())));
        }
        List.of(change.getAffectedChildren()).forEach(child -> collect(child, places));
    }

    public boolean moved(URI file) {
        return places.containsKey(file);
    }

    /** Where a file or an element in it is now. */
    public URI apply(URI old) {
        return places.getOrDefault(old.trimFragment(), old.trimFragment()).appendFragment(old.fragment());
    }

    /** Lets the unresolved references of a resource lead to the new places. */
    public void redirect(Resource resource) {
        resource.getAllContents().forEachRemaining(element -> {
            for (var targets = ((InternalEList<EObject>) element.eCrossReferences()).basicIterator();
                    targets.hasNext(); ) {
                if (targets.next() instanceof InternalEObject target && target.eIsProxy()) {
                    target.eSetProxyURI(apply(target.eProxyURI()));
                }
            }
        });
    }
}
