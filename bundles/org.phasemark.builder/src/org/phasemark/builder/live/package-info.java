/**
 * The analysis of a model while it is edited, for both editors. A {@code ModelEditListener} notices each edit. After a
 * pause, {@code LiveAnalysis} takes a snapshot, hands its problems to the markers and tells its listeners.
 */
package org.phasemark.builder.live;
