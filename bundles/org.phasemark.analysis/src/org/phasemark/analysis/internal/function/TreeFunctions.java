package org.phasemark.analysis.internal.function;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.Statistic;
import org.phasemark.analysis.Trace;
import org.phasemark.analysis.TreeCause;
import org.phasemark.analysis.internal.language.CompiledTerms;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.system.CountedStates;
import org.phasemark.analysis.internal.system.MeasureAspect;
import org.phasemark.analysis.internal.system.SinglePoints;
import org.phasemark.analysis.internal.system.SystemInstances;
import org.phasemark.analysis.internal.system.TreeInstance;
import org.phasemark.analysis.internal.system.TreeQueries;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.analysis.internal.value.ElementNames;
import org.phasemark.analysis.internal.value.ErrorSide;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.model.NamedElement;
import org.phasemark.model.tree.TreeNode;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.bdd.DecisionDiagram;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.tree.Importance;
import org.phasemark.solver.tree.TreeSnapshot;

/** The measures that only a fault tree has: its cut sets, and the importance of its events. */
public final class TreeFunctions {
    private static final String SINGLE_POINTS = "singlePoints";
    private static final int NAMED = 10;

    static final List<BuiltinFunction> ALL = List.of(
            BuiltinFunction.measure(
                    "cutSetCount(S)",
                    Statistic.STRUCTURE,
                    Trace.PFD,
                    "The number of a fault tree's minimal cut sets",
                    call -> counted(
                            call.subject(),
                            queries(call.subject()).solution().cutSets().count(),
                            Direction.NONE,
                            "zero-suppressed decision diagram")),
            BuiltinFunction.measure(
                    SINGLE_POINTS + "(S)",
                    Statistic.STRUCTURE,
                    Trace.PFD,
                    "The number of events that cause a fault tree's top event alone",
                    TreeFunctions::singlePoints),
            importance(
                    "birnbaum",
                    "The probability of the top event at t with the event S.E, less that without it",
                    Importance::birnbaum),
            importance(
                    "criticality",
                    "The share of the top event's probability at t that would go with the event S.E",
                    relative(Importance::criticality)),
            BuiltinFunction.measure(
                    "fussellVesely(S, t)",
                    Statistic.DERIVED,
                    Trace.PFD,
                    "The probability that a minimal cut set with the event S.E holds at t, given the top event",
                    TreeFunctions::fussellVesely),
            importance(
                    "riskAchievementWorth",
                    "The factor by which the top event is more likely at t if the event S.E holds",
                    relative(Importance::achievementWorth)),
            importance(
                    "riskReductionWorth",
                    "The factor by which the top event is less likely at t if the event S.E does not hold",
                    relative(Importance::reductionWorth)));

    private TreeFunctions() {}

    static TreeInstance tree(MeasuredSystem subject) {
        if (subject.instance() instanceof TreeInstance tree) {
            return tree;
        }
        throw subject.call().fault(Rule.WRONG_TYPE, subject.name() + " is not a fault tree; this function needs one");
    }

    private static TreeQueries queries(MeasuredSystem subject) {
        return new TreeQueries(tree(subject));
    }

    /** A count rests on the gates alone, so reduced rates leave it exact. */
    private static BoundedValue counted(MeasuredSystem subject, BigInteger count, Direction worse, String method) {
        ValueBasis basis = ValueBasis.ofAnswer(ErrorSide.EXACT, worse, method)
                .and(subject.basisOfUse())
                .and(subject.assumptions())
                .and(tree(subject).structuralBasis());
        if (count.signum() == 0 && !subject.instance().canReach(CountedStates.FAILED, false)) {
            basis = basis.and(ValueBasis.doubt(subject.call(), Rule.CANNOT_FAIL, subject.noFailure()));
        }
        return BoundedValue.of(new BigFraction(count), basis);
    }

    private static BoundedValue singlePoints(CallArguments call) {
        MeasuredSystem subject = call.subject();
        SinglePoints points = queries(subject).singlePoints();
        return counted(
                        subject,
                        BigInteger.valueOf(causes(points, subject).size()),
                        Direction.UP,
                        "each event tried alone")
                .and(points.doubt()
                        .map(finding -> ValueBasis.unproven(subject.call(), finding))
                        .orElse(ValueBasis.PLAIN));
    }

