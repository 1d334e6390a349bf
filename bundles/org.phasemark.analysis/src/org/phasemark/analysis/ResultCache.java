package org.phasemark.analysis;

import org.phasemark.analysis.internal.system.SharedSolutions;

/**
 * Keeps solver results from one analysis to the next, so that a result is computed again only when something it depends
 * on has changed. It holds a bounded number of them and no model elements, and may be shared between threads.
 * A thread that needs a result which another is computing waits for it.
 */
public final class ResultCache {
    private final SharedSolutions solutions = new SharedSolutions();

    SharedSolutions solutions() {
        return solutions;
    }
}
