package org.phasemark.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Reduced;
import org.phasemark.cli.command.CommandException;
import org.phasemark.cli.command.ExitStatus;
import org.phasemark.cli.command.JsonOutput;
import org.phasemark.cli.command.ModelCommand;
import org.phasemark.cli.command.ModelOperand;
import org.phasemark.cli.command.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code reduce}. */
@Command(name = "reduce", description = "Reduces a system to one pessimistic hazard rate, and shows what that costs.")
final class ReduceCommand extends ModelCommand {
    private static final int DIGITS = 6;

    @Parameters(index = "1", paramLabel = "SYSTEM", description = "A system, perhaps narrowed to a hazard: S or S.X.")
    private String system;

    @Option(names = "--time", paramLabel = "T", description = "The rate need only hold up to this time.")
    private String time;

    @Option(names = "--probability", paramLabel = "P", description = "Or until failure has this probability.")
    private String probability;

    @Option(names = "--rate", paramLabel = "R", description = "Or for as long as it stays at or below this rate.")
    private String rate;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    private record Limit(Reduced.Limit kind, String expression) {}

    @Override
    protected int run(ModelOperand model) {
        List<Limit> given = Stream.of(
                        new Limit(Reduced.Limit.TIME, time),
                        new Limit(Reduced.Limit.PROBABILITY, probability),
                        new Limit(Reduced.Limit.HAZARD_RATE, rate))
                .filter(limit -> limit.expression() != null)
                .toList();
        if (given.size() > 1) {
            throw new CommandException("Give only one of --time, --probability and --rate");
        }
        Limit limit = given.isEmpty() ? new Limit(Reduced.Limit.NONE, "") : given.get(0);
        Reduced reduced = model.analysis().reduce(system, limit.kind(), limit.expression());
        reduced.warnings().forEach(model::print);
        if (json) {
            JsonOutput.print(console(), toJson(reduced, model));
        } else {
            print(reduced, console().out());
        }
        return ExitStatus.FINE;
    }

    private void print(Reduced reduced, PrintWriter out) {
        ValueTable limits = new ValueTable(system);
        limits.add("Limit time", reduced.time(), "h");
        limits.add("Hazard rate", reduced.rate(), "/h");
        limits.add("Probability", reduced.probability(), "");
        limits.print(out);
        if (!reduced.comparison().isEmpty()) {
            TextTable costs = new TextTable("Time (h)", "Exact F", "Reduced F", "Pessimism");
            for (Reduced.Cost cost : reduced.comparison()) {
                costs.row(
                        Figures.of(cost.time(), DIGITS),
                        Figures.value(cost.exact().value(), DIGITS),
                        Figures.value(cost.reduced().value(), DIGITS),
                        Figures.of(cost.pessimism().value(), DIGITS));
            }
            out.println();
            costs.print(out);
        }
    }

    private JsonObject toJson(Reduced reduced, ModelOperand model) {
        JsonObject document = new JsonObject();
        document.addProperty("system", system);
        document.add("time", JsonOutput.of(reduced.time()));
        document.add("rate", JsonOutput.of(reduced.rate()));
        document.add("probability", JsonOutput.of(reduced.probability()));
        document.add("comparison", JsonOutput.array(reduced.comparison(), cost -> {
            JsonObject row = new JsonObject();
            row.add("time", JsonOutput.number(cost.time()));
            row.add("exact", JsonOutput.of(cost.exact()));
            row.add("reduced", JsonOutput.of(cost.reduced()));
            row.add("pessimism", JsonOutput.of(cost.pessimism()));
            return row;
        }));
        document.add("problems", JsonOutput.array(model.diagnostics(), JsonOutput::of));
        return document;
    }
}
