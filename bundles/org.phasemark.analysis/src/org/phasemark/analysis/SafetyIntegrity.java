package org.phasemark.analysis;

import org.phasemark.model.DemandMode;

/** The random-failure targets of the safety integrity levels. A value on a limit is in the lower level. */
public final class SafetyIntegrity {
    private static final double[] RATES = {1e-5, 1e-6, 1e-7, 1e-8};
    private static final double[] PROBABILITIES = {1e-1, 1e-2, 1e-3, 1e-4};

    private SafetyIntegrity() {}

    /** What PFDavg in low demand, or else the rate per hour, must stay below for a SIL from 1 to 4. */
    public static double limit(DemandMode demand, int sil) {
        return (demand == DemandMode.LOW ? PROBABILITIES : RATES)[sil - 1];
    }
}
