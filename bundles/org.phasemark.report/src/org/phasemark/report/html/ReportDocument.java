package org.phasemark.report.html;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.diagram.text.MarkupWriter;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.ExternalChain;
import org.phasemark.model.Model;
import org.phasemark.report.html.HtmlPage.Column;
import org.phasemark.report.html.HtmlPage.Text;
import org.phasemark.report.input.DocumentBlock;
import org.phasemark.report.input.DocumentBlock.Field;
import org.phasemark.report.input.ReportedFile;

/**
 * The whole report on one file or on several. The sections on the models are written first, because the pages before them
 * list their headings and what was found in them.
 */
public final class ReportDocument {
    private static final String POINTS = "Assumptions and open points";

    /** The chapter of a project's first file, after the summary and the open points. */
    private static final int FIRST_FILE = 3;

    private final DocumentBlock block;
    private final Set<URI> edited;
    private final List<FileOutcome> files;
    private final Set<String> names;
    private final OpenPoints points = new OpenPoints();
    private final ReportOutline outline = new ReportOutline();
    private final MarkupWriter before = new MarkupWriter();
    private final MarkupWriter after = new MarkupWriter();

    /**
     * Analyses the files.
     *
     * @param edited the files that have unsaved edits which the analyses do not include
     */
    public ReportDocument(
            DocumentBlock block,
            List<ReportedFile> reported,
            Function<ExternalChain, List<URI>> externalFiles,
            Set<URI> edited) {
        this.block = block;
        this.edited = edited;
        ReportFolder folder = ReportFolder.around(
                reported.stream().flatMap(file -> uri(file).stream()).toList());
        files = reported.stream()
                .map(file -> outcome(file, externalFiles, folder, reported.size() == 1))
                .sorted(Comparator.comparing(FileOutcome::name))
                .toList();
        names = files.stream()
                .filter(AnalysedFile.class::isInstance)
                .map(FileOutcome::name)
                .collect(Collectors.toSet());
    }

    private static Optional<URI> uri(ReportedFile file) {
        return file instanceof ReportedFile.Loaded loaded
                ? SourceFiles.uri(loaded.analysis().model())
                : Optional.of(((ReportedFile.Unloaded) file).file());
    }

    private static FileOutcome outcome(
            ReportedFile file, Function<ExternalChain, List<URI>> externalFiles, ReportFolder folder, boolean alone) {
        if (file instanceof ReportedFile.Unloaded unloaded) {
            return FailedFile.of(unloaded.file(), unloaded.reasons(), folder);
        }
        ReportedFile.Loaded loaded = (ReportedFile.Loaded) file;
        SourceFiles sources = new SourceFiles(loaded.analysis().model(), externalFiles, loaded.otherFiles(), folder);
        try {
            return new AnalysedFile(loaded, loaded.analysis().run(), sources);
        } catch (AnalysisException failure) {
            if (alone) {
                throw failure;
            }
            return new FailedFile(
                    sources.name(loaded.analysis().model()),
                    List.of(new ReportedFile.Reason(
                            failure.problem().line(), failure.problem().message())),
                    sources.hashes());
        }
    }

    public String write() {
        ModelFindings.general(points);
        return files.size() == 1 && files.get(0) instanceof AnalysedFile only ? ofModel(only) : ofProject();
    }

    private String ofModel(AnalysedFile file) {
        ModelFindings findings = findings(file);
        new ModelSections(new HtmlPage(before), file, findings, outline, names)
                .verdicts(outline.add("1", "Verdicts", "verdicts"));
        ModelSections sections = new ModelSections(new HtmlPage(after), file, findings, outline, names);
        sections.results(outline.add("3", "Results", "results"));
        sections.parameters(outline.add("4", "Parameters", "parameters"));
        sections.systems(outline.add("5", "Systems", "systems"));
        findings.finish();
        hashes("6");
        return assemble(file.name(), ModelWords.orElse(file.model().getName(), file.name()), false, page -> {
            new VerdictsSection(page, file.results()).summary();
            cautions(page);
            page.description(file.model());
        });
    }

