package org.phasemark.analysis.internal.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.analysis.Cure;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.ExpressionAttributes;
import org.phasemark.analysis.internal.value.ElementNames;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.model.Element;
import org.phasemark.model.scope.FaultTrees;
import org.phasemark.model.tree.BasicEvent;
import org.phasemark.model.tree.CommonCauseGroup;
import org.phasemark.model.tree.CommonCauseModel;
import org.phasemark.model.tree.EventLaw;
import org.phasemark.model.tree.FaultTree;
import org.phasemark.model.tree.Gate;
import org.phasemark.model.tree.GateType;
import org.phasemark.model.tree.TreeNode;
import org.phasemark.model.tree.TreePackage.Literals;

/** The rules for the elements of fault trees that need no numbers. */
final class TreeRules {
    /** A group of n members with a factor for each level has 2ⁿ − 1 causes. */
    private static final int LEVEL_LIMIT = 10;

    private TreeRules() {}

    static Stream<Problem> check(Element element) {
        if (element instanceof FaultTree tree) {
            List<Problem> cycles = cycles(tree);
            return cycles.isEmpty() ? top(tree) : cycles.stream();
        }
        if (element instanceof Gate gate) {
            return gate(gate).stream();
        }
        if (element instanceof BasicEvent event) {
            return Stream.of(event(event).stream(), ignoredValues(event), idleTestValues(event))
                    .flatMap(problems -> problems);
        }
        return element instanceof CommonCauseGroup group ? group(group).stream() : Stream.empty();
    }

    private static Optional<Problem> problem(Element element, Rule rule, String finding) {
        return Optional.of(ProblemLocation.of(element).problem(rule, finding));
    }

    private static List<Problem> cycles(FaultTree tree) {
        List<Problem> problems = new ArrayList<>();
        Set<TreeNode> earlier = new HashSet<>();
        for (TreeNode node : FaultTrees.inputsFirst(tree.getGates())) {
            if (node instanceof Gate gate && gate.eContainer() == tree) {
                FaultTrees.inputs(gate).stream()
                        .filter(input -> !earlier.contains(input))
                        .findFirst()
                        .ifPresent(input -> problems.add(ProblemLocation.of(gate)
                                .problem(
                                        Rule.CYCLE,
                                        "it depends on itself, " + way(input, gate) + " → " + ElementNames.name(input)
                                                + "; break the cycle")));
            }
            earlier.add(node);
        }
        return problems;
    }

    /** The shortest way down from one gate to another. */
    private static String way(TreeNode from, Gate to) {
        Map<TreeNode, TreeNode> readers = new HashMap<>(Map.of(from, from));
        Deque<TreeNode> pending = new ArrayDeque<>(List.of(from));
        while (!readers.containsKey(to)) {
            if (pending.remove() instanceof Gate gate) {
                FaultTrees.inputs(gate).stream()
                        .filter(input -> readers.putIfAbsent(input, gate) == null)
                        .forEach(pending::add);
            }
        }
        Deque<String> names = new ArrayDeque<>(List.of(ElementNames.name(to)));
        for (TreeNode node = to; node != from; node = readers.get(node)) {
            names.push(ElementNames.name(readers.get(node)));
        }
        return String.join(" → ", names);
    }

    private static Stream<Problem> top(FaultTree tree) {
        Optional<Gate> top = FaultTrees.top(tree);
        if (top.isEmpty()) {
            return problem(
                    tree,
                    Rule.MISSING_VALUE,
                    tree.getGates().isEmpty()
                            ? "it has no gate; add one"
                            : FaultTrees.unreadGates(tree).stream()
                                            .limit(2)
                                            .map(ElementNames::name)
                                            .collect(Collectors.joining(" and "))
                                    + " could each be its top gate; choose the top gate,"
                                    + " or make one an input of another gate")
                    .stream();
        }
        Set<TreeNode> used = new HashSet<>(FaultTrees.inputsFirst(List.of(top.get())));
        return FaultTrees.nodes(tree).stream()
                .filter(node -> !used.contains(node))
                .map(node -> ProblemLocation.of(node)
                        .problem(
                                Rule.UNUSED_EVENT,
                                "the top gate does not depend on it; make it an input, or remove it",
                                List.of(new Cure.Remove("Remove " + ElementNames.name(node), node))));
    }

