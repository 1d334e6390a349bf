package org.phasemark.editor;

import java.io.File;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.editor.widget.MessageSeverity;
import org.phasemark.editor.widget.StatusMessage;

/** Follows the editor's file and its imports: reloads after a change, or asks first if there are unsaved edits. */
final class FileChangeTracker implements IResourceChangeListener, IPartListener2 {
    private static final int CHANGES = IResourceDelta.CONTENT | IResourceDelta.REPLACED;

    private final MarkovEditor editor;
    private final Listener shellActivated = event -> activated();
    private final Shell shell;

    /** The stamp of the file when it was last read, written or asked about. */
    private long known;

    private boolean held;

    FileChangeTracker(MarkovEditor editor) {
        this.editor = editor;
        known = stamp();
        shell = editor.getSite().getShell();
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
        editor.getSite().getPage().addPartListener(this);
        shell.addListener(SWT.Activate, shellActivated);
    }

    void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
        editor.getSite().getPage().removePartListener(this);
        if (!shell.isDisposed()) {
            shell.removeListener(SWT.Activate, shellActivated);
        }
    }

    /** Whether the file has content that the user has not been told of. */
    boolean hasChanged() {
        return stamp() != known && stamp() != IResource.NULL_STAMP
                || editor.file()
                        .filter(file -> file.exists() && !file.isSynchronized(IResource.DEPTH_ZERO))
                        .isPresent();
    }

    /** Ignores the file while the workbench itself writes it. */
    void hold() {
        held = true;
    }

    /** @param written whether the file as it is now is what the workbench wrote */
    void release(boolean written) {
        held = false;
        known = written ? stamp() : known;
        editor.later(this::check);
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        Optional<IPath> own = editor.file().map(IResource::getFullPath);
        IResourceDelta delta = own.map(event.getDelta()::findMember).orElse(null);
        if (delta != null && (delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
            IFile moved = ResourcesPlugin.getWorkspace().getRoot().getFile(delta.getMovedToPath());
            editor.later(() -> {
                editor.moveTo(moved);
                known = stamp();
                if (!editor.isDirty()) {
                    editor.reload();
                }
            });
        } else if (delta != null && isChange(delta)) {
            editor.later(this::check);
        }
        if (changesOtherModel(event.getDelta(), own)) {
            editor.later(() -> {
                if (editor.model().resource().getResourceSet().getResources().size() > 1) {
                    editor.model().forgetImports();
                }
            });
        }
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        if (part.getPart(false) == editor) {
            activated();
        }
    }

    void check() {
        long stamp = stamp();
        if (held || stamp == known || editor.hasTextEdits()) {
            return;
        }
        if (!editor.isDirty()) {
            known = stamp;
            if (stamp == IResource.NULL_STAMP) {
                editor.close(false);
            } else {
                editor.reload();
            }
        } else if (stamp == IResource.NULL_STAMP) {
            known = stamp;
            editor.model().markDifferentFromFile();
            editor.say(new StatusMessage(MessageSeverity.WARNING, "The file has been deleted. Saving makes it again."));
        } else if (editor.getSite().getPage().getActiveEditor() == editor) {
            ask();
        }
    }

    /** Goes back to the file, after a question: undo cannot bring the edits back. */
    void revert() {
        if (stamp() == IResource.NULL_STAMP) {
            editor.say(StatusMessage.error("The file has been deleted, so there is nothing to go back to."));
        } else if (wantsReload(
                "Revert", "Read " + editor.getPartName() + " again? Undo cannot bring your edits back.")) {
            known = stamp();
            editor.reload();
        }
    }

    private boolean wantsReload(String title, String question) {
        held = true;
        int answer = MessageDialog.open(
                MessageDialog.QUESTION, shell, title, question, SWT.NONE, "&Keep My Edits", "&Reload and Lose Them");
        held = false;
        return answer == 1;
    }

    private void ask() {
        boolean reload = wantsReload(
                "File Changed",
                editor.getPartName()
                        + " has changed on disk, and you have unsaved edits. If you keep them, saving replaces the"
                        + " file.");
        known = stamp();
        if (reload) {
            editor.reload();
        } else {
            editor.model().markDifferentFromFile();
        }
    }

    /** Other programs change files without a word to the workspace. */
    private void activated() {
        editor.later(this::check);
        editor.file()
                .filter(file -> !file.isSynchronized(IResource.DEPTH_ZERO))
                .ifPresent(file -> Job.createSystem("Refreshing " + file.getName(), (ICoreRunnable)
                                progress -> file.refreshLocal(IResource.DEPTH_ZERO, progress))
                        .schedule());
    }

    private long stamp() {
        return editor.file().map(IResource::getModificationStamp).orElseGet(() -> {
            File local = new File(editor.model().resource().getURI().toFileString());
            return local.exists() ? local.lastModified() : IResource.NULL_STAMP;
        });
    }

    private static boolean isChange(IResourceDelta delta) {
        return delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & CHANGES) != 0;
    }

    private static boolean changesOtherModel(IResourceDelta delta, Optional<IPath> own) {
        if (WorkspaceModels.isModel(delta.getResource())) {
            return isChange(delta) && !own.equals(Optional.of(delta.getFullPath()));
        }
        return Stream.of(delta.getAffectedChildren()).anyMatch(child -> changesOtherModel(child, own));
    }
}
