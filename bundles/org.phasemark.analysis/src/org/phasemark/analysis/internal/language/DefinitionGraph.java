package org.phasemark.analysis.internal.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.Severity;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.ElementNames;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.model.Block;
import org.phasemark.model.BoundaryRule;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Parameter;
import org.phasemark.model.ParameterOverride;
import org.phasemark.model.VotingGroup;
import org.phasemark.model.scope.FaultTrees;
import org.phasemark.model.tree.BasicEvent;
import org.phasemark.model.tree.FaultTree;

/**
 * What each definition (a parameter, a measure or a system) needs. Asking for that also proves that the definition and
 * all it needs are well formed and free of cycles, so evaluation can then recurse without a guard.
 */
public final class DefinitionGraph {
    /**
     * Bounds the depth of that recursion, so that it fits a stack of 1 MB with room to spare. A level of an expression
     * counts 1, which stands for about 600 bytes.
     */
    private static final int HEIGHT_LIMIT = 900;

    private static final int VALUE_HEIGHT = 2;
    private static final int SYSTEM_HEIGHT = 8;
    private static final int CALL_HEIGHT = 4;

    private final CompiledTerms terms;
    private final Function<NamedElement, List<Problem>> structure;
    private final Map<NamedElement, Needs> known = new HashMap<>();
    private final Map<NamedElement, AnalysisException> faults = new HashMap<>();

    private record Needs(List<NamedElement> direct, Set<Parameter> parameters, boolean measures, int height) {}

    private record Visit(
            NamedElement definition,
            List<NamedElement> direct,
            Iterator<NamedElement> rest,
            int depth,
            boolean measures) {}

    /** @param structure gives the problems of a definition that do not lie in its expressions */
    public DefinitionGraph(CompiledTerms terms, Function<NamedElement, List<Problem>> structure) {
        this.terms = terms;
        this.structure = structure;
    }

    /** The definitions that one names itself, in order. */
    public List<NamedElement> direct(NamedElement definition) {
        return needs(definition).direct();
    }

    /** The parameters on which a definition can depend; a parameter is among its own. */
    public Set<Parameter> parameters(NamedElement definition) {
        return needs(definition).parameters();
    }

    /** Only the bindings that matter to a definition, so that equal uses of it are found to be equal. */
    public ParameterBindings relevant(NamedElement definition, ParameterBindings bindings) {
        Needs needs = needs(definition);
        if (bindings == ParameterBindings.NONE) {
            return bindings;
        }
        Map<Parameter, BoundedValue> kept = new HashMap<>(bindings.values());
        kept.keySet().retainAll(needs.parameters());
        // A group that needs all its blocks gets no credit for β when a requirement is judged the second time,
        // and the common causes of a fault tree then share out rates.
        boolean inService = bindings.inService()
                && (needs.measures() || definition instanceof VotingGroup || definition instanceof FaultTree);
        return new ParameterBindings(kept, bindings.horizon().filter(time -> needs.measures()), inService);
    }

    public Set<Parameter> parameters(Term term) {
        Set<Parameter> parameters = new LinkedHashSet<>();
        named(term).forEach(definition -> parameters.addAll(parameters(definition)));
        return parameters;
    }

    /** Warns of the overrides in a use of a system that neither the system nor a filter can depend on. */
    public List<Problem> idleOverrides(Term.SystemUse use) {
        return use.overrides().stream()
                .filter(override -> !parameters(use.system()).contains(override.parameter())
                        && use.filters().stream()
                                .noneMatch(filter -> parameters(filter).contains(override.parameter())))
                .map(override -> idle(use.place(), use.system(), override.parameter()))
                .toList();
    }

    /**
     * Warns of the overrides and boundary rules in a system that set a parameter which is not read.
     *
     * @param onlyMistaken whether to keep to those for which another parameter of the same name is read instead
     */
    public List<Problem> idleOverrides(MarkovSystem system, boolean onlyMistaken) {
        List<Problem> problems = new ArrayList<>();
        for (Element element : ExpressionAttributes.within(system)) {
            Parameter parameter = element instanceof ParameterOverride override
                    ? override.getParameter()
                    : element instanceof BoundaryRule rule ? rule.getParameter() : null;
            MarkovSystem reader = element.eContainer() instanceof Block block
                    ? block.getSystem()
                    : element.eContainer() instanceof BasicEvent event
                            ? FaultTrees.system(event).orElse(system)
                            : system;
            if (parameter != null
                    && !parameters(reader).contains(parameter)
                    && (!onlyMistaken
                            || parameters(reader).stream()
                                    .anyMatch(read -> ElementNames.name(read).equals(ElementNames.name(parameter))))) {
                problems.add(idle(ProblemLocation.of(element), reader, parameter));
            }
        }
        return problems;
    }

