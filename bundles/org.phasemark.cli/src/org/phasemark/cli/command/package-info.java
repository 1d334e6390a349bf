/**
 * What every command builds on.
 *
 * <p>A command is a {@code Subcommand}, or a {@code ModelCommand} if its first operand is a model, which
 * {@code ModelOptions} loads or imports as a {@code ModelOperand}. It writes a {@code TextTable} or {@code JsonOutput}
 * to the {@code ConsoleOutput}, reports each problem as a {@code ConsoleDiagnostic}, and ends with an
 * {@code ExitStatus} or a {@code CommandException}.
 */
package org.phasemark.cli.command;
