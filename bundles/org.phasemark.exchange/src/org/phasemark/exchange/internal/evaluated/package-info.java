/**
 * Writes the evaluated model: an instance of {@code evaluated.ecore}, which holds a model's systems in numbers, and its
 * results.
 *
 * <p>{@code EvaluatedModelWriter} writes the root and the results. {@code EvaluatedSystems} has a row for each kind of
 * system, and takes all numbers from the analysis. An {@code EvaluatedDocument} is the file in the making, and its
 * {@code EvaluatedObject}s are dynamic instances, so the metamodel needs no generated code.
 *
 * <p>The features of the metamodel are in such an order that nearly all references lead backwards in the file. For each
 * one that leads forwards, stock EMF searches all that it has loaded so far.
 */
package org.phasemark.exchange.internal.evaluated;
