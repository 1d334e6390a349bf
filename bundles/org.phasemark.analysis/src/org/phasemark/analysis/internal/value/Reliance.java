package org.phasemark.analysis.internal.value;

import org.phasemark.model.MarkovSystem;
import org.phasemark.solver.number.Real;

/**
 * The use of a reduced rate in a number.
 *
 * @param call where the reduction is asked for
 * @param block the system that is reduced
 * @param hazard tells the block's hazards apart; empty if it is not narrowed to one
 * @param limit the time up to which it holds, perhaps infinite
 * @param effect how the number moves as the reduced rate rises
 */
public record Reliance(Place call, MarkovSystem block, String hazard, Kind kind, Real limit, Direction effect) {
    /** What a reduced rate bounds. */
    public enum Kind {
        /** The probability of failure. */
        PROBABILITY,
        /** The same, once it is divided by the MTTF. */
        CORRECTION,
        /** The instantaneous rate. */
        PEAK,
        /** Nothing: it is a mere average. */
        MEAN
    }

    public boolean peak() {
        return kind == Kind.PEAK;
    }

    /** Whether it bounds F and no more. */
    boolean isCumulative() {
        return kind == Kind.PROBABILITY || kind == Kind.CORRECTION;
    }

    Reliance through(Direction function) {
        return new Reliance(call, block, hazard, kind, limit, effect.through(function));
    }

    Reliance as(Kind other) {
        return new Reliance(call, block, hazard, other, limit, effect);
    }
}
