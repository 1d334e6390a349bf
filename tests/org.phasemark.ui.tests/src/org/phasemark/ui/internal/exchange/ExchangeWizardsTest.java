package org.phasemark.ui.internal.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasemark.builder.export.KeptExports;
import org.phasemark.exchange.ExportFormat;
import org.phasemark.report.input.DocumentBlock;
import org.phasemark.ui.internal.SavedModels;
import org.phasemark.ui.internal.WidgetDriver;
import org.phasemark.ui.internal.WorkbenchFixture;

class ExchangeWizardsTest extends WorkbenchFixture {
    private static final String RAILWAY = "railway/two-out-of-two.markov";

    private static final String KEEP = "Keep it up to date on each save";

    @TempDir
    Path outside;

    private static double value(IFile file, String expression) throws IOException {
        return SavedModels.analysis(file, "", new NullProgressMonitor())
                .evaluate(expression)
                .quantity()
                .value();
    }

    private Shell importing(Object selected) throws CoreException {
        return wizard(workbench.getImportWizardRegistry(), "import", selected).getShell();
    }

    private WizardDialog exporting(IFile model, String format) throws CoreException {
        WizardDialog wizard = wizard(workbench.getExportWizardRegistry(), "export", model);
        settle();
        WidgetDriver.enter(wizard.getShell(), "Format:", format);
        return wizard;
    }

    @Test
    void importsASelectedTableWithTheRolesOfItsStates() throws CoreException, IOException {
        IFile table = file("pump.csv", "From;To;Rate\nUp;\"Down, hard\";2,0E-05\n");
        Shell wizard = importing(table);
        WidgetDriver.click(wizard, "Next >");
        WidgetDriver.enter(wizard, "Hazard:", "\"Down");
        assertFalse(WidgetDriver.button(wizard, "Finish").isEnabled());
        WidgetDriver.enter(wizard, "Hazard:", "\"Down, hard\"");
        WidgetDriver.click(wizard, "Finish");

        assertEquals("pump.markov", page.getActiveEditor().getTitle());
        assertEquals(50_000, value(table.getProject().getFile("pump.markov"), "mttf(Chain)"), 1e-6);
    }

    @Test
    void importWarnsOfAChainThatNeverFails() throws CoreException {
        Shell wizard = importing(file("pump.csv", "from,to,rate\nUp,Down,1\n"));
        assertTrue(WidgetDriver.answering("OK", () -> WidgetDriver.click(wizard, "Finish"))
                .contains("please check"));
    }

    @Test
    void importOfABadFileNamesTheLineAndLeavesNothing() throws CoreException {
        IFile table = file("pump.csv", "from,to,rate\nUp,Down,1\nDown,Up,-3\n");
        Shell wizard = importing(table);
        assertTrue(WidgetDriver.answering("OK", () -> WidgetDriver.click(wizard, "Finish"))
                .contains("pump.csv:3"));
        assertFalse(wizard.isDisposed());
        assertFalse(table.getProject().getFile("pump.markov").exists());

        WidgetDriver.enter(wizard, "File:", outside.resolve("missing.csv").toString());
        assertFalse(WidgetDriver.button(wizard, "Finish").isEnabled());
    }

    @Test
    void exportedChainComesBackIntoTheWorkspaceWithItsNumbers() throws CoreException, IOException {
        IFile model = example(RAILWAY);
        IProject project = model.getProject();
        Shell export = exporting(model, "PRISM explicit files").getShell();
        WidgetDriver.enter(export, "File:", outside.resolve("my chain.tra").toString());
        WidgetDriver.click(export, "Finish");

        Shell wizard = importing(project);
        WidgetDriver.enter(wizard, "File:", outside.resolve("my chain.tra").toString());
        WidgetDriver.enter(wizard, "Keep the chain:", "In its own file");
        WidgetDriver.click(wizard, "Finish");
        IFile imported = project.getFile("my chain.markov");
        assertTrue(imported.readString().contains("location=\"my chain.tra\""));
        assertTrue(project.getFile("my chain.lab").exists());
        assertEquals(List.of(), rules(imported));
        assertEquals(1, value(imported, "mttf(Chain)") / value(model, "mttf(TwoOutOfTwo)"), 1e-12);
    }

