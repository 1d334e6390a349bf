package org.phasemark.chart.breakdown;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Options;
import org.phasemark.analysis.SystemMentions;
import org.phasemark.chart.ChartRequest;
import org.phasemark.chart.DataTable.Cell;
import org.phasemark.chart.LineChart;
import org.phasemark.model.MarkovSystem;

class BreakdownTest {

    private static final String FUNCTION = """
            <systems xsi:type="function:SafetyFunction" name="Trip">
              <subsystems name="Sensor" needed="1" mttr="8 h" mrt="0" proofTestInterval="1 y">
                <channels><devices name="PT" lambdaDU="1e-7" lambdaS="8.9999e-7" type="B"/></channels>
              </subsystems>
              <subsystems name="Valve" needed="1" mttr="8 h" mrt="0" proofTestInterval="730 h">
                <channels><devices name="XV" lambdaDU="4e-7" lambdaS="3.6e-6" type="A"/></channels>
              </subsystems>
            </systems>
            """;

    /** Top = Power or (A and B) or (A and C). */
    private static final String TREE = """
            <systems xsi:type="tree:FaultTree" name="Tree">
              <gates id="top" name="Top"><inputs node="p"/><inputs node="both"/></gates>
              <gates id="both" name="Both" type="and"><inputs node="a"/><inputs node="either"/></gates>
              <gates id="either" name="Either"><inputs node="b"/><inputs node="c"/></gates>
              <events id="p" name="Power" description="Mains lost" probability="0.01"/>
              <events id="a" name="A" probability="0.1"/>
              <events id="b" name="B" probability="0.2"/>
              <events id="c" name="C" probability="0.05"/>
            </systems>
            """;

    @TempDir
    private Path folder;

    private Analysis model(String name, String content) throws IOException {
        String text =
                "<markov:Model xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:markov='urn:phasemark:markov:1'"
                        + " xmlns:function='urn:phasemark:function:1' xmlns:tree='urn:phasemark:tree:1'>" + content
                        + "</markov:Model>";
        return Analysis.load(Files.writeString(folder.resolve(name), text), Options.DEFAULT);
    }

    private SystemBreakdown breakdown(String content, SystemBreakdown.Extent extent) throws IOException {
        Analysis analysis = model("a.markov", content);
        return SystemBreakdown.of(analysis, analysis.model().getSystems().get(0), extent);
    }

