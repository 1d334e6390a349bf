package org.phasemark.cli.study;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.phasemark.analysis.Severity;
import org.phasemark.analysis.study.Trial;
import org.phasemark.chart.Chart;
import org.phasemark.chart.DataTable;
import org.phasemark.chart.study.StudyPresentation;
import org.phasemark.cli.command.CommandException;
import org.phasemark.cli.command.ConsoleOutput;
import org.phasemark.cli.command.ExitStatus;
import org.phasemark.cli.command.FileNames;
import org.phasemark.cli.command.JsonOutput;
import org.phasemark.cli.command.ModelCommand;
import org.phasemark.cli.command.ModelOperand;
import org.phasemark.cli.command.TextTable;
import picocli.CommandLine.Option;

/** What the studies share: their tables or JSON on standard output, and CSV and a chart in files. */
abstract class StudyCommand extends ModelCommand {
    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Option(names = "--csv", paramLabel = "OUT", description = "Writes all figures, with their bounds, as CSV.")
    private String csv;

    @Option(
            names = "--chart",
            paramLabel = "OUT",
            description = "Draws the first output: OUT.svg, OUT.png, or its points as OUT.csv.")
    private String chart;

    /** A finished study, and the exit status that it gives. */
    record Answer(StudyPresentation presentation, Supplier<JsonObject> json, int status) {}

    abstract Answer study(ModelOperand model);

    /** Points that fail are warned of, but a study in which all do has no answer. */
    static int status(List<Trial> trials) {
        boolean any = trials.stream()
                .flatMap(trial -> trial.outcomes().stream())
                .anyMatch(outcome -> outcome.value().isPresent());
        return any ? ExitStatus.FINE : ExitStatus.BAD_INPUT;
    }

    @Override
    protected final int run(ModelOperand model) {
        refuseBadFiles(model);
        Answer answer = study(model);
        StudyPresentation shown = answer.presentation();
        if (answer.status() == ExitStatus.BAD_INPUT) {
            shown.warnings().forEach(cause -> model.print(Severity.ERROR, cause));
            return ExitStatus.BAD_INPUT;
        }
        if (json) {
            JsonObject document = answer.json().get();
            document.add("warnings", JsonOutput.array(shown.warnings(), JsonPrimitive::new));
            JsonOutput.print(console(), document);
        } else {
            print(shown, console().out());
        }
        shown.warnings().forEach(warning -> model.print(Severity.WARNING, warning));
        if (csv != null) {
            model.write(csv, shown.data().toCsv().getBytes(StandardCharsets.UTF_8));
        }
        if (chart != null) {
            // A PNG needs no display, and must not fail on a DISPLAY that leads nowhere.
            System.getProperties().putIfAbsent("java.awt.headless", "true");
            try {
                shown.charts().get(0).save(model.output(chart));
            } catch (IOException failure) {
                throw CommandException.ofWriting(chart, failure);
            }
        }
        return answer.status();
    }

    /** Before the work, which may be long. */
    private void refuseBadFiles(ModelOperand model) {
        if (csv != null) {
            model.output(csv);
        }
        if (chart != null && !Chart.canSave(model.output(chart))) {
            throw new CommandException("The name of a chart must end in .svg, .png or .csv, unlike " + chart);
        }
        if (csv != null
                && chart != null
                && FileNames.path(csv)
                        .toAbsolutePath()
                        .normalize()
                        .equals(FileNames.path(chart).toAbsolutePath().normalize())) {
            throw new CommandException("--csv and --chart name the same file");
        }
    }

    private static void print(StudyPresentation shown, PrintWriter out) {
        out.println(ConsoleOutput.plain(shown.summary()));
        for (DataTable table : shown.tables()) {
            TextTable text = new TextTable(table.header().toArray(String[]::new));
            for (List<DataTable.Cell> row : table.rows()) {
                text.row(row.stream().map(DataTable.Cell::text).toArray(String[]::new));
            }
            out.println();
            text.print(out);
        }
    }
}
