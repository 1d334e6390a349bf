/**
 * The Import and Export wizards, and the command that writes the report. They only ask for files and options: the
 * bundles {@code exchange} and {@code report} do the work.
 */
package org.phasemark.ui.internal.exchange;
