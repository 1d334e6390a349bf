/**
 * Problems as Eclipse's markers. {@code ProblemMarkers} writes them, and a {@code MarkedCure} keeps a quick fix in
 * one. A file has one set of markers, and {@code LiveMarkers} decides whether they are those of the saved file or of
 * an editor's unsaved edits.
 */
package org.phasemark.builder.marker;
