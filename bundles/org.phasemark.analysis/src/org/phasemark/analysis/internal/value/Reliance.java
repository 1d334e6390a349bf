package org.phasemark.analysis.internal.value;

import org.phasemark.solver.number.Real;

/**
 * The use of a reduced rate in a number.
 *
 * @param call where the reduction is asked for
 * @param peak whether it bounds the instantaneous rate, and not just F
 * @param limit the time up to which it holds, perhaps infinite
 * @param effect how the number moves as the reduced rate rises
 */
public record Reliance(Place call, boolean peak, Real limit, Direction effect) {
    Reliance through(Direction function) {
        return new Reliance(call, peak, limit, effect.through(function));
    }
}
