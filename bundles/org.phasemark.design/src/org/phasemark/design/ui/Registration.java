package org.phasemark.design.ui;

import org.phasemark.design.live.OpenEditors;
import org.phasemark.design.sirius.Sirius;

/** Sirius makes one of these when it first needs viewpoints, so before it opens or restores any representation. */
public final class Registration {
    public Registration() {
        Sirius.register();
        OpenEditors.watch();
    }
}
