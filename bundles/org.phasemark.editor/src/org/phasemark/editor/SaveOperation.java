package org.phasemark.editor;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.phasemark.builder.snapshot.ModelCopy;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.editor.document.EditRefusedException;
import org.phasemark.editor.document.FileMoves;
import org.phasemark.editor.document.ImporterUpdate;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.document.ModelEdit;
import org.phasemark.editor.document.ModelLocations;
import org.phasemark.editor.document.OpenModels;
import org.phasemark.editor.widget.StatusMessage;
import org.phasemark.model.resource.MarkovResource;
import org.phasemark.model.scope.ModelScope;

/** Saves an editor's model, off the UI thread, and carries its renames into the files that import it. */
final class SaveOperation {
    private interface Work {
        void run(IProgressMonitor progress) throws CoreException, IOException;
    }

    private final MarkovEditor editor;
    private final FileChangeTracker disk;
    private final ModelDocument model;
    private final MarkovResource resource;
    private ImporterUpdate rewrite;
    private boolean written;

    SaveOperation(MarkovEditor editor, FileChangeTracker disk) {
        this.editor = editor;
        this.disk = disk;
        model = editor.model();
        resource = model.resource();
    }

    /** Tells whether the file was written. */
    boolean save() {
        if (model.shared().isPresent()) {
            return model.finishTyping() && mayWrite() && model.shared().get().save();
        }
        // Dialogs and progress let events in, and a second question about the same change must not come up meanwhile.
        disk.hold();
        try {
            return saveWithRenames();
        } finally {
            disk.release();
        }
    }

    /** Files that import the old file go on doing so. Paths in the model are changed to lead where they did. */
    boolean saveAs(IFile target) {
        if (WorkspaceModels.uri(target).equals(resource.getURI())) {
            return save();
        }
        if (!model.finishTyping()) {
            return false;
        }
        if (imports(target)) {
            report(new IOException("This model imports " + target.getName() + ", so it cannot replace it"));
            return false;
        }
        if (model.shared().isPresent() || OpenModels.of(target).isPresent()) {
            return saveCopy(target);
        }
        disk.hold();
        try {
            return saveElsewhere(target);
        } finally {
            disk.release();
        }
    }

    private boolean saveWithRenames() {
        if (!model.finishTyping() || !mayWrite()) {
            return false;
        }
        try {
            if (!plan(model.renames())) {
                return false;
            }
            write(model, progress -> rewrite.write());
            if (!rewrite.files().isEmpty()) {
                editor.say(StatusMessage.plain("The new names were also written to "
                        + rewrite.files().stream().map(SaveOperation::name).collect(Collectors.joining(", ")) + "."));
            }
        } catch (IOException failure) {
            report(failure);
        }
        return written;
    }

    private boolean imports(IFile other) {
        MarkovResource alone = ModelCopy.of(resource, List.of());
        alone.model().ifPresent(ModelScope::of);
        return alone.getResourceSet().getResource(WorkspaceModels.uri(other), false) != null;
    }

    /** The open model cannot move to the target, so an editor of the target takes this one's place. */
    private boolean saveCopy(IFile target) {
        ModelDocument copy = model.scratchCopy();
        copy.edit("Save As", edit -> relocate(edit, copy.resource(), target));
        copy.resource().setURI(WorkspaceModels.uri(target));
        try {
            write(copy, progress -> {});
            IDE.openEditor(editor.getSite().getPage(), target, MarkovEditor.ID);
            editor.close(false);
        } catch (IOException | PartInitException failure) {
            MessageDialog.openError(editor.getSite().getShell(), "Save", failure.getMessage());
        }
        return written;
    }

