package org.phasemark.report.html;

import java.util.List;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Reduced;
import org.phasemark.chart.ChartRequest;
import org.phasemark.chart.ChartTheme;
import org.phasemark.chart.LineChart;
import org.phasemark.report.html.HtmlPage.Column;
import org.phasemark.report.html.HtmlPage.Text;

/** The charts that the requirements and measures are about, and what each reduction in them costs. */
record ChartsSection(HtmlPage page, Analysis analysis, ModelFindings findings) {
    private static final int MOST_CHARTS = 24;

    void write() {
        List<ChartRequest> asked = ChartRequest.suiting(analysis).stream()
                .filter(ChartRequest::asked)
                .toList();
        int count = Math.min(asked.size(), MOST_CHARTS);
        for (int i = 0; i < count; i++) {
            ChartRequest request = asked.get(i);
            analysis.options().monitor().step(request.title(), i, count);
            try {
                draw(request.compute(analysis, false));
            } catch (AnalysisException e) {
                page.paragraph("note", "The chart “" + request.title() + "” cannot be drawn: " + e.getMessage());
            }
            if (request.kind() == ChartRequest.Kind.UNRELIABILITY
                    && request.systems().size() == 1) {
                cost(request);
            }
        }
        if (count < asked.size()) {
            page.paragraph("note", "These are the first " + count + " of " + asked.size() + " charts.");
        }
    }

    void draw(LineChart chart) {
        page.figure("chart", chart.toSvg(ChartTheme.LIGHT), "");
        chart.notes().forEach(note -> findings.remark(chart.title(), note));
        if (chart.series().stream()
                .filter(curve -> !curve.derived())
                .flatMap(curve -> curve.samples().stream())
                .anyMatch(sample -> !sample.y().proven())) {
            findings.estimated("some of the charts");
        }
    }

    private void cost(ChartRequest request) {
        Reduced reduced;
        try {
            reduced = analysis.reduce(request.systems().get(0), request.reduction(), request.limit());
        } catch (AnalysisException toldInTheChart) {
            return;
        }
        page.table(
                "What the reduction of " + request.systems().get(0) + " costs",
                reduced.comparison(),
                List.of(
                        new Column<>("Time", cost -> Text.number(Figures.of(cost.time(), HtmlPage.DIGITS, "h"))),
                        new Column<>(
                                "Exact F",
                                cost -> Text.number(Figures.value(cost.exact().value(), HtmlPage.DIGITS))),
                        new Column<>(
                                "Reduced F",
                                cost -> Text.number(Figures.value(cost.reduced().value(), HtmlPage.DIGITS))),
                        new Column<>(
                                "Pessimism",
                                cost -> Text.number(
                                        "factor " + Figures.of(cost.pessimism().value(), 4)))));
    }
}
