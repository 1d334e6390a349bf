package org.phasemark.report.html;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.diagram.Diagram;
import org.phasemark.diagram.Drawing;
import org.phasemark.diagram.Picture;
import org.phasemark.diagram.TextMetrics;
import org.phasemark.diagram.UnusableDrawingException;
import org.phasemark.diagram.saved.LayoutFiles;

/** The drawings that the user saved in Sirius. A layout file is read once, and is then one of the report's files. */
final class SavedDrawings {
    /** A picture, and the name of the file that gave its places. */
    record DrawnPicture(Picture picture, String file) {}

    private record Content(List<Drawing> drawings, Optional<String> fault) {}

    private final SourceFiles sources;
    private final Map<URI, Content> read = new HashMap<>();

    SavedDrawings(SourceFiles sources) {
        this.sources = sources;
    }

    /**
     * The diagram of a system or model by the first drawing that fits it.
     *
     * @param notes if none does, is given a sentence for each layout that was passed over
     */
    Optional<DrawnPicture> layOut(EObject subject, Diagram diagram, Consumer<String> notes) {
        URI address = EcoreUtil.getURI(subject);
        Set<String> faults = new LinkedHashSet<>();
        for (URI file : layouts(subject)) {
            Content content = read.computeIfAbsent(file, this::read);
            String lead = "The layout in " + sources.name(file) + " is not used, because ";
            content.fault().ifPresent(fault -> faults.add(lead + fault + "."));
            for (Drawing drawing : content.drawings()) {
                try {
                    if (drawing.subject().equals(address)) {
                        return Optional.of(
                                new DrawnPicture(diagram.layOut(drawing, TextMetrics.ESTIMATE), sources.name(file)));
                    }
                } catch (UnusableDrawingException unusable) {
                    faults.add(lead + unusable.getMessage() + ".");
                }
            }
        }
        faults.forEach(notes);
        return Optional.empty();
    }

    /** The project's, that of the subject's own file, and that of the analysed file, as far as they exist. */
    private List<URI> layouts(EObject subject) {
        List<URI> layouts = new ArrayList<>();
        for (EObject element : List.of(subject, sources.models().get(0))) {
            SourceFiles.uri(element).ifPresent(model -> {
                LayoutFiles.ofProject(model, sources.converter()).ifPresent(layouts::add);
                layouts.add(LayoutFiles.beside(model));
            });
        }
        return layouts.stream()
                .distinct()
                .filter(file -> sources.converter().exists(file, null))
                .toList();
    }

    private Content read(URI file) {
        try {
            List<Drawing> drawings = LayoutFiles.read(file, sources.converter());
            sources.add(file);
            List<URI> models = sources.models().stream()
                    .flatMap(model -> SourceFiles.uri(model).stream())
                    .toList();
            boolean ofOthers = !drawings.isEmpty()
                    && models.stream().map(LayoutFiles::beside).anyMatch(file::equals)
                    && drawings.stream()
                            .noneMatch(
                                    drawing -> models.contains(drawing.subject().trimFragment()));
            return new Content(
                    drawings, ofOthers ? Optional.of("its diagrams are of another model") : Optional.empty());
        } catch (IOException refused) {
            return new Content(List.of(), Optional.of(refused.getMessage()));
        }
    }
}
