package org.phasemark.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Judgement;
import org.phasemark.diagram.Diagram;
import org.phasemark.diagram.NodeFigures;
import org.phasemark.diagram.Picture;
import org.phasemark.diagram.ShownSystem;
import org.phasemark.diagram.SystemPicture;
import org.phasemark.diagram.TextMetrics;
import org.phasemark.diagram.text.ProblemText;
import org.phasemark.model.MarkovSystem;

/**
 * What the section of a system writes to, and what it reads.
 *
 * @param valid whether the model is free of errors
 */
record SectionContext(
        HtmlPage page,
        Analysis analysis,
        SourceFiles sources,
        SavedDrawings drawings,
        Map<MarkovSystem, List<Judgement>> judgements,
        boolean valid,
        ModelFindings findings) {
    /** The room for a picture on a printed page, in pixels. */
    private static final double PAGE_WIDTH = 690;

    private static final double PAGE_HEIGHT = 880;
    /** The scale at which the small labels of arrows print well. */
    private static final double LEGIBLE = 0.85;

    /** What the analysis answers. If it has no answer, a note says why, after a few words on what is lacking. */
    <T> Optional<T> attempt(String lacking, Supplier<T> question) {
        try {
            return Optional.of(question.get());
        } catch (AnalysisException e) {
            page.paragraph("note", lacking + ": " + ProblemText.of(e.problem()));
            return Optional.empty();
        }
    }

    /** What adds a system's results to the boxes of its diagrams. A note says what they are. */
    UnaryOperator<Diagram> withFigures(MarkovSystem system) {
        NodeFigures figures = SystemPicture.of(system).figures().orElseThrow();
        return this.<UnaryOperator<Diagram>>attempt("The diagram has no figures", () -> {
                    NodeFigures.Computed computed = figures.compute(analysis, ShownSystem.of(analysis, system));
                    page.paragraph("note", computed.legend());
                    return diagram ->
                            diagram.withNotes(element -> computed.lines().getOrDefault(element, List.of()));
                })
                .orElse(UnaryOperator.identity());
    }

    /** A diagram that users cannot draw. */
    void figure(String caption, Supplier<Diagram> source) {
        figure(caption, Optional.empty(), source);
    }

    /** The diagram of a system or model, as the user drew it if there is such a drawing. */
    void figure(String caption, EObject subject, Supplier<Diagram> source) {
        figure(caption, Optional.of(subject), source);
    }

    private void figure(String caption, Optional<EObject> subject, Supplier<Diagram> source) {
        attempt(caption + " cannot be drawn", source).ifPresent(diagram -> {
            if (diagram.isTooLarge()) {
                page.paragraph("note", caption + " is too large to draw: " + diagram.summary() + ".");
            } else {
                figure(
                        caption,
                        subject,
                        diagram,
                        () -> page.figure(
                                "diagram",
                                automatic(diagram, LEGIBLE).toSvg(),
                                caption + ": " + diagram.summary() + "."));
            }
        });
    }

    /** The diagram as the user drew it, or else what {@code automatic} writes and why no drawing was used. */
    void figure(String caption, Optional<EObject> subject, Diagram diagram, Runnable automatic) {
        List<String> notes = new ArrayList<>();
        subject.flatMap(element -> drawings.layOut(element, diagram, notes::add))
                .ifPresentOrElse(
                        drawn -> page.figure(
                                "diagram",
                                drawn.picture().toSvg(),
                                caption + ": " + diagram.summary() + ". Laid out as in " + drawn.file() + "."),
                        automatic);
        notes.forEach(note -> page.paragraph("note", note + " This picture is laid out automatically."));
    }

    /** In the direction in which it prints larger; flat if that is all the same, or if it prints at the given scale. */
    Picture automatic(Diagram diagram, double enough) {
        return Stream.of(Diagram.Flow.values())
                .map(flow -> diagram.withFlow(flow)
                        .layOut(TextMetrics.ESTIMATE, analysis.options().monitor()))
                .max(Comparator.comparingDouble(picture ->
                        Math.min(enough, Math.min(PAGE_WIDTH / picture.width(), PAGE_HEIGHT / picture.height()))))
                .orElseThrow();
    }

    /** Whether the system is in the analysed file, and not in one that it imports. */
    boolean isOwn(MarkovSystem system) {
        return system.eContainer() == analysis.model();
    }
}
