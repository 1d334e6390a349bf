package org.phasemark.exchange.internal.evaluated;

import org.phasemark.analysis.BoundSystem;

/** A system, the object that is being filled with its numbers, and that object's id. */
record SystemInProgress(BoundSystem bound, EvaluatedObject object, String id) {}
