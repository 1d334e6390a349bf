package org.phasemark.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasemark.analysis.Severity;
import org.phasemark.cli.command.CommandException;
import org.phasemark.cli.command.ConsoleDiagnostic;
import org.phasemark.cli.command.ConsoleOutput;
import org.phasemark.cli.command.ExitStatus;
import org.phasemark.cli.command.FileNames;
import org.phasemark.cli.command.ModelOperand;
import org.phasemark.cli.command.ModelOptions;
import org.phasemark.cli.command.Subcommand;
import org.phasemark.diagram.Diagram;
import org.phasemark.diagram.TextMetrics;
import org.phasemark.exchange.ExportException;
import org.phasemark.exchange.ExportFormat;
import org.phasemark.exchange.ImportOptions.Storage;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.ModelScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code export}. */
@Command(name = "export", description = "Writes a system, the model or its results for another tool.")
final class ExportCommand extends Subcommand {
    /** The one format that the report bundle writes. */
    private static final String SVG = "svg";

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "FILE",
            description = "A model, or a file that can be imported. A metamodel needs none.")
    private String file;

    @Mixin
    private ModelOptions options;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            completionCandidates = Formats.class,
            description = "One of ${COMPLETION-CANDIDATES}. By default the first that has the extension of OUT.")
    private String format;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write.")
    private String output;

    @Option(names = "--system", paramLabel = "SYSTEM", description = "The system, if the model has several.")
    private String system;

    /** The names of the formats. */
    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(Arrays.stream(ExportFormat.values()).map(ExportFormat::id), Stream.of(SVG))
                    .iterator();
        }
    }

    @Override
    public Integer call() {
        if (file != null) {
            return options.run(file, Storage.AUTOMATIC, console(), this::run);
        }
        if (isSvg() || chosen().needsModel()) {
            throw new CommandException(
                    "The format " + (isSvg() ? SVG : chosen().id()) + " needs a model: give its FILE");
        }
        if (system != null) {
            throw new CommandException("A metamodel is not of one system: leave out --system");
        }
        try {
            chosen().write(FileNames.path(output));
        } catch (ExportException badName) {
            throw new CommandException(badName.getMessage());
        } catch (IOException failure) {
            throw CommandException.ofWriting(output, failure);
        }
        printWritten(chosen().files(FileNames.path(output)));
        return ExitStatus.FINE;
    }

    private int run(ModelOperand model) {
        if (isSvg()) {
            model.write(output, svg(model).getBytes(StandardCharsets.UTF_8));
            console().out().println(ConsoleOutput.plain("Wrote " + output));
        } else {
            export(model, chosen());
        }
        return ExitStatus.FINE;
    }

    private String extension() {
        return output.substring(output.lastIndexOf('.') + 1);
    }

    private boolean isSvg() {
        return SVG.equalsIgnoreCase(format == null ? extension() : format);
    }

    private ExportFormat chosen() {
        Optional<ExportFormat> chosen = format != null
                ? ExportFormat.withId(format)
                : Arrays.stream(ExportFormat.values())
                        .filter(candidate -> candidate.extension().equalsIgnoreCase(extension()))
                        .findFirst();
        return chosen.orElseThrow(() -> new CommandException(
                (format == null ? "The name " + output + " tells no format" : "There is no format " + format)
                        + ": give --format with one of " + String.join(", ", new Formats())));
    }

    private void export(ModelOperand model, ExportFormat chosen) {
        List<Path> files = chosen.files(FileNames.path(output));
        files.forEach(each -> model.output(each.toString()));
        try {
            for (String warning : chosen.write(model.analysis(), Optional.ofNullable(system), files.get(0))) {
                model.print(Severity.WARNING, warning);
            }
        } catch (ExportException inexpressible) {
            throw refusal(model, inexpressible.getMessage());
        } catch (IOException failure) {
            throw CommandException.ofWriting(output, failure);
        }
        printWritten(files);
    }

    private void printWritten(List<Path> files) {
        console()
                .out()
                .println(ConsoleOutput.plain(
                        files.stream().map(Path::toString).collect(Collectors.joining(", ", "Wrote ", ""))));
    }

    private String svg(ModelOperand model) {
        List<MarkovSystem> own = model.model().getSystems();
        List<MarkovSystem> candidates = system == null
                ? own
                : ModelScope.of(model.model()).lookup(Names.normalize(system.replaceFirst("^'(.*)'$", "$1"))).stream()
                        .filter(MarkovSystem.class::isInstance)
                        .map(MarkovSystem.class::cast)
                        .toList();
        if (candidates.size() != 1) {
            throw refusal(
                    model,
                    own.isEmpty()
                            ? "The model has no system to export"
                            : own.stream()
                                    .map(each -> Names.quote(each.getName()))
                                    .collect(Collectors.joining(
                                            ", ", "The format svg holds one system: name one of ", "")));
        }
        Diagram diagram = Diagram.of(model.analysis(), candidates.get(0));
        if (diagram.isTooLarge()) {
            throw refusal(model, "The diagram is too large to lay out; dot has no limit. " + diagram.summary());
        }
        return diagram.layOut(TextMetrics.ESTIMATE, console()).toSvg();
    }

    private static CommandException refusal(ModelOperand model, String message) {
        return new CommandException(List.of(ConsoleDiagnostic.error(model.file(), 0, message)));
    }
}
