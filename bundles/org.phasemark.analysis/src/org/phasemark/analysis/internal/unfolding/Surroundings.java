package org.phasemark.analysis.internal.unfolding;

import java.util.List;
import java.util.Optional;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.Bindings;
import org.phasemark.analysis.internal.language.Frame;
import org.phasemark.analysis.internal.language.Sites;
import org.phasemark.analysis.internal.value.Place;
import org.phasemark.model.Chain;
import org.phasemark.model.Element;
import org.phasemark.model.Observation;
import org.phasemark.model.ParameterOverride;
import org.phasemark.model.Phase;
import org.phasemark.model.scope.Chains;

/** The frame in which an element's expressions are first evaluated, for showing their values. */
public final class Surroundings {
    private Surroundings() {}

    public static Frame of(Element element, Reading reading) {
        if (element instanceof Observation) {
            throw Place.of(element).fault(Rule.WRONG_TYPE, "an event has a value only in a state");
        }
        Bindings bindings = Bindings.NONE;
        Optional<Phase> phase = Sites.around(element, Phase.class);
        if (phase.isPresent() && !(element instanceof ParameterOverride)) {
            bindings = bindings.with(
                    reading.evaluator().overrides(usable(phase.get().getOverrides()), Frame.TOP));
        }
        Optional<Chain> chain = Sites.fragmentOf(element).or(() -> Sites.around(element, Chain.class));
        if (chain.isEmpty()) {
            return Frame.of(bindings);
        }
        Chains.lineage(chain.get()).forEach(part -> usable(part.getOverrides()));
        Frame inside = new Fragments(chain.get(), bindings, reading).initialFrame();
        if (!(element instanceof ParameterOverride)) {
            return inside;
        }
        Frame outside = new Frame(bindings, inside.locals());
        for (Chain base : Chains.lineage(chain.get())) {
            if (base != chain.get()) {
                outside = new Frame(
                        outside.bindings().with(reading.evaluator().overrides(base.getOverrides(), outside)),
                        inside.locals());
            }
        }
        return outside;
    }

    private static List<ParameterOverride> usable(List<ParameterOverride> overrides) {
        for (ParameterOverride override : overrides) {
            if (override.getParameter() == null) {
                throw Place.of(override).fault(Rule.MISSING_VALUE, "it names no parameter; choose one");
            }
        }
        return overrides;
    }
}
