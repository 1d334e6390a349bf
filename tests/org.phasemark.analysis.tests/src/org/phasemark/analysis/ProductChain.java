package org.phasemark.analysis;

import java.util.List;

/**
 * A chain in plain doubles that starts in state 0, solved by uniformisation. It shares no code with the product.
 *
 * @param hazards for each state 0, or the number of its hazard
 * @param restored where a maintenance takes each state
 */
record ProductChain(List<List<Move>> moves, List<Integer> hazards, List<Integer> restored) {

    record Move(int target, double rate) {}

    /** The probability of a hazard, or of any if it is 0, after so many equal spans with a maintenance after each. */
    double probability(int hazard, double span, int spans) {
        double[] now = new double[moves.size()];
        now[0] = 1;
        for (int done = 0; done < spans; done++) {
            double[] end = after(now, span);
            now = new double[now.length];
            for (int state = 0; state < now.length; state++) {
                now[restored.get(state)] += end[state];
            }
        }
        double sum = 0;
        for (int state = 0; state < now.length; state++) {
            int own = hazards.get(state);
            sum += own != 0 && (hazard == 0 || own == hazard) ? now[state] : 0;
        }
        return sum;
    }

    private double[] after(double[] start, double time) {
        double fastest = moves.stream()
                .mapToDouble(row -> row.stream().mapToDouble(Move::rate).sum())
                .max()
                .orElseThrow();
        double mean = fastest * time;
        double[] sum = new double[start.length];
        double[] power = start;
        double weight = Math.exp(-mean);
        for (int jumps = 0; jumps < mean || weight > 1e-22; weight *= mean / ++jumps) {
            double[] next = power.clone();
            for (int state = 0; state < start.length; state++) {
                sum[state] += weight * power[state];
                for (Move move : moves.get(state)) {
                    double flow = power[state] * move.rate() / fastest;
                    next[state] -= flow;
                    next[move.target()] += flow;
                }
            }
            power = next;
        }
        return sum;
    }
}
