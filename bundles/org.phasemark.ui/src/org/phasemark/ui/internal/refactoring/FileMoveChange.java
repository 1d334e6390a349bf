package org.phasemark.ui.internal.refactoring;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.resource.ResourceChange;

/** Moves a file and renames it. Eclipse's own changes do only one, and refuse an undo once the file has been saved. */
final class FileMoveChange extends ResourceChange {
    private final IFile from;
    private final IFile to;

    FileMoveChange(IFile from, IFile to) {
        this.from = from;
        this.to = to;
        setValidationMethod(0);
    }

    @Override
    public Change perform(IProgressMonitor progress) throws CoreException {
        from.move(to.getFullPath(), IResource.FORCE | IResource.KEEP_HISTORY | IResource.SHALLOW, progress);
        return new FileMoveChange(to, from);
    }

    @Override
    public String getName() {
        return "Move " + from.getName() + " to " + to.getFullPath().makeRelative();
    }

    @Override
    protected IResource getModifiedResource() {
        return from;
    }
}
