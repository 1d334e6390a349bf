package org.phasemark.chart.breakdown;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.StateFigures;
import org.phasemark.analysis.StateListing;
import org.phasemark.chart.DataTable;
import org.phasemark.chart.DataTable.Cell;
import org.phasemark.diagram.ShownSystem;
import org.phasemark.diagram.TreeMoment;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.diagram.text.ProblemText;
import org.phasemark.model.Chain;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Model;
import org.phasemark.model.PhasedSystem;
import org.phasemark.model.StateKind;
import org.phasemark.model.VotingGroup;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;
import org.phasemark.model.scope.SystemStructure;

/**
 * What a chain or a phased system does in each of its states up to its mission time. A voting group has no named
 * states, so its one row is for having failed.
 *
 * @param hours the end of the mission, or of the phases if they end earlier
 * @param note what the rows are, and what is left out
 */
public record StateBreakdown(double hours, List<Row> rows, String note, List<String> warnings)
        implements SystemBreakdown {
    private static final int MOST_ROWS = 60;

    /** Each row takes solutions of its own, so rows times solved states is kept below this. */
    private static final int MOST_WORK = 20_000;

    /** Far more than a continuous curve changes in the instant before the end. */
    private static final double JUMP = 1e-4;

    /** @param before the probability just before the end, where a matrix or a test may act */
    public record Row(StateFigures figures, Quantity before) {
        boolean jumps() {
            Quantity after = figures.probability();
            return before.lower() > after.upper() * (1 + JUMP) || after.lower() > before.upper() * (1 + JUMP);
        }
    }

    /** @throws org.phasemark.analysis.AnalysisException if the system is at fault */
    static StateBreakdown ofStates(Analysis analysis, MarkovSystem system) {
        ShownSystem shown = ShownSystem.of(analysis, system);
        StateListing listing = analysis.stateListing(shown.name(), shown.time());
        int room = Math.min(MOST_ROWS, MOST_WORK / Math.max(1, listing.solvedStates()));
        boolean total = room > 0 && hidesFailures(system);
        List<String> names = chosen(system, listing, total ? room - 1 : room);
        Set<String> warnings = new LinkedHashSet<>();
        List<Row> rows = new ArrayList<>();
        for (StateFigures figures : analysis.states(shown.name(), listing.time(), names)) {
            String probability = "probability(" + shown.name() + "." + Names.quote(figures.name()) + ", ";
            String time = system instanceof PhasedSystem ? TreeMoment.justBefore(listing.time()) : listing.time();
            rows.add(new Row(figures, value(analysis, probability + time + ")", warnings)));
        }
        if (total) {
            rows.add(failed(analysis, new ShownSystem(shown.name(), listing.time()), warnings));
        }
        return new StateBreakdown(
                analysis.evaluate(listing.time()).quantity().value(),
                List.copyOf(rows),
                (listed(listing, names.size()) + " " + alone(analysis, system)).strip(),
                List.copyOf(warnings));
    }

    /** @throws org.phasemark.analysis.AnalysisException if the group is at fault */
    static StateBreakdown ofGroup(Analysis analysis, VotingGroup group) {
        ShownSystem shown = ShownSystem.of(analysis, group);
        Set<String> warnings = new LinkedHashSet<>();
        Row row = failed(analysis, shown, warnings);
        return new StateBreakdown(
                shown.hours(analysis),
                List.of(row),
                "A group has no named states. It has failed while too many of its blocks are in dangerous or hazard states.",
                List.copyOf(warnings));
    }

    /** Whether no set of rows stands for having failed, because that depends on counters or on a file. */
    private static boolean hidesFailures(MarkovSystem system) {
        SystemStructure structure = SystemStructure.of(system);
        return structure.chains().stream().anyMatch(chain -> chain.getExternal() != null)
                || structure.states().stream()
                        .anyMatch(state -> !state.getKindRules().isEmpty());
    }

    private static Row failed(Analysis analysis, ShownSystem shown, Set<String> warnings) {
        String arguments = "(" + shown.name() + ", " + shown.time() + ")";
        return new Row(
                new StateFigures(
                        "(any failed state)",
                        value(analysis, "pfd" + arguments, warnings),
                        value(analysis, "pfdAvg" + arguments + " * (" + shown.time() + ")", warnings),
                        value(analysis, "entries" + arguments, warnings)),
                value(analysis, "pfd(" + shown.name() + ", " + TreeMoment.justBefore(shown.time()) + ")", warnings));
    }

    private static Quantity value(Analysis analysis, String expression, Set<String> warnings) {
        Evaluation value = analysis.evaluate(expression);
        // That a state is never reached shows in its row, and is no doubt on it.
        value.warnings().stream()
                .filter(warning -> warning.rule() != Rule.CANNOT_FAIL)
                .forEach(warning -> warnings.add(ProblemText.sentence(warning)));
        return value.quantity();
    }

    /** In the order of the file. If not all fit, the failed states have the first claim. */
    private static List<String> chosen(MarkovSystem system, StateListing listing, int most) {
        Set<String> failed = new HashSet<>();
        for (Chain chain : SystemStructure.of(system).chains()) {
            Chains.states(chain).stream()
                    .filter(state -> Stream.concat(
                                    Stream.of(state.getKind()),
                                    state.getKindRules().stream().map(rule -> rule.getKind()))
                            .anyMatch(kind -> kind == StateKind.DANGEROUS || kind == StateKind.HAZARD))
                    .forEach(state -> failed.add(Names.normalize(state.getName())));
            if (chain.getExternal() != null) {
                failed.addAll(chain.getExternal().getDangerous());
                failed.addAll(chain.getExternal().getHazard());
            }
        }
        Set<String> kept = listing.names().stream()
                .sorted(Comparator.comparing(name -> !failed.contains(name)))
                .limit(most)
                .collect(Collectors.toSet());
        return listing.names().stream().filter(kept::contains).toList();
    }

    private static String listed(StateListing listing, int rows) {
        String noun = listing.byLabels() ? "label" : "state";
        String labels = listing.byLabels() ? "The chain is listed by its labels, which may overlap. " : "";
        if (rows == listing.names().size()) {
            return (labels + (rows == 0 ? "It has none." : "")).strip();
        }
        String size = "With " + ModelWords.count(listing.solvedStates(), "state") + " to solve, ";
        String cut = rows == 0
                ? size + "the system is too large to list its " + noun + "s."
                : labels + size + "the table is limited to " + rows + " of "
                        + ModelWords.count(listing.names().size(), noun) + ", and takes the failed ones first.";
        return cut + " For any " + noun + " X, a measure can ask for probability(S.X, t) and entries(S.X, T).";
    }

    /** Without its tests and overhauls, the chain of a phase has figures that must not be taken for the system's. */
    private static String alone(Analysis analysis, MarkovSystem system) {
        String users = Stream.concat(
                        analysis.model().getSystems().stream(),
                        system.eContainer() instanceof Model home ? home.getSystems().stream() : Stream.empty())
                .distinct()
                .filter(other ->
                        other != system && SystemStructure.of(other).chains().contains(system))
                .map(ModelWords::name)
                .collect(Collectors.joining(", "));
        return ModelWords.optional("This is the chain on its own, without the phases of ", users, ".");
    }

    @Override
    public boolean isProven() {
        return rows.stream()
                .map(Row::figures)
                .allMatch(state -> state.probability().proven()
                        && state.hours().proven()
                        && state.entries().proven());
    }

    @Override
    public String summary() {
        return "Probability at " + Figures.duration(hours, 4) + "; time and entries up to then";
    }

    @Override
    public List<BreakdownTable> tables() {
        boolean jumps = rows.stream().anyMatch(Row::jumps);
        String end = Figures.duration(hours, 4);
        List<String> header = new ArrayList<>(List.of("State", "Probability", "Time in it", "Entries"));
        if (jumps) {
            header.add(2, "Just before");
        }
        List<List<Cell>> cells = new ArrayList<>();
        for (Row row : rows) {
            StateFigures state = row.figures();
            Cell stay = BreakdownCells.bounded(state.hours());
            List<Cell> line = new ArrayList<>(List.of(
                    Cell.of(state.name()),
                    BreakdownCells.bounded(state.probability()),
                    new Cell(stay.text() + " h", stay.number()),
                    BreakdownCells.bounded(state.entries())));
            if (jumps) {
                line.add(2, BreakdownCells.bounded(row.before()));
            }
            cells.add(List.copyOf(line));
        }
        String jump = jumps
                ? " A phase or a test ends at " + end + ", so the probability is also given just before that."
                : "";
        return List.of(new BreakdownTable(
                "States", new DataTable(List.copyOf(header), List.copyOf(cells)), (note + jump).strip()));
    }
}
