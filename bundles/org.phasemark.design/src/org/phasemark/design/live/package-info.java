/**
 * Keeps the values in open representations current. {@code OpenRepresentations} follows each file that is shown,
 * {@code SessionResults} holds what its analysis has found, and a {@code ComputedLabel} puts one of the
 * {@code DiagramValues} into a view's label.
 */
package org.phasemark.design.live;