    private String ofProject() {
        List<String> chapters = IntStream.range(0, files.size())
                .mapToObj(i -> String.valueOf(FIRST_FILE + i))
                .toList();
        ProjectSummary summary = new ProjectSummary(files, chapters);
        HtmlPage front = new HtmlPage(before);
        front.section(outline.add("1", "Summary of all requirements", "verdicts"), () -> summary.write(front));
        for (int i = 0; i < files.size(); i++) {
            FileOutcome file = files.get(i);
            String number = chapters.get(i);
            new HtmlPage(after).section(outline.add(number, file.name()), () -> chapter(file, number));
        }
        hashes(String.valueOf(FIRST_FILE + files.size()));
        return assemble(
                ModelWords.count(files.size(), "file"),
                ModelWords.orElse(block.get(Field.PROJECT), "Safety analysis"),
                true,
                page -> {
                    summary.banner(page);
                    cautions(page);
                });
    }

    private void chapter(FileOutcome outcome, String number) {
        HtmlPage page = new HtmlPage(after).nested();
        if (outcome instanceof FailedFile failed) {
            failed.addTo(points);
            failed.write(page);
            return;
        }
        AnalysedFile file = (AnalysedFile) outcome;
        page.paragraph("lead", file.model().getName());
        new VerdictsSection(page, file.results()).summary();
        page.description(file.model());
        ModelFindings findings = findings(file);
        ModelSections sections = new ModelSections(page, file, findings, outline, names);
        sections.verdicts(outline.add(number + ".1", "Verdicts"));
        sections.results(outline.add(number + ".2", "Results"));
        sections.parameters(outline.add(number + ".3", "Parameters"));
        sections.systems(outline.add(number + ".4", "Systems"));
        findings.finish();
    }

    private ModelFindings findings(AnalysedFile file) {
        ModelFindings findings = new ModelFindings(points, file);
        findings.collect();
        file.cautions(edited).forEach(caution -> points.add(OpenPoints.Kind.NOT_AS_SAVED, file.name(), caution));
        for (Model model : file.sources().models()) {
            String name = file.sources().name(model);
            if (!names.contains(name) && !model.getRequirements().isEmpty()) {
                points.add(
                        OpenPoints.Kind.NOT_JUDGED,
                        name,
                        "This report only imports " + name + ", and does not judge the "
                                + ModelWords.count(model.getRequirements().size(), "requirement") + " in it.");
            }
        }
        return findings;
    }

    private void cautions(HtmlPage page) {
        files.stream()
                .flatMap(file ->
                        file instanceof AnalysedFile analysed ? analysed.cautions(edited).stream() : Stream.empty())
                .distinct()
                .forEach(caution -> page.paragraph("banner undecided caution", caution));
    }

    private void hashes(String number) {
        HtmlPage page = new HtmlPage(after);
        page.section(outline.add(number, "Files", "files"), () -> {
            page.paragraph(
                    "plain",
                    "Computed by " + SourceFiles.tool()
                            + ". The same files, settings and document block give this report again, byte for byte.");
            page.wholeTable(
                    "",
                    files.stream()
                            .flatMap(file -> file.hashes().stream())
                            .distinct()
                            .toList(),
                    List.of(
                            new Column<>("File", file -> Text.plain(file.name())),
                            new Column<>("SHA-256", file -> new Text("hash", file.hash(), ""))));
        });
    }

    /**
     * @param usualTitle for a block that has none
     * @param paged whether each chapter starts on a new page
     * @param standing writes the verdict on the whole
     */
    private String assemble(String subject, String usualTitle, boolean paged, Consumer<HtmlPage> standing) {
        String title = ModelWords.orElse(block.get(Field.TITLE), usualTitle);
        HtmlPage front = new HtmlPage(before);
        front.section(outline.add("2", POINTS, "warnings"), () -> points.write(front));
        MarkupWriter html = new MarkupWriter();
        html.embed("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
        html.empty("meta", "charset", "utf-8").line();
        html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        html.empty(
                "meta",
                "http-equiv",
                "Content-Security-Policy",
                "content",
                "default-src 'none'; style-src 'unsafe-inline'");
        html.line().element("title", title).line();
        html.open("style")
                .embed(ReportStyle.of(title, block, paged ? outline.chapters() : List.of()))
                .close()
                .close()
                .line();
        html.open("body", "class", paged ? "project" : "model").open("header");
        HtmlPage page = new HtmlPage(html);
        page.paragraph("note", "Markov safety analysis of " + subject + " by " + SourceFiles.tool());
        page.heading(1, title);
        standing.accept(page);
        page.paragraph(
                "note",
                "Read the verdicts together with section 2. Its points are of these kinds: " + points.counts() + ".");
        new CoverPage(page, block).write();
        html.close().line();
        outline.write(html);
        return html.embed(before.finish()).embed(after.finish()).finish();
    }
}