    @Test
    void aFunctionAndATreeGoOutAndComeBack() throws CoreException, IOException {
        IFile model = file("plant.markov", model("""
                <systems xsi:type="markov:Chain" name="First"><states name="Ok"/></systems>
                <systems xmlns:function="urn:phasemark:function:1" xsi:type="function:SafetyFunction" name="Trip">
                  <subsystems name="Valves" needed="1" beta="0.1" mttr="8" proofTestInterval="1 y">
                    <channels name="Line" count="2"><devices name="Valve" lambdaDU="2e-6"/></channels>
                  </subsystems>
                </systems>
                <systems xmlns:tree="urn:phasemark:tree:1" xsi:type="tree:FaultTree" name="Tree">
                  <gates name="Top"><inputs node="e"/></gates><events id="e" name="E" probability="0.25"/>
                </systems>
                """));
        IProject project = model.getProject();
        Shell export = exporting(model, ExportFormat.OPEN_PSA.title()).getShell();
        WidgetDriver.enter(export, "File:", outside.resolve("tree.xml").toString());
        WidgetDriver.click(export, "Finish");
        export = exporting(model, ExportFormat.ODE.title()).getShell();
        WidgetDriver.enter(export, "System:", "Tree");
        WidgetDriver.enter(export, "File:", outside.resolve("ode.ddi").toString());
        WidgetDriver.click(export, "Finish");
        export = exporting(model, ExportFormat.XLSX.title()).getShell();
        WidgetDriver.enter(export, "System:", "Trip");
        WidgetDriver.enter(export, "File:", outside.resolve("trip.xlsx").toString());
        WidgetDriver.click(export, "Finish");

        for (String name : List.of("tree.xml", "ode.ddi", "trip.xlsx")) {
            Shell wizard = importing(project);
            WidgetDriver.enter(wizard, "File:", outside.resolve(name).toString());
            WidgetDriver.click(wizard, "Finish");
        }
        assertEquals(0.25, value(project.getFile("ode.markov"), "pfd(Tree, 1)"));
        assertEquals(0.25, value(project.getFile("tree.markov"), "pfd(Tree, 1)"));
        assertEquals(
                value(model, "pfdAvg(Trip, 2 y)"), value(project.getFile("trip.markov"), "pfdAvg(Trip, 2 y)"), 1e-15);
    }

    @Test
    void importsProbabilitiesWithTheirStep() throws CoreException, IOException {
        IFile table = file("p.csv", ",Up,Down\nUp,0.99,0.01\nDown,0,1\n");
        Shell wizard = importing(table);
        WidgetDriver.enter(wizard, "Step:", "1 d");
        assertTrue(WidgetDriver.answering("OK", () -> WidgetDriver.click(wizard, "Finish"))
                .contains("please check"));
        assertEquals(2400, value(table.getProject().getFile("p.markov"), "mttf(Chain.Down)"), 1e-9);
    }

