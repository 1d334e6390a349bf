package org.phasemark.chart;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.phasemark.analysis.Figures;

/** The range of an axis, which is never empty, and its ticks. Only strict arithmetic is used, for the same bytes. */
record AxisScale(double low, double high, boolean logarithmic) {
    private static final int TICKS = 7;
    private static final double TINY = 1e-305;
    private static final double HUGE = 1e305;

    /** The least scale that holds the values; those that the axis cannot show are ignored. */
    static AxisScale spanning(double[] values, boolean logarithmic) {
        DoubleSummaryStatistics all = DoubleStream.of(values)
                .filter(value -> Math.abs(value) < HUGE && (!logarithmic || value > TINY))
                .summaryStatistics();
        if (all.getCount() == 0) {
            return new AxisScale(logarithmic ? 0.1 : 0, 1, logarithmic);
        }
        double low = all.getMin();
        double high = all.getMax();
        double size = Math.max(Math.abs(low), Math.abs(high));
        if (size <= TINY) {
            return new AxisScale(0, 1, false);
        }
        return high - low > size * 1e-11
                ? new AxisScale(low, high, logarithmic)
                : new AxisScale(low - size / 10, high + size / 10, logarithmic);
    }

    /** Widened to end on ticks. */
    AxisScale rounded() {
        if (isInDecades()) {
            return new AxisScale(power(floorLog(low)), power(-floorLog(1 / high)), true);
        }
        BigDecimal step = step();
        double down = multiple(step, (long) Math.floor(low / step.doubleValue() + 1e-9));
        double up = multiple(step, (long) Math.ceil(high / step.doubleValue() - 1e-9));
        return new AxisScale(logarithmic && down <= 0 ? low : down, up, logarithmic);
    }

    /** Where a value lies: 0 at the low end, 1 at the high one. */
    double share(double value) {
        return logarithmic
                ? (StrictMath.log(value) - StrictMath.log(low)) / (StrictMath.log(high) - StrictMath.log(low))
                : (value - low) / (high - low);
    }

    /** The inverse of {@link #share}. */
    double at(double share) {
        return logarithmic
                ? StrictMath.exp((1 - share) * StrictMath.log(low) + share * StrictMath.log(high))
                : low + share * (high - low);
    }

    double clamp(double value) {
        return Math.max(low, Math.min(high, value));
    }

    List<Double> ticks() {
        DoubleStream candidates;
        if (isInDecades()) {
            int first = floorLog(low);
            int last = floorLog(high);
            int stride = Math.max(1, (last - first + TICKS + 1) / (TICKS + 2));
            double[] leading = high / low < 300 ? new double[] {1, 2, 5} : new double[] {1};
            candidates = IntStream.rangeClosed(first, last)
                    .filter(exponent -> exponent % stride == 0)
                    .boxed()
                    .flatMapToDouble(exponent -> DoubleStream.of(leading).map(digit -> digit * power(exponent)));
        } else {
            BigDecimal step = step();
            candidates = LongStream.rangeClosed(
                            (long) Math.floor(low / step.doubleValue()), (long) Math.ceil(high / step.doubleValue()))
                    .mapToDouble(count -> multiple(step, count));
        }
        return candidates
                .filter(tick -> share(tick) > -1e-6 && share(tick) < 1 + 1e-6)
                .boxed()
                .toList();
    }

    static String label(double tick) {
        return Figures.of(tick, 14);
    }

    private boolean isInDecades() {
        return logarithmic && high / low > 5;
    }

    /** 1, 2 or 5 times a power of ten. */
    private BigDecimal step() {
        double rough = (high - low) / TICKS;
        int exponent = floorLog(rough);
        double leading = rough / power(exponent);
        return BigDecimal.valueOf(leading <= 1.1 ? 1 : leading <= 2.4 ? 2 : leading <= 6 ? 5 : 10, -exponent);
    }

    private static double multiple(BigDecimal step, long count) {
        return step.multiply(BigDecimal.valueOf(count)).doubleValue();
    }

    private static int floorLog(double value) {
        return (int) Math.floor(StrictMath.log10(value) + 1e-9);
    }

    private static double power(int exponent) {
        return Double.parseDouble("1e" + exponent);
    }
}
