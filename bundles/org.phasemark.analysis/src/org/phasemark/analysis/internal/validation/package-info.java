/**
 * The rules that are checked before, and apart from, any measure. {@code ModelValidation} applies those on structure,
 * references and unused elements, and unfolds each system once. {@code ProblemCollector} keeps each problem once, at
 * an element of the analysed file. Faults in values are reported where they are computed.
 */
package org.phasemark.analysis.internal.validation;
