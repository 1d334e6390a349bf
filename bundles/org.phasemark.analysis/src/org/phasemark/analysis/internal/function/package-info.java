/**
 * The functions of the expression language. Each is one {@code BuiltinFunction} in one of the lists that {@code
 * BuiltinFunctions} joins. Its declaration says what it returns, and its body reads its {@code CallArguments} and
 * asks a {@code MeasuredSystem}, which adds the side on which the answer errs. {@code TimeInService} gives the same
 * measures for the time in service. {@code ServiceLife}, {@code ReductionComparison} and {@code CurveSampler} answer
 * the questions that go beyond one value.
 */
package org.phasemark.analysis.internal.function;
