package org.phasemark.report.html;

import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.diagram.Diagram;
import org.phasemark.diagram.Picture;
import org.phasemark.diagram.TextMetrics;
import org.phasemark.model.MarkovSystem;

/** What the section of a system writes to, and what it reads. */
record SectionContext(HtmlPage page, Analysis analysis) {
    /** The room for a picture on a printed page, in pixels. */
    private static final double PAGE_WIDTH = 690;

    private static final double PAGE_HEIGHT = 880;

    /** In the direction in which it prints larger; flat if that is all the same. */
    void figure(String caption, Supplier<Diagram> source) {
        Diagram diagram;
        try {
            diagram = source.get();
        } catch (AnalysisException e) {
            page.paragraph("note", caption + " cannot be drawn: " + e.getMessage());
            return;
        }
        if (diagram.isTooLarge()) {
            page.paragraph("note", caption + " is too large to draw: " + diagram.summary() + ".");
            return;
        }
        Picture best = Stream.of(Diagram.Flow.values())
                .map(flow -> diagram.withFlow(flow)
                        .layOut(TextMetrics.ESTIMATE, analysis.options().monitor()))
                .max(Comparator.comparingDouble(picture ->
                        Math.min(0.85, Math.min(PAGE_WIDTH / picture.width(), PAGE_HEIGHT / picture.height()))))
                .orElseThrow();
        page.figure("diagram", best.toSvg(), caption + ": " + diagram.summary() + ".");
    }

    /** Whether the system is in the analysed file, and not in one that it imports. */
    boolean isOwn(MarkovSystem system) {
        return system.eContainer() == analysis.model();
    }
}
