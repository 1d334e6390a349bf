package org.phasemark.editor;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.editor.document.FileMoves;
import org.phasemark.editor.document.FileStamp;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.document.ReloadQuestion;
import org.phasemark.editor.widget.MessageSeverity;
import org.phasemark.editor.widget.StatusMessage;

/**
 * Follows the editor's file and its imports: reloads after a change, or asks first if there are unsaved edits. Of the
 * editors of one model, the first to notice acts for all. A shared domain follows its files itself.
 */
final class FileChangeTracker implements IResourceChangeListener, IPartListener2 {
    private static final int CHANGES = IResourceDelta.CONTENT | IResourceDelta.REPLACED;

    private final MarkovEditor editor;
    private final Listener shellActivated = event -> activated();
    private final Shell shell;

    private final ModelDocument model;
    private final FileStamp stamp;

    FileChangeTracker(MarkovEditor editor) {
        this.editor = editor;
        model = editor.model();
        stamp = model.stamp();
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

    /** Ignores the file while the workbench itself writes it. */
    void hold() {
        stamp.setHeld(true);
    }

    void release() {
        stamp.setHeld(false);
        editor.later(this::check);
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        Optional<IPath> own = editor.file().map(IResource::getFullPath);
        IResourceDelta delta = own.map(event.getDelta()::findMember).orElse(null);
        FileMoves moves = FileMoves.of(event.getDelta());
        if (delta != null && (delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
            editor.later(() -> {
                if (model.shared().isEmpty() && moves.moved(model.resource().getURI())) {
                    model.follow(moves);
                    if (!editor.isDirty()) {
                        model.reload();
                    }
                }
            });
        } else if (delta != null && isChange(delta)) {
            editor.later(this::check);
        }
        if (changesOtherModel(event.getDelta(), own)) {
            editor.later(() -> {
                if (model.resource().getResourceSet() != null
                        && model.resource().getResourceSet().getResources().size() > 1) {
                    model.follow(moves);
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

    /** The half of a split editor that is joined goes without any other notice. */
    @Override
    public void partDeactivated(IWorkbenchPartReference part) {
        if (part.getPart(false) == editor && model.editors().size() > 1) {
            model.finishTyping();
        }
    }

    void check() {
        if (stamp.isHeld() || !stamp.isOutdated() || model.shared().isPresent() || editor.hasTextEdits()) {
            return;
        }
        if (!editor.isDirty()) {
            if (stamp.isDeleted()) {
                editor.close(false);
            } else {
                model.reload();
            }
        } else if (stamp.isDeleted()) {
            model.keepEditsOverFile();
            editor.say(new StatusMessage(MessageSeverity.WARNING, "The file has been deleted. Saving makes it again."));
        } else if (editor.getSite().getPage().getActiveEditor() == editor) {
            ReloadQuestion.fileChanged(model);
        }
    }

    /** Goes back to the file, after a question: undo cannot bring the edits back. */
    void revert() {
        if (stamp.isDeleted()) {
            editor.say(StatusMessage.error("The file has been deleted, so there is nothing to go back to."));
        } else {
            ReloadQuestion.revert(model);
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
