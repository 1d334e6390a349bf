package org.phasemark.analysis.internal.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.phasemark.analysis.Cure;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.CompiledTerms;
import org.phasemark.analysis.internal.language.ExpressionAttributes;
import org.phasemark.analysis.internal.value.ElementNames;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.model.BoundaryRule;
import org.phasemark.model.Chain;
import org.phasemark.model.DemandMode;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Model;
import org.phasemark.model.NamedElement;
import org.phasemark.model.ParameterOverride;
import org.phasemark.model.Sequence;
import org.phasemark.model.SilRequirement;
import org.phasemark.model.State;
import org.phasemark.model.StateKind;
import org.phasemark.model.Transition;
import org.phasemark.model.VotingGroup;
import org.phasemark.model.expression.Names;
import org.phasemark.model.function.Channel;
import org.phasemark.model.function.SafetyFunction;
import org.phasemark.model.function.Subsystem;
import org.phasemark.model.scope.Chains;
import org.phasemark.model.scope.FaultTrees;
import org.phasemark.model.tree.FaultTree;

/** The rules that need no numbers. Each looks at one element. */
public final class WellFormednessRules {
    private static final List<Function<Element, Stream<Problem>>> RULES = List.of(
            WellFormednessRules::duplicateNames,
            WellFormednessRules::duplicateTargets,
            WellFormednessRules::emptiness,
            WellFormednessRules::transition,
            WellFormednessRules::choices,
            TreeRules::check);

    private WellFormednessRules() {}

    /** The problems of an element and of all that it contains. */
    public static List<Problem> within(Element root, CompiledTerms terms) {
        List<Problem> problems = new ArrayList<>();
        for (Element element : ExpressionAttributes.within(root)) {
            ReferenceRules.check(element, terms).forEach(problems::add);
            RULES.forEach(rule -> rule.apply(element).forEach(problems::add));
        }
        return problems;
    }

    private static Stream<Problem> duplicateNames(Element element) {
        if (element instanceof Model model) {
            Stream<NamedElement> definitions = Stream.of(model.getParameters(), model.getSystems(), model.getMeasures())
                    .flatMap(List::stream);
            return Stream.of(
                            named(definitions.toList(), model),
                            repeated(model.getRequirements(), model),
                            named(model.getDataSheets(), model))
                    .flatMap(each -> each);
        }
        if (element instanceof SafetyFunction function) {
            return named(function.getSubsystems(), function);
        }
        if (element instanceof FaultTree tree) {
            return Stream.concat(named(FaultTrees.nodes(tree), tree), named(tree.getCommonCauses(), tree));
        }
        return element instanceof Chain chain
                ? Stream.concat(named(Chains.states(chain), chain), named(Chains.counters(chain), chain))
                : Stream.empty();
    }

    private static Stream<Problem> named(List<? extends NamedElement> elements, Element owner) {
        Stream<Problem> nameless = elements.stream()
                .filter(element -> element.eContainer() == owner
                        && Names.normalize(element.getName()).isBlank())
                .map(element -> ProblemLocation.of(element, Literals.NAMED_ELEMENT__NAME)
                        .problem(Rule.MISSING_VALUE, "it has no name; give it one"));
        return Stream.concat(nameless, repeated(elements, owner));
    }

    private static Stream<Problem> repeated(List<? extends NamedElement> elements, Element owner) {
        Map<String, NamedElement> first = new HashMap<>();
        List<Problem> problems = new ArrayList<>();
        for (NamedElement element : elements) {
            String name = Names.normalize(element.getName());
            NamedElement earlier = first.putIfAbsent(name, element);
            if (earlier != null && !name.isBlank() && element.eContainer() == owner) {
                problems.add(ProblemLocation.of(element, Literals.NAMED_ELEMENT__NAME)
                        .problem(
                                Rule.DUPLICATE_NAME,
                                "the name is taken by the " + ElementNames.of(earlier) + "; rename one"));
            }
        }
        return problems.stream();
    }

    /** Two overrides of one parameter, or two rules for it, side by side. */
    private static Stream<Problem> duplicateTargets(Element element) {
        if (!(element instanceof ParameterOverride || element instanceof BoundaryRule)) {
            return Stream.empty();
        }
        EStructuralFeature parameter = element instanceof BoundaryRule
                ? Literals.BOUNDARY_RULE__PARAMETER
                : Literals.PARAMETER_OVERRIDE__PARAMETER;
        boolean again = element.eContainer().eContents().stream()
                .takeWhile(sibling -> sibling != element)
                .anyMatch(sibling ->
                        sibling.eClass() == element.eClass() && sibling.eGet(parameter) == element.eGet(parameter));
        return again && element.eGet(parameter) != null
                ? Stream.of(ProblemLocation.of(element)
                        .problem(Rule.DUPLICATE_NAME, "the same parameter is set twice here; remove one of the two"))
                : Stream.empty();
    }

