package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.limit;
import static org.phasemark.analysis.ModelNotation.measure;
import static org.phasemark.analysis.ModelNotation.model;
import static org.phasemark.analysis.ModelNotation.sil;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasemark.model.Model;

class MissionTimeTest {
    private static final String A = chain("A", "Ok Lost:hazard", "Ok -> Lost @ 1e-6");
    private static final String B = chain("B", "Ok Down:dangerous", "Ok -> Down @ 1e-6", "Down -> Ok @ 0.1");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hazardRate(A, 1 y) + pfh(B, 2 y)    | 1 y | 2 y
            correction(A, 0.1, 3*4 y)           | 3*4 y | 3*4 y
            maxPfd(B.Down, 5 y)                 | 5 y | 5 y
            2*named                             | 7 y | 7 y
            timeToProbability(A, 0.1) + mttf(B) | |
            hazardRate(A, (                     | |
            """)
    void aSystemHasTheTimeThatItsRequirementGivesItOrElseThatOfTheFile(String judged, String ofA, String ofB) {
        Model model = model(
                A,
                B,
                measure("other", "pfd(B, 6 y)", ""),
                measure("named", "pfdAvg(B, 7 y)", ""),
                limit(judged, "below", "1"));
        assertEquals(
                Arrays.asList(ofA, ofB),
                model.getSystems().stream()
                        .map(system -> MissionTime.of(system).orElse(null))
                        .toList());
    }

    @Test
    void aSilRequirementGivesItsMissionTime() {
        Model model = model(A, B, sil("A", 1, "continuous", "10 y"), sil("B", 1, "low", "20 y"));
        assertEquals(
                Optional.of("20 y"),
                MissionTime.forProbabilities(model.getSystems().get(1)));
    }

    @Test
    void withoutOneProbabilitiesAreInTheLongRunUnlessAllWouldEndInAHazard() {
        Model model = model(A, B);
        assertEquals(
                Optional.of("1 y"),
                MissionTime.forProbabilities(model.getSystems().get(0)));
        assertEquals(
                Optional.empty(),
                MissionTime.forProbabilities(model.getSystems().get(1)));
    }

    @Test
    void aCallKnowsItsSystemWithAndWithoutTheNarrowing() {
        Model model = model(A, measure("m", "probability(A(x = 1).Lost, 1 y)", ""));
        MeasureCall call =
                MeasureCall.in(model.getMeasures().get(0), new SystemMentions()).get(0);
        assertEquals(List.of("A(x = 1).Lost", "A(x = 1)"), List.of(call.subject(), call.wholeSubject()));
        assertEquals(model.getSystems().get(0), call.system());
    }
}
