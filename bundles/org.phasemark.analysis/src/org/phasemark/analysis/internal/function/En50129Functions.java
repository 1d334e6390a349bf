package org.phasemark.analysis.internal.function;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.Statistic;
import org.phasemark.analysis.internal.value.Arithmetic;
import org.phasemark.analysis.internal.value.Basis;
import org.phasemark.analysis.internal.value.Nature;
import org.phasemark.analysis.internal.value.Num;

/** The formulas for two channels voted 2oo2, after EN 50129 and the block diagram. None loses digits at a tiny L·T. */
final class En50129Functions {
    static final List<Builtin> ALL = List.of(
            Builtin.formula(
                    "en50129(L, T)",
                    Statistic.RATE_FORMULA,
                    "Formula A.1 for equal channels with dangerous rate L and detection time T: 2L²T",
                    call -> standard(call, 0)),
            Builtin.formula(
                    "en50129(LA, TA, LB, TB)",
                    Statistic.RATE_FORMULA,
                    "Formula A.1 for different channels: (LA·TA)(LB·TB)(1/TA + 1/TB)",
                    call -> standard(call, 2)),
            Builtin.formula(
                    "dualProbability(L, T)",
                    Statistic.PROBABILITY_FORMULA,
                    "The probability that both channels fail within T: (1 − exp(−LT))²",
                    En50129Functions::probability),
            Builtin.formula(
                    "dualHazardRate(L, T)",
                    Statistic.RATE_FORMULA,
                    "Their exact hazard rate at T: 2L(1 − exp(−LT)) / (2 − exp(−LT))",
                    call -> hazardRate(channel(call, 0), call.time(1))),
            Builtin.formula(
                    "testMalfunction(L, life)",
                    Statistic.PROBABILITY_FORMULA,
                    "The probability that a test on one channel only fails within the life: 1 − exp(−L·life)",
                    En50129Functions::oneFails),
            Builtin.formula(
                    "testCascade(L, life)",
                    Statistic.RATE_FORMULA,
                    "The hazard rate with no test",
                    En50129Functions::cascade),
            Builtin.repeating(
                    "testCascade(L, life, period, coverage, malfunction)",
                    3,
                    Statistic.RATE_FORMULA,
                    "The hazard rate with tests of disjoint coverage, each given by its last three arguments",
                    En50129Functions::cascade));

    private static final Num TWO = Num.of(2);
    private static final int LINEAR_SHARE = 100;

    private En50129Functions() {}

    private static Num standard(Arguments call, int second) {
        Set<Problem> warnings = new LinkedHashSet<>();
        for (int channel : new int[] {0, second}) {
            Num longest = Arithmetic.multiply(call.rate(channel), Num.of(LINEAR_SHARE));
            if (!Arithmetic.multiply(longest, call.time(channel + 1)).isAtMost(Num.ONE)) {
                warnings.add(call.place(channel + 1)
                        .problem(
                                Rule.LINEAR_APPROXIMATION,
                                "formula A.1 is a linear approximation, and " + call.time(channel + 1)
                                        + " h is more than MTTF/100 = " + Arithmetic.divide(Num.ONE, longest)
                                        + " h; use dualHazardRate"));
            }
        }
        Num both = Arithmetic.multiply(channel(call, 0), channel(call, second));
        Num half = Arithmetic.divide(Arithmetic.add(call.time(1), call.time(second + 1)), TWO);
        return Arithmetic.multiply(TWO, Arithmetic.multiply(both, half)).and(Basis.warning(warnings));
    }

    /** The rate of a channel that is tested or repaired, and so is met at any age. */
    private static Num channel(Arguments call, int index) {
        Num rate = reduced(call, index, call.time(index + 1));
        return rate.basis().reductions().stream()
                .filter(reduction -> reduction.nature() != Nature.PEAK_BOUND)
                .findFirst()
                .map(
                        reduction -> rate.and(
                                Basis.unproven(
                                        call.place(index),
                                        reduction.measurement().call().excerpt()
                                                + " is not known to be pessimistic here: the formula feels the channel's instantaneous rate; use peakHazardRate")))
                .orElse(rate);
    }

    /** A rate, which may be a reduced one, and must then hold for the time. */
    private static Num reduced(Arguments call, int index, Num time) {
        Num rate = call.rate(index);
        rate.basis().requireWithinLimit(time.bounds().upper(), call.place(index), "the formula");
        return rate;
    }

    private static Num oneFails(Arguments call) {
        return ReductionFunctions.reducedUnreliability(reduced(call, 0, call.time(1)), call.time(1));
    }

    private static Num probability(Arguments call) {
        return Arithmetic.power(oneFails(call), TWO);
    }

    private static Num hazardRate(Num rate, Num time) {
        Num failed = ReductionFunctions.reducedUnreliability(rate, time);
        Num share = Arithmetic.divide(failed, Arithmetic.add(Num.ONE, failed)).on(failed.basis());
        return Arithmetic.multiply(Arithmetic.multiply(TWO, rate), share);
    }

    /** Each test, and then the life, faces the failures that the working tests before it do not cover. */
    private static Num cascade(Arguments call) {
        Num rate = channel(call, 0);
        Num sum = Num.ZERO;
        Num coverages = Num.ZERO;
        Num missed = Num.ZERO;
        for (int test = 2; test < call.size(); test += 3) {
            sum = Arithmetic.add(sum, hazardRate(remaining(rate, coverages, missed), call.time(test)));
            coverages = Arithmetic.add(coverages, call.probability(test + 1));
            missed =
                    Arithmetic.add(missed, Arithmetic.multiply(call.probability(test + 1), call.probability(test + 2)));
            if (Num.ONE.isBelow(coverages)) {
                throw call.place(test + 1)
                        .fault(
                                Rule.COVERAGE_SUM,
                                "the coverages add up to " + coverages + "; disjoint tests cover at most 1");
            }
        }
        return Arithmetic.add(sum, hazardRate(remaining(rate, coverages, missed), call.time(1)));
    }

    private static Num remaining(Num rate, Num coverages, Num missed) {
        Num uncovered = Arithmetic.max(Num.ZERO, Arithmetic.subtract(Num.ONE, coverages));
        return Arithmetic.multiply(rate, Arithmetic.add(uncovered, missed));
    }
}
