package org.phasemark.design.live;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.phasemark.design.layout.Layouts;
import org.phasemark.design.sirius.Sirius;
import org.phasemark.model.resource.MarkovResource;

/** Keeps the diagrams of a file in order when Sirius loads it, or one that it needs, anew after an edit elsewhere. */
final class Reloads {
    private Reloads() {}

    /** Returns what ends it. */
    static Runnable follow(MarkovResource resource, Sirius session) {
        // Sirius would place new nodes through edit parts that the reload is about to replace, and fail.
        return session.onReload(
                () -> OpenEditors.diagrams(resource).forEach(Sirius::cancelLayout),
                () -> OpenEditors.later(() -> reloaded(resource, session)));
    }

    private static void reloaded(MarkovResource resource, Sirius session) {
        if (!session.isOpen()) {
            return;
        }
        if (!resource.getErrors().isEmpty()) {
            // What is left of the diagrams would show old verdicts, and saving it would lose their layout.
            String reason = resource.getErrors().get(0).getMessage();
            session.close();
            Notice.show(URI.decode(resource.getURI().lastSegment()) + " no longer loads, so its diagrams were closed. "
                    + reason);
            return;
        }
        for (EObject diagram : OpenEditors.diagrams(resource)) {
            if (!Layouts.strays(diagram).isEmpty()) {
                session.change("Place New Elements", () -> Layouts.placeStrays(diagram));
            }
        }
    }
}
