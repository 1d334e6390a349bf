package org.phasemark.chart.study;

import java.math.RoundingMode;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.Verdict;
import org.phasemark.analysis.study.Outcome;
import org.phasemark.analysis.study.Output;
import org.phasemark.analysis.study.Trial;
import org.phasemark.chart.DataTable;
import org.phasemark.chart.DataTable.Cell;
import org.phasemark.chart.LineChart;
import org.phasemark.diagram.text.ModelWords;

/**
 * The points of a study, and what all studies show of them.
 *
 * @param noun what a point is called
 */
record StudyPoints(String noun, List<String> parameters, List<Output> outputs, List<Trial> trials) {
    /** The place in a curve of a point that has no value. */
    static final Quantity GAP = new Quantity(Double.NaN, Double.NaN, Double.NaN, false);

    private static final Cell BLANK = Cell.of("");

    /** A value that was given to a parameter, with all its digits. */
    static String exactly(double value) {
        return Figures.of(value, 17);
    }

    /** Whether values are better shown on a logarithmic axis. */
    static boolean spanDecades(Stream<Double> values) {
        double[] sorted = values.mapToDouble(value -> value)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return sorted.length > 1 && sorted[0] > 0 && sorted[sorted.length - 1] > 30 * sorted[0];
    }

    Stream<Outcome> outcomes(int output) {
        return trials.stream().map(trial -> trial.outcomes().get(output));
    }

    String unit(int output) {
        return outcomes(output)
                .map(Outcome::unit)
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** The output's name and unit. */
    String heading(int output) {
        return outputs.get(output).name() + ModelWords.optional(" (", unit(output), ")");
    }

    /** A requirement's limit, if that is the same at all points. */
    List<LineChart.Mark> limit(int output, boolean upright) {
        List<Double> limits = outcomes(output)
                .flatMap(outcome -> outcome.limit().stream())
                .map(Quantity::value)
                .distinct()
                .toList();
        return limits.size() == 1
                ? List.of(new LineChart.Mark(
                        "Limit: " + Figures.value(limits.get(0), 6, unit(output)), upright, limits.get(0)))
                : List.of();
    }

    /** A row for each point, made when it is read. In full, it has the bounds and remarks too. */
    DataTable table(boolean full) {
        List<String> header = new ArrayList<>(parameters);
        for (int i = 0; i < outputs.size(); i++) {
            String name = outputs.get(i).name();
            header.add(heading(i));
            if (full) {
                header.addAll(List.of(name + " lower", name + " upper", name + " bound"));
            }
            if (outputs.get(i).requirement().isPresent()) {
                header.add(full ? name + " verdict" : "Verdict");
            }
            if (full) {
                header.add(name + " remark");
            }
        }
        return new DataTable(List.copyOf(header), new AbstractList<>() {
            @Override
            public List<Cell> get(int index) {
                return row(trials.get(index), full);
            }

            @Override
            public int size() {
                return trials.size();
            }
        });
    }

    List<String> warnings() {
        return IntStream.range(0, outputs.size())
                .boxed()
                .flatMap(output -> warnings(output).stream())
                .toList();
    }

    List<String> warnings(int output) {
        Predicate<Outcome> failed = outcome -> outcome.value().isEmpty();
        Predicate<Outcome> undecided = outcome -> outcome.verdict().orElse(null) == Verdict.UNDECIDED;
        return Stream.of(
                        warning(output, "cannot be computed", failed),
                        warning(output, "is undecided", undecided.and(failed.negate())),
                        warning(
                                output,
                                "rests on a doubt",
                                failed.or(undecided)
                                        .negate()
                                        .and(outcome -> !outcome.remark().isEmpty())))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> warning(int output, String fault, Predicate<Outcome> affected) {
        List<Trial> hit = trials.stream()
                .filter(trial -> affected.test(trial.outcomes().get(output)))
                .toList();
        return hit.stream().findFirst().map(first -> {
            String where = IntStream.range(0, parameters.size())
                    .mapToObj(i -> parameters.get(i) + " = "
                            + Figures.value(first.values().get(i), 6))
                    .collect(Collectors.joining(", "));
            return outputs.get(output).name() + " " + fault + " at " + hit.size() + " of "
                    + ModelWords.count(trials.size(), noun) + ", first at " + where + ": "
                    + first.outcomes().get(output).remark();
        });
    }

    private static List<Cell> row(Trial trial, boolean full) {
        List<Cell> row = new ArrayList<>();
        trial.values().forEach(value -> row.add(new Cell(Figures.value(value, 8), OptionalDouble.of(value))));
        for (Outcome outcome : trial.outcomes()) {
            Optional<Quantity> value = outcome.value();
            row.add(value.map(q -> Cell.of(q.value())).orElse(Cell.of(full ? "" : "error")));
            if (full) {
                row.add(value.map(q -> Cell.of(q.lower(), RoundingMode.FLOOR)).orElse(BLANK));
                row.add(value.map(q -> Cell.of(q.upper(), RoundingMode.CEILING)).orElse(BLANK));
                row.add(value.map(q -> Cell.of(q.bound())).orElse(BLANK));
            }
            outcome.verdict().ifPresent(verdict -> row.add(Cell.of(ModelWords.of(verdict))));
            if (full) {
                row.add(Cell.of(outcome.remark()));
            }
        }
        return row;
    }
}
