package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.analysis.AnalysisAssertions.assertClose;
import static org.phasemark.analysis.AnalysisAssertions.assertFault;
import static org.phasemark.analysis.AnalysisAssertions.assertFound;
import static org.phasemark.analysis.AnalysisAssertions.assertQuantity;
import static org.phasemark.analysis.AnalysisAssertions.assertValue;
import static org.phasemark.analysis.AnalysisAssertions.failed;
import static org.phasemark.analysis.AnalysisAssertions.messages;
import static org.phasemark.analysis.AnalysisAssertions.value;
import static org.phasemark.analysis.ModelNotation.analysis;
import static org.phasemark.analysis.ModelNotation.blocks;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.counter;
import static org.phasemark.analysis.ModelNotation.group;
import static org.phasemark.analysis.ModelNotation.hazardWhere;
import static org.phasemark.analysis.ModelNotation.measure;
import static org.phasemark.analysis.ModelNotation.model;
import static org.phasemark.analysis.ModelNotation.override;
import static org.phasemark.analysis.ModelNotation.parameters;
import static org.phasemark.analysis.ModelNotation.phase;
import static org.phasemark.analysis.ModelNotation.phased;
import static org.phasemark.analysis.ModelNotation.settings;
import static org.phasemark.analysis.ModelNotation.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Model;
import org.phasemark.model.Parameter;

/** Reduced rates over several levels and files. */
class HierarchyTest {
    private static final String BLOCK =
            chain("Block", "New Worn Lost:hazard", "New -> Worn @ lambda", "Worn -> Lost @ lambda");

    private static String pair(String name, String rate) {
        return chain(name, "Both One Lost:hazard", "Both -> One @ 2*" + rate, "One -> Lost @ " + rate);
    }

    private static double blockF(double x) {
        return 1 - (1 + x) * Math.exp(-x);
    }

    private static Path files(Path folder, String lambda) throws IOException {
        write(folder.resolve("block.markov"), parameters("lambda = " + lambda), BLOCK);
        write(
                folder.resolve("pair.markov"),
                "<imports location='block.markov'/>",
                parameters("life = 1e5"),
                pair("Pair", "hazardRate(Block, life)"));
        return write(
                folder.resolve("top.markov"),
                "<imports location='pair.markov' alias='lib'/>",
                pair("Top", "hazardRate(lib.Pair, lib.life)"),
                measure("F", "unreliability(Top, 1e5)", ""));
    }

    @Test
    void threeLevelsOverThreeFilesAreExactAtTheirLimit(@TempDir Path folder) throws IOException {
        Analysis top = Analysis.load(files(folder, "1e-5"), Options.DEFAULT);
        assertValue(Math.pow(blockF(1), 4), top, "F");
        assertValue(Math.pow(blockF(2), 2), top, "unreliability(lib.Pair(lambda = 2e-5), 1e5)");
        assertValue(Math.pow(blockF(3), 4), Analysis.of(top.model(), settings("lib.lambda = 3e-5")), "F");
        assertTrue(value(top, "unreliability(Top, 5e4)") > Math.pow(blockF(0.5), 4));
        assertEquals(List.of(), messages(top.run().problems()));
        assertEquals(
                List.of("Pair"),
                top.uses(top.model().getSystems().get(0)).stream()
                        .map(MarkovSystem::getName)
                        .toList());
        assertEquals(
                Set.of("lambda", "life"),
                top.parametersOf("F").stream().map(Parameter::getName).collect(Collectors.toSet()));
    }

    @Test
    void aFaultInAnImportShowsWhereItIsNeeded(@TempDir Path folder) throws IOException {
        assertFound(
                Rule.BAD_RATE,
                "Measure F: in block.markov:",
                Analysis.load(files(folder, "-1"), Options.DEFAULT).run().problems());
    }

