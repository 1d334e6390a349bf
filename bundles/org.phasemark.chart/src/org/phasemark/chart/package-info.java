/**
 * Charts and tables of results, without any user interface.
 *
 * <p>{@code ChartCatalogue} finds the {@code ChartRequest}s that suit a model, and {@code TimeChartBuilder} computes
 * one as a {@code LineChart}. A {@code Chart} is immutable data. {@code PlotGeometry} and {@code AxisScale} decide
 * what is drawn where; {@code ChartSvg} writes that as SVG, and {@code JFreeCharts} draws it for the screen and for
 * PNG. A {@code DataTable} holds the same figures for CSV.
 */
package org.phasemark.chart;
