package org.phasemark.cli.command;

import org.phasemark.exchange.ImportOptions.Storage;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command whose first operand is a model or an importable file. Further operands start at index 1. */
public abstract class ModelCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "A model, or a file that can be imported.")
    private String file;

    @Mixin
    private ModelOptions options;

    /** Does the work. A fault in the model is printed with its file and line, and gives status 2. */
    protected abstract int run(ModelOperand model);

    @Override
    public final Integer call() {
        return options.run(file, storage(), console(), this::run);
    }

    /** Where the chain of a file that is no model is kept. */
    protected Storage storage() {
        return Storage.AUTOMATIC;
    }
}
