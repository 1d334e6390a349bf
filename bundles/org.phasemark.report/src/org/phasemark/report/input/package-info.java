/**
 * What a caller gives to {@code Report} for a document: the {@code DocumentBlock} on its first page, and a {@code
 * ReportedFile} for each file, whether or not that file loads.
 */
package org.phasemark.report.input;
