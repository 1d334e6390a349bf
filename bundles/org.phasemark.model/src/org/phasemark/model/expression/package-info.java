/**
 * The syntax of the expression language. What an expression means is left to the analysis.
 *
 * <p>{@link org.phasemark.model.expression.ExpressionParser} turns the tokens of {@code ExpressionLexer} into an
 * {@link org.phasemark.model.expression.Expression}, each of whose nodes knows its place in the text. Where it cannot,
 * {@code SyntaxErrors} works out what the writer probably meant. {@link org.phasemark.model.expression.Names} says how
 * names are quoted and compared, and {@link org.phasemark.model.expression.Unit} lists the units.
 */
package org.phasemark.model.expression;
