package org.phasemark.analysis.internal.function;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.Statistic;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.MeasurementKind;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.analysis.internal.value.ValueBasis;

/** The formulas for two channels voted 2oo2, after EN 50129 and the block diagram. None loses digits at a tiny L·T. */
final class En50129Functions {
    static final List<BuiltinFunction> ALL = List.of(
            BuiltinFunction.formula(
                    "en50129(L, T)",
                    Statistic.RATE_FORMULA,
                    "Formula A.1 for equal channels with dangerous rate L and detection time T: 2L²T",
                    call -> standard(call, 0)),
            BuiltinFunction.formula(
                    "en50129(LA, TA, LB, TB)",
                    Statistic.RATE_FORMULA,
                    "Formula A.1 for different channels: (LA·TA)(LB·TB)(1/TA + 1/TB)",
                    call -> standard(call, 2)),
            BuiltinFunction.formula(
                    "dualProbability(L, T)",
                    Statistic.PROBABILITY_FORMULA,
                    "The probability that both channels fail within T: (1 − exp(−LT))²",
                    En50129Functions::probability),
            BuiltinFunction.formula(
                    "dualHazardRate(L, T)",
                    Statistic.RATE_FORMULA,
                    "Their exact hazard rate at T: 2L(1 − exp(−LT)) / (2 − exp(−LT))",
                    call -> hazardRate(channel(call, 0), call.time(1))),
            BuiltinFunction.formula(
                    "testMalfunction(L, life)",
                    Statistic.PROBABILITY_FORMULA,
                    "The probability that a test on one channel only fails within the life: 1 − exp(−L·life)",
                    En50129Functions::oneFails),
            BuiltinFunction.formula(
                    "testCascade(L, life)",
                    Statistic.RATE_FORMULA,
                    "The hazard rate with no test",
                    En50129Functions::cascade),
            BuiltinFunction.repeating(
                    "testCascade(L, life, period, coverage, malfunction)",
                    3,
                    Statistic.RATE_FORMULA,
                    "The hazard rate with tests of disjoint coverage, each given by its last three arguments",
                    En50129Functions::cascade));

    private static final BoundedValue TWO = BoundedValue.of(2);
    private static final int LINEAR_SHARE = 100;

    private En50129Functions() {}

    private static BoundedValue standard(CallArguments call, int second) {
        Set<Problem> warnings = new LinkedHashSet<>();
        for (int channel : new int[] {0, second}) {
            BoundedValue longest = ValueArithmetic.multiply(call.rate(channel), BoundedValue.of(LINEAR_SHARE));
            if (!ValueArithmetic.multiply(longest, call.time(channel + 1)).isAtMost(BoundedValue.ONE)) {
                warnings.add(call.place(channel + 1)
                        .problem(
                                Rule.LINEAR_APPROXIMATION,
                                "formula A.1 is a linear approximation, and " + call.time(channel + 1)
                                        + " h is more than MTTF/100 = "
                                        + ValueArithmetic.divide(BoundedValue.ONE, longest)
                                        + " h; use dualHazardRate"));
            }
        }
        BoundedValue both = ValueArithmetic.multiply(channel(call, 0), channel(call, second));
        BoundedValue half = ValueArithmetic.divide(ValueArithmetic.add(call.time(1), call.time(second + 1)), TWO);
        return ValueArithmetic.multiply(TWO, ValueArithmetic.multiply(both, half))
                .and(ValueBasis.warning(warnings));
    }

    /** The rate of a channel that is tested or repaired, and so is met at any age. */
    private static BoundedValue channel(CallArguments call, int index) {
        BoundedValue rate = reduced(call, index, call.time(index + 1));
        return rate.basis().reductions().stream()
                .filter(reduction -> reduction.nature() != MeasurementKind.PEAK_BOUND)
                .findFirst()
                .map(reduction -> rate.and(ValueBasis.unproven(
                        call.place(index),
                        reduction.measurement().call().excerpt()
                                + " is not known to be pessimistic here: the formula depends on the channel's"
                                + " failure rate at each moment, which may be higher; use peakHazardRate")))
                .orElse(rate);
    }

    /** A rate, which may be a reduced one, and must then hold for the time. */
    private static BoundedValue reduced(CallArguments call, int index, BoundedValue time) {
        BoundedValue rate = call.rate(index);
        rate.basis().requireWithinLimit(time.bounds().upper(), call.place(index), "the formula");
        return rate;
    }

    private static BoundedValue oneFails(CallArguments call) {
        return ReductionFunctions.reducedUnreliability(reduced(call, 0, call.time(1)), call.time(1));
    }

    private static BoundedValue probability(CallArguments call) {
        return ValueArithmetic.power(oneFails(call), TWO);
    }

    private static BoundedValue hazardRate(BoundedValue rate, BoundedValue time) {
        BoundedValue failed = ReductionFunctions.reducedUnreliability(rate, time);
        BoundedValue share = ValueArithmetic.divide(failed, ValueArithmetic.add(BoundedValue.ONE, failed))
                .on(failed.basis());
        return ValueArithmetic.multiply(ValueArithmetic.multiply(TWO, rate), share);
    }

    /** Each test, and then the life, faces the failures that the working tests before it do not cover. */
    private static BoundedValue cascade(CallArguments call) {
        BoundedValue rate = channel(call, 0);
        BoundedValue sum = BoundedValue.ZERO;
        BoundedValue coverages = BoundedValue.ZERO;
        BoundedValue missed = BoundedValue.ZERO;
        for (int test = 2; test < call.size(); test += 3) {
            sum = ValueArithmetic.add(sum, hazardRate(remaining(rate, coverages, missed), call.time(test)));
            coverages = ValueArithmetic.add(coverages, call.probability(test + 1));
            missed = ValueArithmetic.add(
                    missed, ValueArithmetic.multiply(call.probability(test + 1), call.probability(test + 2)));
            if (BoundedValue.ONE.isBelow(coverages)) {
                throw call.place(test + 1)
                        .fault(
                                Rule.COVERAGE_SUM,
                                "the coverages add up to " + coverages
                                        + ", but may add up to at most 1; count each fault for one test only");
            }
        }
        return ValueArithmetic.add(sum, hazardRate(remaining(rate, coverages, missed), call.time(1)));
    }

    private static BoundedValue remaining(BoundedValue rate, BoundedValue coverages, BoundedValue missed) {
        BoundedValue uncovered =
                ValueArithmetic.max(BoundedValue.ZERO, ValueArithmetic.subtract(BoundedValue.ONE, coverages));
        return ValueArithmetic.multiply(rate, ValueArithmetic.add(uncovered, missed));
    }
}
