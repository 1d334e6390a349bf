/**
 * The text in diagrams, charts and the report: {@code ModelWords} names the parts of a model, {@code TextWidth}
 * measures text without a font, and {@code MarkupWriter} writes it as SVG or HTML. Nothing here depends on the machine
 * or the locale, so the same model gives the same bytes.
 */
package org.phasemark.diagram.text;
