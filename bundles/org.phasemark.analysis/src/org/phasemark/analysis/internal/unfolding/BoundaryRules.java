package org.phasemark.analysis.internal.unfolding;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.phasemark.analysis.internal.language.Bindings;
import org.phasemark.analysis.internal.language.Frame;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.value.Basis;
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.model.BoundaryRule;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Parameter;
import org.phasemark.model.Phase;
import org.phasemark.solver.chain.Destiny;
import org.phasemark.solver.number.Interval;

/** Changes parameters from the state probabilities at the end of a phase. */
final class BoundaryRules {
    private BoundaryRules() {}

    /**
     * The new values. All rules of a phase see the same old ones: those of the phase, except that a parameter which a
     * rule changes has its value outside the phase's overrides, so that an override is not applied over and over.
     */
    static Map<Parameter, Num> apply(
            Phase phase, Bindings outside, Bindings during, States states, Interval[] atEnd, Reading reading) {
        Map<Parameter, Num> old = new HashMap<>();
        for (BoundaryRule rule : phase.getRules()) {
            if (during.values().containsKey(rule.getParameter())) {
                old.put(rule.getParameter(), reading.evaluator().value(rule.getParameter(), outside));
            }
        }
        Frame frame = new Frame(during.with(old), new Frame.Locals() {
            @Override
            public Num atEnd(Term.AtEnd term, Bindings bindings) {
                BitSet chosen = Conditions.where(term.condition(), states, Frame.of(bindings), reading.evaluator());
                return Num.of(Destiny.sum(Destiny.select(atEnd, chosen)).within(Interval.UNIT), Basis.PLAIN);
            }
        });
        Map<Parameter, Num> changed = new HashMap<>();
        for (BoundaryRule rule : phase.getRules()) {
            changed.put(
                    rule.getParameter(),
                    reading.evaluator().value(reading.terms().of(rule, Literals.BOUNDARY_RULE__EXPRESSION), frame));
        }
        return changed;
    }
}
