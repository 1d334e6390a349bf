/**
 * Import from, and export to, the formats of other tools.
 *
 * <p>{@link org.phasemark.exchange.ImportFormat} and {@link org.phasemark.exchange.ExportFormat} list the formats, each
 * with its reader or writer. {@link org.phasemark.exchange.Importer} makes a model of a file, and
 * {@link org.phasemark.exchange.ChainFiles} reads a chain that stays in its file when the analysis asks for it.
 */
package org.phasemark.exchange;
