package org.phasemark.analysis;

import static org.phasemark.analysis.ModelNotation.blocks;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.counter;
import static org.phasemark.analysis.ModelNotation.extension;
import static org.phasemark.analysis.ModelNotation.group;
import static org.phasemark.analysis.ModelNotation.limit;
import static org.phasemark.analysis.ModelNotation.measure;
import static org.phasemark.analysis.ModelNotation.observe;
import static org.phasemark.analysis.ModelNotation.override;
import static org.phasemark.analysis.ModelNotation.parameters;
import static org.phasemark.analysis.ModelNotation.phase;
import static org.phasemark.analysis.ModelNotation.phased;
import static org.phasemark.analysis.ModelNotation.repeat;
import static org.phasemark.analysis.ModelNotation.sil;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.phasemark.model.Model;

/** For each rule, models that break it. */
final class RuleCases {
    private static final String REPAIRED = chain("C", "Up Down:dangerous", "Up -> Down @ 1e-3", "Down -> Up @ 0.1");

    static final Options READING = Options.DEFAULT.withReader((element, monitor) -> {
        if (element.getLocation().endsWith(".tra")) {
            throw new IOException("c.tra:1: no header");
        }
        return new ExplicitChain.Builder()
                .initial(0, 1)
                .warning("c.csv:9: looks cut off")
                .build(1, state -> "Only");
    });

    /** A model, and the words with which the rule must name the element, the fault and the cure. */
    record Case(Rule rule, String words, List<String> parts) {
        Model model() {
            return ModelNotation.model(parts.toArray(String[]::new));
        }

        @Override
        public String toString() {
            return rule.id() + ": " + words;
        }
    }

    private RuleCases() {}

    private static Case of(Rule rule, String words, String... parts) {
        return new Case(rule, words, List.of(parts));
    }

    static String failingAt(String rate) {
        return chain("C", "Ok Lost:hazard", "Ok -> Lost @ " + rate);
    }

    private static String asking(String expression) {
        return measure("M", expression, "");
    }

    static List<Case> cases() {
        return Stream.concat(ofMarkovModels().stream(), TreeRuleCases.cases().stream())
                .toList();
    }

