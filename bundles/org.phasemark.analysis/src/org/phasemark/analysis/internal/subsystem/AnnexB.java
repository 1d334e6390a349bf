package org.phasemark.analysis.internal.subsystem;

import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.model.function.FunctionPackage.Literals;
import org.phasemark.solver.number.Interval;

/**
 * The simplified formulas of IEC 61508-6, Annex B, for one subsystem, generalised to any vote. They know neither staggering,
 * partial tests nor the reaction to a known failure. Of different channels they take the highest of each rate.
 */
public final class AnnexB {
    private final SubsystemValues values;
    private final Interval undetected;
    private final Interval detected;
    private final Interval beta;
    private final Interval betaD;

    public AnnexB(SubsystemValues values) {
        this.values = values;
        undetected = values.worstRates().undetected().bounds();
        detected = values.worstRates().detected().bounds();
        beta = values.commonShares().undetected().bounds();
        betaD = values.commonShares().detected().bounds();
    }

    public Interval pfd() {
        Interval common = betaD.multiply(detected)
                .multiply(values.plan().mttr().bounds())
                .add(beta.multiply(undetected).multiply(hiddenTime(1)));
        return independent(values.faultTolerance() + 1).add(common);
    }

    public Interval pfh() {
        return independent(values.faultTolerance())
                .multiply(own(undetected, beta))
                .add(beta.multiply(undetected));
    }

    private static Interval own(Interval rate, Interval common) {
        return rate.multiply(Interval.ONE.subtract(common).within(Interval.UNIT));
    }

    /** N!/(M − 1)!, times the independent rate and the mean down time of each of the first so many failures. */
    private Interval independent(int failures) {
        Interval product = Interval.ONE;
        for (int factor = values.needed(); factor <= values.size(); factor++) {
            product = product.multiply(Interval.of(factor));
        }
        for (int failure = 1; failure <= failures; failure++) {
            product = product.multiply(own(undetected, beta).add(own(detected, betaD)))
                    .multiply(downTime(failure));
        }
        return product;
    }

    private Interval downTime(int failure) {
        Interval dangerous = undetected.add(detected);
        return dangerous.isZero()
                ? Interval.ZERO
                : undetected
                        .multiply(hiddenTime(failure))
                        .add(detected.multiply(values.plan().mttr().bounds()))
                        .divide(dangerous);
    }

    /** The mean time for which the given failure in a row lasts, if it is undetected. */
    private Interval hiddenTime(int failure) {
        TestPlan plan = values.plan();
        Interval untested =
                ValueArithmetic.subtract(BoundedValue.ONE, plan.proofCoverage()).bounds();
        Interval interval = plan.proofCoverage().bounds().multiply(Interval.of(plan.proofInterval()));
        if (!untested.isZero() && !undetected.isZero()) {
            interval = interval.add(
                    untested.multiply(
                            Interval.of(
                                    plan.overhaulInterval()
                                            .orElseThrow(
                                                    () -> ProblemLocation.of(
                                                                    values.subsystem(),
                                                                    Literals.SUBSYSTEM__OVERHAUL_INTERVAL)
                                                            .fault(
                                                                    Rule.MISSING_VALUE,
                                                                    "it is empty, but the formulas of Annex B need it if the proof test does not find"
                                                                            + " every failure; enter it, or the life of the plant if there is no overhaul")))));
        }
        return interval.divide(Interval.of(failure + 1)).add(plan.mrt().bounds());
    }
}
