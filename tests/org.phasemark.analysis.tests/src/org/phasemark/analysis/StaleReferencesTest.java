package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phasemark.analysis.AnalysisAssertions.assertFault;
import static org.phasemark.analysis.AnalysisAssertions.assertFound;
import static org.phasemark.analysis.AnalysisAssertions.assertValue;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.group;
import static org.phasemark.analysis.ModelNotation.parameters;
import static org.phasemark.analysis.ModelNotation.phased;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A reference into another file must lead where its name does. The old channel would pass; the new one does not. */
class StaleReferencesTest {
    private static final String OLD = "<imports location='old.markov'/>";
    private static final String NEW = "<imports location='new.markov'/>";
    private static final String OWN = chain("Channel", "Ok Lost:hazard", "Ok -> Lost @ 1e-3");
    private static final String TARGET = ModelNotation.limit("unreliability(S, 1 h)", "", "0.5");

    @TempDir
    Path folder;

    @BeforeEach
    void writeLibraries() throws IOException {
        library("old.markov", "1e-7");
        library("new.markov", "1e-4");
        ModelNotation.write(folder.resolve("via.markov"), NEW);
        ModelNotation.write(folder.resolve("over.markov"), OLD, chain("Channel", base("old")));
    }

    private void library(String file, String rate) throws IOException {
        ModelNotation.write(
                folder.resolve(file),
                parameters("lambda = " + rate),
                chain("Channel", ModelNotation.counter("k", "0", "1"), "Ok Lost:hazard", "Ok -> Lost @ lambda"));
    }

