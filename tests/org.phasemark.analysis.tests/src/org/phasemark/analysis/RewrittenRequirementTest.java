package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.limit;
import static org.phasemark.analysis.ModelNotation.measure;
import static org.phasemark.analysis.ModelNotation.parameters;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasemark.model.Requirement;

/** A verdict does not depend on how its requirement is spelled. */
class RewrittenRequirementTest {
    private static final String SYSTEMS = ModelNotation.AGEING
            + ModelNotation.UNIT
            + parameters("r = hazardRate(Ageing, 20 y)", "short = hazardRate(Ageing, 1 y)", "two = 2")
            + chain("Pair", "Both One Lost:hazard", "Both -> One @ 2*r", "One -> Lost @ r")
            + chain("Repaired", "Both One Lost:hazard", "Both -> One @ 2*r", "One -> Both @ 1", "One -> Lost @ r")
            + chain("Trip", "Up Off:safe Down:dangerous", "Up -> Off @ 1e-3", "Up -> Down @ 1e-6", "Down -> Up @ 1e-3")
            + chain(
                    "Channel",
                    "Up Off:safe Down:dangerous",
                    "Up -> Off @ 1e-5",
                    "Off -> Up @ 0.1",
                    "Up -> Down @ 1e-8",
                    "Down -> Up @ 0.1")
            + chain("Two", "New Worn X:hazard Y:hazard", "New -> Worn @ 4e-6", "Worn -> X @ 2e-6", "Worn -> Y @ 2e-6");

    /** Each has a measure, a comparison and a limit, in which M and L stand for the original ones. */
    private static final List<List<String>> SPELLINGS = List.of(
            List.of("Named", "below", "bound"),
            List.of("Shown", "below", "L"),
            List.of("lib.Imported", "below", "L"),
            List.of("L", "above", "M"),
            List.of("2*M", "below", "2*L"),
            List.of("M*1000", "below", "L*1000"),
            List.of("M/two", "below", "L/two"),
            List.of("M*1e9", "below", "L*1e9"),
            List.of("50 %*M", "below", "50 %*L"),
            List.of("M + M", "below", "L + L"),
            List.of("-M", "above", "-L"),
            List.of("M - L", "below", "0"),
            List.of("L - M", "above", "0"),
            List.of("max(M, 0)", "below", "min(L, 2*L)"),
            List.of("if(two > 1, M, 0)", "below", "L"),
            List.of("M < L", "atLeast", "1"));

    /** These have a meaning only where the dimensions agree: a bare ratio says nothing of them. */
    private static final List<List<String>> RATIOS = List.of(
            List.of("M/L", "below", "1"),
            List.of("M/L", "below", "100 %"),
            List.of("M/(1 UNIT)", "below", "L/(1 UNIT)"));

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "hazardRate(Pair, 20 y); 1e-5/h; FIT; MET",
                "hazardRate(Pair, 20 y); 10 FIT; FIT; VIOLATED",
                "hazardRate(Repaired, 20 y); 1e-5/h; FIT; UNDECIDED",
                "short; 1e-5/h; FIT; MET",
                "pfh(Channel, 20 y); 1e-3/y; FIT; MET",
                "pfh(Unit, 20 y); 1e-5/h; FIT; UNDECIDED",
                "pfh(Trip, 20 y); 10 FIT; FIT; UNDECIDED",
                "1/mttf(Trip); 10 FIT; FIT; UNDECIDED",
                "1/mttf(Channel); 20 FIT; FIT; MET",
                "unreliability(Unit, 20 y)/20 y; 1e-5/h; FIT; UNDECIDED",
                "hazardRate(Two.X, 20 y) + hazardRate(Two.Y, 20 y); 950 FIT; FIT; UNDECIDED",
                "unreliability(Two.X, 20 y) + unreliability(Two.Y, 20 y); 16 %; %; MET",
                "unreliability(Pair, 20 y); 30 %; %; MET",
                "reliability(Pair, 20 y); 90 %; %; UNDECIDED",
                "pfdAvg(Channel); 0.01 %; %; MET",
                "pfdAvg(Trip); 0.01 %; %; UNDECIDED",
                "1 - exp(-short*1 y); 1 %; %; MET",
                "1 - exp(-short*20 y); 10 %; %; UNDECIDED",
                "timeToProbability(Ageing, 1 %); 2 y; y; MET",
                "unreliability(Unit, 1 h); 1/h; ; UNDECIDED",
                "hazardRate(Ageing, 1 y); 1 %; ; UNDECIDED",
                "hazardRate(Ageing, 1 y); 1 y; ; UNDECIDED"
            })
    void theVerdictStays(String measure, String limit, String unit, Verdict verdict, @TempDir Path folder)
            throws IOException {
        ModelNotation.write(folder.resolve("lib.markov"), SYSTEMS, measure("Imported", measure, ""));
        List<List<String>> spellings = new ArrayList<>(List.of(List.of("M", "below", "L")));
        spellings.addAll(SPELLINGS);
        spellings.addAll(unit == null ? List.of() : RATIOS);
        StringBuilder text = new StringBuilder("<imports location='lib.markov' alias='lib'/>" + SYSTEMS)
                .append(parameters("bound = " + limit))
                .append(measure("Named", measure, ""))
                .append(measure("Shown", measure, Objects.toString(unit, "")));
        UnaryOperator<String> filled = form -> form.replaceAll("\\bM\\b", "(" + measure + ")")
                .replaceAll("\\bL\\b", "(" + limit + ")")
                .replace("UNIT", Objects.toString(unit, ""));
        for (List<String> spelling : spellings) {
            text.append(limit(filled.apply(spelling.get(0)), spelling.get(1), filled.apply(spelling.get(2)))
                    .replace("\"Target\"", "\"T" + spellings.indexOf(spelling) + "\""));
        }
        Analysis analysis =
                Analysis.load(ModelNotation.write(folder.resolve("model.markov"), text.toString()), Options.DEFAULT);
        assertEquals(spellings.size(), analysis.model().getRequirements().size());
        for (Requirement requirement : analysis.model().getRequirements()) {
            Judgement judgement = analysis.judge(requirement);
            assertEquals(verdict, judgement.verdict(), judgement.message());
        }
    }
}
