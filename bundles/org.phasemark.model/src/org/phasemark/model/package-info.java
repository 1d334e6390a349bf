/**
 * The metamodel of a {@code .markov} file, generated from {@code markov.ecore}.
 *
 * <p>A {@link org.phasemark.model.Model} holds parameters, systems, measures and requirements. Every number in it is
 * the text of an expression, which {@code org.phasemark.model.expression} parses. {@code org.phasemark.model.resource}
 * loads and saves models, and {@code org.phasemark.model.scope} says what their names mean. Create elements with
 * {@link org.phasemark.model.MarkovFactory}; the interfaces grow with the metamodel and are not for others to
 * implement.
 */
package org.phasemark.model;