    static Stream<Arguments> stale() {
        String step = "<transitions rate='1'><source href='new.markov#Channel.Ok'/>"
                + "<target href='new.markov#Channel.Lost'/>"
                + "<steps change='1'><counter href='old.markov#Channel.k'/></steps></transitions>";
        return Stream.of(
                Arguments.of("block", NEW + block("old", "")),
                Arguments.of("phase", NEW + phase("old", "")),
                Arguments.of("base", NEW + chain("S", base("old"))),
                Arguments.of("import of an import", "<imports location='via.markov'/>" + block("old", "")),
                Arguments.of("hidden by an import", "<imports location='over.markov'/>" + block("old", "")),
                Arguments.of("alias", "<imports location='new.markov' alias='lib'/>" + block("old", "")),
                Arguments.of("own copy", OLD + OWN + block("old", "")),
                Arguments.of("own copy, no import", OWN + block("old", "")),
                Arguments.of("base of its own name", NEW + chain("Channel", base("old")) + ownBlock()),
                Arguments.of("block's override", NEW + block("new", set("overrides", "old"))),
                Arguments.of("phase's override", NEW + phase("new", set("overrides", "old"))),
                Arguments.of("chain's override", NEW + chain("S", base("new"), set("overrides", "old"))),
                Arguments.of("rule", NEW + phase("new", set("rules", "old"))),
                Arguments.of("override, no import", block("new", set("overrides", "old"))),
                Arguments.of(
                        "override of a hidden parameter",
                        OLD
                                + parameters("lambda = 1e-3")
                                + chain("S", "Ok Lost:hazard", "Ok -> Lost @ lambda", set("overrides", "old"))),
                Arguments.of("counter", NEW + chain("S", base("new"), step)),
                Arguments.of("state", NEW + chain("S", base("new"), step.replace("new", "old"))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("stale")
    void isAnErrorAlsoForTheFileThatImportsIt(String kind, String content) throws IOException {
        load("faulty.markov", content);
        for (String model : List.of(content, "<imports location='faulty.markov'/>")) {
            Analysis analysis = load("model.markov", model + TARGET);
            assertFault(Rule.BROKEN_REFERENCE, "choose", analysis, "unreliability(S, 1 h)");
            Results results = analysis.run();
            assertFound(Rule.BROKEN_REFERENCE, "choose", results.problems());
            assertEquals(Verdict.UNDECIDED, results.requirements().get(0).verdict());
        }
    }

    static Stream<Arguments> deliberate() {
        String hiding = parameters("lambda = 1");
        String inner = chain("Inner", base("old")) + group("Channel", "needed='1'", ModelNotation.blocks("Inner", 1));
        return Stream.of(
                Arguments.of("import", OLD + block("old", ""), 1e-7),
                Arguments.of("no import", block("old", ""), 1e-7),
                Arguments.of("import of an import", "<imports location='via.markov'/>" + block("new", ""), 1e-4),
                Arguments.of("both imported", OLD + NEW + block("old", ""), 1e-7),
                Arguments.of("alias", "<imports location='old.markov' alias='a'/>" + NEW + block("old", ""), 1e-7),
                Arguments.of("parameter of that name", parameters("Channel = 1") + block("old", ""), 1e-7),
                Arguments.of("base of its own name", OLD + chain("Channel", base("old")) + ownBlock(), 1e-7),
                Arguments.of("the same, no import", chain("Channel", base("old")) + ownBlock(), 1e-7),
                Arguments.of("part of a system of its name", OLD + inner + ownBlock(), 1e-7),
                Arguments.of("block's override", OLD + hiding + block("old", set("overrides", "old")), 1e-2),
                Arguments.of("phase's override", hiding + phase("old", set("overrides", "old")), 1e-2),
                Arguments.of("chain's override", hiding + chain("S", base("old"), set("overrides", "old")), 1e-2),
                Arguments.of("rule", OLD + hiding + phase("old", set("rules", "old")), 1e-7));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("deliberate")
    void aDeliberateReferenceIsFollowed(String kind, String content, double rate) throws IOException {
        Analysis analysis = load("model.markov", content + TARGET);
        assertValue(-Math.expm1(-rate), analysis, "unreliability(S, 1 h)");
        assertEquals(Verdict.MET, analysis.run().requirements().get(0).verdict());
    }

    @Test
    void aMatrixGoesByTheNamesOfItsStates() throws IOException {
        String matrix = "<matrix><entries probability='1'><source href='old.markov#Channel.Ok'/>"
                + "<target href='old.markov#Channel.Lost'/></entries></matrix>";
        assertValue(1, load("model.markov", NEW + phase("new", matrix)), "unreliability(S, 3 h)");
    }

    @Test
    void theMessageNamesBothFilesAndTheCure() throws IOException {
        Files.createDirectory(folder.resolve("issue 2"));
        library("issue 2/old.markov", "1e-4");
        assertFault(
                Rule.BROKEN_REFERENCE,
                "it leads to the chain Channel in old.markov, but that name means the chain Channel in issue"
                        + " 2/old.markov; choose it again, or, if you mean the one in old.markov, import that file"
                        + " under an alias",
                load("model.markov", "<imports location='issue 2/old.markov'/>" + block("old", "")),
                "mttf(S)");
    }

    private Analysis load(String file, String content) throws IOException {
        return Analysis.load(ModelNotation.write(folder.resolve(file), content), Options.DEFAULT);
    }

    private static String base(String file) {
        return "<base href='" + file + ".markov#Channel'/>";
    }

    private static String set(String tag, String file) {
        return "<" + tag + " expression='1e-2'><parameter href='" + file + ".markov#lambda'/></" + tag + ">";
    }

    private static String block(String file, String content) {
        return group(
                "S",
                "needed='1'",
                "<blocks name='B'><system xsi:type='markov:Chain' href='" + file + ".markov#Channel'/>" + content
                        + "</blocks>");
    }

    private static String ownBlock() {
        return group("S", "needed='1'", ModelNotation.blocks("Channel", 1));
    }

    private static String phase(String file, String content) {
        return phased(
                "S",
                "2",
                "<stages xsi:type='markov:Phase' name='Run' duration='2 h'><chain href='" + file + ".markov#Channel'/>"
                        + content + "</stages>");
    }
}
