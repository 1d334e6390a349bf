/**
 * The layout files that Sirius saves ({@code .aird}), read and rewritten without Sirius. {@link
 * org.phasemark.diagram.saved.LayoutFiles} says where they are and reads their drawings: {@code LayoutXml} parses within
 * limits, and {@code DrawingReader} takes the places from the result. {@link org.phasemark.diagram.saved.LayoutLinks}
 * changes the files that a layout refers to.
 */
package org.phasemark.diagram.saved;