    private boolean saveElsewhere(IFile target) {
        URI from = resource.getURI();
        URI to = WorkspaceModels.uri(target);

        Command before = model.domain().getCommandStack().getUndoCommand();
        model.edit("Save As", edit -> relocate(edit, resource, target));
        boolean relocated = model.domain().getCommandStack().getUndoCommand() != before;
        resource.setURI(to);
        try {
            write(model, progress -> {});
        } catch (IOException failure) {
            resource.setURI(from);
            if (relocated) {
                model.domain().getCommandStack().undo();
            }
            report(failure);
            return false;
        }
        model.follow(FileMoves.NONE);
        model.replaced();
        if (relocated) {
            // Undo would bring back paths that lead nowhere from here.
            model.domain().getCommandStack().flush();
        }
        return true;
    }

    private boolean mayWrite() {
        Shell shell = editor.getSite().getShell();
        IStatus writable = editor.file()
                .filter(IFile::isReadOnly)
                .map(file -> file.getWorkspace().validateEdit(new IFile[] {file}, shell))
                .orElse(Status.OK_STATUS);
        if (!writable.isOK()) {
            report(new IOException(editor.getPartName() + " is read-only. Save As can put the model elsewhere"));
            return false;
        }
        return !model.stamp().hasChanged()
                || confirm(editor.getPartName() + " has changed on disk since it was read.", "&Replace It");
    }

    private boolean plan(Map<String, String> renames) throws IOException {
        try {
            busy(
                    "Finding the files that use the old names",
                    progress -> rewrite = ImporterUpdate.plan(model, renames, Map.of(), progress));
            return true;
        } catch (InterruptedIOException canceled) {
            return false;
        } catch (IOException obstacle) {
            rewrite = ImporterUpdate.none();
            return confirm(
                    obstacle.getMessage()
                            + "\n\nIf you save now, the files that import this one keep all the old names.",
                    "&Save Only This File");
        }
    }

    /** In one workspace operation, so that no build sees some of the files without the others. */
    private void write(ModelDocument content, Work afterwards) throws IOException {
        try {
            busy(
                    "Saving " + editor.getPartName(),
                    waiting -> ResourcesPlugin.getWorkspace()
                            .run(
                                    (ICoreRunnable) progress -> {
                                        try {
                                            for (IFile file : WorkspaceModels.file(
                                                            content.resource().getURI())
                                                    .stream()
                                                    .toList()) {
                                                file.refreshLocal(IResource.DEPTH_ZERO, null);
                                            }
                                            content.resource().save(null);
                                            written = true;
                                            afterwards.run(progress);
                                        } catch (IOException failure) {
                                            throw new CoreException(Status.error(failure.getMessage(), failure));
                                        }
                                    },
                                    waiting));
        } finally {
            if (written) {
                content.markSaved();
            }
        }
    }

    /** Runs work on another thread while the workbench paints, but takes no input. */
    private static void busy(String task, Work work) throws IOException {
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(progress -> {
                try {
                    work.run(SubMonitor.convert(progress, task, 1).newChild(1));
                } catch (OperationCanceledException canceled) {
                    throw new InterruptedException();
                } catch (CoreException | IOException | EditRefusedException failure) {
                    throw new InvocationTargetException(failure);
                }
            });
        } catch (InvocationTargetException failure) {
            throw new IOException(failure.getCause().getMessage(), failure.getCause());
        } catch (InterruptedException canceled) {
            throw new InterruptedIOException("Saving was cancelled");
        }
    }

    private boolean confirm(String message, String action) {
        return MessageDialog.open(
                        MessageDialog.WARNING, editor.getSite().getShell(), "Save", message, SWT.NONE, "Cancel", action)
                == 1;
    }

    private void report(IOException failure) {
        String lead =
                written ? editor.getPartName() + " was saved, but a file that imports it keeps the old names.\n\n" : "";
        MessageDialog.openError(editor.getSite().getShell(), "Save", lead + failure.getMessage());
    }

    private static String name(URI file) {
        return URI.decode(file.lastSegment());
    }

    /** Rewrites the paths for another place of the file. References follow by themselves. */
    private static void relocate(ModelEdit edit, MarkovResource resource, IFile target) {
        ModelLocations.changes(resource, resource.getURI(), WorkspaceModels.uri(target), UnaryOperator.identity())
                .forEach(change -> change.applyIn(edit));
    }
}