    private static BreakdownTable table(SystemBreakdown breakdown, String title) {
        return breakdown.tables().stream()
                .filter(table -> table.title().equals(title))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> rows(SystemBreakdown breakdown, String title) {
        return table(breakdown, title).table().rows().stream()
                .map(row -> row.stream().map(Cell::text).collect(Collectors.joining("|")))
                .toList();
    }

    @Test
    void everyKindOfSystemSaysWhetherItHasOne() {
        assertEquals(List.of(), BreakdownKinds.KINDS.missingKinds());
    }

    @Test
    void eachSubsystemHasItsAverageAndItsShareBesideTheFormula() throws IOException {
        // λT/2 - (λT)²/6 exactly, and λT/2 by the formula.
        List<String> rows = rows(breakdown(FUNCTION, SystemBreakdown.Extent.PAPER), "PFDavg");
        assertEquals(
                List.of("Sensor|1oo1|4.379e-4|75 %|none|4.38e-4|", "Valve|1oo1|1.46e-4|25 %|none|1.46e-4|"),
                rows.subList(0, 2));
        assertTrue(rows.get(2).startsWith("Whole function||5.838e-4||"), rows.get(2));
    }

    @Test
    void aFractionJustBelowALimitReadsSoAndTheArchitectureThenLimitsTheSil() throws IOException {
        SystemBreakdown breakdown = breakdown(FUNCTION, SystemBreakdown.Extent.PAPER);
        assertEquals(
                List.of("Sensor|1oo1|PT|B|89.99 %|0|SIL 1|SIL 1", "Valve|1oo1|XV|A|90 %|0|SIL 3|SIL 3"),
                rows(breakdown, "Architecture"));
        assertEquals(
                "Low demand (PFDavg)|SIL 3|SIL 1|architecture",
                rows(breakdown, "SIL").get(0));
    }

    @Test
    void withoutATypeNoLimitIsClaimed() throws IOException {
        SystemBreakdown breakdown = breakdown(FUNCTION.replace(" type=\"B\"", ""), SystemBreakdown.Extent.PAPER);
        assertEquals(
                "Low demand (PFDavg)|SIL 3|not assessed|not known",
                rows(breakdown, "SIL").get(0));
    }

    @Test
    void aFormulaThatIsTooLowIsMarked() throws IOException {
        SystemBreakdown breakdown = breakdown("""
                <systems xsi:type="function:SafetyFunction" name="Trip">
                  <subsystems name="Logic" needed="2" mttr="8 h" proofTestInterval="4380 h">
                    <channels count="3"><devices lambdaD="5e-6" diagnosticCoverage="99 %"/></channels>
                  </subsystems>
                </systems>
                """, SystemBreakdown.Extent.PAPER);
        assertTrue(rows(breakdown, "PFH").get(0).endsWith("|The formula is too low"));
        assertFalse(rows(breakdown, "PFDavg").get(0).contains("too low"));
        assertFalse(breakdown.warnings().isEmpty());
    }

    @Test
    void anImportedFunctionIsShownForTheMissionOfTheFileThatUsesIt() throws IOException {
        String requirement =
                "<requirements xsi:type='markov:SilRequirement' system='%s' sil='1' demand='low' missionTime='%s'/>";
        model("lib.markov", FUNCTION + requirement.formatted("Trip", "30 y"));
        Analysis user = model(
                "user.markov",
                "<imports location='lib.markov' alias='lib'/>" + requirement.formatted("lib.Trip", "3 y"));
        MarkovSystem trip =
                new SystemMentions().system("lib.Trip", user.model()).orElseThrow();
        assertTrue(SystemBreakdown.of(user, trip, SystemBreakdown.Extent.PAPER)
                .summary()
                .startsWith("Over 3 y: PFDavg 5.84e-4"));
    }

    @Test
    void theChartOfAFunctionHasEveryPeakOfEverySubsystem() throws IOException {
        Analysis analysis = model("a.markov", FUNCTION);
        LineChart chart = ChartRequest.suiting(analysis).get(0).compute(analysis, false);
        assertEquals(
                List.of("Whole function", "Sensor", "Valve"),
                chart.series().stream()
                        .filter(curve -> !curve.derived())
                        .map(LineChart.Series::name)
                        .toList());
        List<LineChart.Series> curves =
                chart.series().stream().filter(curve -> !curve.derived()).toList();
        assertEquals(20, peaks(curves.get(0), 1e-7 * 8760 + 4e-7 * 730));
        assertEquals(20, peaks(curves.get(1), 1e-7 * 8760));
        assertEquals(240, peaks(curves.get(2), 4e-7 * 730));
        assertEquals(List.of(), chart.notes());
    }

    private static long peaks(LineChart.Series curve, double exposure) {
        return curve.samples().stream()
                .filter(sample -> Math.abs(sample.y().value() / -Math.expm1(-exposure) - 1) < 1e-9)
                .count();
    }

    @Test
    void aTreeHasItsCutSetsRankedItsImportancesAndItsSinglePoints() throws IOException {
        // P = 0.01 + 0.99 · 0.1 · 0.24 = 0.03376, and Birnbaum of A = 0.99 · 0.24.
        SystemBreakdown breakdown = breakdown(TREE, SystemBreakdown.Extent.PAPER);
        assertEquals("At 1 y: probability 0.03376, 3 minimal cut sets, 1 single point of failure", breakdown.summary());
        assertEquals(
                List.of("A, B|2|0.02|59.2 %", "Power|1|0.01|29.6 %", "A, C|2|0.005|14.8 %"),
                rows(breakdown, "Minimal cut sets"));
        assertEquals(
                "A|0.1|0.7038|0.2376|0.7109|7.334|3.376",
                rows(breakdown, "Importance").get(0));
        assertEquals(List.of("Power|Mains lost"), rows(breakdown, "Single points of failure"));
    }

    @Test
    void anEventInEveryCutSetHasTheImportanceOne() throws IOException {
        // P = 0.1 · 0.24 without the power.
        String tree = TREE.replace("<inputs node=\"p\"/>", "");
        assertEquals(
                "A|0.1|1|0.24|1|10|Infinity",
                rows(breakdown(tree, SystemBreakdown.Extent.PAPER), "Importance")
                        .get(0));
    }

    @Test
    void aTestOnTheLastDayDoesNotHideTheTestedEvents() throws IOException {
        String tested = TREE.replace(
                "name=\"B\" probability=\"0.2\"",
                "name=\"B\" law=\"tested\" rate=\"-ln(0.8)/(730 h)\" testInterval=\"730 h\"");
        SystemBreakdown breakdown = breakdown(tested, SystemBreakdown.Extent.PAPER);
        assertTrue(
                breakdown.summary().startsWith("Just before the test at 1 y: probability 0.03376,"),
                breakdown.summary());
        assertEquals("A, B|2|0.02|59.2 %", rows(breakdown, "Minimal cut sets").get(0));
        String between = tested.replace("testInterval=\"730 h\"", "testInterval=\"8030 h\"");
        assertTrue(
                breakdown(between, SystemBreakdown.Extent.PAPER).summary().startsWith("At 1 y: probability 0.03376,"));
    }

    @Test
    void aLongRankingSaysHowMuchItLeavesOut() throws IOException {
        String inputs = IntStream.range(0, 30)
                .mapToObj("<inputs node='e%d'/>"::formatted)
                .collect(Collectors.joining());
        String events = IntStream.range(0, 30)
                .mapToObj(i -> "<events id='e%d' name='E%d' probability='%de-4'/>".formatted(i, i, i + 1))
                .collect(Collectors.joining());
        SystemBreakdown breakdown = breakdown(
                "<systems xsi:type='tree:FaultTree' name='T'><gates name='Top'>" + inputs + "</gates>" + events
                        + "</systems>",
                SystemBreakdown.Extent.TERMINAL);
        assertTrue(rows(breakdown, "Minimal cut sets").get(0).startsWith("E29|1|0.003|"));
        assertTrue(table(breakdown, "Minimal cut sets").note().startsWith("These are the 10 likeliest of 30."));
        assertTrue(table(breakdown, "Single points of failure").note().endsWith("the first 10 of 30."));
    }

    @Test
    void aSystemThatIsAtFaultHasNone() {
        assertThrows(
                AnalysisException.class, () -> breakdown(TREE.replace("0.01", "lost"), SystemBreakdown.Extent.PAPER));
        assertThrows(
                AnalysisException.class,
                () -> breakdown(FUNCTION.replace("1 y", "lost"), SystemBreakdown.Extent.PAPER));
    }
}
