package org.phasemark.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasemark.analysis.Judgement;
import org.phasemark.analysis.Results;
import org.phasemark.analysis.VerdictSummary;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.report.html.HtmlPage.Column;
import org.phasemark.report.html.HtmlPage.Text;

/**
 * Where several files stand together. A file without results or with errors fails the whole, whatever the others show.
 *
 * @param chapters the number of each file's chapter, in the order of the files
 */
record ProjectSummary(List<FileOutcome> files, List<String> chapters) {
    private record Line(String chapter, FileOutcome file, ShownVerdict verdict) {}

    private static boolean isSound(FileOutcome file) {
        return file instanceof AnalysedFile analysed && analysed.results().isValid();
    }

    void banner(HtmlPage page) {
        List<Judgement> judged = files.stream()
                .filter(ProjectSummary::isSound)
                .flatMap(file -> ((AnalysedFile) file).results().requirements().stream())
                .toList();
        Results together = new Results(List.of(), List.of(), List.of(), judged);
        List<String> faulty = files.stream()
                .filter(file -> !isSound(file))
                .map(FileOutcome::name)
                .toList();
        if (faulty.isEmpty()) {
            new VerdictsSection(page, together).summary();
            return;
        }
        page.paragraph(
                "banner violated",
                "Not passed: " + faulty.size() + " of " + ModelWords.count(files.size(), "file")
                        + " could not be analysed or " + (faulty.size() == 1 ? "has" : "have") + " errors.");
        page.paragraph(
                "plain",
                "No requirement counts as met in " + String.join(", ", faulty) + "."
                        + (faulty.size() < files.size()
                                ? " In the other files: " + new VerdictSummary(together).text() + "."
                                : ""));
    }

    void write(HtmlPage page) {
        page.wholeTable(
                "Files",
                IntStream.range(0, files.size()).boxed().toList(),
                List.of(
                        new Column<>("Section", i -> Text.number(chapters.get(i))),
                        new Column<>(
                                "File",
                                i -> new Text("name", files.get(i).name(), "")
                                        .over(
                                                files.get(i) instanceof AnalysedFile analysed
                                                        ? analysed.model().getName()
                                                        : "")),
                        new Column<>("Stands at", i -> standing(files.get(i)))));
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            if (files.get(i) instanceof AnalysedFile analysed) {
                for (ShownVerdict verdict : ShownVerdict.of(analysed.results())) {
                    lines.add(new Line(chapters.get(i), analysed, verdict));
                }
            }
        }
        String unknown = files.stream()
                .filter(FailedFile.class::isInstance)
                .map(FileOutcome::name)
                .collect(Collectors.joining(", "));
        page.paragraph(
                "banner violated caution",
                ModelWords.optional(
                        "The requirements in ", unknown, " are not known, and are missing from this summary."));
        page.wholeTable(
                "Requirements",
                lines,
                List.of(
                        new Column<>("Section", line -> Text.number(line.chapter())),
                        new Column<>(
                                "Requirement",
                                line -> new Text(
                                        "name",
                                        line.verdict().name(),
                                        line.file().name())),
                        new Column<>("Verdict", line -> line.verdict().cell()),
                        new Column<>("Value", line -> line.verdict().briefValue()),
                        new Column<>(
                                "Limit",
                                line -> line.verdict()
                                        .limit()
                                        .over(line.verdict().target().replace(" mode", ""))),
                        new Column<>("Margin", line -> line.verdict().margin())));
    }

    private static Text standing(FileOutcome file) {
        if (!(file instanceof AnalysedFile analysed)) {
            return new Text("verdict violated", "could not be analysed", "");
        }
        VerdictSummary summary = new VerdictSummary(analysed.results());
        return summary.overall()
                .map(verdict -> new Text("verdict " + ModelWords.of(verdict), summary.text(), ""))
                .orElse(Text.plain(summary.text()));
    }
}
