/**
 * An {@code AnalysisSnapshot} is a private copy of a model with its results, which any thread may read. It is made
 * from the saved file, or from a {@code ModelCopy} of a model under edit. Further questions to it, such as a chart's,
 * run in jobs one after another.
 */
package org.phasemark.builder.snapshot;
