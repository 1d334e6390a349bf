package org.phasemark.report.html;

import java.util.List;
import java.util.stream.IntStream;
import org.phasemark.analysis.Judgement;
import org.phasemark.chart.DataTable;
import org.phasemark.chart.DataTable.Cell;
import org.phasemark.chart.breakdown.BreakdownTable;
import org.phasemark.chart.breakdown.SystemBreakdown;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.MarkovSystem;
import org.phasemark.report.html.HtmlPage.Column;
import org.phasemark.report.html.HtmlPage.Text;

/** The results of one system: its verdicts, its warnings and the tables of its breakdown. */
record BreakdownSection(SectionContext context, MarkovSystem system) {

    /** The verdicts of the requirements that are about the system. Their messages say what limits a SIL. */
    void verdicts() {
        for (Judgement judgement : context.judgements().getOrDefault(system, List.of())) {
            ShownVerdict shown = new ShownVerdict(judgement, context.valid());
            context.page().paragraph("banner caution " + shown.style(), shown.message());
        }
    }

    /** The table of the states of a chain, a phased system or a group. An imported one has it only if it is judged here. */
    void states() {
        if (context.isOwn(system) || context.judgements().containsKey(system)) {
            context.attempt(
                            "There are no figures for the states",
                            () -> SystemBreakdown.of(context.analysis(), system, SystemBreakdown.Extent.PAPER))
                    .ifPresent(this::write);
        }
    }

    void write(SystemBreakdown breakdown) {
        HtmlPage page = context.page();
        page.heading(4, "Results");
        page.paragraph("plain", breakdown.summary() + ".");
        breakdown.warnings().forEach(warning -> page.paragraph("banner undecided caution", warning));
        breakdown
                .warnings()
                .forEach(warning ->
                        context.findings().warning("In the tables of " + ModelWords.name(system) + ": ", warning));
        if (!breakdown.isProven()) {
            context.findings().estimated("the tables of " + ModelWords.name(system));
        }
        for (BreakdownTable each : breakdown.tables()) {
            DataTable table = each.table();
            page.table(
                    each.title(),
                    table.rows(),
                    IntStream.range(0, table.header().size())
                            .mapToObj(i -> new Column<List<Cell>>(table.header().get(i), row -> text(row.get(i))))
                            .toList());
            page.paragraph(
                    "note",
                    table.rows().isEmpty() ? ModelWords.optional(each.title() + ": ", each.note(), "") : each.note());
        }
    }

    private static Text text(Cell cell) {
        return cell.number().isPresent() ? Text.number(cell.text()) : Text.plain(cell.text());
    }
}
