/**
 * The command line: its entry point, and the commands that analyse, evaluate, reduce, import and export.
 *
 * <p>{@code Main} lists every command and turns each failure into a message and an exit status. The commands build on
 * {@code org.phasemark.cli.command}. They only parse options and print: what they know of a model, they ask the
 * analysis.
 */
package org.phasemark.cli;