    /** Refuses a tree whose top event needs no event, where none could be said to cause it. */
    static List<TreeCause> causes(SinglePoints points, MeasuredSystem subject) {
        return points.causes()
                .orElseThrow(
                        () -> subject.call()
                                .fault(
                                        Rule.BAD_VALUE,
                                        "the top event of " + subject.name()
                                                + " holds before any event has happened, or after repairs alone; check its house events and its negations"));
    }

    /** A sentence for each count of single points in a measure, itself or by name, that names the events. */
    public static List<String> singlePointsIn(Term measure, CompiledTerms terms, SystemInstances systems) {
        Set<String> sentences = new LinkedHashSet<>();
        Set<NamedElement> seen = new HashSet<>();
        Deque<Term> pending = new ArrayDeque<>(List.of(measure));
        while (!pending.isEmpty()) {
            Term term = pending.remove();
            if (term instanceof Term.Reference reference && seen.add(reference.definition())) {
                pending.add(terms.defining(reference.definition()));
            } else if (term instanceof Term.Call call && call.function().name().equals(SINGLE_POINTS)) {
                sentence(new CallArguments(call, EvaluationFrame.TOP, systems).subject())
                        .ifPresent(sentences::add);
            } else if (!(term instanceof Term.SystemUse)) {
                pending.addAll(term.parts());
            }
        }
        return List.copyOf(sentences);
    }

    private static Optional<String> sentence(MeasuredSystem subject) {
        List<TreeCause> causes = queries(subject).singlePoints().causes().orElse(List.of());
        String names = causes.stream().limit(NAMED).map(TreeCause::name).collect(Collectors.joining(", "));
        String more = causes.size() > NAMED ? " and " + ElementNames.count(causes.size() - NAMED) + " more" : "";
        return causes.isEmpty()
                ? Optional.empty()
                : Optional.of((causes.size() == 1 ? "The event " : "Each of the events ") + names + more
                        + " alone causes the top event of " + subject.name() + ".");
    }

    private static Function<Importance, Interval> relative(Function<Importance, Interval> figure) {
        return importance -> {
            requirePossible(importance.top());
            return figure.apply(importance);
        };
    }

    private static void requirePossible(Interval top) {
        if (top.isZero()) {
            throw new ArithmeticException(
                    "the top event has the probability 0 at that time, so nothing has a share of it; ask for a later time");
        }
    }

    private static BuiltinFunction importance(String name, String description, Function<Importance, Interval> figure) {
        return BuiltinFunction.measure(
                name + "(S, t)",
                Statistic.DERIVED,
                Trace.PFD,
                description,
                call -> ofEvent(name, call, (tree, node, time) -> figure.apply(tree.importance(node, time))));
    }

    private static BoundedValue fussellVesely(CallArguments call) {
        return ofEvent("fussellVesely", call, (tree, node, time) -> {
            if (!tree.isCoherent()) {
                throw new SolverException(
                        "in a tree with negations a cut set need not cause the top event, so this importance has no meaning; use criticality");
            }
            int variable = tree.variable(node)
                    .orElseThrow(() -> new SolverException(
                            ElementNames.name(node) + " is not one event of the cut sets; use criticality"));
            TreeSnapshot snapshot = tree.solution().at(Optional.of(time));
            requirePossible(snapshot.root(0).yes());
            return snapshot.fussellVesely(variable, DecisionDiagram.NODE_LIMIT);
        });
    }

    /** A figure of one gate or event at a time. */
    private interface EventFigure {
        Interval of(TreeQueries tree, TreeNode node, BigFraction time);
    }

    private static BoundedValue ofEvent(String name, CallArguments call, EventFigure figure) {
        TreeNode node = tree(call.subject()).node();
        if (call.subject().use().node().isEmpty()) {
            throw call.subject()
                    .call()
                    .fault(
                            Rule.WRONG_TYPE,
                            "name an event of the tree, as in " + call.subject().name() + ".E");
        }
        MeasuredSystem whole = call.subject().whole();
        MeasureQuery query = new MeasureQuery(
                name + " " + ElementNames.name(node),
                CountedStates.FAILED,
                MeasureAspect.OCCUPANCY,
                Direction.EITHER,
                "importance");
        return whole.solve(
                query,
                call.time(1),
                false,
                time -> new Estimate(
                        figure.of(queries(whole), node, time),
                        whole.instance().occupancy(CountedStates.FAILED).proven()
                                && call.subject()
                                        .instance()
                                        .occupancy(CountedStates.FAILED)
                                        .proven()));
    }
}
