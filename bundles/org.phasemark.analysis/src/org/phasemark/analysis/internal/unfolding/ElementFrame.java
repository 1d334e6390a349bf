package org.phasemark.analysis.internal.unfolding;

import java.util.List;
import java.util.Optional;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.ExpressionAttributes;
import org.phasemark.analysis.internal.language.ParameterBindings;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.model.Chain;
import org.phasemark.model.Element;
import org.phasemark.model.Observation;
import org.phasemark.model.ParameterOverride;
import org.phasemark.model.Phase;
import org.phasemark.model.scope.Chains;

/** The frame in which an element's expressions are first evaluated, for showing their values. */
public final class ElementFrame {
    private ElementFrame() {}

    public static EvaluationFrame of(Element element, ModelValueReader reading) {
        if (element instanceof Observation) {
            throw ProblemLocation.of(element)
                    .fault(
                            Rule.WRONG_TYPE,
                            "an observed event holds in some states and not in others, so it has no one value");
        }
        ParameterBindings bindings = ParameterBindings.NONE;
        Optional<Phase> phase = ExpressionAttributes.around(element, Phase.class);
        if (phase.isPresent() && !(element instanceof ParameterOverride)) {
            bindings = bindings.with(
                    reading.evaluator().overrides(usable(phase.get().getOverrides()), EvaluationFrame.TOP));
        }
        Optional<Chain> chain =
                ExpressionAttributes.fragmentOf(element).or(() -> ExpressionAttributes.around(element, Chain.class));
        if (chain.isEmpty()) {
            return EvaluationFrame.of(bindings);
        }
        Chains.lineage(chain.get()).forEach(part -> usable(part.getOverrides()));
        EvaluationFrame inside = new FragmentFrames(chain.get(), bindings, reading).initialFrame();
        if (!(element instanceof ParameterOverride)) {
            return inside;
        }
        EvaluationFrame outside = new EvaluationFrame(bindings, inside.locals());
        for (Chain base : Chains.lineage(chain.get())) {
            if (base != chain.get()) {
                outside = new EvaluationFrame(
                        outside.bindings().with(reading.evaluator().overrides(base.getOverrides(), outside)),
                        inside.locals());
            }
        }
        return outside;
    }

    /** The frame of a chain's first fragment, which also holds for the transitions that it inherits. */
    public static EvaluationFrame ofChain(Chain chain, ModelValueReader reading) {
        Chains.lineage(chain).forEach(part -> usable(part.getOverrides()));
        return new FragmentFrames(chain, ParameterBindings.NONE, reading).initialFrame();
    }

    private static List<ParameterOverride> usable(List<ParameterOverride> overrides) {
        for (ParameterOverride override : overrides) {
            if (override.getParameter() == null) {
                throw ProblemLocation.of(override).fault(Rule.MISSING_VALUE, "it names no parameter; choose one");
            }
        }
        return overrides;
    }
}
