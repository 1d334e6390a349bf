package org.phasemark.cli.command;

import java.util.concurrent.Callable;
import picocli.CommandLine.ParentCommand;

/** A command. It returns an {@link ExitStatus}, or throws a {@link CommandException}. */
public abstract class Subcommand implements Callable<Integer> {
    /** The command of which all others are subcommands. */
    public interface Parent {
        ConsoleOutput console();
    }

    @ParentCommand
    private Parent parent;

    protected final ConsoleOutput console() {
        return parent.console();
    }
}
