package org.phasemark.ui.internal.refactoring;

import java.util.List;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.ide.undo.CopyResourcesOperation;
import org.eclipse.ui.ide.undo.WorkspaceUndoUtil;

/** Eclipse's copying followed by {@link CopiedModels}, as one step of the workspace's undo. */
final class ModelCopyOperation extends AbstractOperation {
    private final Relocation relocation;
    private final CopyResourcesOperation copying;
    private List<IFile> layouts = List.of();

    ModelCopyOperation(Relocation relocation) {
        super("Paste");
        this.relocation = relocation;
        copying = new CopyResourcesOperation(
                relocation.places().keySet().stream()
                        .map(ResourcesPlugin.getWorkspace().getRoot()::findMember)
                        .toArray(IResource[]::new),
                relocation.places().values().toArray(IPath[]::new),
                getLabel());
        addContext(WorkspaceUndoUtil.getWorkspaceUndoContext());
    }

    @Override
    public IStatus execute(IProgressMonitor progress, IAdaptable info) throws ExecutionException {
        IStatus copied = copying.execute(progress, info);
        return copied.isOK() ? run(monitor -> layouts = CopiedModels.complete(relocation)) : copied;
    }

    @Override
    public IStatus redo(IProgressMonitor progress, IAdaptable info) throws ExecutionException {
        return execute(progress, info);
    }

    @Override
    public IStatus undo(IProgressMonitor progress, IAdaptable info) throws ExecutionException {
        IStatus undone = copying.undo(progress, info);
        return undone.isOK()
                ? run(monitor ->
                        ResourcesPlugin.getWorkspace().delete(layouts.toArray(IResource[]::new), true, monitor))
                : undone;
    }

    private static IStatus run(ICoreRunnable change) throws ExecutionException {
        try {
            ResourcesPlugin.getWorkspace().run(change, null);
            return Status.OK_STATUS;
        } catch (CoreException failure) {
            throw new ExecutionException(failure.getMessage(), failure);
        }
    }
}
