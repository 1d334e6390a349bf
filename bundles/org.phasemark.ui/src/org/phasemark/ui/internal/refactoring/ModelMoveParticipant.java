package org.phasemark.ui.internal.refactoring;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.ISharableParticipant;
import org.eclipse.ltk.core.refactoring.participants.MoveArguments;
import org.eclipse.ltk.core.refactoring.participants.MoveParticipant;
import org.eclipse.ltk.core.refactoring.participants.RefactoringArguments;

/** Takes part when files, folders or projects are moved. */
public final class ModelMoveParticipant extends MoveParticipant implements ISharableParticipant {
    private final MovePlan plan = new MovePlan();

    @Override
    protected boolean initialize(Object element) {
        addElement(element, getArguments());
        return getArguments().getUpdateReferences();
    }

    @Override
    public void addElement(Object element, RefactoringArguments arguments) {
        if (element instanceof IResource resource
                && arguments instanceof MoveArguments move
                && move.getDestination() instanceof IContainer folder) {
            plan.add(resource, folder.getFullPath().append(resource.getName()));
        }
    }

    @Override
    public String getName() {
        return MovePlan.NAME;
    }

    @Override
    public RefactoringStatus checkConditions(IProgressMonitor progress, CheckConditionsContext context) {
        return plan.check(progress);
    }

    @Override
    public Change createChange(IProgressMonitor progress) {
        return plan.change();
    }
}
