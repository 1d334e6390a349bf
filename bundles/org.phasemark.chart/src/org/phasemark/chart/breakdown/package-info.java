/**
 * What the figures of a system are made of, as tables that the report, the Results view and the command line all show:
 * the states of a chain, the subsystems of a safety function, the cut sets of a fault tree. Start at {@code
 * SystemBreakdown}. Nothing is computed here: the analysis gives the figures, and this package gives them their words.
 */
package org.phasemark.chart.breakdown;
