/**
 * The public API of the engine. {@link org.phasemark.analysis.Analysis} validates a model, evaluates expressions and
 * judges requirements; the records here are its answers, and {@link org.phasemark.analysis.Options} its settings.
 * Beside them stand the rules that every front end shares: how figures and verdicts are written, what each function
 * declares, and which requirements and times belong to a system.
 *
 * <p>This is a facade. It calls the packages under {@code internal}, which in turn use its records. Among themselves
 * those form a stack: value, language, unfolding, system, function, validation, verdict.
 */
package org.phasemark.analysis;
