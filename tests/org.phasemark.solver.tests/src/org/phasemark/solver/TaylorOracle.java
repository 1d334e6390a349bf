package org.phasemark.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The textbook methods, which subtract freely, with so many digits that it does not matter: the Taylor series of the
 * generator with squaring, and Gaussian elimination. It shares no code with the solver.
 */
final class TaylorOracle {
    private static final MathContext DIGITS = new MathContext(110);

    private final int size;
    private final BigDecimal[][] generator;

    TaylorOracle(SampleChain chain) {
        size = chain.size();
        generator = zeros(size);
        for (SampleChain.Arc arc : chain.arcs()) {
            generator[arc.from()][arc.to()] = generator[arc.from()][arc.to()].add(new BigDecimal(arc.rate()));
            generator[arc.from()][arc.from()] = generator[arc.from()][arc.from()].subtract(new BigDecimal(arc.rate()));
        }
    }

    private static BigDecimal[][] zeros(int order) {
        BigDecimal[][] matrix = new BigDecimal[order][order];
        Arrays.stream(matrix).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
        return matrix;
    }

    private static BigDecimal[][] product(BigDecimal[][] a, BigDecimal[][] b, BigDecimal factor) {
        BigDecimal[][] result = zeros(a.length);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a.length; j++) {
                for (int k = 0; k < a.length; k++) {
                    BigDecimal term = a[i][k].multiply(b[k][j], DIGITS);
                    result[i][j] = term.signum() == 0 ? result[i][j] : result[i][j].add(term, DIGITS);
                }
                result[i][j] = result[i][j].multiply(factor, DIGITS);
                result[i][j] = result[i][j].scale() > 2000 ? BigDecimal.ZERO : result[i][j];
            }
        }
        return result;
    }

    /** The probability of each state at a time, followed by the time spent in one of them until then. */
    BigDecimal[] at(double time, int timed) {
        BigDecimal[][] augmented = zeros(size + 1);
        double norm = 1;
        for (int i = 0; i < size; i++) {
            System.arraycopy(generator[i], 0, augmented[i], 0, size);
            norm = Math.max(norm, -generator[i][i].doubleValue());
        }
        augmented[timed][size] = BigDecimal.ONE;
        int squarings = Math.max(0, Math.getExponent(norm * time) + 12);
        BigDecimal step = new BigDecimal(Math.scalb(time, -squarings));
        BigDecimal[][] sum = zeros(size + 1);
        BigDecimal[][] term = zeros(size + 1);
        IntStream.rangeClosed(0, size).forEach(i -> term[i][i] = BigDecimal.ONE);
        for (int k = 1; k < 32; k++) {
            BigDecimal[][] next = product(term, augmented, step.divide(BigDecimal.valueOf(k), DIGITS));
            for (int i = 0; i <= size; i++) {
                for (int j = 0; j <= size; j++) {
                    sum[i][j] = sum[i][j].add(term[i][j], DIGITS);
                }
                term[i] = next[i];
            }
        }
        for (int i = 0; i < squarings; i++) {
            sum = product(sum, sum, BigDecimal.ONE);
        }
        return sum[0];
    }

    /** The mean time from state 0 to the last state, which every state must lead to. */
    BigDecimal meanTime() {
        int order = size - 1;
        BigDecimal[][] rows = new BigDecimal[order][];
        for (int i = 0; i < order; i++) {
            rows[i] = generator[i].clone();
            rows[i][order] = BigDecimal.ONE.negate();
        }
        MathContext more = new MathContext(400);
        for (int pivot = order - 1; pivot > 0; pivot--) {
            for (int i = 0; i < pivot; i++) {
                BigDecimal factor = rows[i][pivot].divide(rows[pivot][pivot], more);
                for (int j = 0; j <= order; j++) {
                    rows[i][j] = rows[i][j].subtract(factor.multiply(rows[pivot][j]), more);
                }
            }
        }
        return rows[0][order].divide(rows[0][0], more);
    }
}
