package org.phasemark.analysis.internal.function;

import org.phasemark.analysis.internal.system.Aspect;
import org.phasemark.analysis.internal.system.Event;
import org.phasemark.analysis.internal.value.Direction;

/**
 * What is asked of a system.
 *
 * @param name tells it from other queries with the same event
 * @param worse the way in which the answer moves as the system gets worse
 * @param method how it is solved, beyond what the system says of itself
 */
record Query(String name, Event event, Aspect aspect, Direction worse, String method) {
    static Query firstPassage(String name, Subject subject, Direction worse, String method) {
        return new Query(name, subject.event(Event.FAILED), Aspect.FIRST_PASSAGE, worse, method);
    }
}