    private static List<Case> ofMarkovModels() {
        return List.of(
                of(Rule.UNREADABLE_FILE, "c.tra:1: no header", chain("C", "<external location='c.tra'/>")),
                of(Rule.DOUBTFUL_FILE, "c.csv:9: looks cut off", chain("C", "<external location='c.csv'/>")),
                of(
                        Rule.UNWRITTEN_ID,
                        "has no id in the text of without-ids.markov",
                        chain(
                                "C",
                                "<base href='"
                                        + ModelNotation.DATA
                                                .resolve("without-ids.markov")
                                                .toUri() + "#Base'/>")),
                of(Rule.BROKEN_IMPORT, "missing.markov", "<imports location='missing.markov'/>"),
                of(
                        Rule.BROKEN_REFERENCE,
                        "the state Lost in Unit is not part of C; choose one that is",
                        ModelNotation.UNIT,
                        chain("C", "Ok", "Ok -> Unit.Lost @ 1")),
                of(
                        Rule.BROKEN_REFERENCE,
                        "Base of chain C: it cannot be found as B in missing.markov",
                        chain("C", "<base href='missing.markov#B'/>")),
                of(
                        Rule.MISSING_VALUE,
                        "Rate of transition Ok → Lost in C: it is empty; enter an expression",
                        failingAt("")),
                of(
                        Rule.MISSING_VALUE,
                        "Chain C: it has no state; add one",
                        "<systems xsi:type='markov:Chain' name='C'/>"),
                of(
                        Rule.MISSING_VALUE,
                        "enter β",
                        ModelNotation.UNIT,
                        group("G", "needed='1' commonCauseRate='1e-4'", blocks("Unit", 2))),
                of(Rule.MISSING_VALUE, "give a mission time", ModelNotation.UNIT, sil("Unit", 1, "high", "")),
                of(Rule.MISSING_VALUE, "choose a SIL from 1 to 4", ModelNotation.UNIT, sil("Unit", 5, "low", "1")),
                of(
                        Rule.DUPLICATE_NAME,
                        "Measure M: the name is taken by the parameter M; rename one",
                        parameters("M = 1"),
                        asking("2")),
                of(Rule.SYNTAX, "Rate of transition Ok → Lost in C, column 2: Write a power with ^", failingAt("2**3")),
                of(
                        Rule.UNKNOWN_NAME,
                        "column 3: unknown name lamda; did you mean lambda?",
                        parameters("lambda = 1"),
                        failingAt("2*lamda")),
                of(
                        Rule.WRONG_TYPE,
                        "mttr is a time, but a rate is needed; for its inverse write 1/(mttr)",
                        parameters("mttr = 8 h"),
                        failingAt("mttr")),
                of(
                        Rule.WRONG_TYPE,
                        "1/2 y is a rate, but a time is needed",
                        REPAIRED,
                        phased("P", "1", phase("C", "1/2 y"))),
                of(
                        Rule.CYCLE,
                        "Parameter a: it depends on itself, a → b → a; break the cycle",
                        parameters("a = b", "b = a")),
                of(Rule.CYCLE, "A → B → A", extension("A", "B", "One"), extension("B", "A", "Two")),
                of(Rule.BAD_VALUE, "Measure M, column 1: division by zero", asking("1/0")),
                of(
                        Rule.BAD_VALUE,
                        "it is 3; give a whole number from 1 to 2",
                        ModelNotation.UNIT,
                        group("G", "needed='3'", blocks("Unit", 2))),
                of(
                        Rule.BAD_VALUE,
                        "follows a repetition that never ends",
                        REPAIRED,
                        phased("P", "1", repeat("forever", phase("C", "1")), phase("C", "1"))),
                of(Rule.BAD_RATE, "it is -1; a rate must be finite and not negative", failingAt("-1")),
                of(Rule.BAD_RATE, "a rate must be finite", failingAt("exp(1000)")),
                of(
                        Rule.INITIAL_SUM,
                        "Chain C: the initial probabilities sum to 0.9; make them sum to 1",
                        chain("C", "A=0.5 B=0.4")),
                of(Rule.INITIAL_SUM, "sum to 1 − 1e-20", chain("C", "A=0.5 B=0.5-1e-20")),
                of(
                        Rule.LEAVES_HAZARD,
                        "Transition Lost → Ok in C: a hazard state is never left; remove the transition, or make Lost dangerous",
                        chain("C", "Ok Lost:hazard", "Ok -> Lost @ 1", "Lost -> Ok @ 1")),
                of(
                        Rule.LEAVES_HAZARD,
                        "the hazard state Lost leads to Ok",
                        ModelNotation.UNIT,
                        phased("P", "2", phase("Unit", "1", "Lost -> Ok"))),
                of(
                        Rule.NO_FAILURE,
                        "C cannot reach a dangerous or hazard state; mark its failure states",
                        chain("C", "Ok Lost", "Ok -> Lost @ 1"),
                        asking("hazardRate(C)")),
                of(
                        Rule.COUNTER_RANGE,
                        "the counter k would be -1, but its range is 0 to 2; add a guard",
                        chain("C", counter("k", "2", "2"), "Ok", "Ok -> Ok @ 1 | k += -1")),
                of(
                        Rule.BAD_DURATION,
                        "Duration of phase Run in P, column 1: it is 0; give a definite, finite time above zero",
                        REPAIRED,
                        phased("P", "1", phase("C", "0"))),
                of(
                        Rule.BAD_DURATION,
                        "Mission time of requirement Target",
                        ModelNotation.AGEING,
                        sil("Ageing", 4, "continuous", "0")),
                of(
                        Rule.BAD_PROBABILITY,
                        "it is 1.5; a probability must be from 0 to 1",
                        REPAIRED,
                        phased("P", "2", phase("C", "1", "Down -> Up @ 1.5"))),
                of(
                        Rule.ROW_SUM,
                        "the row of Down sums to 0.9; its probabilities must sum to 1",
                        REPAIRED,
                        phased("P", "2", phase("C", "1", "Down -> Up @ 0.9"))),
                of(
                        Rule.NO_COUNTERPART,
                        "Unit, which runs next, has no state Up; add it there",
                        REPAIRED,
                        ModelNotation.UNIT,
                        phased("P", "1", phase("C", "1"), phase("Unit", "1"))),
                of(
                        Rule.IMPOSSIBLE_OBSERVATION,
                        "it has the probability 0 at the end of the phase; observe an event that can happen",
                        REPAIRED,
                        phased("P", "1", phase("C", "1", observe("Up and Down")), phase("C", "1"))),
                of(
                        Rule.BEYOND_LIMIT,
                        "C uses hazardRate(Ageing, 100), which holds only up to 100 h, not for 101 h; raise the time",
                        ModelNotation.AGEING,
                        failingAt("hazardRate(Ageing, 100)"),
                        asking("pfd(C, 101)")),
                of(
                        Rule.COVERAGE_SUM,
                        "the coverages add up to 1.1, but may add up to at most 1; count each fault for one test only",
                        asking("testCascade(1e-6, 1 y, 1, 0.9, 0, 2, 0.2, 0)")),
                of(
                        Rule.TOO_LARGE,
                        "it has 3000 blocks; give it 1 to 2000",
                        ModelNotation.UNIT,
                        group("G", "needed='1'", blocks("Unit", 1500), blocks("Unit", 1500))),
                of(
                        Rule.UNSOLVABLE,
                        "the last phase ends at 1 h, before 2 h; ask for an earlier time",
                        REPAIRED,
                        phased("P", "1", phase("C", "1")),
                        asking("pfd(P, 2)")),
                of(
                        Rule.REQUIREMENT_VIOLATED,
                        "Unit misses SIL 1: hazard rate 0.001/h over 1 y, limit 1e-5/h (reaches no SIL)",
                        ModelNotation.UNIT,
                        sil("Unit", 1, "continuous", "1 y")),
                of(Rule.REQUIREMENT_UNDECIDED, "the limit lies between the bounds", limit("sqrt(2)^2", "atMost", "2")),
                of(
                        Rule.CANNOT_FAIL,
                        "C cannot reach a dangerous or hazard state",
                        chain("C", "Ok Off:safe", "Ok -> Off @ 1"),
                        asking("pfd(C, 1)")),
                of(
                        Rule.NO_PATH_TO_FAILURE,
                        "in C the state Off has no path to failure",
                        chain("C", "Ok Off:safe Lost:hazard", "Ok -> Off @ 1", "Ok -> Lost @ 1"),
                        asking("hazardRate(C, 1)")),
                of(
                        Rule.UNREACHABLE_STATE,
                        "State Idle in C: nothing leads to it from an initial state; add a transition to it, or remove it",
                        chain("C", "Ok Idle")),
                of(
                        Rule.SELF_LOOP,
                        "Transition Ok → Ok in C: it changes nothing; remove it",
                        chain("C", "Ok", "Ok -> Ok @ 1")),
                of(
                        Rule.UNUSED_PARAMETER,
                        "Parameter idle: no expression in this file reads it; use it, or remove it",
                        parameters("idle = 1"),
                        ModelNotation.UNIT),
                of(
                        Rule.UNUSED_PARAMETER,
                        "Unit does not depend on this x, so its new value has no effect",
                        parameters("x = 1"),
                        ModelNotation.UNIT,
                        asking("x*mttf(Unit(x = 2))")),
                of(
                        Rule.UNUSED_PARAMETER,
                        "Override of x of block Unit in G: Unit does not depend on this x",
                        parameters("x = 1"),
                        ModelNotation.UNIT,
                        group("G", "needed='x'", blocks("Unit", 2, override("x", "2")))),
                of(
                        Rule.UNPROVEN_REDUCTION,
                        "this system has repair",
                        ModelNotation.AGEING,
                        chain(
                                "C",
                                "Up Down:safe Lost:hazard",
                                "Up -> Down @ hazardRate(Ageing, 1 y)",
                                "Down -> Up @ 0.1",
                                "Down -> Lost @ 1e-3")),
                of(
                        Rule.DILUTED_PFH,
                        "for the time in service pfh(Unit, 20 y) is 0.001/h; model the repair",
                        ModelNotation.UNIT,
                        sil("Unit", 1, "high", "20 y")),
                of(
                        Rule.DILUTED_MEASURE,
                        "for the time in service mttf(C) is 1e6 h; model the repair or restart, or mark",
                        chain("C", "Up Off:safe Lost:hazard", "Up -> Off @ 1e-3", "Up -> Lost @ 1e-6"),
                        limit("mttf(C)", "atLeast", "1e9 h")),
                of(
                        Rule.PERMANENT_COMMON_CAUSE,
                        "a common cause fails the group for good",
                        chain("C", "Up Down:dangerous", "Up -> Down @ 1e-6", "Down -> Up @ 0.1"),
                        ModelNotation.group("G", "needed='1' beta='0.1'", ModelNotation.blocks("C", 2))),
                of(
                        Rule.COMMON_CAUSE_IN_SERIES,
                        "all blocks are needed, so β lowers the rate",
                        ModelNotation.UNIT,
                        ModelNotation.group("G", "needed='2' beta='0.1'", ModelNotation.blocks("Unit", 2))),
                of(
                        Rule.WRONG_DIMENSION,
                        "2*8 h is a time, but a rate is needed; for its inverse write 1/(2*8 h)",
                        chain("C", "Up Lost:hazard", "Up -> Lost @ 2*8 h")),
                of(
                        Rule.LINEAR_APPROXIMATION,
                        "10001 h is more than MTTF/100 = 10000 h; use dualHazardRate",
                        asking("en50129(1e-6, 10001)")),
                of(
                        Rule.NO_COMMON_CAUSE,
                        "enter the share, or 0 if you mean that",
                        FunctionNotation.function(
                                "F",
                                FunctionNotation.voted(
                                        "S", "1oo2", "mttr='8' proofTestInterval='1 y'", "lambdaDU='1e-6'"))),
                of(
                        Rule.OPTIMISTIC_FORMULA,
                        "lower than the exact long-run value",
                        FunctionNotation.function(
                                "F",
                                FunctionNotation.voted(
                                        "S",
                                        "1oo1",
                                        "mttr='8' proofTestInterval='1 y'",
                                        "lambdaDU='1e-6' lambdaDD='1e-6'")),
                        asking("iec61508Pfh(F)")),
                of(Rule.WIDE_BOUNDS, "it is only known to lie within [1, 2]", asking("floor(sqrt(2)^2)")));
    }
}