    private static Problem idle(ProblemLocation place, MarkovSystem system, Parameter parameter) {
        return place.problem(
                Rule.UNUSED_PARAMETER,
                ElementNames.name(system) + " does not depend on this " + ElementNames.name(parameter)
                        + ", so its new value has no effect; choose the parameter that it reads");
    }

    /** The definitions that a term names. */
    public static Set<NamedElement> named(Term term) {
        Set<NamedElement> named = new LinkedHashSet<>();
        term.forEach(part -> {
            if (part instanceof Term.Reference reference) {
                named.add(reference.definition());
            } else if (part instanceof Term.SystemUse use) {
                named.add(use.system());
            }
        });
        return named;
    }

    private Needs needs(NamedElement definition) {
        if (!known.containsKey(definition)) {
            Deque<Visit> path = new ArrayDeque<>();
            try {
                search(definition, path);
            } catch (AnalysisException fault) {
                faults.put(definition, fault);
                path.forEach(visit -> faults.put(visit.definition(), fault));
                throw fault;
            }
        }
        return known.get(definition);
    }

    private void search(NamedElement start, Deque<Visit> path) {
        Set<NamedElement> entered = new HashSet<>(Set.of(start));
        path.addLast(visit(start));
        while (!path.isEmpty()) {
            Visit visit = path.getLast();
            if (!visit.rest().hasNext()) {
                known.put(visit.definition(), sum(visit));
                path.removeLast();
                continue;
            }
            NamedElement next = visit.rest().next();
            if (!known.containsKey(next)) {
                if (!entered.add(next)) {
                    throw cycle(next, path);
                }
                path.addLast(visit(next));
            }
        }
    }

    private Visit visit(NamedElement definition) {
        if (faults.containsKey(definition)) {
            throw faults.get(definition);
        }
        for (Problem problem : structure.apply(definition)) {
            if (problem.severity() == Severity.ERROR) {
                throw new AnalysisException(problem);
            }
        }
        Set<NamedElement> direct = new LinkedHashSet<>();
        int depth = 0;
        boolean measures = false;
        for (Element element : definition instanceof MarkovSystem
                ? ExpressionAttributes.defining(definition)
                : List.<Element>of(definition)) {
            for (EObject target : element.eCrossReferences()) {
                if (target instanceof MarkovSystem system) {
                    direct.add(system);
                }
            }
            for (EAttribute attribute : ExpressionAttributes.of(element)) {
                Term term = terms.of(element, attribute);
                Set<NamedElement> named = named(term);
                direct.addAll(named);
                measures |= named.stream().anyMatch(MarkovSystem.class::isInstance);
                depth = Math.max(depth, term.depth(CALL_HEIGHT));
            }
        }
        return new Visit(definition, List.copyOf(direct), direct.iterator(), depth, measures);
    }

    private Needs sum(Visit visit) {
        Set<Parameter> parameters = new LinkedHashSet<>();
        if (visit.definition() instanceof Parameter parameter) {
            parameters.add(parameter);
        }
        int below = 0;
        boolean measures = visit.measures();
        for (NamedElement needed : visit.direct()) {
            parameters.addAll(known.get(needed).parameters());
            measures |= known.get(needed).measures();
            below = Math.max(below, known.get(needed).height());
        }
        int height =
                below + visit.depth() + (visit.definition() instanceof MarkovSystem ? SYSTEM_HEIGHT : VALUE_HEIGHT);
        if (height > HEIGHT_LIMIT) {
            throw ProblemLocation.of(visit.definition())
                    .fault(
                            Rule.TOO_LARGE,
                            "it depends on too many definitions that each use the next, and the limit"
                                    + " is about 200 parameters or 60 systems; merge some of them");
        }
        return new Needs(visit.direct(), parameters, measures, height);
    }

    private static AnalysisException cycle(NamedElement again, Deque<Visit> path) {
        String names = path.stream()
                .map(Visit::definition)
                .dropWhile(definition -> definition != again)
                .map(ElementNames::name)
                .collect(Collectors.joining(" → "));
        return ProblemLocation.of(again)
                .fault(
                        Rule.CYCLE,
                        "it depends on itself, " + names + " → " + ElementNames.name(again) + "; break the cycle");
    }
}
