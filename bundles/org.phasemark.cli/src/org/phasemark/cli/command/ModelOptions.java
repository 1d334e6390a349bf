package org.phasemark.cli.command;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.eclipse.emf.common.util.URI;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Options;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.ResultCache;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.Severity;
import org.phasemark.exchange.ChainFiles;
import org.phasemark.exchange.ImportOptions.Storage;
import org.phasemark.exchange.Imported;
import org.phasemark.exchange.Importer;
import org.phasemark.exchange.StateRoles;
import org.phasemark.model.Model;
import org.phasemark.model.expression.Names;
import org.phasemark.model.resource.MarkovResource;
import org.phasemark.model.resource.ModelFiles;
import org.phasemark.model.scope.ModelScope;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that opens a model. */
public final class ModelOptions {
    @Option(
            names = "--set",
            paramLabel = "NAME=EXPR",
            description = "Gives a parameter another value, such as lambda=2*lambda. Repeatable.")
    private List<String> settings = new ArrayList<>();

    @Mixin
    private FileOptions fileOptions;

    private final ChainFiles chains = new ChainFiles();
    private final ResultCache cache = new ResultCache();

    public static boolean isModel(URI file) {
        return ModelFiles.EXTENSION.equalsIgnoreCase(file.fileExtension());
    }

    /**
     * Opens a file and does a command's work on it. An {@link AnalysisException} is printed with its file and line.
     *
     * @return the exit status
     */
    public int run(String file, Storage storage, ConsoleOutput console, ToIntFunction<ModelOperand> work) {
        ModelOperand model = open(file, storage, console);
        try {
            return model.checkImports() ? work.applyAsInt(model) : ExitStatus.BAD_INPUT;
        } catch (AnalysisException failure) {
            model.print(failure.problem());
            return ExitStatus.BAD_INPUT;
        }
    }

    /** Loads or imports a file, and prints the warnings on reading it. */
    public ModelOperand open(String file, Storage storage, ConsoleOutput console) {
        URI uri = FileNames.uri(file);
        if (!Files.isRegularFile(FileNames.path(file))) {
            String fault = Files.exists(FileNames.path(file)) ? "This is not a plain file" : "There is no such file";
            throw new CommandException(
                    List.of(new ConsoleDiagnostic(file, 0, Severity.ERROR, fault, Optional.of(Rule.UNREADABLE_FILE))));
        }
        Options options =
                Options.DEFAULT.withMonitor(console).withReader(chains).withCache(cache);
        ImportedFiles imports = new ImportedFiles();
        Imported content;
        if (isModel(uri)) {
            content = new Imported(load(file, uri), List.of(uri), List.of(), Map.of());
            fileOptions.readTables(console, imports);
            Analysis unset = Analysis.of(content.model());
            for (ImportedFiles.Given given : imports.given()) {
                options = options.withSetting(
                        known(given, unset), given.parameter().getExpression());
            }
        } else {
            content = fileOptions.importFile(new Importer(chains), file, uri, storage, console, imports);
        }
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals < 0
                    || setting.substring(0, equals).isBlank()
                    || setting.substring(equals + 1).isBlank()) {
                throw new CommandException("--set needs NAME=EXPR, such as lambda=1e-5, not \"" + setting + "\"");
            }
            options = options.withSetting(setting.substring(0, equals).strip(), setting.substring(equals + 1));
        }
        ModelOperand model = new ModelOperand(file, content, imports, options, console);
        imports.warnings().forEach(model::print);
        return model;
    }

    /** A name from a table as a setting takes it, in which alias.name needs no quotes. An unknown one is refused. */
    private static String known(ImportedFiles.Given given, Analysis model) {
        String plain = given.parameter().getName();
        String name = Arrays.stream(plain.split("\\.", -1)).allMatch(Names::isValid) ? plain : Names.quote(plain);
        try {
            model.parametersOf(name);
        } catch (AnalysisException failure) {
            // A fault in an element of the model is not the table's, and the setting may replace it.
            if (failure.problem().element().isEmpty()) {
                String advice = Names.nearest(
                                plain, ModelScope.of(model.model()).names())
                        .map(near -> "did you mean " + near + "?")
                        .orElse("define it there, or remove the row");
                throw new CommandException(List.of(ConsoleDiagnostic.error(
                        given.table(), given.line(), "The model has no parameter " + name + ": " + advice)));
            }
        }
        return name;
    }

    private Model load(String file, URI uri) {
        if (!fileOptions.roles().equals(StateRoles.NONE)) {
            throw new CommandException("--initial, --safe, --dangerous and --hazard are for imported files: " + file
                    + " gives its states their kinds itself");
        }
        if (fileOptions.hasStep()) {
            throw new CommandException("--step is for an imported table of probabilities, and " + file + " is a model");
        }
        MarkovResource resource = ModelFiles.load(ModelFiles.newResourceSet(), uri);
        return resource.model()
                .orElseThrow(() -> new CommandException(Problem.ofLoading(resource).stream()
                        .map(problem -> ConsoleDiagnostic.of(file, problem.line(), problem))
                        .toList()));
    }
}
