package org.phasemark.report.html;

import java.util.Set;
import org.phasemark.analysis.Analysis;
import org.phasemark.report.html.ReportOutline.Entry;

/**
 * The sections on one model, which are the same in its own report and in that of a project.
 *
 * @param reported the files that have a chapter of their own, by name
 */
record ModelSections(
        HtmlPage page, AnalysedFile file, ModelFindings findings, ReportOutline outline, Set<String> reported) {
    void verdicts(Entry entry) {
        page.section(entry, new VerdictsSection(page, file.results())::requirements);
    }

    void results(Entry entry) {
        page.section(entry, () -> {
            values().measures();
            new ChartsSection(page, file.input().analysis(), findings).write();
        });
    }

    void parameters(Entry entry) {
        page.section(entry, values()::parameters);
    }

    void systems(Entry entry) {
        page.section(entry, () -> new SystemsSection(page, file, findings, outline, reported).write(entry.number()));
    }

    private ValuesSection values() {
        Analysis analysis = file.input().analysis();
        return new ValuesSection(
                page,
                analysis,
                file.results(),
                file.sources(),
                new ParameterSources(analysis, file.input().tabled(), file.sources()));
    }
}
