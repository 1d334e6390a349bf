package org.phasemark.cli;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Results;
import org.phasemark.chart.breakdown.SystemBreakdown;
import org.phasemark.cli.command.CommandException;
import org.phasemark.cli.command.ConsoleDiagnostic;
import org.phasemark.cli.command.ExitStatus;
import org.phasemark.cli.command.JsonOutput;
import org.phasemark.cli.command.ModelOperand;
import org.phasemark.cli.command.ModelOptions;
import org.phasemark.cli.command.Subcommand;
import org.phasemark.diagram.text.ProblemText;
import org.phasemark.exchange.ImportOptions.Storage;
import org.phasemark.model.MarkovSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code analyze}. A bad file does not stop the others. */
@Command(name = "analyze", description = "Validates models, and evaluates their measures and requirements.")
final class AnalyzeCommand extends Subcommand {
    /** A breakdown takes about as long as a verdict, and nobody reads those of a whole plant in a terminal. */
    private static final int MOST_BREAKDOWNS = 10;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A model, or a file that can be imported.")
    private List<String> files;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    /** Null if neither form is given. */
    @Option(
            names = "--breakdown",
            negatable = true,
            description = "Breaks down each safety function and fault tree. By default, only if a file has at most "
                    + MOST_BREAKDOWNS + ".")
    private Boolean breakdown;

    @Mixin
    private ModelOptions options;

    /** @param warnings those of the breakdown, or why there is none */
    record BrokenDown(MarkovSystem system, Optional<SystemBreakdown> breakdown, List<String> warnings) {}

    /** What came of one file; it has no results if it could not be opened. */
    record Outcome(
            String file, Optional<Results> results, List<BrokenDown> breakdowns, List<ConsoleDiagnostic> diagnostics) {
        int status() {
            return results.map(ModelOperand::status).orElse(ExitStatus.BAD_INPUT);
        }
    }

    @Override
    public Integer call() {
        List<Outcome> outcomes = new ArrayList<>();
        for (String file : files) {
            if (!json && !outcomes.isEmpty()) {
                console().out().println();
            }
            outcomes.add(analyze(file));
        }
        if (json) {
            JsonObject document = new JsonObject();
            document.add("files", JsonOutput.array(outcomes, ResultsJson::of));
            JsonOutput.print(console(), document);
        }
        return outcomes.stream().mapToInt(Outcome::status).max().orElseThrow();
    }

    private Outcome analyze(String file) {
        ModelOperand model;
        try {
            model = options.open(file, Storage.AUTOMATIC, console());
        } catch (CommandException refusal) {
            refusal.print(console());
            return new Outcome(file, Optional.empty(), List.of(), refusal.diagnostics());
        }
        try {
            Results results = model.analysis().run();
            if (!json) {
                ResultsText.print(file, results, console().out());
            }
            results.problems().forEach(model::print);
            List<BrokenDown> breakdowns = results.isValid() ? breakDown(model.analysis()) : List.of();
            return new Outcome(file, Optional.of(results), breakdowns, model.diagnostics());
        } catch (AnalysisException failure) {
            model.print(failure.problem());
            return new Outcome(file, Optional.empty(), List.of(), model.diagnostics());
        }
    }

    /** Comes after the verdicts, which it neither delays nor changes. */
    private List<BrokenDown> breakDown(Analysis analysis) {
        List<MarkovSystem> systems = analysis.model().getSystems().stream()
                .filter(system -> SystemBreakdown.exists(system, SystemBreakdown.Extent.TERMINAL))
                .toList();
        if (!Objects.requireNonNullElse(breakdown, systems.size() <= MOST_BREAKDOWNS)) {
            if (breakdown == null && !json) {
                console().out().println();
                console()
                        .out()
                        .println("To break down the " + systems.size()
                                + " safety functions and fault trees, give --breakdown.");
            }
            return List.of();
        }
        List<BrokenDown> all = new ArrayList<>();
        for (MarkovSystem system : systems) {
            console().out().flush();
            all.add(breakDown(analysis, system));
            if (!json) {
                BreakdownText.print(all.get(all.size() - 1), console().out());
            }
        }
        return all;
    }

    private static BrokenDown breakDown(Analysis analysis, MarkovSystem system) {
        try {
            SystemBreakdown breakdown = SystemBreakdown.of(analysis, system, SystemBreakdown.Extent.TERMINAL);
            return new BrokenDown(system, Optional.of(breakdown), breakdown.warnings());
        } catch (AnalysisException failure) {
            return new BrokenDown(system, Optional.empty(), List.of(ProblemText.sentence(failure.problem())));
        }
    }
}
