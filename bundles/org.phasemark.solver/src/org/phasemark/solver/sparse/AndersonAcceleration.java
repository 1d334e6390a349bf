package org.phasemark.solver.sparse;

import java.util.ArrayList;
import java.util.List;

/**
 * Speeds up an iteration x ← G(x) on positive vectors. The next x is the mixture of the last few G(x) whose changes
 * G(x) − x cancel best, in least squares, with each entry measured relative to its own size.
 *
 * <p>The method is Anderson's (1965); on a linear G it is akin to GMRES. It only proposes where to go on from. Whether
 * the iteration has settled is still decided by a plain round, so it has no bearing on the accuracy of the result.
 */
final class AndersonAcceleration {
    private static final int DEEPEST = 10;

    /** The history may take this many numbers. */
    private static final int MOST_NUMBERS = 8_000_000;

    /** No entry is moved by more than this factor, which keeps it positive. */
    private static final double GREATEST_FACTOR = 4;

    /** A direction with less than this share of its square outside the span of the newer ones is left out. */
    private static final double DEPENDENT = 1e-11;

    private final int depth;
    private final double[] weights;
    private final List<Difference> history = new ArrayList<>();
    private final double[] lastImage;
    private final double[] lastChange;
    private boolean started;

    /**
     * How G(x) and its change differed from one round to the next.
     *
     * @param products the products of that difference in the change with itself and with each older one
     */
    private record Difference(double[] image, double[] change, double[] products) {}

    /** @param weights one over the size of each entry; the array is taken over */
    AndersonAcceleration(double[] weights) {
        this.weights = weights;
        depth = Math.max(2, Math.min(DEEPEST, MOST_NUMBERS / 2 / weights.length));
        lastImage = new double[weights.length];
        lastChange = new double[weights.length];
    }

    /** Takes x and G(x), and replaces the latter by the next x. */
    void advance(double[] x, double[] image) {
        int size = x.length;
        Difference newest = history.size() == depth
                ? history.remove(depth - 1)
                : new Difference(new double[size], new double[size], new double[depth]);
        record(x, image, newest.image(), newest.change());
        if (!started) {
            started = true;
            return;
        }
        history.add(0, newest);
        double[] shares = new double[history.size()];
        for (int age = 0; age < shares.length; age++) {
            double[] change = history.get(age).change();
            newest.products()[age] = ScaledDistribution.dot(newest.change(), change, 0, size);
            shares[age] = ScaledDistribution.dot(lastChange, change, 0, size);
        }
        solveNormalEquations(shares);
        for (int age = 0; age < shares.length; age++) {
            subtract(shares[age], history.get(age).image(), image);
        }
        keepNear(lastImage, image);
    }

    private void record(double[] x, double[] image, double[] imageDifference, double[] changeDifference) {
        for (int i = 0; i < x.length; i++) {
            double change = (image[i] - x[i]) * weights[i];
            changeDifference[i] = change - lastChange[i];
            lastChange[i] = change;
            imageDifference[i] = image[i] - lastImage[i];
            lastImage[i] = image[i];
        }
    }

    /** Cholesky's method, from the newest difference to the oldest. It turns the right side into the solution. */
    private void solveNormalEquations(double[] side) {
        int count = side.length;
        double[][] factor = new double[count][count];
        for (int row = 0; row < count; row++) {
            for (int column = 0; column <= row; column++) {
                double product = history.get(column).products()[row - column];
                double rest = product - ScaledDistribution.dot(factor[row], factor[column], 0, column);
                if (column < row) {
                    factor[row][column] = rest / factor[column][column];
                } else {
                    factor[row][row] = rest > DEPENDENT * product ? Math.sqrt(rest) : Double.POSITIVE_INFINITY;
                }
            }
            side[row] = (side[row] - ScaledDistribution.dot(factor[row], side, 0, row)) / factor[row][row];
        }
        for (int row = count - 1; row >= 0; row--) {
            for (int later = row + 1; later < count; later++) {
                side[row] -= factor[later][row] * side[later];
            }
            side[row] /= factor[row][row];
        }
    }

    private static void subtract(double factor, double[] difference, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] -= factor * difference[i];
        }
    }

    /** Written so that a proposal that is not a number is replaced too. */
    private static void keepNear(double[] plain, double[] proposed) {
        for (int i = 0; i < plain.length; i++) {
            if (!(proposed[i] * GREATEST_FACTOR >= plain[i])) {
                proposed[i] = plain[i] / GREATEST_FACTOR;
            } else if (proposed[i] > GREATEST_FACTOR * plain[i]) {
                proposed[i] = GREATEST_FACTOR * plain[i];
            }
        }
    }
}
