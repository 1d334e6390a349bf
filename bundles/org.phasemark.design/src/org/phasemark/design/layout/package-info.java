/**
 * Gives the nodes and edges of Sirius's diagrams their places. {@code DiagramArranger} chooses the layout for each
 * kind of representation, and {@code GmfNotation} writes the result into the diagram.
 */
package org.phasemark.design.layout;
