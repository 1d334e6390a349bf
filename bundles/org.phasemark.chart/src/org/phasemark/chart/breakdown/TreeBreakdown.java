package org.phasemark.chart.breakdown;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.TreeCause;
import org.phasemark.analysis.TreeResults;
import org.phasemark.chart.DataTable;
import org.phasemark.chart.DataTable.Cell;
import org.phasemark.diagram.ShownSystem;
import org.phasemark.diagram.TreeMoment;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.diagram.text.ProblemText;
import org.phasemark.model.tree.FaultTree;

/**
 * What makes the top event of a fault tree likely at its mission time. A part is empty if it cannot be computed, or was
 * not asked for.
 *
 * @param beforeTest whether the figures are those just before a test at that time; see {@link TreeMoment}
 * @param cutSets the likeliest minimal ones
 * @param singlePoints all of them
 * @param importances all of them, the most critical first
 * @param rows how many of each a table lists
 */
public record TreeBreakdown(
        double hours,
        boolean beforeTest,
        Evaluation top,
        boolean coherent,
        Optional<BigInteger> cutSetCount,
        Optional<List<TreeResults.CutSet>> cutSets,
        Optional<List<TreeCause>> singlePoints,
        Optional<List<TreeResults.EventImportance>> importances,
        int rows,
        List<String> warnings)
        implements SystemBreakdown {

    /** @throws AnalysisException if the top event has no probability */
    public static TreeBreakdown of(Analysis analysis, FaultTree tree, Extent extent) {
        TreeMoment moment = TreeMoment.of(analysis, ShownSystem.of(analysis, tree));
        TreeResults results = moment.results();
        Evaluation top = results.top();
        Set<String> warnings = new LinkedHashSet<>();
        top.warnings().forEach(warning -> warnings.add(ProblemText.sentence(warning)));
        return new TreeBreakdown(
                moment.hours(),
                moment.beforeTest(),
                top,
                results.isCoherent(),
                attempt("The cut sets are not counted", results::cutSetCount, warnings),
                attempt("The cut sets are not listed", () -> results.cutSets(extent.rows()), warnings),
                attempt("The single points of failure are not known", results::singlePoints, warnings),
                extent == Extent.TERMINAL
                        ? Optional.empty()
                        : attempt("There are no importances", results::importances, warnings),
                extent.rows(),
                List.copyOf(warnings));
    }

    private static <T> Optional<T> attempt(String lacking, Supplier<T> part, Set<String> warnings) {
        try {
            return Optional.of(part.get());
        } catch (AnalysisException e) {
            warnings.add(lacking + ". " + ProblemText.sentence(e.problem()));
            return Optional.empty();
        }
    }

    @Override
    public boolean isProven() {
        return top.quantity().proven();
    }

    @Override
    public String summary() {
        return ModelWords.capitalized(TreeMoment.words(hours, beforeTest)) + ": probability " + Figures.value(top, 4)
                + cutSetCount
                        .map(count -> ", " + count + " minimal cut set" + (count.equals(BigInteger.ONE) ? "" : "s"))
                        .orElse("")
                + singlePoints
                        .map(events -> ", " + ModelWords.count(events.size(), "single point") + " of failure")
                        .orElse("");
    }

    @Override
    public List<BreakdownTable> tables() {
        return Stream.of(
                        cutSets.map(this::cutSetTable),
                        importances.map(this::importanceTable),
                        singlePoints.map(this::singlePointTable))
                .flatMap(Optional::stream)
                .toList();
    }

    private BreakdownTable cutSetTable(List<TreeResults.CutSet> sets) {
        List<List<Cell>> cells = sets.stream()
                .map(set -> List.of(
                        Cell.of(
                                set.causes().isEmpty()
                                        ? "(no event is needed)"
                                        : set.causes().stream()
                                                .map(TreeCause::name)
                                                .collect(Collectors.joining(", "))),
                        Cell.of(set.causes().size()),
                        figure(Optional.of(set.probability())),
                        set.share()
                                .map(share -> BreakdownCells.percent(share.value()))
                                .orElse(Cell.of(""))))
                .toList();
        boolean all = cutSetCount.map(BigInteger.valueOf(sets.size())::equals).orElse(sets.size() < rows);
        String listed = all
                ? "These are all."
                : "These are the " + sets.size() + " likeliest"
                        + cutSetCount.map(count -> " of " + count).orElse("") + ".";
        String note = sets.isEmpty()
                ? "There is no cut set: the top event cannot happen."
                : listed + " Cut sets overlap, so their shares may add up to more than 100 %.";
        return new BreakdownTable(
                "Minimal cut sets",
                new DataTable(List.of("Minimal cut set", "Order", "Probability", "Share"), cells),
                note
                        + (coherent
                                ? ""
                                : " The tree negates events, and a cut set leaves out those that must be absent."));
    }

    private BreakdownTable importanceTable(List<TreeResults.EventImportance> all) {
        List<List<Cell>> cells = all.stream()
                .limit(rows)
                .map(event -> List.of(
                        Cell.of(event.cause().name()),
                        figure(Optional.of(event.probability())),
                        share(event.criticality()),
                        figure(Optional.of(event.birnbaum())),
                        share(event.fussellVesely()),
                        figure(event.achievementWorth()),
                        figure(event.reductionWorth())))
                .toList();
        return new BreakdownTable(
                "Importance",
                new DataTable(
                        List.of("Event", "Probability", "Criticality", "Birnbaum", "Fussell–Vesely", "RAW", "RRW"),
                        cells),
                (cells.size() < all.size()
                                ? "These are the " + cells.size() + " most critical of " + all.size() + " events. "
                                : "")
                        + "RAW is the risk achievement worth, and RRW the risk reduction worth.");
    }

    private BreakdownTable singlePointTable(List<TreeCause> all) {
        List<List<Cell>> cells = all.stream()
                .limit(rows)
                .map(cause -> List.of(
                        Cell.of(cause.name()),
                        Cell.of(
                                cause.events().size() == 1
                                        ? ModelWords.orElse(
                                                cause.events().get(0).getDescription(), "")
                                        : "")))
                .toList();
        String note =
                all.isEmpty() ? "No single event causes the top event." : "Each of these causes the top event alone.";
        return new BreakdownTable(
                "Single points of failure",
                new DataTable(List.of("Single point of failure", "Description"), cells),
                note
                        + (cells.size() < all.size()
                                ? " They are the first " + cells.size() + " of " + all.size() + "."
                                : ""));
    }

    private static Cell share(Optional<Quantity> quantity) {
        return quantity.map(BreakdownCells::share).orElse(Cell.of(""));
    }

    private static Cell figure(Optional<Quantity> quantity) {
        return quantity.map(BreakdownCells::bounded).orElse(Cell.of(""));
    }
}
