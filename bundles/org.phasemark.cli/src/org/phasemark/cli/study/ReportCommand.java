package org.phasemark.cli.study;

import java.nio.charset.StandardCharsets;
import org.phasemark.analysis.Results;
import org.phasemark.cli.command.ExitStatus;
import org.phasemark.cli.command.ModelCommand;
import org.phasemark.cli.command.ModelOperand;
import org.phasemark.exchange.ChainFiles;
import org.phasemark.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code report}. A missed requirement is a result like any other; a model with errors gets no report. */
@Command(name = "report", description = "Writes a self-contained HTML report for an assessor.")
public final class ReportCommand extends ModelCommand {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.html",
            description = "The file to write.")
    private String output;

    @Override
    protected int run(ModelOperand model) {
        model.output(output);
        Results results = model.analysis().run();
        results.problems().forEach(model::print);
        if (!results.isValid()) {
            return ExitStatus.BAD_INPUT;
        }
        model.write(
                output,
                Report.html(model.analysis(), ChainFiles::files, model.imported())
                        .getBytes(StandardCharsets.UTF_8));
        return ExitStatus.FINE;
    }
}