    private static Optional<Problem> gate(Gate gate) {
        int inputs = gate.getInputs().size();
        if (inputs == 0) {
            return problem(gate, Rule.MISSING_VALUE, "it has no input; add one");
        }
        if (gate.getType() == GateType.NOT && inputs != 1 || gate.getType() == GateType.XOR && inputs != 2) {
            return problem(
                    gate,
                    Rule.BAD_VALUE,
                    "it has " + inputs + (inputs == 1 ? " input" : " inputs")
                            + (gate.getType() == GateType.NOT ? "; a not-gate takes one" : "; an xor-gate takes two"));
        }
        Set<TreeNode> seen = new HashSet<>();
        return FaultTrees.inputs(gate).stream()
                .filter(input ->
                        !seen.add(input) && (gate.getType() == GateType.AT_LEAST || gate.getType() == GateType.XOR))
                .findFirst()
                .flatMap(input -> problem(
                        gate,
                        Rule.BAD_VALUE,
                        ElementNames.name(input) + " is an input of it twice, and would count twice; remove"
                                + " one, or add an event for the second unit"));
    }

    private static Optional<Problem> event(BasicEvent event) {
        boolean copy = event.getLaw() == EventLaw.SYSTEM && event.isIndependent();
        if (!event.getOverrides().isEmpty() && !copy) {
            return problem(
                    event,
                    Rule.BAD_VALUE,
                    "only an independent copy of a system can have values of its own; mark it as one, or remove its overrides");
        }
        boolean unfit = event.getLaw() == EventLaw.HOUSE
                || event.getLaw() == EventLaw.SYSTEM
                        && (!copy
                                || event.getCommonCause() != null
                                        && FaultTrees.system(event).orElse(null) instanceof FaultTree);
        return event.getCommonCause() != null && unfit
                ? problem(
                        event,
                        Rule.BAD_VALUE,
                        "a house event, a shared system and a fault tree cannot be members of a common-cause group; take it out of the group, or make it an independent copy of a Markov model")
                : Optional.empty();
    }

    private static Stream<Problem> ignoredValues(BasicEvent event) {
        List<EAttribute> read = FaultTrees.values(event.getLaw());
        return ExpressionAttributes.of(event).stream()
                .filter(attribute -> !read.contains(attribute))
                .map(attribute -> ProblemLocation.of(event, attribute))
                .map(place -> place.problem(
                        Rule.IGNORED_VALUE,
                        "the law " + event.getLaw().getLiteral()
                                + " does not use this value; clear it, or choose another law",
                        place.replacement("Clear the value", "")));
    }

    /** In a test that takes no time, and is followed by a perfect repair at once, nothing that happens can last. */
    private static Stream<Problem> idleTestValues(BasicEvent event) {
        List<EAttribute> set = ExpressionAttributes.of(event);
        if (event.getLaw() != EventLaw.TESTED || set.contains(Literals.BASIC_EVENT__TEST_DURATION)) {
            return Stream.empty();
        }
        boolean mended = Stream.of(
                        Literals.BASIC_EVENT__REPAIR_RATE,
                        Literals.BASIC_EVENT__DETECTION,
                        Literals.BASIC_EVENT__RESTART_FAILURE)
                .noneMatch(set::contains);
        return set.stream()
                .filter(attribute -> attribute == Literals.BASIC_EVENT__RATE_DURING_TEST
                        || attribute == Literals.BASIC_EVENT__TEST_FAILURE && mended)
                .map(attribute -> ProblemLocation.of(event, attribute)
                        .problem(
                                Rule.IGNORED_VALUE,
                                "it has no effect, because the test takes no time; give a test duration"
                                        + (attribute == Literals.BASIC_EVENT__TEST_FAILURE ? " or a repair rate" : "")
                                        + ", or clear it"));
    }

    private static Optional<Problem> group(CommonCauseGroup group) {
        int members = FaultTrees.members(group).size();
        if (members < 2) {
            return problem(
                    group,
                    Rule.MISSING_VALUE,
                    "it needs at least two events; choose it as the common cause of each, or remove it");
        }
        if (group.getModel() != CommonCauseModel.BETA && members > LEVEL_LIMIT) {
            return problem(
                    group,
                    Rule.TOO_LARGE,
                    "it has " + members + " members, and only the beta model takes more than " + LEVEL_LIMIT
                            + "; use that");
        }
        int wanted =
                switch (group.getModel()) {
                    case BETA -> 1;
                    case MGL -> members - 1;
                    case ALPHA -> members;
                };
        return group.getFactors().size() == wanted
                ? Optional.empty()
                : problem(
                        group,
                        Rule.BAD_VALUE,
                        "with " + members + " members the model "
                                + group.getModel().getLiteral() + " takes " + wanted
                                + (wanted == 1 ? " factor" : " factors") + ", but it has "
                                + group.getFactors().size());
    }
}
