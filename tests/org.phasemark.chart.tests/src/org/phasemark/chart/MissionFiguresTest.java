package org.phasemark.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Options;
import org.phasemark.chart.DataTable.Cell;
import org.phasemark.chart.breakdown.BreakdownTable;
import org.phasemark.chart.breakdown.SystemBreakdown;
import org.phasemark.diagram.AgeingRates;
import org.phasemark.model.Chain;
import org.phasemark.model.MarkovSystem;

/** The charts of frequencies and rewards, and the table of states, against closed forms. */
class MissionFiguresTest {
    private static final double FAIL = 1e-3;
    private static final double REPAIR = 4e-3;
    private static final double LIFE = 1000;

    private static final String UNIT = """
            <systems xsi:type="markov:Chain" id="unit" name="Unit">
              <states id="up" name="Up"/><states id="down" name="Down" kind="dangerous"/>
              <transitions source="up" target="down" rate="1e-3"/><transitions source="down" target="up" rate="4e-3"/>
            </systems>
            <requirements xsi:type="markov:LimitRequirement" name="R" measure="pfdAvg(Unit, 1000 h)" limit="0.5"/>
            """;

    private static final String WORN = """
            <systems xsi:type="markov:Chain" id="worn" name="Worn">
              <states id="new" name="Ok"/><states id="gone" name="Gone" kind="dangerous"/>
              <transitions source="new" target="gone" rate="weibullRate(%s, 2000 h)"/>
            </systems>
            """;

    @TempDir
    private Path folder;

    private Analysis model(String content) throws IOException {
        return Analysis.load(
                Files.writeString(
                        folder.resolve("a.markov"),
                        "<markov:Model xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:markov='urn:phasemark:markov:1'>"
                                + content + "</markov:Model>"),
                Options.DEFAULT);
    }

    private static double down(double time) {
        return FAIL / (FAIL + REPAIR) * -Math.expm1(-(FAIL + REPAIR) * time);
    }

    private static double hoursDown(double time) {
        return (FAIL * time - down(time)) / (FAIL + REPAIR);
    }

    private static ChartRequest offered(Analysis analysis, String title) {
        return ChartRequest.suiting(analysis).stream()
                .filter(chart -> chart.title().equals(title))
                .findFirst()
                .orElseThrow();
    }

    private static void assertCurve(DoubleUnaryOperator exact, LineChart chart) {
        List<LineChart.Sample> samples = chart.series().get(0).samples();
        assertEquals(LIFE, samples.get(samples.size() - 1).x());
        for (LineChart.Sample sample : samples) {
            double expected = exact.applyAsDouble(sample.x());
            assertEquals(expected, sample.y().value(), 1e-7 * Math.abs(expected), "at " + sample.x());
        }
    }

    private static BreakdownTable states(Analysis analysis, int system) {
        return SystemBreakdown.of(analysis, analysis.model().getSystems().get(system), SystemBreakdown.Extent.PAPER)
                .tables()
                .get(0);
    }

    private static void assertRow(BreakdownTable table, int row, double... expected) {
        List<Cell> cells = table.table().rows().get(row);
        assertEquals(expected.length + 1, cells.size());
        for (int i = 0; i < expected.length; i++) {
            assertEquals(
                    expected[i],
                    cells.get(i + 1).number().orElseThrow(),
                    1e-7 * expected[i],
                    table.table().header().get(i + 1));
        }
    }

    @Test
    void aJudgedSystemHasItsFrequencyAndItsFailureRate() throws IOException {
        Analysis analysis = model(UNIT);
        ChartRequest frequency = offered(analysis, "Failure frequency: Unit");
        ChartRequest rate = offered(analysis, "Instantaneous failure rate: Unit");
        assertTrue(frequency.asked() && rate.asked());
        assertCurve(time -> FAIL * (1 - down(time)), frequency.compute(analysis, false));
        assertCurve(time -> FAIL, rate.compute(analysis, true));
        assertEquals(
                0,
                PlotGeometry.of(frequency.compute(analysis, false), ChartTheme.LIGHT)
                        .y()
                        .low());
    }

    @Test
    void eachRewardHasAChartThatCanShowALoss() throws IOException {
        Analysis analysis = model(UNIT + """
                <measures name="M" expression="accumulated(Unit, 3*Down, 1000 h) + accumulated(Unit, Up - 9*Down, 1000 h)"/>
                """);
        assertCurve(
                time -> 3 * hoursDown(time),
                offered(analysis, "Accumulated reward: Unit, 3*Down").compute(analysis, false));
        LineChart mixed =
                offered(analysis, "Accumulated reward: Unit, Up - 9*Down").compute(analysis, true);
        assertCurve(time -> time - 10 * hoursDown(time), mixed);
        assertTrue(PlotGeometry.of(mixed.withAxes(true, true), ChartTheme.LIGHT)
                        .y()
                        .low()
                <= LIFE - 10 * hoursDown(LIFE));
    }

