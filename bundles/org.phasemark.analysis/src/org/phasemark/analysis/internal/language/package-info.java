/**
 * From the text of an expression to its value. {@code TermCompiler} resolves the names of a parsed expression into a
 * {@code Term}, which {@code CompiledTerms} keeps. {@code DefinitionGraph} proves that definitions are free of
 * cycles, so that {@code TermEvaluator} can recurse through them in an {@code EvaluationFrame}. Functions are known
 * here only by their {@code FunctionSignature}; their bodies are handed in from above.
 */
package org.phasemark.analysis.internal.language;
