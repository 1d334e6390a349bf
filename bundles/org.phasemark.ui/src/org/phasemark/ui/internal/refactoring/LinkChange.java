package org.phasemark.ui.internal.refactoring;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ui.PlatformUI;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.document.ModelLocations;
import org.phasemark.editor.document.OpenModels;

/**
 * Changes the links of a move in the saved files and in the unsaved edits, and saves none of those. It reads the files
 * when it runs, so an undo keeps whatever has been edited since.
 */
final class LinkChange extends Change {
    private final String name;
    private final Relocation relocation;
    private final boolean afterMove;
    private final Map<IFile, LinkUpdate> earlier;

    LinkChange(String name, Relocation relocation) {
        this(name, relocation, true, Map.of());
    }

    /**
     * @param afterMove whether the files are at their new places when it runs; an undo runs before they move back
     * @param earlier what the change that this one undoes has written
     */
    private LinkChange(String name, Relocation relocation, boolean afterMove, Map<IFile, LinkUpdate> earlier) {
        this.name = name;
        this.relocation = relocation;
        this.afterMove = afterMove;
        this.earlier = earlier;
    }

    @Override
    public Change perform(IProgressMonitor progress) throws CoreException {
        List<ModelDocument> edited = PlatformUI.getWorkbench().getDisplay().syncCall(this::changeUnsavedEdits);
        Map<IFile, LinkUpdate> updates = new LinkedHashMap<>();
        for (IFile file : LinkUpdate.candidates(ResourcesPlugin.getWorkspace().getRoot())) {
            try {
                LinkUpdate.of(file, old(file), relocation)
                        .filter(update -> !file.isReadOnly())
                        .ifPresent(update -> updates.put(file, restoring(file, update)));
            } catch (IOException announced) {
                // The participant has warned of the files that do not load, and of those that are read-only.
            }
        }

        for (Map.Entry<IFile, LinkUpdate> update : updates.entrySet()) {
            IFile file = update.getKey();
            List<ModelDocument> ofFile = edited.stream()
                    .filter(open -> file(open).map(this::old).equals(Optional.of(old(file))))
                    .filter(open -> !open.stamp().hasChanged())
                    .toList();
            file.setContents(
                    new ByteArrayInputStream(update.getValue().after()),
                    IResource.FORCE | IResource.KEEP_HISTORY,
                    null);
            ofFile.forEach(ModelDocument::keepEditsOverFile);
        }
        return new LinkChange(name, relocation.inverse(), !afterMove, updates);
    }

    /** Gives a file that nobody has touched since its old bytes again, with their comments. */
    private LinkUpdate restoring(IFile file, LinkUpdate update) {
        return Optional.ofNullable(earlier.get(file))
                .filter(written -> Arrays.equals(written.after(), update.before()))
                .map(written -> new LinkUpdate(update.before(), written.before()))
                .orElse(update);
    }

    /** Returns the open models that have unsaved edits. The others are read again from their files. */
    private List<ModelDocument> changeUnsavedEdits() {
        OpenModels.all().forEach(ModelDocument::finishTyping);
        List<ModelDocument> edited =
                OpenModels.all().stream().filter(ModelDocument::hasUnsavedEdits).toList();
        for (ModelDocument open : edited) {
            file(open).map(this::old).ifPresent(old -> {
                List<ModelLocations.Change> changes = ModelLocations.changes(
                        open.resource(),
                        WorkspaceModels.uri(old),
                        WorkspaceModels.uri(relocation.apply(old)),
                        relocation::apply);
                if (!changes.isEmpty() && !leavesItsSession(open)) {
                    open.edit("Update Paths", edit -> changes.forEach(change -> change.applyIn(edit)));
                }
            });
        }
        return edited;
    }

    /** A session ends when one of its files moves, and its models get their new paths as they leave it. */
    private boolean leavesItsSession(ModelDocument open) {
        return open.shared().isPresent()
                && open.domain().getResourceSet().getResources().stream()
                        .map(Resource::getURI)
                        .filter(URI::isPlatformResource)
                        .flatMap(uri -> WorkspaceModels.file(uri).stream())
                        .anyMatch(relocation::moves);
    }

    /** An open model may or may not have followed its file yet. */
    private IFile old(IFile file) {
        return afterMove ? relocation.inverse().apply(file) : file;
    }

    private static Optional<IFile> file(ModelDocument open) {
        return WorkspaceModels.file(open.resource().getURI());
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public void initializeValidationData(IProgressMonitor progress) {
        // Nothing is read in advance.
    }

    @Override
    public RefactoringStatus isValid(IProgressMonitor progress) {
        return new RefactoringStatus();
    }

    @Override
    public Object getModifiedElement() {
        return null;
    }
}
