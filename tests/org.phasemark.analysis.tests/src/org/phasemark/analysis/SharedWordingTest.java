package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phasemark.analysis.ModelNotation.analysis;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.limit;
import static org.phasemark.analysis.ModelNotation.measure;
import static org.phasemark.analysis.ModelNotation.parameters;
import static org.phasemark.analysis.ModelNotation.sil;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasemark.model.MarkovFactory;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.MatrixEntry;

/** What the command line, the report and both editors must say alike. */
class SharedWordingTest {
    private static final String FAILS = chain("C", "Ok Lost:hazard", "Ok -> Lost @ 1e-6");
    private static final String NEVER_FAILS = chain("Safe", "Ok Down:safe", "Ok -> Down @ 1e-6");

    @ParameterizedTest
    @CsvSource({
        "0.9999999, '', 0.9999999",
        "0.99999987654, '', 0.99999988",
        "0.9999999999999999, '', 0.9999999999999999",
        "1.00000012345, '', 1.00000012",
        "99.999987654, %, 99.999988 %",
        "99.999987654, h, 100 h",
        "0.912345, '', 0.9123",
        "1, '', 1",
        "3.75456e-6, /h, 3.755e-6/h",
        "Infinity, h, Infinity h"
    })
    void aValueNearOneIsNotWrittenAsOne(double value, String unit, String expected) {
        assertEquals(expected, Figures.value(value, 4, unit));
    }

    @Test
    void boundsHaveTheDigitsOfTheirValue() {
        assertEquals(
                "[0.99999987, 0.99999988]",
                Figures.bounds(new Quantity(0.999999876, 0.999999875, 0.999999877, true), 4));
    }

    @Test
    void anUndecidedRequirementShowsNoMargin() {
        Judgement judgement = analysis(NEVER_FAILS, sil("Safe", 4, "continuous", "1 y"))
                .run()
                .requirements()
                .get(0);
        assertEquals(Verdict.UNDECIDED, judgement.verdict());
        assertEquals(OptionalDouble.empty(), judgement.decidedMargin());
        assertEquals(Optional.empty(), new JudgementText(judgement).margin());
    }

    @Test
    void aMarginJustBelowOneIsRoundedDown() {
        JudgementText text = new JudgementText(analysis(limit("0.9999998", "atLeast", "0.9999999"))
                .run()
                .requirements()
                .get(0));
        assertEquals("violated", text.verdict());
        assertEquals(Optional.of("0.999"), text.margin());
        assertEquals(Optional.of("at least 0.9999999"), text.limit(3));
    }

    @Test
    void theSummaryCountsEachVerdictAndTakesTheWorst() {
        String met = limit("1", "below", "2");
        String undecided = limit("sqrt(0.3)^2", "atMost", "0.3").replace("Target", "Second");
        assertSummary("1 of 1 requirement met", Verdict.MET, met);
        assertSummary("1 of 2 requirements met, 1 undecided", Verdict.UNDECIDED, met, undecided);
        assertSummary(
                "1 of 3 requirements met, 1 violated, 1 undecided",
                Verdict.VIOLATED,
                met,
                undecided,
                limit("3", "below", "2").replace("Target", "Third"));
        assertSummary("the model has errors", Verdict.VIOLATED, parameters("a = unknown"), met);
        assertSummary("no requirement, so no verdict", null, FAILS);
    }

    @Test
    void aRequirementIsAboutTheSystemsThatItReachesThroughNames() {
        Analysis analysis = analysis(
                parameters("rate = hazardRate(C, 1 y)"),
                FAILS,
                NEVER_FAILS,
                measure("twice", "2*rate", ""),
                sil("C", 1, "continuous", "1 y"),
                limit("twice", "below", "1e-9/h").replace("Target", "Second"));
        Map<MarkovSystem, List<Judgement>> bySystem = analysis.run().requirementsBySystem();
        MarkovSystem fails = analysis.model().getSystems().get(0);
        assertEquals(Set.of(fails), bySystem.keySet());
        assertEquals(
                List.of(Verdict.VIOLATED, Verdict.MET),
                bySystem.get(fails).stream().map(Judgement::verdict).toList());
        assertEquals(analysis.model().getRequirements(), new SystemMentions().requirements(fails));
    }

    @ParameterizedTest
    @CsvSource({
        "0.1;0.2;0.7, ONE, 1",
        "1/3;1/3;1/3, ONE, 1",
        "' ', ONE, 1",
        "0.1;0.2, NOT_ONE, 0.3",
        "0.5;0.5 - 1e-14, NOT_ONE, 0.99999999999999",
        "1;1e-20, NOT_ONE, 1 + 1e-20"
    })
    void aRowSumsToOneOnlyIfItsBoundsAllowThat(String probabilities, MatrixRowSum.Status status, String text) {
        Analysis analysis = analysis();
        List<MatrixEntry> row = Stream.of(probabilities.split(";"))
                .map(SharedWordingTest::entry)
                .toList();
        assertEquals(
                new MatrixRowSum(status, text),
                MatrixRowSum.of(
                        row,
                        true,
                        entry -> Optional.of(
                                analysis.evaluate(entry.getProbability()).quantity())));
    }

    @Test
    void aRowWithGuardsOrWithoutValuesClaimsNoSum() {
        MatrixEntry entry = entry("p");
        assertEquals(
                "?",
                MatrixRowSum.of(List.of(entry), true, any -> Optional.empty()).text());
        entry.setGuard("k > 0");
        assertEquals(
                "by guard",
                MatrixRowSum.of(List.of(entry), true, any -> Optional.empty()).text());
        assertEquals(
                "1", MatrixRowSum.of(List.of(), true, any -> Optional.empty()).text());
        assertEquals(
                "0", MatrixRowSum.of(List.of(), false, any -> Optional.empty()).text());
    }

    private static MatrixEntry entry(String probability) {
        MatrixEntry entry = MarkovFactory.eINSTANCE.createMatrixEntry();
        entry.setProbability(probability);
        return entry;
    }

    private static void assertSummary(String text, Verdict overall, String... parts) {
        VerdictSummary summary = new VerdictSummary(analysis(parts).run());
        assertEquals(text, summary.text());
        assertEquals(Optional.ofNullable(overall), summary.overall());
    }
}
