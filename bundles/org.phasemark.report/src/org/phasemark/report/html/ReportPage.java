package org.phasemark.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Results;
import org.phasemark.model.ExternalChain;
import org.phasemark.report.Report;
import org.phasemark.report.markup.Markup;
import org.phasemark.report.markup.Words;

/** The whole report: its head, and its sections in order. */
public final class ReportPage {
    private final Markup html = new Markup();
    private final Page page = new Page(html);
    private final Analysis analysis;
    private final Report.Inputs inputs;
    private final Sources sources;

    private record Section(String id, String title, Runnable content) {}

    public ReportPage(Analysis analysis, Function<ExternalChain, List<URI>> files, Report.Inputs inputs) {
        this.inputs = inputs;
        this.analysis = analysis;
        sources = new Sources(analysis.model(), files, inputs.files());
    }

    public String write() {
        Results results = analysis.run();
        Verdicts verdicts = new Verdicts(page, results);
        Findings findings = new Findings(page, analysis, results, sources, inputs.warnings());
        Values values =
                new Values(page, analysis, results, sources, new Settings(analysis, inputs.parameters(), sources));
        List<Section> sections = List.of(
                new Section("verdicts", "Verdicts", verdicts::requirements),
                new Section("warnings", "Warnings and assumptions", findings::write),
                new Section("results", "Results", () -> {
                    values.measures();
                    new Charts(page, analysis).write();
                }),
                new Section("parameters", "Parameters", values::parameters),
                new Section("systems", "Systems", new Systems(page, analysis, sources)::write),
                new Section("files", "Files", () -> sources.write(page)));
        String file = sources.name(analysis.model());
        String title = Words.orElse(analysis.model().getName(), file);
        head(title);
        html.open("body").open("header");
        page.paragraph("note", "Markov safety analysis of " + file + " by " + Sources.tool());
        page.heading(1, title);
        verdicts.summary();
        findings.cautions();
        page.description(analysis.model());
        html.open("nav");
        sections.forEach(section ->
                html.element("a", section.title(), "href", "#" + section.id()).line());
        html.close().close().line();
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            html.open("section", "id", section.id());
            page.heading(2, (i + 1) + " " + section.title());
            section.content().run();
            html.close().line();
        }
        return html.finish();
    }

    private void head(String title) {
        html.embed("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
        html.empty("meta", "charset", "utf-8").line();
        html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        html.empty(
                "meta",
                "http-equiv",
                "Content-Security-Policy",
                "content",
                "default-src 'none'; style-src 'unsafe-inline'");
        html.line().element("title", title + ": safety analysis").line();
        try (InputStream style = Objects.requireNonNull(ReportPage.class.getResourceAsStream("report.css"))) {
            html.open("style").embed(new String(style.readAllBytes(), StandardCharsets.UTF_8).replace("\r", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        html.close().close().line();
    }
}
