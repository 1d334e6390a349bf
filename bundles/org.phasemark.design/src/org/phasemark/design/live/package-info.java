/**
 * Keeps the values in open representations current. {@code OpenRepresentations} follows each file that is shown,
 * {@code SessionResults} holds its newest {@code ComputedValues}, and a {@code ComputedLabel} puts one of them into a
 * view's label. {@code StaleValueGuard} keeps values out of closed representations, and {@code ImageExport} computes
 * them for a picture.
 */
package org.phasemark.design.live;
