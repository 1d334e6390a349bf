package org.phasemark.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.phasemark.analysis.Severity;
import org.phasemark.cli.command.CommandException;
import org.phasemark.cli.command.ConsoleDiagnostic;
import org.phasemark.cli.command.ConsoleOutput;
import org.phasemark.cli.command.ExitStatus;
import org.phasemark.cli.command.FileNames;
import org.phasemark.cli.command.FileOptions;
import org.phasemark.cli.command.ImportedFiles;
import org.phasemark.cli.command.ModelOptions;
import org.phasemark.cli.command.Subcommand;
import org.phasemark.exchange.ChainFiles;
import org.phasemark.exchange.ImportOptions.Storage;
import org.phasemark.exchange.Imported;
import org.phasemark.exchange.Importer;
import org.phasemark.model.Chain;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Model;
import org.phasemark.model.Parameter;
import org.phasemark.model.expression.Names;
import org.phasemark.model.function.SafetyFunction;
import org.phasemark.model.tree.FaultTree;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code import}. */
@Command(name = "import", description = "Makes a model from a table, or from a file of Open-PSA, ODE, PRISM or Storm.")
final class ImportCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description =
                    "A .csv, .tsv, .xlsx, .xml, .ddi, .tra, .pexp, .drn, .dot or .json file, perhaps packed as .gz.")
    private String file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.markov",
            description = "The model to write.")
    private String output;

    @Option(names = "--force", description = "Replaces a model that exists.")
    private boolean force;

    @Option(names = "--copy", description = "Copies the chain into the model, even a large one.")
    private boolean copy;

    @Option(names = "--link", description = "Leaves the chain in its file, even a small one.")
    private boolean link;

    @Mixin
    private FileOptions options;

    @Override
    public Integer call() {
        URI destination = FileNames.uri(output);
        if (ModelOptions.isModel(FileNames.uri(file))) {
            throw new CommandException(file + " is a model already");
        }
        if (!ModelOptions.isModel(destination)) {
            throw new CommandException("The name of a model ends in .markov, and " + output + " does not");
        }
        if (copy && link) {
            throw new CommandException("Give only one of --copy and --link");
        }
        if (!force && FileNames.path(output).toFile().length() > 0) {
            throw new CommandException(output + " exists: add --force to replace it");
        }
        Storage storage = copy ? Storage.COPY : link ? Storage.LINK : Storage.AUTOMATIC;
        ImportedFiles imports = new ImportedFiles();
        Imported imported =
                options.importFile(new Importer(new ChainFiles()), file, destination, storage, console(), imports);
        List<ConsoleDiagnostic> warnings = new ArrayList<>(imports.warnings());
        Model model = imported.model();
        for (Parameter parameter : model.getParameters()) {
            if (parameter.getExpression() == null) {
                String message = "The parameter " + Names.quote(parameter.getName())
                        + " has no value: give it one in the model, or with --parameters";
                warnings.add(new ConsoleDiagnostic(
                        file,
                        imported.lines().getOrDefault(parameter, 0),
                        Severity.WARNING,
                        message,
                        Optional.empty()));
            }
        }
        warnings.forEach(console()::print);
        try {
            model.eResource().save(null);
        } catch (IOException failure) {
            throw CommandException.ofWriting(output, failure);
        }
        console().out().println(ConsoleOutput.plain("Wrote " + output + ": " + summary(model)));
        return ExitStatus.FINE;
    }

    private static String summary(Model model) {
        List<String> parts = new ArrayList<>();
        if (!model.getParameters().isEmpty()) {
            parts.add(count(model.getParameters().size(), "parameter"));
        }
        List<SafetyFunction> functions = systems(model, SafetyFunction.class);
        if (!functions.isEmpty()) {
            int subsystems = functions.stream()
                    .mapToInt(function -> function.getSubsystems().size())
                    .sum();
            parts.add(count(functions.size(), "safety function") + " with " + count(subsystems, "subsystem"));
        }
        for (FaultTree tree : systems(model, FaultTree.class)) {
            parts.add("the fault tree " + Names.quote(tree.getName()) + " with "
                    + count(tree.getGates().size(), "gate") + " and "
                    + count(tree.getEvents().size(), "event"));
        }
        for (Chain chain : systems(model, Chain.class)) {
            parts.add(
                    chain.getExternal() == null
                            ? count(chain.getStates().size(), "state") + ", "
                                    + count(chain.getTransitions().size(), "transition")
                            : "the chain stays in " + chain.getExternal().getLocation());
        }
        return String.join(", ", parts);
    }

    private static <T extends MarkovSystem> List<T> systems(Model model, Class<T> kind) {
        return model.getSystems().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    private static String count(int number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }
}