    @Test
    void anEvaluatedModelIsKeptUpToDateUntilTheTickIsTakenAway() throws CoreException, IOException {
        IFile model = example(RAILWAY);
        IFile export = model.getProject().getFile("railway/two-out-of-two-evaluated.xmi");
        WizardDialog wizard = exporting(model, ExportFormat.EVALUATED.title());
        WidgetDriver.click(wizard.getShell(), KEEP);
        WidgetDriver.enter(wizard.getShell(), "File:", outside.resolve("a.xmi").toString());
        assertTrue(wizard.getErrorMessage().contains("in the model's project"));
        WidgetDriver.enter(wizard.getShell(), "File:", export.getLocation().toOSString());
        WidgetDriver.click(wizard.getShell(), "Finish");
        assertTrue(export.readString().contains("verdict=\"violated\""));
        assertEquals(List.of(export), KeptExports.of(model));

        Shell again = exporting(model, ExportFormat.EVALUATED.title()).getShell();
        assertTrue(WidgetDriver.button(again, KEEP).getSelection());
        WidgetDriver.click(again, KEEP);
        WidgetDriver.answering("Yes", () -> WidgetDriver.click(again, "Finish"));
        assertEquals(List.of(), KeptExports.of(model));
    }

    @Test
    void aMetamodelIsExportedWithoutAModel() throws CoreException, IOException {
        Shell shell = wizard(workbench.getExportWizardRegistry(), "export", file("notes.txt", ""))
                .getShell();
        assertFalse(WidgetDriver.button(shell, "Finish").isEnabled());
        WidgetDriver.enter(shell, "Format:", ExportFormat.EVALUATED_ECORE.title());
        WidgetDriver.enter(shell, "File:", outside.resolve("e.ecore").toString());
        WidgetDriver.click(shell, "Finish");
        assertTrue(Files.readString(outside.resolve("e.ecore")).contains("urn:phasemark:evaluated:1"));
    }

    @Test
    void exportNeverReplacesAFileThatTheModelReads() throws CoreException {
        file("a-flat.markov", model("<parameters name=\"x\" expression=\"1\"/>"));
        IFile model = file("a.markov", model("<imports location=\"a-flat.markov\"/>"));
        WizardDialog wizard = exporting(model, ExportFormat.FLAT.title());
        assertTrue(wizard.getErrorMessage().contains("reads a-flat.markov"));
        assertFalse(WidgetDriver.button(wizard.getShell(), "Finish").isEnabled());
    }

    @Test
    void exportAsksBeforeItReplacesAndNeverReplacesTheModel() throws CoreException, IOException {
        IFile model = example(RAILWAY);
        IFile old = file("railway/two-out-of-two.svg", "old");
        WizardDialog wizard = exporting(model, "Diagram in SVG");
        Shell shell = wizard.getShell();
        WidgetDriver.answering("No", () -> WidgetDriver.click(shell, "Finish"));
        assertEquals("old", old.readString());

        WidgetDriver.enter(shell, "File:", model.getLocation().toOSString());
        assertTrue(wizard.getErrorMessage().contains("model itself"));
        WidgetDriver.enter(shell, "File:", old.getLocation().toOSString());
        WidgetDriver.answering("Yes", () -> WidgetDriver.click(shell, "Finish"));
        assertTrue(old.readString().contains("NotDetected"));
    }

    @Test
    void exportRefusesPhasesAndABrokenFile() throws CoreException, IOException {
        Shell shell =
                exporting(example("process/proof-test.markov"), "Storm DRN").getShell();
        WidgetDriver.enter(shell, "System:", "ProofTested");
        assertTrue(WidgetDriver.answering("OK", () -> WidgetDriver.click(shell, "Finish"))
                .contains("phases"));
        WidgetDriver.click(shell, "Cancel");

        WizardDialog broken = exporting(file("broken.markov", "<markov"), "Storm DRN");
        assertTrue(broken.getErrorMessage().startsWith("broken.markov:1: "));
    }

    @Test
    void reportAppearsInTheWorkspaceWithItsVerdict() throws CoreException, IOException {
        IFile model = example(RAILWAY);
        IFile report = model.getProject().getFile("report.html");
        ReportHandler.write(
                        List.of(model),
                        DocumentBlock.EMPTY,
                        report.getLocation().toPath())
                .run(new NullProgressMonitor());
        assertTrue(report.exists());
        assertTrue(Files.readString(report.getLocation().toPath()).contains("misses SIL 4"));
    }
}
