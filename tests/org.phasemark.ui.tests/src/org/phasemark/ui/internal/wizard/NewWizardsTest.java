package org.phasemark.ui.internal.wizard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasemark.analysis.Monitor;
import org.phasemark.analysis.Results;
import org.phasemark.builder.MarkovNature;
import org.phasemark.builder.snapshot.AnalysisSnapshot;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.ui.internal.ActiveModel;
import org.phasemark.ui.internal.WidgetDriver;
import org.phasemark.ui.internal.WorkbenchFixture;

class NewWizardsTest extends WorkbenchFixture {
    @Test
    void everyTemplateMeetsItsRequirementsWithoutAProblem() throws CoreException {
        IProject project = file("notes.txt", "").getProject();
        for (ModelTemplate template : ModelTemplate.values()) {
            IFile file = project.getFile(template + ".markov");
            template.create(file);
            Results results = AnalysisSnapshot.ofSaved(file, Monitor.NONE).results();
            assertEquals(List.of(), results.problems(), template.label());
            assertEquals(template == ModelTemplate.EMPTY, results.requirements().isEmpty());
        }
    }

    /** IEC 61508-6 B.3.2.2 for 2oo3: ((1 − β) λ τ)² + β λ τ / 2, which neglects repair and higher orders. */
    @Test
    void proofTestTemplateAgreesWithTheStandardsFormula() throws CoreException {
        IFile file = file("notes.txt", "").getProject().getFile("a.markov");
        ModelTemplate.PROOF_TEST.create(file);
        double expected = Math.pow(0.95 * 1e-6 * 8760, 2) + 0.05 * 1e-6 * 8760 / 2;
        Results results = AnalysisSnapshot.ofSaved(file, Monitor.NONE).results();
        assertEquals(
                expected,
                results.measures().get(0).evaluation().orElseThrow().quantity().value(),
                expected / 100);
    }

    @Test
    void modelWizardOpensTheChosenTemplateAndKeepsWhatExists() throws CoreException {
        IProject project = file("taken.markov", model("")).getProject();
        MarkovNature.setEnabled(project, false, null);
        Shell wizard =
                wizard(workbench.getNewWizardRegistry(), "newModel", project).getShell();
        WidgetDriver.enter(wizard, "File name:", "taken");
        assertFalse(WidgetDriver.button(wizard, "Finish").isEnabled());
        WidgetDriver.enter(wizard, "File name:", "pump");
        WidgetDriver.click(wizard, "Next >");
        WidgetDriver.click(wizard, "Phases");
        WidgetDriver.click(wizard, "Finish");

        IFile created = project.getFile("pump.markov");
        assertEquals(Optional.of(created), ActiveModel.of(page.getActiveEditor()));
        assertTrue(created.readString().contains("PhasedSystem"));
        assertTrue(WorkspaceModels.hasNature(project));
    }

    @Test
    void withoutASelectionTheModelGoesBesideTheOpenOneOrIntoTheOnlyProject() throws CoreException {
        IFile open = file("plant/a.markov", model(""));
        assertEquals("p", proposedFolder());
        IDE.openEditor(page, open);
        assertEquals("p/plant", proposedFolder());
    }

    private String proposedFolder() throws CoreException {
        WizardDialog wizard = wizard(workbench.getNewWizardRegistry(), "newModel");
        IPath folder = ((ModelFilePage) wizard.getCurrentPage()).getContainerFullPath();
        wizard.close();
        return folder.makeRelative().toString();
    }

    @Test
    void modelWizardAsksForAProjectFirst() throws CoreException {
        WizardDialog wizard = wizard(workbench.getNewWizardRegistry(), "newModel");
        assertTrue(wizard.getErrorMessage().contains("no open project"));
        assertFalse(WidgetDriver.button(wizard.getShell(), "Finish").isEnabled());
    }

    @Test
    void examplesWizardKeepsAFileThatIsThereAlready(@TempDir Path folder) throws CoreException, IOException {
        Path edited = Files.createDirectories(folder.resolve("railway")).resolve("nmr.markov");
        Files.writeString(edited, model(""));
        Shell wizard = wizard(workbench.getNewWizardRegistry(), "newExamples").getShell();
        WidgetDriver.click(wizard, "Use default location");
        WidgetDriver.enter(wizard, "Location:", folder.toString());
        WidgetDriver.click(wizard, "Finish");

        assertEquals(model(""), Files.readString(edited));
        assertTrue(Files.exists(folder.resolve("reactor/trip-system.markov")));
        assertEquals("two-out-of-two.markov", page.getActiveEditor().getTitle());
    }
}
