package org.phasemark.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.diagram.Diagram;
import org.phasemark.diagram.Picture;
import org.phasemark.diagram.TextMetrics;
import org.phasemark.model.MarkovSystem;

/** What the section of a system writes to, and what it reads. */
record SectionContext(HtmlPage page, Analysis analysis, SavedDrawings drawings) {
    /** The room for a picture on a printed page, in pixels. */
    private static final double PAGE_WIDTH = 690;

    private static final double PAGE_HEIGHT = 880;

    /** A diagram that users cannot draw. */
    void figure(String caption, Supplier<Diagram> source) {
        figure(caption, Optional.empty(), source);
    }

    /** The diagram of a system or model, as the user drew it if there is such a drawing. */
    void figure(String caption, EObject subject, Supplier<Diagram> source) {
        figure(caption, Optional.of(subject), source);
    }

    private void figure(String caption, Optional<EObject> subject, Supplier<Diagram> source) {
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
        String text = caption + ": " + diagram.summary() + ".";
        List<String> notes = new ArrayList<>();
        subject.flatMap(element -> drawings.layOut(element, diagram, notes::add))
                .ifPresentOrElse(
                        drawn -> page.figure(
                                "diagram", drawn.picture().toSvg(), text + " Laid out as in " + drawn.file() + "."),
                        () -> page.figure("diagram", automatic(diagram).toSvg(), text));
        notes.forEach(note -> page.paragraph("note", note + " This picture is laid out automatically."));
    }

    /** In the direction in which it prints larger; flat if that is all the same. */
    private Picture automatic(Diagram diagram) {
        return Stream.of(Diagram.Flow.values())
                .map(flow -> diagram.withFlow(flow)
                        .layOut(TextMetrics.ESTIMATE, analysis.options().monitor()))
                .max(Comparator.comparingDouble(picture ->
                        Math.min(0.85, Math.min(PAGE_WIDTH / picture.width(), PAGE_HEIGHT / picture.height()))))
                .orElseThrow();
    }

    /** Whether the system is in the analysed file, and not in one that it imports. */
    boolean isOwn(MarkovSystem system) {
        return system.eContainer() == analysis.model();
    }
}
