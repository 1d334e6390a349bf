package org.phasemark.cli;

import org.phasemark.cli.command.CommandException;
import org.phasemark.cli.command.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Stands in the help for the command that the checkout's launcher runs itself. */
@Command(name = "ide", description = "Opens the workbench, on first use with the examples.")
final class IdeCommand extends Subcommand {
    @Option(names = "--workspace", paramLabel = "DIR", description = "The workspace.")
    private String workspace;

    @Override
    public Integer call() {
        throw new CommandException("This archive holds only the command line: run ./phasemark ide"
                + (workspace == null ? "" : " --workspace " + workspace)
                + " in a checkout, or install Phasemark's update site into Eclipse");
    }
}
