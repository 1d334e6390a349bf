package org.phasemark.solver.voting;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.Progress;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * The long-run average of a group whose blocks repeat their phases. Blocks that are tested together are down together,
 * so it does not follow from the blocks' averages. It is the integral over one common period, so late that the start is
 * forgotten.
 *
 * <p>The bounds are estimated. A period counts as late enough if each block's average over it is that block's own
 * long-run average, which is found by another method, and if the next period gives the group the same value.
 */
record PeriodicAverage(Occupancy group, List<EqualBlocks<Occupancy>> blocks, Progress progress) {
    /** The periods that are tried start after 2 to these powers of them. */
    private static final int[] LATE = {40, 80, 160};

    /** The same where every cycle before them must be followed, as in a block that ages. */
    private static final int[] WITHIN_REACH = {1, 4, 7};

    /** A block whose units take turns comes round only after several of its cycles. */
    private static final int[] TURNS = {1, 2, 12};

    private static final Real AGREEMENT = Real.of(1e-9);
    private static final Real NEGLIGIBLE = Real.of(1e-200);

    /** @param rare whether the group's event is rarer than its complement, which then follows by subtraction */
    EventProbability limit(boolean rare) {
        Interval average = limitOf(time -> group.at(time, BoundarySide.AFTER, rare), false);
        return rare ? EventProbability.of(average, Interval.UNIT) : EventProbability.of(Interval.UNIT, average);
    }

    /** The group's entries per hour. */
    Interval frequency() {
        return limitOf(group::entryRate, true);
    }

    /** @param entries whether the function is a rate of entries, which leaves out those that a matrix causes */
    private Interval limitOf(Function<BigFraction, Interval> function, boolean entries) {
        BigFraction period = group.period()
                .orElseThrow(() -> new SolverException(
                        "a block of the group has no long-run value, for example because its phases come to an"
                                + " end; ask for the average up to a time"));
        int[] powers = group.skipsCycles() ? LATE : WITHIN_REACH;
        if (!GaussQuadrature.accepts(group, period.multiply(ExactTimes.twoTo(powers[0])), period)) {
            throw new SolverException("the phases of the blocks come round together only after more than "
                    + GaussQuadrature.PHASE_LIMIT + " of them; give their test intervals a common multiple, or ask for"
                    + " the average up to a time");
        }

        for (int turns : group.skipsCycles() ? TURNS : Arrays.copyOf(TURNS, 2)) {
            BigFraction length = period.multiply(turns);
            for (int power : powers) {
                BigFraction from = length.multiply(ExactTimes.twoTo(power));
                if (entries && group.jumpsBy(from.add(length.multiply(2)))) {
                    throw new SolverException(
                            "a connection matrix can fail a block of the group, and such failures cannot be counted for the group; model the group as one phased system");
                }
                Optional<Interval> average = settled(from, length, function);
                if (average.isPresent()) {
                    return average.get();
                }
            }
        }
        throw new SolverException(
                "the probabilities of the blocks still change from one cycle of their phases to the next,"
                        + " so the long-run average cannot be computed; ask for the average up to a time");
    }

    /** The group's chance is a sum of products of the blocks', so their relative errors add up in it. */
    private Optional<Interval> settled(BigFraction from, BigFraction length, Function<BigFraction, Interval> function) {
        Real relative = Real.ZERO;
        Real absolute = Real.ZERO;
        for (EqualBlocks<Occupancy> block : blocks) {
            EventProbability own = block.curve().longRun();
            boolean event = own.no().upper().isAbove(own.yes().upper());
            Interval limit = event ? own.yes() : own.no();
            Interval late =
                    average(block.curve(), time -> block.curve().at(time, BoundarySide.AFTER, event), from, length);
            Real count = Real.of(block.count());
            if (!limit.isPositive() && NEGLIGIBLE.isAbove(late.upper())) {
                absolute = absolute.add(late.upper().multiply(count)).up();
            } else if (limit.isPositive() && agree(limit, late)) {
                relative = relative.add(gap(limit, late).divide(limit.lower()).multiply(count));
            } else {
                return Optional.empty();
            }
        }
        Interval first = average(group, function, from, length);
        Interval second = average(group, function, from.add(length), length);
        Interval both = first.hull(second);
        return agree(first, second) || NEGLIGIBLE.isAbove(both.upper())
                ? Optional.of(both.widen(both.upper().multiply(relative).add(absolute)))
                : Optional.empty();
    }

    private static Real gap(Interval first, Interval second) {
        return first.middle().subtract(second.middle()).abs();
    }

    private static boolean agree(Interval first, Interval second) {
        return !gap(first, second)
                .isAbove(first.upper().multiply(AGREEMENT).add(first.width()).add(second.width()));
    }

    private Interval average(
            Occupancy curve, Function<BigFraction, Interval> function, BigFraction from, BigFraction length) {
        return new GaussQuadrature(curve, function, progress)
                .add(from, from.add(length))
                .divide(Interval.of(length));
    }
}
