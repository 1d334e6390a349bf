/**
 * The Results view. {@code ResultsView} follows the active editor, a {@code SnapshotFeed} brings its snapshots, and
 * the {@code ResultsPanel} shows them as {@code FigureTable}s and a {@code ChartPane}. The study dialogs use the same
 * tables and {@code ChartCanvas}.
 */
package org.phasemark.ui.internal.results;
