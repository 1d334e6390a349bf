package org.phasemark.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.ParentCommand;

/** A command. It returns an {@link ExitStatus}, or throws a {@link Refusal}. {@link Main} lists them all. */
public abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    protected final Terminal terminal() {
        return main.terminal();
    }
}
