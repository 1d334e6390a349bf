package org.phasemark.ui.internal.fix;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandWrapper;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.phasemark.builder.live.LiveAnalysis;
import org.phasemark.builder.marker.MarkedCure;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.editor.MarkovEditor;
import org.phasemark.model.Model;
import org.phasemark.ui.internal.WorkbenchUi;

/** Applies a cure in the editor that has the model, opening one if need be. The edit can be undone, and is not saved. */
final class QuickFix implements IMarkerResolution {
    private final MarkedCure cure;
    private final String label;

    QuickFix(MarkedCure cure) {
        this.cure = cure;
        label = cure.label();
    }

    @Override
    public String getLabel() {
        return label;
    }

    @Override
    public void run(IMarker marker) {
        WorkbenchUi.page().ifPresent(page -> {
            try {
                apply(page);
            } catch (CoreException refusal) {
                WorkbenchUi.refuse(page.getWorkbenchWindow().getShell(), "Quick Fix", refusal);
            }
        });
    }

    void apply(IWorkbenchPage page) throws CoreException {
        IFile file = WorkspaceModels.file(cure.file())
                .filter(IFile::exists)
                .orElseThrow(() -> refusal("The file to change is not in the workspace."));
        FileEditorInput input = new FileEditorInput(file);
        Optional<IEditorPart> editor = Optional.empty();
        if (LiveAnalysis.leading(file).filter(LiveAnalysis::hasUnsavedEdits).isEmpty()) {
            for (IEditorReference other : page.findEditors(input, null, IWorkbenchPage.MATCH_INPUT)) {
                if (other.isDirty()) {
                    throw refusal(file.getName() + " has unsaved edits in another editor. Save it first.");
                }
            }
        }
        int match = IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID;
        if (LiveAnalysis.leading(file).isEmpty() || page.findEditors(input, MarkovEditor.ID, match).length > 0) {
            editor = Optional.ofNullable(page.openEditor(input, MarkovEditor.ID, true, match));
        }
        Model model = LiveAnalysis.leading(file)
                .flatMap(live -> live.resource().model())
                .orElseThrow(() -> refusal(file.getName() + " does not load."));
        EditingDomain domain = AdapterFactoryEditingDomain.getEditingDomainFor(model);
        Command command = cure.in(domain.getResourceSet())
                .map(found -> new CommandWrapper(label, label, CureCommands.of(found, domain, model)))
                .filter(Command::canExecute)
                .orElseThrow(() -> refusal("The model has changed, or is read-only, so this fix does not apply."));
        domain.getCommandStack().execute(command);
        if (editor.orElse(null) instanceof ISetSelectionTarget target) {
            target.selectReveal(
                    new StructuredSelection(command.getAffectedObjects().toArray()));
        }
    }

    private static CoreException refusal(String message) {
        return new CoreException(Status.error(message));
    }
}