    @Test
    void anOverrideOfTheWrongParameterOfOneNameMeetsNothing(@TempDir Path folder) throws IOException {
        write(folder.resolve("block.markov"), parameters("lambda = 1e-9"), BLOCK);
        Path top = write(
                folder.resolve("top.markov"),
                "<imports location='block.markov'/>",
                parameters("lambda = 1e-3"),
                ModelNotation.group(
                        "G",
                        "needed='1'",
                        "<blocks name='B'><system xsi:type='markov:Chain' href='block.markov#Block'/>"
                                + override("lambda", "1e-3") + "</blocks>"),
                ModelNotation.sil("G", 4, "continuous", "20 y"));
        Judgement judgement = AnalysisAssertions.assertVerdict(Verdict.UNDECIDED, Analysis.load(top, Options.DEFAULT));
        assertTrue(judgement.message().contains("its new value has no effect"), judgement.message());
    }

    @Test
    void aBlockMayDifferFromFragmentToFragment() {
        String stages = counter("k", "1", "3") + hazardWhere("Up", "k == 3");
        Analysis analysis = analysis(
                parameters("lambda = 1e-5"),
                BLOCK,
                chain("ByUse", stages, "Up -> Up @ hazardRate(Block(lambda = k*1e-5)) | k += 1"),
                chain("ByOverride", override("lambda", "k*lambda"), stages, "Up -> Up @ hazardRate(Block) | k += 1"));
        assertValue(Math.pow(failed(1), 2), analysis, "unreliability(ByUse, 1e5)");
        assertValue(Math.pow(failed(1), 2), analysis, "unreliability(ByOverride, 1e5)");
    }

    @Test
    void aCycleIsNamed() {
        assertFault(
                Rule.CYCLE,
                "A → rate → B → A",
                analysis(parameters("rate = hazardRate(B)"), pair("A", "rate"), pair("B", "hazardRate(A)")),
                "mttf(A)");
    }

    @Test
    void boundsAndTheirStandingCarryThroughTheLevels() {
        Analysis vague = analysis(
                parameters("lambda = 1e-5*(1 + 1e-4*floor(sqrt(2)^2 - 1))"),
                BLOCK,
                pair("Pair", "hazardRate(Block, 1e5)"));
        Quantity found = vague.evaluate("unreliability(Pair, 1e5)").quantity();
        assertTrue(
                found.lower() <= Math.pow(blockF(1), 2) && found.upper() >= Math.pow(blockF(1.0001), 2),
                found::toString);
        assertEquals(found.upper(), found.value(), 1e-15);
    }

    /** The solver asks the monitor as it works, so the number of questions tells how much was solved. */
    private static int work(Path file, ResultCache cache, double expected) {
        AtomicInteger asked = new AtomicInteger();
        assertValue(
                expected,
                Analysis.load(file, Options.DEFAULT.withCache(cache).withMonitor(() -> asked.incrementAndGet() < 0)),
                "F");
        return asked.get();
    }

    @Test
    void aResultIsSolvedAgainOnlyWhenWhatItDependsOnChanges(@TempDir Path folder) throws IOException {
        ResultCache cache = new ResultCache();
        int cold = work(files(folder, "1e-5"), cache, Math.pow(blockF(1), 4));
        int warm = work(files(folder, "1e-5"), cache, Math.pow(blockF(1), 4));
        int changed = work(files(folder, "2e-5"), cache, Math.pow(blockF(2), 4));
        assertTrue(warm < cold / 3 && warm < changed / 3, cold + ", " + warm + ", " + changed);
    }

