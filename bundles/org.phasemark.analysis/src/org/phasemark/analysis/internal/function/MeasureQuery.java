package org.phasemark.analysis.internal.function;

import org.phasemark.analysis.internal.system.CountedStates;
import org.phasemark.analysis.internal.system.MeasureAspect;
import org.phasemark.analysis.internal.value.Direction;

/**
 * What is asked of a system.
 *
 * @param name the key of its answers in the cache, which no query that computes something else may share
 * @param worse the way in which the answer moves as the system gets worse, from which the side of its
 *     error on a reduced system follows; {@code EITHER} if it may move both ways
 * @param method how it is solved, beyond what the system says of itself
 */
record MeasureQuery(String name, CountedStates event, MeasureAspect aspect, Direction worse, String method) {
    static MeasureQuery firstPassage(String name, MeasuredSystem subject, Direction worse, String method) {
        return new MeasureQuery(name, subject.event(CountedStates.FAILED), MeasureAspect.FIRST_PASSAGE, worse, method);
    }
}
