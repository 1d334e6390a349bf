/**
 * Turns a sweep, a sensitivity, an uncertainty study or a goal seek into a {@code StudyPresentation}: the summary,
 * warnings, tables and charts that the command line and the workbench both show. Each kind of study has one class, and
 * {@code StudyPoints} has what they share.
 */
package org.phasemark.chart.study;
