package org.phasemark.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.Test;
import org.phasemark.builder.live.LiveAnalysis;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.editor.MarkovEditor;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.Model;
import org.phasemark.ui.internal.perspective.FirstStart;

class NewcomerTest extends WorkbenchFixture {
    @Test
    void goesFromNothingToAVerdictAndMendsIt() throws CoreException {
        Shell wizard = wizard(workbench.getNewWizardRegistry(), "newProject").getShell();
        WidgetDriver.enter(wizard, "Project name:", "My Signal");
        WidgetDriver.click(wizard, "Finish");
        IFile file = root.getProject("My Signal").getFile("model.markov");
        MarkovEditor editor = assertInstanceOf(MarkovEditor.class, page.getActiveEditor());
        assertEquals(List.of(), rules(file));

        Model model =
                LiveAnalysis.leading(file).orElseThrow().resource().model().orElseThrow();
        EditingDomain domain = editor.getEditingDomain();
        domain.getCommandStack()
                .execute(SetCommand.create(
                        domain,
                        model.getParameters().get(0),
                        MarkovPackage.Literals.PARAMETER__EXPRESSION,
                        "4000 FIT"));
        assertEquals(List.of(VIOLATED), rules(file));
        editor.getEditorSite().getActionBars().getGlobalActionHandler("undo").run();
        assertEquals(List.of(), rules(file));
        editor.getEditorSite().getActionBars().getGlobalActionHandler("redo").run();
        page.saveEditor(editor, false);
        page.closeEditor(editor, false);
        assertEquals(List.of(VIOLATED), rules(file));

        IMarker marker = markers(file).get(0);
        assertTrue(marker.getAttribute(IMarker.LINE_NUMBER, 0) > 0);
        IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
        assertTrue(page.getActiveEditor().isDirty());
        page.saveEditor(page.getActiveEditor(), false);
        assertFalse(rules(file).contains(VIOLATED));
    }

    @Test
    void firstStartOpensAnExampleAndASecondDoesNot() throws CoreException {
        InstanceScope.INSTANCE.getNode(WorkbenchUi.BUNDLE).putBoolean(FirstStart.PREFERENCE, true);
        FirstStart.offerExamples();
        WidgetDriver.await("the editor", () -> page.getActiveEditor() != null);
        IFile first = root.getProject("Examples").getFile("railway/two-out-of-two.markov");
        assertEquals(Optional.of(first), ActiveModel.of(page.getActiveEditor()));
        assertEquals(List.of(VIOLATED), rules(first));
        page.getWorkbenchWindow().getShell().setMaximized(false);

        page.closeAllEditors(false);
        root.delete(true, true, null);
        FirstStart.offerExamples();
        settle();
        assertEquals(0, root.getProjects().length);
    }

    @Test
    void configureEnablesAndDisablesAnExistingProject() throws CoreException, IOException {
        IFile file = example("railway/two-out-of-two.markov");
        IProject project = file.getProject();
        ((ISetSelectionTarget) page.showView(IPageLayout.ID_PROJECT_EXPLORER))
                .selectReveal(new StructuredSelection(project));
        settle();
        command("org.phasemark.ui.disableNature");
        WidgetDriver.await("the markers to go", () -> rules(file).isEmpty());
        assertFalse(WorkspaceModels.hasNature(project));
        command("org.phasemark.ui.enableNature");
        WidgetDriver.await("the markers to come", () -> rules(file).equals(List.of(VIOLATED)));
    }
}
