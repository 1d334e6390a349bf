/** Diagrams, charts and the assessor's report. */
package org.phasemark.report;
