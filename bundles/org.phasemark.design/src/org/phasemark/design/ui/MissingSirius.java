package org.phasemark.design.ui;

import org.eclipse.core.runtime.Platform;

/** How to get Sirius, in words that fit the product that is running. */
final class MissingSirius {
    private MissingSirius() {}

    static String advice() {
        return advice(Platform.getBundle("org.eclipse.equinox.p2.ui.sdk") != null);
    }

    /** @param canInstall whether the Help menu has Install New Software, which Phasemark's own workbench lacks */
    static String advice(boolean canInstall) {
        return "Diagrams that you lay out yourself need Eclipse Sirius, which is not installed.\n\n"
                + (canInstall
                        ? "Choose Help > Install New Software and install \"Phasemark Diagrams\" from the Phasemark"
                                + " update site, with the release site of your Eclipse enabled. That brings Sirius with it."
                        : "Close this workbench, and start it from the checkout of Phasemark with:\n\n"
                                + "./phasemark ide --sirius\n\nThat downloads Sirius the first time.")
                + "\n\nUntil then, you can draw on the Diagram page of the table editor.";
    }
}
