package org.phasemark.design.sirius;

/** Sirius makes one of these when it first needs viewpoints. */
public final class Registration {
    /** The viewpoint specification, as a path that starts with its bundle. */
    static final String SPECIFICATION = "org.phasemark.design/description/markov.odesign";

    public Registration() {
        Sirius.register(SPECIFICATION);
    }
}
