package org.phasemark.analysis;

import static org.phasemark.analysis.ModelNotation.blocks;
import static org.phasemark.analysis.ModelNotation.group;
import static org.phasemark.analysis.TreeNotation.commonCauses;
import static org.phasemark.analysis.TreeNotation.constant;
import static org.phasemark.analysis.TreeNotation.member;
import static org.phasemark.analysis.TreeNotation.shared;
import static org.phasemark.analysis.TreeNotation.tree;

import java.util.List;

/** Fault trees that break a rule, for {@link RulesTest}. */
final class TreeRuleCases {
    private static final String A = constant("A", 0.1);
    private static final String B = constant("B", 0.1);

    private TreeRuleCases() {}

    private static RuleCases.Case of(Rule rule, String words, String... parts) {
        return new RuleCases.Case(rule, words, List.of(tree("T", parts)));
    }

    static List<RuleCases.Case> cases() {
        return List.of(
                of(Rule.CYCLE, "it depends on itself, G → H → G", "Top = or G", "G = or H A", "H = and G A", A),
                of(Rule.CYCLE, "it depends on itself, Top → Top", "Top = or Top A", A),
                of(Rule.CYCLE, "it depends on itself, T → T", "Top = or A", shared("A", "T")),
                of(Rule.MISSING_VALUE, "it has no gate", A),
                of(Rule.MISSING_VALUE, "Gate G in T: it has no input", "Top = or G A", "G = and", A),
                of(Rule.MISSING_VALUE, "G and H could each be its top gate", "G = or A", "H = or A", A),
                of(
                        Rule.MISSING_VALUE,
                        "Repair rate of basic event A in T: it is empty",
                        "Top = or A",
                        "A: repairable rate='1'"),
                of(
                        Rule.MISSING_VALUE,
                        "it needs at least two events",
                        "Top = or A",
                        member(A),
                        commonCauses("beta", "0.1")),
                of(
                        Rule.DUPLICATE_NAME,
                        "the name is taken by the gate A",
                        "Top = or A",
                        "<gates id='other' name='A'/>",
                        A),
                of(Rule.BAD_VALUE, "it is 3; give a whole number from 1 to 2", "Top = 3 A B", A, B),
                of(Rule.BAD_VALUE, "a not-gate takes one", "Top = not A B", A, B),
                of(Rule.BAD_VALUE, "A is an input of it twice", "Top = 2 A A B", A, B),
                of(Rule.BAD_VALUE, "give a shape from 0.1 to 100", "Top = or A", "A: weibull scale='1' shape='0'"),
                of(
                        Rule.BAD_VALUE,
                        "the model alpha takes 2 factors",
                        "Top = or A B",
                        member(A),
                        member(B),
                        commonCauses("alpha", "1")),
                of(
                        Rule.BAD_VALUE,
                        "must have the same law and values",
                        "Top = or A B",
                        member(A),
                        member(constant("B", 0.2)),
                        commonCauses("beta", "0.1")),
                of(Rule.BAD_PROBABILITY, "a probability must be from 0 to 1", "Top = or A", constant("A", 2)),
                of(
                        Rule.BAD_DURATION,
                        "a test must end before the next begins",
                        "Top = or A",
                        "A: tested rate='1' testInterval='1' testDuration='1'"),
                of(Rule.UNUSED_EVENT, "Basic event B in T: the top gate does not depend on it", "Top = or A", A, B),
                of(Rule.IGNORED_VALUE, "the law constant does not use this value", "Top = or A", A + " rate='1'"),
                new RuleCases.Case(
                        Rule.BROKEN_REFERENCE,
                        "belongs to another tree",
                        List.of(tree("T", "Top = or U.A"), tree("U", "Top = or A", A))),
                new RuleCases.Case(
                        Rule.DEPENDENT_EVENTS,
                        "A and B belong to the one system Unit",
                        List.of(
                                ModelNotation.UNIT,
                                tree("T", "Top = or A B", shared("A", "Unit"), shared("B", "Unit.Ok")))),
                new RuleCases.Case(
                        Rule.SHARED_IN_BLOCKS,
                        "vote by an at-least gate",
                        List.of(
                                ModelNotation.UNIT,
                                tree("T", "Top = or A", shared("A", "Unit")),
                                group("G", "needed='1'", blocks("T", 2)))));
    }
}
