package org.phasemark.analysis;

import java.util.List;

/**
 * What a table of the states of a chain or a phased system can list, and how much work each row is.
 *
 * @param names those of {@link StateFigures}, in the order of the file
 * @param byLabels whether they are the labels of a chain from a file, which may overlap and need not cover all states
 * @param solvedStates the states that are solved, with all fragments, summed over the different chains of the phases
 * @param time an expression for the end of the table: the time that was asked for, or the end of the phases if that is earlier
 */
public record StateListing(List<String> names, boolean byLabels, int solvedStates, String time) {}
