package org.phasemark.ui.internal.exchange;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasemark.analysis.Analysis;
import org.phasemark.diagram.Diagram;
import org.phasemark.diagram.TextMetrics;
import org.phasemark.exchange.ExportFormat;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.expression.Names;
import org.phasemark.model.resource.AtomicFiles;

/** What the export wizard can write: a format for another tool or, if that is empty, a system's diagram. */
record ExportTarget(Optional<ExportFormat> format) {
    static final List<ExportTarget> ALL = Stream.concat(
                    Arrays.stream(ExportFormat.values()).map(Optional::of), Stream.of(Optional.<ExportFormat>empty()))
            .map(ExportTarget::new)
            .toList();

    String title() {
        return format.map(ExportFormat::title).orElse("Diagram in SVG");
    }

    String extension() {
        return format.map(ExportFormat::extension).orElse("svg");
    }

    ExportFormat.Subject subject() {
        return format.map(ExportFormat::subject).orElse(ExportFormat.Subject.SYSTEM);
    }

    boolean needsModel() {
        return format.map(ExportFormat::needsModel).orElse(true);
    }

    /** Whether the builder can keep it up to date. */
    boolean canBeKept() {
        return format.equals(Optional.of(ExportFormat.EVALUATED));
    }

    /** What sets the proposed name apart from that of the model, or of another export with the same extension. */
    String suffix() {
        return format.filter(known -> known == ExportFormat.FLAT || known == ExportFormat.EVALUATED)
                .map(known -> "-" + known.id())
                .orElse("");
    }

    boolean suits(MarkovSystem system) {
        return format.map(known -> known.suits(system)).orElse(true);
    }

    List<Path> files(Path main) {
        return format.map(known -> known.files(main)).orElse(List.of(main));
    }

    /** @return warnings for the user */
    List<String> write(Analysis analysis, Optional<String> system, Path main) throws IOException {
        if (format.isPresent()) {
            return format.get().write(analysis, system, main);
        }
        MarkovSystem drawn = analysis.model().getSystems().stream()
                .filter(own -> own.getName() != null && system.equals(Optional.of(Names.quote(own.getName()))))
                .findFirst()
                .orElseThrow(() -> new IOException("A diagram is of one of the model's own systems: choose one"));
        Diagram diagram = Diagram.of(analysis, drawn);
        if (diagram.isTooLarge()) {
            throw new IOException("The diagram is too large to lay out; DOT has no limit. " + diagram.summary());
        }
        String svg = diagram.layOut(TextMetrics.ESTIMATE, analysis.options().monitor())
                .toSvg();
        AtomicFiles.write(main, svg.getBytes(StandardCharsets.UTF_8));
        return List.of();
    }
}
