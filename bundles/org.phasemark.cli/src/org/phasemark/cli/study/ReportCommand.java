package org.phasemark.cli.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Results;
import org.phasemark.cli.command.CommandException;
import org.phasemark.cli.command.ConsoleDiagnostic;
import org.phasemark.cli.command.ExitStatus;
import org.phasemark.cli.command.FileNames;
import org.phasemark.cli.command.ModelOperand;
import org.phasemark.cli.command.ModelOptions;
import org.phasemark.cli.command.Subcommand;
import org.phasemark.exchange.ChainFiles;
import org.phasemark.exchange.ImportOptions.Storage;
import org.phasemark.model.resource.AtomicFiles;
import org.phasemark.report.Report;
import org.phasemark.report.input.DocumentBlock;
import org.phasemark.report.input.ReportedFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The command {@code report}. A missed requirement is a result like any other. One model with errors gets no report. A
 * project with such a file gets one that says so, since an older report would hide the fault.
 */
@Command(
        name = "report",
        description = "Writes a self-contained HTML report on a model or a whole project, for an assessor.")
public final class ReportCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "A model, a file that can be imported, or a folder of models.")
    private List<String> operands;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.html",
            description = "The file to write.")
    private String output;

    @Mixin
    private DocumentOptions document;

    @Mixin
    private ModelOptions options;

    private boolean faulty;

    @Override
    public Integer call() {
        DocumentBlock block = document.block();
        List<String> files = ModelFolders.files(operands);
        Stream.concat(files.stream(), document.file().stream()).forEach(this::refuseAsOutput);
        List<ReportedFile> reported = files.stream().map(this::open).toList();
        if (faulty && operands.size() == 1 && !Files.isDirectory(FileNames.path(operands.get(0)))) {
            return ExitStatus.BAD_INPUT;
        }
        String html = Report.html(block, reported, ChainFiles::files, Set.of());
        try {
            AtomicFiles.write(FileNames.path(output), html.getBytes(StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw CommandException.ofWriting(output, failure);
        }
        return faulty ? ExitStatus.BAD_INPUT : ExitStatus.FINE;
    }

    /** Loads and validates one file, and prints its problems. */
    private ReportedFile open(String file) {
        ModelOperand model;
        try {
            model = options.open(file, Storage.AUTOMATIC, console());
        } catch (CommandException refusal) {
            refusal.print(console());
            return unloaded(file, refusal.diagnostics());
        }
        model.output(output);
        try {
            Results results = model.analysis().run();
            results.problems().forEach(model::print);
            faulty |= !results.isValid();
            return model.imported().of(model.analysis());
        } catch (AnalysisException failure) {
            model.print(failure.problem());
            return unloaded(file, model.diagnostics());
        }
    }

    private ReportedFile unloaded(String file, List<ConsoleDiagnostic> faults) {
        faulty = true;
        return new ReportedFile.Unloaded(
                FileNames.uri(file),
                faults.stream()
                        .map(fault -> new ReportedFile.Reason(fault.line(), fault.message()))
                        .toList());
    }

    /** A file that does not load is an input too. */
    private void refuseAsOutput(String input) {
        Path target = FileNames.path(output);
        try {
            if (Files.exists(target)
                    && Files.exists(FileNames.path(input))
                    && Files.isSameFile(target, FileNames.path(input))) {
                throw new CommandException(output + " is an input of this command: choose another name for the output");
            }
        } catch (IOException failure) {
            throw CommandException.ofWriting(output, failure);
        }
    }
}
