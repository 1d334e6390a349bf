package org.phasemark.report.html;

import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.phasemark.model.resource.ModelFiles;
import org.phasemark.report.html.HtmlPage.Column;
import org.phasemark.report.html.HtmlPage.Text;
import org.phasemark.report.input.ReportedFile;

/** A reported file that has no results, because it does not load or its analysis cannot start. */
record FailedFile(String name, List<ReportedFile.Reason> reasons, List<FileHash> hashes) implements FileOutcome {
    static FailedFile of(URI file, List<ReportedFile.Reason> reasons, ReportFolder folder) {
        String name = folder.name(file);
        return new FailedFile(
                name,
                reasons.stream()
                        .map(reason -> new ReportedFile.Reason(reason.line(), folder.shortened(reason.message())))
                        .toList(),
                List.of(FileHash.of(name, file, ModelFiles.newResourceSet().getURIConverter())));
    }

    void addTo(OpenPoints points) {
        points.add(
                OpenPoints.Kind.ERROR,
                name,
                "The file could not be analysed, so its requirements are not known and not judged.");
        reasons.forEach(reason -> points.add(
                OpenPoints.Kind.ERROR, name, reason.line() > 0 ? "line " + reason.line() : "", reason.message()));
    }

    void write(HtmlPage page) {
        page.paragraph(
                "banner violated", "This file could not be analysed. Its requirements are not known and not judged.");
        page.table(
                "",
                reasons,
                List.of(
                        new Column<>(
                                "Line", reason -> Text.number(reason.line() > 0 ? String.valueOf(reason.line()) : "")),
                        new Column<>("Reason", reason -> Text.plain(reason.message()))));
    }
}
