/**
 * The report for an assessor. {@code Report} is its public API; the package {@code html} writes it.
 */
package org.phasemark.report;
