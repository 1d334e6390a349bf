/**
 * Reads the explicit formats of PRISM and Storm, which may hold millions of transitions.
 *
 * <p>Each format has one reader, which goes through its file with a {@code WordScanner}. {@code LabelFile} reads the
 * labels beside a {@code .tra} file, and {@code ReservedLabels} lists those that stand for the initial state and the
 * kinds.
 */
package org.phasemark.exchange.internal.explicit;
