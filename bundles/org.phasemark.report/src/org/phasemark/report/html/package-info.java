/**
 * Writes the report. {@code ReportDocument} lists its sections in order, and each section is a class that writes to an
 * {@code HtmlPage}. Each kind of system has a {@code SystemSection}, which lists them all. {@code SourceFiles} are the
 * files on which the report rests.
 */
package org.phasemark.report.html;
