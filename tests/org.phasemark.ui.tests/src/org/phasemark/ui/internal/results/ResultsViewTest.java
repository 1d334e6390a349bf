package org.phasemark.ui.internal.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasemark.builder.live.LiveAnalysis;
import org.phasemark.chart.DataTable.Cell;
import org.phasemark.chart.LineChart;
import org.phasemark.editor.MarkovEditor;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.Model;
import org.phasemark.ui.internal.WidgetDriver;
import org.phasemark.ui.internal.WorkbenchFixture;

class ResultsViewTest extends WorkbenchFixture {
    private static final String RAILWAY = "railway/two-out-of-two.markov";

    private ResultsPanel panel;

    @BeforeEach
    void showView() throws CoreException {
        panel = ((ResultsView) page.showView(ResultsView.ID)).panel();
    }

    private void awaitSummary(String end) {
        WidgetDriver.await(end, () -> panel.summary().endsWith(end));
    }

    private LineChart plot() {
        settle();
        return (LineChart) panel.chart()
                .chart()
                .orElseThrow(() -> new AssertionError(panel.chart().message()));
    }

    private void setHorizon(String text) {
        WidgetDriver.enter(panel, "Up to", text);
        WidgetDriver.field(panel, "Up to").notifyListeners(SWT.DefaultSelection, new Event());
        settle();
    }

    @Test
    void showsTheVerdictAndWithdrawsItAtAnEdit() throws CoreException, IOException {
        IFile file = example(RAILWAY);
        EditingDomain domain = ((MarkovEditor) IDE.openEditor(page, file)).getEditingDomain();
        awaitSummary("0 of 1 requirement met, 1 violated");
        assertEquals(
                List.of("violated", "3.7541e-6/h", "1e-8/h", "0.00266", "SIL 1", "[3.754e-6, 3.7541e-6] proven"),
                panel.requirements().content().rows().get(0).subList(1, 7).stream()
                        .map(Cell::text)
                        .toList());

        Model model =
                LiveAnalysis.leading(file).orElseThrow().resource().model().orElseThrow();
        domain.getCommandStack()
                .execute(SetCommand.create(
                        domain, model.getParameters().get(0), MarkovPackage.Literals.PARAMETER__EXPRESSION, "1e-9"));
        awaitSummary("analysing…");
        assertFalse(panel.requirements().widget().isEnabled());
        assertFalse(panel.chart().chart().isPresent());
        awaitSummary("1 of 1 requirement met");

        page.closeAllEditors(false);
        awaitSummary("to see its results.");
        assertEquals(0, panel.measures().widget().getItemCount());
    }

    @Test
    void followsATextEditorThroughSavesAndBrokenText() throws CoreException, IOException {
        IFile file = example(RAILWAY);
        String text = file.readString();
        IDE.openEditor(page, file, EditorsUI.DEFAULT_TEXT_EDITOR_ID);
        awaitSummary("0 of 1 requirement met, 1 violated");
        for (List<String> step : List.of(
                List.of(text.replace("\"1e-5\"", "\"1e-9\""), "1 of 1 requirement met"),
                List.of(text.substring(0, 300), "the file does not load"),
                List.of(text.replace("\"1e-5\"", "\"1e-5 +\""), "see Problems"),
                List.of(model(""), "no requirement, so no verdict"))) {
            file.setContents(step.get(0).getBytes(StandardCharsets.UTF_8), true, false, null);
            awaitSummary(step.get(1));
        }
        settle();
        assertEquals("There is no system to draw.", panel.chart().message());
    }

    @Test
    void followsAModelOutsideTheWorkspace(@TempDir Path folder) throws CoreException, IOException {
        Path file = Files.writeString(
                folder.resolve("my model.markov"), model("<measures name=\"M\" expression=\"6*7\"/>"));
        IDE.openEditor(page, file.toUri(), MarkovEditor.ID, true);
        awaitSummary("my model.markov: no requirement, so no verdict");
        assertEquals("42", panel.measures().content().rows().get(0).get(1).text());
    }