    private static Stream<Problem> emptiness(Element element) {
        String lack = "";
        if (element instanceof Chain chain
                && chain.getExternal() == null
                && chain.getBase() == null
                && chain.getStates().isEmpty()) {
            lack = "state";
        } else if (element instanceof Sequence sequence && sequence.getStages().isEmpty()) {
            lack = "phase";
        } else if (element instanceof VotingGroup group && group.getBlocks().isEmpty()) {
            lack = "block";
        } else if (element instanceof SafetyFunction function
                && function.getSubsystems().isEmpty()) {
            lack = "subsystem";
        } else if (element instanceof Subsystem subsystem
                && subsystem.getChannels().isEmpty()) {
            lack = "channel";
        } else if (element instanceof Channel channel && channel.getDevices().isEmpty()) {
            lack = "device";
        }
        return lack.isEmpty()
                ? Stream.empty()
                : Stream.of(ProblemLocation.of(element).problem(Rule.MISSING_VALUE, "it has no " + lack + "; add one"));
    }

    private static Stream<Problem> transition(Element element) {
        if (!(element instanceof Transition transition) || transition.getSource() == null) {
            return Stream.empty();
        }
        State source = transition.getSource();
        List<Cure> removal = List.of(new Cure.Remove("Remove the transition", transition));
        if (source == transition.getTarget() && transition.getSteps().isEmpty()) {
            return Stream.of(ProblemLocation.of(transition)
                    .problem(Rule.SELF_LOOP, "it changes nothing; remove it, or let it step a counter", removal));
        }
        if (source.getKind() == StateKind.HAZARD && source.getKindRules().isEmpty()) {
            return Stream.of(ProblemLocation.of(transition)
                    .problem(
                            Rule.LEAVES_HAZARD,
                            "a hazard state is never left; remove the transition, or make " + ElementNames.name(source)
                                    + " dangerous",
                            removal));
        }
        return Stream.empty();
    }

    /** Settings that exclude each other, or are not among those allowed. */
    private static Stream<Problem> choices(Element element) {
        if (element instanceof SilRequirement target && (target.getSil() < 1 || target.getSil() > 4)) {
            return Stream.of(ProblemLocation.of(element).problem(Rule.MISSING_VALUE, "choose a SIL from 1 to 4"));
        }
        if (element instanceof SilRequirement target
                && target.getDemand() == DemandMode.HIGH
                && !ExpressionAttributes.isSet(element, Literals.SIL_REQUIREMENT__MISSION_TIME)) {
            return Stream.of(ProblemLocation.of(element)
                    .problem(Rule.MISSING_VALUE, "the PFH is an average over a time; give a mission time"));
        }
        if (ExpressionAttributes.of(element).contains(Literals.VOTING_GROUP__COMMON_CAUSE_RATE)
                && !ExpressionAttributes.isSet(element, Literals.VOTING_GROUP__BETA)) {
            return Stream.of(ProblemLocation.of(element, Literals.VOTING_GROUP__BETA)
                    .problem(
                            Rule.MISSING_VALUE,
                            "it is empty, but the group has a common-cause rate, which"
                                    + " is multiplied by β; enter β, which may be 1"));
        }
        if (element instanceof Sequence sequence
                && sequence.isForever()
                && ExpressionAttributes.isSet(element, Literals.SEQUENCE__COUNT)) {
            return Stream.of(ProblemLocation.of(element)
                    .problem(Rule.BAD_VALUE, "it has a count and also repeats for ever; clear one of the two"));
        }
        if (element instanceof Chain chain
                && Chains.lineage(chain).stream().anyMatch(part -> part.getExternal() != null)
                && (chain.getBase() != null || chain.eContents().size() > 1)) {
            return Stream.of(ProblemLocation.of(element)
                    .problem(
                            Rule.BAD_VALUE,
                            "a chain in an external file cannot have a base, be a base, or have states and"
                                    + " transitions in the model; import the file as an ordinary chain instead"));
        }
        return Stream.empty();
    }
}
