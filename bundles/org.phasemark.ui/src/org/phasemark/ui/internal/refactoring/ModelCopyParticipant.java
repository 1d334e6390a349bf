package org.phasemark.ui.internal.refactoring;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.NullChange;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.CopyArguments;
import org.eclipse.ltk.core.refactoring.participants.CopyParticipant;
import org.eclipse.ltk.core.refactoring.participants.ISharableParticipant;
import org.eclipse.ltk.core.refactoring.participants.RefactoringArguments;
import org.eclipse.ltk.core.refactoring.resource.DeleteResourceChange;

/** Takes part in the copies that are refactorings: those of projects, and those of Java's Package Explorer. */
public final class ModelCopyParticipant extends CopyParticipant implements ISharableParticipant {
    private final Map<IResource, CopyArguments> copies = new LinkedHashMap<>();

    @Override
    protected boolean initialize(Object element) {
        addElement(element, getArguments());
        return true;
    }

    @Override
    public void addElement(Object element, RefactoringArguments arguments) {
        if (element instanceof IResource resource && arguments instanceof CopyArguments copy) {
            copies.put(resource, copy);
        }
    }

    @Override
    public String getName() {
        return MovePlan.NAME;
    }

    @Override
    public RefactoringStatus checkConditions(IProgressMonitor progress, CheckConditionsContext context) {
        return new RefactoringStatus();
    }

    @Override
    public Change createChange(IProgressMonitor progress) {
        return new NullChange(getName()) {
            @Override
            public Change perform(IProgressMonitor monitor) throws CoreException {
                CompositeChange undo = new CompositeChange(getName());
                for (IFile layout : CopiedModels.complete(relocation())) {
                    undo.add(new DeleteResourceChange(layout.getFullPath(), true));
                }
                return undo;
            }
        };
    }

    /** The user is asked for new names only while the copies are made. */
    private Relocation relocation() {
        Map<IPath, IPath> places = new LinkedHashMap<>();
        copies.forEach((resource, copy) -> {
            if (copy.getDestination() instanceof IPath project && resource.getType() == IResource.PROJECT) {
                places.put(resource.getFullPath(), IPath.ROOT.append(project.lastSegment()));
            } else if (copy.getDestination() instanceof IContainer folder
                    && !copy.getExecutionLog().isCanceled()) {
                String name = Objects.toString(copy.getExecutionLog().getNewName(resource), resource.getName());
                places.put(resource.getFullPath(), folder.getFullPath().append(name));
            }
        });
        return new Relocation(places);
    }
}
