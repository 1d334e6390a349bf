package org.phasemark.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Options;
import org.phasemark.analysis.Reduced;
import org.phasemark.chart.ChartRequest.Kind;
import org.phasemark.model.Chain;
import org.phasemark.model.Model;
import org.phasemark.model.SilRequirement;
import org.phasemark.model.StateKind;
import org.phasemark.model.Transition;

class ChartRequestTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("phasemark.root"), "examples");

    private static double top(LineChart plot) {
        return plot.series().get(0).samples().stream()
                .mapToDouble(sample -> sample.y().value())
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void eachKindOfChartThatIsOfferedCanBeDrawnOverLogarithmicTime(String file) {
        Analysis analysis = example(file);
        List<ChartRequest> offered = ChartRequest.suiting(analysis);
        for (Kind kind : Kind.values()) {
            offered.stream().filter(request -> request.kind() == kind).limit(1).forEach(request -> {
                LineChart plot = request.compute(analysis, true);
                assertTrue(top(plot) > 0, request.title());
                assertFalse(plot.toSvg(ChartTheme.DARK).contains("NaN"), request.title());
            });
        }
    }

    @Test
    void theReducedCurveLiesAboveTheExactOneAndEndsAtItsLimit() {
        Analysis analysis = example("railway/two-out-of-two.markov");
        ChartRequest request = ChartRequest.suiting(analysis).get(0);
        assertEquals(175_200, request.horizon());
        LineChart plot = request.withHorizon(1e6).compute(analysis, false);
        assertEquals("Reduced: 3.755e-6/h", plot.series().get(1).name());
        List<LineChart.Sample> reduced = plot.series().get(1).samples();
        assertEquals(175_200, reduced.get(reduced.size() - 1).x());
        assertEquals(List.of(new LineChart.Mark("Limit: 20 y", true, 175_200)), plot.marks());
        for (int i = 1; i < reduced.size() - 1; i++) {
            assertTrue(reduced.get(i).y().value()
                    > plot.series().get(0).samples().get(i).y().value());
        }
    }

    @Test
    void aRateThatGrowsForEverHasNoReducedCurve(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("worn.markov"), """
                <markov:Model xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:markov='urn:phasemark:markov:1'
                    xmlns:tree='urn:phasemark:tree:1'>
                  <systems xsi:type='tree:FaultTree' name='Worn'>
                    <gates name='Top'><inputs node='seal'/></gates>
                    <events id='seal' name='Seal' law='weibull' scale='200 y' shape='2'/>
                  </systems>
                  <measures name='Life' expression='mttf(Worn)'/>
                </markov:Model>
                """);
        Analysis analysis = Analysis.load(file, Options.DEFAULT);
        LineChart plot = ChartRequest.suiting(analysis).get(0).compute(analysis, false);
        assertEquals(1, plot.series().size());
        assertEquals(
                List.of("No reduction: no constant rate is known to be pessimistic for Worn over all time."),
                plot.notes());
    }

    @Test
    void aChartThatIsGivenNoTimeEndsAtTheMissionTime() {
        Model model = example("railway/two-out-of-two.markov").model();
        ((SilRequirement) model.getRequirements().get(0)).setMissionTime("3 y");
        model.getMeasures().forEach(measure -> measure.setExpression("unavailability(TwoOutOfTwo)"));
        List<ChartRequest> charts = ChartRequest.suiting(Analysis.of(model));
        assertEquals(
                Set.of(Kind.UNRELIABILITY, Kind.UNAVAILABILITY, Kind.STATES, Kind.FREQUENCY, Kind.FAILURE_RATE),
                charts.stream().map(ChartRequest::kind).collect(Collectors.toSet()));
        charts.forEach(chart -> assertEquals(3 * 8760, chart.horizon(), chart.title()));
    }

    @Test
    void anOverlayTellsOfAnUnprovenReduction() {
        Model model = example("railway/nmr.markov").model();
        Chain parent = (Chain) model.getSystems().get(2);
        Transition repair = EcoreUtil.copy(parent.getTransitions().get(0));
        repair.setRate("failed/24");
        repair.getSteps().get(0).setChange("-1");
        parent.getTransitions().add(repair);
        ChartRequest overlay = new ChartRequest(
                Kind.UNRELIABILITY, List.of("Duplex", parent.getName()), 1e4, Reduced.Limit.NONE, "", true);
        assertTrue(overlay.compute(Analysis.of(model), false).notes().get(0).contains("pessimistic"));
    }

    @Test
    void aChainThatCannotFailIsDrawnAtZeroWithOneNote() {
        Model model = example("railway/two-out-of-two.markov").model();
        ((Chain) model.getSystems().get(0)).getStates().forEach(state -> state.setKind(StateKind.OPERATIONAL));
        LineChart plot = new ChartRequest(Kind.UNRELIABILITY, List.of("TwoOutOfTwo"), 1e4, Reduced.Limit.NONE, "", true)
                .compute(Analysis.of(model), false);
        assertEquals(1, plot.notes().size(), plot.notes().toString());
        assertTrue(
                plot.notes().get(0).startsWith("No reduction: TwoOutOfTwo cannot"),
                plot.notes().get(0));
        assertEquals(
                0,
                PlotGeometry.of(plot.withAxes(false, true), ChartTheme.LIGHT)
                        .y()
                        .low());
    }

    @Test
    void aSawToothKeepsItsPeaksOrSaysThatItCannot() {
        Analysis analysis = example("process/proof-test.markov");
        ChartRequest request = ChartRequest.suiting(analysis).get(0);
        double peak = -Math.expm1(-2.5e-6 * 8760);
        for (int teeth : new int[] {20, 500}) {
            LineChart plot = request.withHorizon(teeth * 8760.0).compute(analysis, false);
            assertEquals(peak, top(plot), 1e-12);
            // Later peaks are a little lower, because a unit cannot fail while it is being repaired.
            assertEquals(
                    teeth,
                    plot.series().get(0).samples().stream()
                            .filter(sample ->
                                    sample.x() % 8760 == 0 && sample.y().value() > 0.99 * peak)
                            .map(LineChart.Sample::x)
                            .distinct()
                            .count());
            assertEquals(List.of(), plot.notes());
            assertEquals(new LineChart.Band("SIL 2", 1e-3, 1e-2), plot.bands().get(1));
            assertEquals(0.01089, plot.series().get(1).samples().get(0).y().value(), 1e-5);
        }
        assertEquals(
                1, request.withHorizon(1e9).compute(analysis, false).notes().size());
    }

    static List<String> examples() throws IOException {
        try (Stream<Path> files = Files.walk(EXAMPLES)) {
            return files.map(file -> EXAMPLES.relativize(file).toString())
                    .filter(name -> name.endsWith(".markov"))
                    .sorted()
                    .toList();
        }
    }

    private static Analysis example(String name) {
        return Analysis.load(EXAMPLES.resolve(name), Options.DEFAULT);
    }
}
