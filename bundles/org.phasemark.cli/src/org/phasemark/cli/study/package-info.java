/**
 * The commands for parameter studies and for the report.
 *
 * <p>Each study is a {@code StudyCommand}, which prints its tables or JSON and writes its CSV and chart.
 * {@code StudyOperands} reads the outputs and ranges that the user gives.
 */
package org.phasemark.cli.study;
