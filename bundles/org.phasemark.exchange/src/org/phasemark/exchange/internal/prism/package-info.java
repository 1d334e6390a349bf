/**
 * Writes a model in the PRISM language, with its properties.
 *
 * <p>{@code PrismWriter} first tries a {@code SymbolicProgram}, in which {@code PrismTranslator} keeps the parameters
 * and counters as {@code PrismExpression}s. {@code ProgramCheck} runs that program in PRISM's arithmetic against the
 * unfolded chain. If it differs, or something is inexpressible, a {@code NumberedProgram} of plain rates takes its
 * place. {@code PrismProperties} translates the measures and requirements.
 */
package org.phasemark.exchange.internal.prism;
