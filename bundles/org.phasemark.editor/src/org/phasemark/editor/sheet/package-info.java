/**
 * Tables that are edited like a spreadsheet. A {@code SheetViewer} shows a {@code SheetModel}: either
 * {@code ElementRows}, which has a row for each element of an {@code ElementListing}, or {@code MatrixRows}, which is
 * a connection matrix.
 */
package org.phasemark.editor.sheet;
