package org.phasemark.analysis.internal.validation;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.ExpressionAttributes;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.model.Element;
import org.phasemark.model.Model;
import org.phasemark.solver.SolverException;

/** Collects the problems of one model, each once, and brings those of other files home to the element that needs them. */
public final class ProblemCollector {
    private final Model model;
    private final Set<Problem> problems = new LinkedHashSet<>();

    public ProblemCollector(Model model) {
        this.model = model;
    }

    /** @param needer the element of the model that ran into the problem */
    public void add(Problem problem, Element needer) {
        Optional<Element> origin = problem.element();
        if (origin.isPresent() && EcoreUtil.isAncestor(model, origin.get())) {
            problems.add(problem);
            return;
        }
        String file = origin.map(EObject::eResource)
                .map(Resource::getURI)
                .map(URI::lastSegment)
                .map(URI::decode)
                .map(name -> "in " + name + (problem.line() > 0 ? ":" + problem.line() : "") + ", ")
                .orElse("");
        problems.add(ProblemLocation.of(needer).problem(problem.rule(), file + problem.message()));
    }

    public void addAll(Collection<Problem> found, Element needer) {
        found.forEach(problem -> add(problem, needer));
    }

    /** The result of a step for an element; empty if the step meets a fault, which is then kept. */
    public <T> Optional<T> attempt(Element element, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (AnalysisException fault) {
            add(fault.problem(), element);
        } catch (SolverException failure) {
            add(ProblemLocation.of(element).problem(Rule.UNSOLVABLE, failure.getMessage()), element);
        }
        return Optional.empty();
    }

    /** In the order of the file's elements. */
    public List<Problem> sorted() {
        Map<Element, Integer> order = new HashMap<>();
        if (problems.size() > 1) {
            ExpressionAttributes.within(model).forEach(element -> order.put(element, order.size()));
        }
        return problems.stream()
                .sorted(Comparator.comparing(
                        problem -> order.get(problem.element().orElseThrow())))
                .toList();
    }
}
