package org.phasemark.editor.document;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.phasemark.builder.workspace.ModelImporters;
import org.phasemark.model.NamedElement;
import org.phasemark.model.edit.ElementUse;
import org.phasemark.model.resource.ModelFiles;
import org.phasemark.model.scope.ModelScope;

/** Finds the uses of elements in the files that import theirs, which their own resource set does not hold. */
public final class WorkspaceUses {
    private final URI file;
    private final ResourceSet saved = ModelFiles.newResourceSet();

    private WorkspaceUses(URI file) {
        this.file = file;
    }

    /** Reads the importers of a file behind a busy cursor. Empty if the user cancels that, or if it fails. */
    public static Optional<WorkspaceUses> read(URI file) {
        WorkspaceUses uses = new WorkspaceUses(file);
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(progress -> {
                try {
                    ModelImporters.of(file, progress).forEach(importer -> ModelFiles.load(uses.saved, importer));
                    ModelFiles.load(uses.saved, file);
                } catch (CoreException failure) {
                    throw new InvocationTargetException(failure);
                }
            });
            return Optional.of(uses);
        } catch (InvocationTargetException failure) {
            StatusManager.getManager()
                    .handle(
                            Status.error("The files that import this one could not be searched", failure.getCause()),
                            StatusManager.SHOW | StatusManager.LOG);
            return Optional.empty();
        } catch (InterruptedException | OperationCanceledException canceled) {
            return Optional.empty();
        }
    }

    /** A file that is open is searched as it is in its editor, and any other as it is saved. */
    public List<ElementUse> all(NamedElement element) {
        List<Stream<ElementUse>> searches = new ArrayList<>();
        Set<URI> searched = new HashSet<>();
        for (ModelDocument open : OpenModels.all()) {
            // Its imports are read only when they are needed.
            open.model().ifPresent(ModelScope::of);
            searched.add(open.resource().getURI());
            searches.add(in(open.resource().getResourceSet(), element).filter(use -> open.owns(use.element())));
        }
        searches.add(in(saved, element).filter(use -> !searched.contains(fileOf(use))));
        return searches.stream()
                .flatMap(uses -> uses)
                .sorted(Comparator.comparing(
                        use -> fileOf(use).equals(file) ? "" : fileOf(use).toString()))
                .toList();
    }

    /** The uses that {@link ElementUse#of} does not find. */
    public List<ElementUse> elsewhere(NamedElement element) {
        Set<URI> searched = new HashSet<>();
        element.eResource().getResourceSet().getResources().forEach(each -> searched.add(each.getURI()));
        return all(element).stream()
                .filter(use -> !searched.contains(fileOf(use)))
                .toList();
    }

    private Stream<ElementUse> in(ResourceSet models, NamedElement element) {
        Resource declaring = models.getResource(file, false);
        return declaring != null && declaring.getEObject(element.getId()) instanceof NamedElement same
                ? ElementUse.of(same).stream()
                : Stream.empty();
    }

    private static URI fileOf(ElementUse use) {
        return use.element().eResource().getURI();
    }
}