    @Test
    void theFailureRateOfAnAgeingChainIsItsWeibullRate() throws IOException {
        Analysis analysis = model(UNIT + WORN.formatted("3"));
        assertCurve(
                time -> 3 / 2000.0 * Math.pow(time / 2000, 2),
                offered(analysis, "Instantaneous failure rate: Worn").compute(analysis, false));
        Analysis early = model(UNIT + WORN.formatted("0.5"));
        LineChart chart = offered(early, "Instantaneous failure rate: Worn").compute(early, false);
        assertTrue(chart.notes().get(0).contains("infinite"), chart.notes().toString());
        assertFalse(chart.toSvg(ChartTheme.LIGHT).contains("NaN"));
    }

    @Test
    void theEdgesOfAnAgeingChainHaveTheirRateAtTwoAges() throws IOException {
        for (List<String> each : List.of(
                List.of("3", "0/h at age 0\n3.75e-4/h at age 1000 h"),
                List.of("0.5", "unbounded at age 0\n3.536e-4/h at age 1000 h"))) {
            Analysis analysis = model(UNIT + WORN.formatted(each.get(0)));
            List<MarkovSystem> systems = analysis.model().getSystems();
            assertEquals(
                    List.of(each.get(1)),
                    List.copyOf(AgeingRates.of(analysis, (Chain) systems.get(1)).values()));
            assertTrue(AgeingRates.of(analysis, (Chain) systems.get(0)).isEmpty());
        }
    }

    @Test
    void aChainHasTheProbabilityOfTheTimeInAndTheEntriesIntoEachState() throws IOException {
        BreakdownTable table = states(model(UNIT), 0);
        double up = LIFE - hoursDown(LIFE);
        assertRow(table, 0, 1 - down(LIFE), up, REPAIR * hoursDown(LIFE));
        assertRow(table, 1, down(LIFE), hoursDown(LIFE), FAIL * up);
        assertEquals("", table.note());
    }

    @Test
    void phasesThatEndEarlyEndTheTableAndATestAtTheEndHidesNothing() throws IOException {
        Analysis analysis = model(UNIT + """
                <systems xsi:type="markov:PhasedSystem" name="Tested">
                  <stages xsi:type="markov:Phase" name="Run" chain="unit" duration="1000 h/3">
                    <matrix><entries source="down" target="up"/></matrix>
                  </stages>
                </systems>
                """);
        double end = LIFE / 3;
        BreakdownTable table = states(analysis, 1);
        assertEquals(
                List.of("Probability", "Just before"), table.table().header().subList(1, 3));
        assertRow(table, 1, 0, down(end), hoursDown(end), FAIL * (end - hoursDown(end)));
        assertEquals(
                "This is the chain on its own, without the phases of Tested.",
                states(analysis, 0).note());
    }

    @Test
    void aGroupHasOneRowForHavingFailed() throws IOException {
        Analysis analysis = model(UNIT + WORN.formatted("1") + """
                <systems xsi:type="markov:VotingGroup" name="Both" needed="2"><blocks system="worn" count="2"/></systems>
                """);
        double failed = -Math.expm1(-1);
        assertRow(states(analysis, 2), 0, failed, LIFE * (1 - failed), failed);
        assertCurve(
                time -> 1e-3,
                offered(analysis, "Instantaneous failure rate: Both").compute(analysis, false));
    }

    @Test
    void manyFragmentsLeaveRoomOnlyForTheFailedStatesTogether() throws IOException {
        BreakdownTable table = states(model("""
                <systems xsi:type="markov:Chain" name="Worn">
                  <counters id="k" name="k" maximum="10000"/>
                  <states id="s" name="S"><kindRules kind="dangerous" condition="k > 0"/></states>
                  <transitions source="s" target="s" rate="1e-5" guard="k &lt; 10000"><steps counter="k" change="1"/></transitions>
                </systems>
                """), 0);
        double failed = -Math.expm1(-1e-5 * 8760);
        assertEquals(1, table.table().rows().size());
        assertRow(table, 0, failed, 8760 - failed / 1e-5, failed);
        assertTrue(table.note().startsWith("With 10001 states to solve, the system is too large"), table.note());
    }

    @Test
    void aLongChainKeepsItsFailedStateAndSaysWhatIsMissing() throws IOException {
        StringBuilder chain = new StringBuilder("<systems xsi:type='markov:Chain' name='Long'>");
        for (int i = 0; i < 61; i++) {
            chain.append("<states id='s%d' name='S%1$d'/><transitions source='s%1$d' target='s%d' rate='1e-2'/>"
                    .formatted(i, i + 1));
        }
        BreakdownTable table = states(model(chain + "<states id='s61' name='Lost' kind='hazard'/></systems>"), 0);
        List<List<Cell>> rows = table.table().rows();
        assertEquals("Lost", rows.get(rows.size() - 1).get(0).text());
        assertTrue(table.note().contains("limited to " + rows.size() + " of 62 states"), table.note());
    }
}