    @Test
    void verdictNamesItsScopeAndCountsTheWarnings() throws CoreException, IOException {
        IFile file = example(RAILWAY);
        String spare = "<parameters name=\"spare\" expression=\"1\"/>";
        String text = file.readString().replace("\"1e-5\"", "\"1e-9\"").replace("<systems ", spare + "<systems ");
        IDE.openEditor(page, file("warned.markov", text));
        awaitSummary("1 of 1 requirement met; 1 warning, see Problems");
        assertTrue(WidgetDriver.all(panel, Label.class)
                .anyMatch(label -> label.getText().contains("on random failures")));
    }

    @Test
    void chartHasAxesAHorizonAndValuesUnderThePointer() throws CoreException, IOException {
        IDE.openEditor(page, example(RAILWAY));
        assertEquals(2, plot().series().size());
        WidgetDriver.await("the picture", () -> {
            Event pointer = new Event();
            pointer.x = panel.chart().getSize().x / 2;
            pointer.y = panel.chart().getSize().y / 3;
            panel.chart().notifyListeners(SWT.MouseMove, pointer);
            return panel.chart().pointedAt().isPresent();
        });
        assertTrue(panel.chart().pointedAt().orElseThrow().contains("Time (y): "));

        WidgetDriver.click(panel, "Log values");
        WidgetDriver.click(panel, "Log time");
        assertTrue(plot().x().logarithmic() && plot().y().logarithmic());
        WidgetDriver.click(panel, "Log time");
        setHorizon("2*life");
        List<LineChart.Sample> samples = plot().series().get(0).samples();
        assertEquals(40 * 8760, samples.get(samples.size() - 1).x());

        setHorizon("-1");
        assertTrue(panel.chart().message().contains("above 0"));
        setHorizon("lif");
        assertTrue(panel.chart().message().contains("life"));
        setHorizon("");
        WidgetDriver.choose(
                WidgetDriver.all(panel.chart().getParent(), Combo.class)
                        .findFirst()
                        .orElseThrow(),
                "State probabilities: TwoOutOfTwo");
        assertEquals(5, plot().series().size());
    }

    private List<String> breakdownRow(int row) {
        settle();
        return panel.breakdown().table().content().rows().get(row).stream()
                .map(Cell::text)
                .toList();
    }

    @Test
    void breaksAFunctionDownAndNeverShowsOldFigures() throws CoreException, IOException {
        IFile file = example("process/pressure-trip.markov");
        EditingDomain domain = ((MarkovEditor) IDE.openEditor(page, file)).getEditingDomain();
        // For 1oo1 it is λDU·(T1/2 + MRT) + λDD·MTTR, to first order.
        assertEquals(List.of("Logic", "1oo1"), breakdownRow(1).subList(0, 2));
        assertEquals(5.18e-5, Double.parseDouble(breakdownRow(1).get(2)), 5e-8);
        assertTrue(plot().series().stream()
                .map(LineChart.Series::name)
                .toList()
                .containsAll(List.of("Transmitters", "Logic", "Valves")));
        Model model =
                LiveAnalysis.leading(file).orElseThrow().resource().model().orElseThrow();
        domain.getCommandStack()
                .execute(SetCommand.create(
                        domain, model.getParameters().get(0), MarkovPackage.Literals.PARAMETER__EXPRESSION, "0.5 y"));
        awaitSummary("analysing…");
        assertEquals(List.of(), panel.breakdown().table().content().rows());
        assertEquals(2.99e-5, Double.parseDouble(breakdownRow(1).get(2)), 5e-8);
    }

