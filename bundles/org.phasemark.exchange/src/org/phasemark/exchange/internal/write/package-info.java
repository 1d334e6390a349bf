/**
 * Writes the export formats, apart from the PRISM language, Open-PSA and ODE, and holds what all writers share.
 *
 * <p>A writer takes an {@code ExportRequest} and returns an {@code OutputFile} for each of its files. The request
 * unfolds a system into an {@code ExportedChain}, as the {@code ExportPlan} of its kind allows, and collects the
 * warnings. {@code CheckerLabels} and {@code CheckerIdentifiers} give a model checker names that it accepts.
 */
package org.phasemark.exchange.internal.write;
