package org.phasemark.analysis.internal.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasemark.analysis.Rule;
import org.phasemark.solver.number.Real;

/**
 * Admits a number to a use in a model or a formula: as a rate, a probability or a time. Whatever is not known to be fit
 * for that use is admitted with a doubt, so that it still has a value, but meets no requirement.
 */
public final class ValueUseRules {
    private ValueUseRules() {}

    /**
     * A rate may hold constants and bounds that raise it. Whether such a bound is pessimistic in its parent is for the
     * measure of the parent to tell.
     */
    public static BoundedValue asRate(BoundedValue number, ProblemLocation place) {
        ValueBasis basis = number.basis();
        ValueBasis doubts = dimensionDoubt(number, Dimension.RATE, place);
        List<Contribution> kept = new ArrayList<>();
        for (Contribution each : basis.contributions()) {
            Optional<String> fault = faultAsRate(each);
            doubts = doubts.and(
                    fault.map(finding -> ValueBasis.unproven(place, finding)).orElse(ValueBasis.PLAIN));
            if (each.nature().isReduction() || each.nature() == MeasurementKind.CONSTANT_RATE) {
                kept.add(each.withTime(Real.ZERO, false));
            }
        }
        boolean unsafe = basis.side() == ErrorSide.LOW
                || basis.side() == ErrorSide.UNKNOWN
                || basis.side() == ErrorSide.HIGH && basis.reductions().isEmpty();
        if (unsafe && basis.remarks().doubts().isEmpty() && doubts == ValueBasis.PLAIN) {
            doubts = ValueBasis.unproven(
                    place,
                    "it uses a measure of a reduced system in a way that is not known to be"
                            + " pessimistic; use hazardRate, or a system without reduced rates");
        }
        return number.on(basis.with(kept).and(doubts)).as(Dimension.RATE);
    }

    private static Optional<String> faultAsRate(Contribution each) {
        if (each.nature() == MeasurementKind.CONSTANT_RATE) {
            return Optional.empty();
        }
        if (!each.nature().isReduction()) {
            return Optional.of(
                    TimeHorizonRules.average(each) + " for the failures of a block, or a demand rate times maxPfd for"
                            + " the demands that it misses");
        }
        boolean multiple = each.effect() == Direction.UP
                && (each.nature() == MeasurementKind.PEAK_BOUND
                        || each.nature() == MeasurementKind.CUMULATIVE_BOUND
                                && each.factor().isPresent()
                                && !each.timed()
                        || each.nature() == MeasurementKind.PROBABILITY_BOUND && !each.timed());
        return multiple
                ? Optional.empty()
                : Optional.of(each.call() + " is not known to be pessimistic here: this rate is not simply a multiple"
                        + " of it; write the rate as a sum of such multiples, or model"
                        + " the system's states instead of reducing it");
    }

    /** A probability may hold probabilities of systems that are modelled in full, but no rate and no average. */
    public static BoundedValue asProbability(BoundedValue number, ProblemLocation place) {
        ValueBasis doubts = number.basis().contributions().stream()
                .filter(each -> !each.nature().isProbability() && each.nature() != MeasurementKind.CONSTANT_RATE)
                .findFirst()
                .map(each -> ValueBasis.unproven(
                        place,
                        each.nature().isRate() && each.nature().isReduction()
                                ? each.call() + " is known to be pessimistic only as a rate; use a"
                                        + " probability such as the unreliability instead"
                                : each.call()
                                        + " is not the probability at any one time; use pfd, maxPfd or unreliability"))
                .orElse(ValueBasis.PLAIN);
        return number.on(number.basis()
                        .and(doubts)
                        .asInput(place)
                        .and(number.basis().onlyHazards())
                        .and(dimensionDoubt(number, Dimension.PURE, place)))
                .as(Dimension.PURE);
    }

    /** A time, a limit or a step must be exact, since no error in it is known to be on the safe side. */
    public static BoundedValue asInput(BoundedValue number, Dimension wanted, ProblemLocation place) {
        return number.on(number.basis().asInput(place).and(dimensionDoubt(number, wanted, place)))
                .as(wanted);
    }

    /** Refuses what is certainly a time as a rate, and the reverse. Any other disagreement is a doubt. */
    private static ValueBasis dimensionDoubt(BoundedValue number, Dimension wanted, ProblemLocation place) {
        Dimension own = number.dimension();
        if (own == Dimension.BARE || own == wanted) {
            return ValueBasis.PLAIN;
        }
        Optional<Dimension.Mismatch> inside = own.mismatch().filter(Dimension.Mismatch::certain);
        if (inside.isPresent() || own.mayBe(wanted)) {
            return inside.map(found -> ValueBasis.doubt(place, Rule.WRONG_DIMENSION, found.finding()))
                    .orElse(ValueBasis.PLAIN);
        }
        String finding = place.excerpt() + " is " + own.noun() + ", but " + wanted.noun() + " is needed; ";
        boolean inverse = wanted != Dimension.PURE && own.power() == -wanted.power();
        String cure = inverse ? "for its inverse write 1/(" + place.excerpt() + ")" : "correct its units";
        if (inverse && own.slack() == 0) {
            throw place.fault(Rule.WRONG_TYPE, finding + cure);
        }
        return ValueBasis.doubt(place, Rule.WRONG_DIMENSION, finding + cure);
    }
}
