package org.phasemark.design.ui;

import org.phasemark.design.live.OpenRepresentations;
import org.phasemark.design.sirius.SiriusSession;

/** Sirius makes one of these when it first needs viewpoints, so before it opens or restores any representation. */
public final class ViewpointRegistration {
    public ViewpointRegistration() {
        SiriusSession.register();
        OpenRepresentations.watch();
    }
}
