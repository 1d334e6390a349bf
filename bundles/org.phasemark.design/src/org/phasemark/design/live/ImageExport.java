package org.phasemark.design.live;

import java.util.Optional;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.ecore.EObject;
import org.phasemark.analysis.Monitor;
import org.phasemark.builder.snapshot.AnalysisSnapshot;
import org.phasemark.design.layout.DiagramArranger;
import org.phasemark.design.sirius.RepresentationKind;
import org.phasemark.design.sirius.SiriusExtension;
import org.phasemark.design.sirius.SiriusSession;
import org.phasemark.design.sirius.SiriusViews;
import org.phasemark.model.Element;

/**
 * Brings a diagram up to date, values and all, before Sirius exports it as an image. Sirius would draw what the
 * representations file holds, however the model has changed since.
 */
public final class ImageExport extends SiriusExtension {
    public ImageExport() {
        super("org.eclipse.sirius.ui", "tools.api.actions.export.IBeforeExport");
    }

    /** Sirius calls this. */
    public void beforeExportRepresentationAsImage(EObject diagram, IPath image) {
        if (RepresentationKind.of(diagram).isEmpty() || !SiriusViews.isDiagram(diagram)) {
            return;
        }
        Optional<Element> subject = SiriusViews.target(diagram);
        if (subject.isEmpty()) {
            ComputedLabel.forget(diagram);
            return;
        }
        if (!OpenRepresentations.shows(diagram)) {
            SiriusSession.of(diagram).orElseThrow().change("Refresh Diagram", () -> DiagramArranger.refresh(diagram));
        }
        Optional<ComputedValues> values =
                Optional.of(OpenRepresentations.values(subject.get()).orElseGet(() -> analyse(subject.get())));
        // The first pass asks the questions, and the second has the answers.
        ComputedLabel.write(diagram, values);
        values.get().await();
        ComputedLabel.write(diagram, values);
    }

    private static ComputedValues analyse(Element subject) {
        return new ComputedValues(
                AnalysisSnapshot.ofCopy(
                        ComputedValues.copy(subject), subject.eResource().getResourceSet(), Monitor.NONE),
                () -> {});
    }

    /** Takes the values out of a closed diagram again. */
    public static final class End extends SiriusExtension {
        public End() {
            super("org.eclipse.sirius.ui", "tools.api.actions.export.IAfterExport");
        }

        /** Sirius calls this. */
        public void afterExportRepresentationAsImage(EObject diagram, IPath image) {
            OpenRepresentations.forgetIfClosed(diagram);
            OpenRepresentations.watch();
        }
    }
}