    @Test
    void theCacheTellsEveryEditApart() {
        Options shared = Options.DEFAULT.withCache(new ResultCache());
        String text = parameters("lambda = 1e-3", "c = 0.5")
                + chain(
                        "C",
                        counter("k", "0", "9"),
                        "Up Worn:operational:X Down:dangerous:X",
                        "Up -> Worn @ lambda",
                        "Worn -> Down @ 2e-3 | k += 1 | if k < 3")
                + phased(
                        "P",
                        "forever",
                        phase("C", "400", override("lambda", "3*lambda"), "Down -> Up @ c", "Down -> Down @ 1 - c"))
                + group("G", "needed='1'", blocks("P", 3));
        String question = "pfd(G, 1500) + probability(P.X, 1500)";
        Set<Double> seen = new HashSet<>();
        for (String edit : List.of(
                "none>none",
                "1e-3>4e-3",
                "0.5>0.6",
                "3*lambda>4*lambda",
                "&lt; 3>&lt; 2",
                "400>500",
                "needed='1'>needed='2'",
                "count='3'>count='2'",
                "change=\"1\">change=\"3\"",
                "kind=\"operational\" labels>kind=\"dangerous\" labels",
                "kind=\"operational\" labels=\"X\">labels=\"Y\"",
                "target=\"C.Up\">target=\"C.Worn\"")) {
            Model model = model(text.replace(edit.split(">")[0], edit.split(">")[1]));
            double fresh = value(Analysis.of(model), question);
            assertTrue(seen.add(fresh), edit);
            assertEquals(fresh, value(Analysis.of(model, shared), question), edit);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "unreliability(Pair, 1e5 + 1 s)",
                "mttf(Pair)",
                "hazardRate(Pair)",
                "hazardRate(Pair, 2e5)",
                "pfd(Pair)",
                "pfh(Pair, 2e5)",
                "correction(Pair, 0.1, 1e5)",
                "pfd(Group, 2e5)",
                "pfd(Phased, 2e5)",
                "pfd(Plain(lambda = hazardRate(Block, 1e5)), 2e5)",
                "dualProbability(hazardRate(Block, 1e5), 2e5)"
            })
    void aRateIsNotUsedBeyondItsLimit(String expression) {
        Analysis analysis = analysis(
                parameters("lambda = 1e-5"),
                BLOCK,
                pair("Pair", "hazardRate(Block, 1e5)"),
                pair("Plain", "lambda"),
                group("Group", "needed='1'", blocks("Pair", 2)),
                phased("Phased", "forever", phase("Pair", "1e3")));
        assertFault(Rule.BEYOND_LIMIT, "holds only up to 100000 h", analysis, expression);
    }

    @Test
    void oneTimeLimitHoldsOnAllLevels(@TempDir Path folder) throws IOException {
        Analysis top = Analysis.load(files(folder, "1e-5"), Options.DEFAULT);
        for (double x : new double[] {0.3, 2.5}) {
            double probability = Math.pow(blockF(x), 4);
            double rate = -Math.log1p(-probability) / (x * 1e5);
            assertValue(x * 1e5, top, "timeToProbability(Top, " + probability + ")");
            assertValue(x * 1e5, top, "timeToHazardRate(Top, " + rate + ")");
            Reduced reduced = top.reduce("Top", Reduced.Limit.PROBABILITY, "" + probability);
            assertClose(x * 1e5, reduced.time().value(), 1e-9, "time");
            assertClose(rate, reduced.rate().value(), 1e-9, "rate");
            assertClose(probability, reduced.probability().value(), 1e-9, "probability");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "NONE, , Infinity",
        "TIME, 1e5, 1e5",
        "PROBABILITY, 1 - 2/exp(1), 1e5",
        "HAZARD_RATE, (1 - ln(2))/1e5, 1e5"
    })
    void allFourReductionsShowWhatTheyCost(Reduced.Limit kind, String limit, double time) {
        Reduced reduced = analysis(ModelNotation.AGEING).reduce("Ageing", kind, limit);
        double rate = kind == Reduced.Limit.NONE ? 1e-5 : (1 - Math.log(2)) / 1e5;
        assertQuantity(time, reduced.time(), "time");
        assertClose(rate, reduced.rate().value(), 1e-9, "rate");
        assertEquals(7, reduced.comparison().size());
        for (Reduced.Cost cost : reduced.comparison()) {
            assertClose(
                    failed(rate * cost.time()) / blockF(cost.time() / 1e5),
                    cost.pessimism().value(),
                    1e-8,
                    "pessimism");
            assertTrue(cost.pessimism().upper() >= 1);
        }
    }
}