    @Test
    void showsTheStatesAndTheCostOfAnAgeingSystem() throws CoreException, IOException {
        IDE.openEditor(page, example("process/wear-out.markov"));
        settle();
        assertEquals(List.of(), panel.breakdown().table().content().rows(), "nothing is solved for a hidden tab");
        CTabFolder details = (CTabFolder) panel.breakdown().getParent();
        details.setSelection(1);
        details.notifyListeners(SWT.Selection, new Event());
        // The overhaul at 20 y frees the valve. Before it, the valve has had a year to stick, from the age of 4 y.
        List<String> stuck = breakdownRow(1);
        assertEquals(List.of("Stuck", "0"), stuck.subList(0, 2));
        assertEquals(-Math.expm1(-3e-7 * 8760 - (125.0 - 64) / 3375), Double.parseDouble(stuck.get(2)), 1e-5);
        WidgetDriver.choose(
                WidgetDriver.all(panel.chart().getParent(), Combo.class)
                        .findFirst()
                        .orElseThrow(),
                "Accumulated reward: Maintained, 2000/h*Repair");
        List<LineChart.Sample> cost = plot().series().get(0).samples();
        assertEquals(
                2000 * Double.parseDouble(breakdownRow(2).get(3).replace(" h", "")),
                cost.get(cost.size() - 1).y().value(),
                1);
    }

    @Test
    void showsTheCutSetsAndImportancesOfTheChosenTree() throws CoreException {
        String tree = """
        <systems xmlns:tree="urn:phasemark:tree:1" xsi:type="tree:FaultTree" name="%1$s">
          <gates name="Top" type="%2$s"><inputs node="a%1$s"/><inputs node="b%1$s"/></gates>
          <events id="a%1$s" name="A" probability="0.1"/><events id="b%1$s" name="B" probability="0.2"/>
        </systems>
        """;
        IDE.openEditor(page, file("a.markov", model(tree.formatted("Both", "and") + tree.formatted("Either", "or"))));
        assertEquals(List.of("A, B", "2", "0.02", "100 %"), breakdownRow(0));
        CTabFolder tabs = WidgetDriver.all(panel.breakdown(), CTabFolder.class)
                .findFirst()
                .orElseThrow();
        tabs.setSelection(1);
        tabs.notifyListeners(SWT.Selection, new Event());
        WidgetDriver.choose(
                WidgetDriver.all(panel.breakdown(), Combo.class).findFirst().orElseThrow(), "Either");
        assertEquals(List.of("B", "0.2", "0.6429", "0.9"), breakdownRow(0).subList(0, 4));
        assertTrue(
                panel.breakdown().status().startsWith("At 1 y: probability 0.28,"),
                panel.breakdown().status());
    }

    @Test
    void overlaysTheChosenSystems() throws CoreException {
        String unit = """
                <systems xsi:type="markov:Chain" name="A">
                  <states id="okA" name="Ok"/><states id="lostA" name="Lost" kind="hazard"/>
                  <transitions source="okA" target="lostA" rate="1e-6"/>
                </systems>
                """;
        IDE.openEditor(page, file("a.markov", model(unit + unit.replace("A\"", "B\"") + unit.replace("A\"", "C\""))));
        plot();
        WidgetDriver.inDialog(() -> WidgetDriver.click(panel, "Overlay..."), dialog -> {
            Table systems = WidgetDriver.all(dialog, Table.class).findFirst().orElseThrow();
            List.of(systems.getItems()).forEach(item -> item.setChecked(!"B".equals(item.getText())));
            WidgetDriver.click(dialog, "OK");
        });
        assertEquals(
                List.of("A", "C"),
                plot().series().stream().map(LineChart.Series::name).toList());
    }

    @Test
    void copiesATableInWhichNamesAreNoFormulas() throws CoreException {
        IDE.openEditor(page, file("a.markov", model("<measures name=\"=SUM(A1)\" expression=\"-2\"/>")));
        awaitSummary("no requirement, so no verdict");
        panel.copy();
        Clipboard clipboard = new Clipboard(panel.getDisplay());
        String copied = (String) clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        assertEquals(
                List.of(
                        "Name\tVerdict\tValue\tLimit\tMargin\tReaches\tBounds\tExpression",
                        "'=SUM(A1)\t\t-2\t\t\t\t[-2, -2] proven\t'-2"),
                copied.lines().toList());
    }
}
