/**
 * Judges requirements. {@code RequirementTerms} turns either kind of requirement into a measure, a comparison and a
 * limit. {@code RequirementEvidence} gathers what is known of the two sides, and alone decides the verdict. {@code
 * RequirementJudge} adds the SIL that is reached and the longest life, and {@code VerdictMessage} the words.
 */
package org.phasemark.analysis.internal.verdict;
