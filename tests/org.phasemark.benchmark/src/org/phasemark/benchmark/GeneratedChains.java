package org.phasemark.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Chains of four shapes, each hard for another method, written as PRISM's explicit files. All start in state 0. */
final class GeneratedChains {
    private static final int GRID_SIDE = 150;
    private static final int RING_STAGES = 2000;
    private static final int COMPONENTS = 15;
    private static final int LINE_LENGTH = 10_000;

    private final Path folder;
    private final List<String> transitions = new ArrayList<>();
    private final List<Question> questions = new ArrayList<>();

    private GeneratedChains(Path folder) {
        this.folder = folder;
    }

    /** Writes the chains into a folder, and gives the questions on them. */
    static List<Question> write(Path folder) throws IOException {
        GeneratedChains chains = new GeneratedChains(folder);
        chains.grid();
        chains.ring();
        chains.product();
        chains.line();
        return chains.questions;
    }

    /** Two queues in a row, which fail when either is full. Elimination makes much fill, and iteration is slow. */
    private void grid() throws IOException {
        int last = GRID_SIDE - 1;
        for (int first = 0; first <= last; first++) {
            for (int second = 0; second <= last; second++) {
                int state = first * GRID_SIDE + second;
                arc(first < last, state, state + GRID_SIDE, 1);
                arc(first > 0 && second < last, state, state - GRID_SIDE + 1, 1.05);
                arc(second > 0, state, state - 1, 1.08);
            }
        }
        finish("grid", GRID_SIDE * GRID_SIDE, state -> state / GRID_SIDE == last || state % GRID_SIDE == last, 5000);
    }

    /** A test clock of many stages, beside a unit whose failure the test reveals. Its oscillation lasts. */
    private void ring() throws IOException {
        double tick = RING_STAGES / 8760.0;
        for (int stage = 0; stage < RING_STAGES; stage++) {
            int next = (stage + 1) % RING_STAGES;
            arc(true, 2 * stage, 2 * next, tick);
            arc(true, 2 * stage, 2 * stage + 1, 1e-6);
            arc(true, 2 * stage + 1, next == 0 ? 0 : 2 * next + 1, tick);
        }
        finish("ring", 2 * RING_STAGES, state -> state % 2 == 1, 175_200);
    }

    /** Repairable components, of which any eight fail the whole. It is stiff, and too tightly knit to eliminate. */
    private void product() throws IOException {
        for (int state = 0; state < 1 << COMPONENTS; state++) {
            for (int bit = 0; bit < COMPONENTS; bit++) {
                arc(true, state, state ^ 1 << bit, (state >> bit & 1) == 0 ? 1e-4 * (1 + bit) : 1.0 / (1 + 3 * bit));
            }
        }
        finish("product", 1 << COMPONENTS, state -> Integer.bitCount(state) >= 8, 175_200);
    }

    /** Wear in many small steps, some of which heal. A sharp front travels along it. */
    private void line() throws IOException {
        for (int state = 0; state < LINE_LENGTH; state++) {
            arc(state + 1 < LINE_LENGTH, state, state + 1, 1);
            arc(state > 0, state, state - 1, 0.25);
        }
        finish("line", LINE_LENGTH, state -> state == LINE_LENGTH - 1, 13_000);
    }

    private void arc(boolean exists, int from, int to, double rate) {
        if (exists) {
            transitions.add(from + " " + to + " " + rate);
        }
    }

    private void finish(String name, int states, IntPredicate failed, int horizon) throws IOException {
        transitions.add(0, states + " " + transitions.size());
        Files.write(folder.resolve(name + ".tra"), transitions);
        transitions.clear();
        List<String> labels = new ArrayList<>(List.of("0=\"init\" 1=\"deadlock\" 2=\"failed\"", "0: 0"));
        for (int state = 1; state < states; state++) {
            if (failed.test(state)) {
                labels.add(state + ": 2");
            }
        }
        Files.write(folder.resolve(name + ".lab"), labels);
        ask(name, "unreliability(Chain, " + horizon + ")", "P=? [F<=" + horizon + " \"failed\"]");
        ask(name, "mttf(Chain)", "R=? [F \"failed\"]");
        ask(name, "pfd(Chain)", "S=? [\"failed\"]");
        questions.add(new Question(name, name, "failed", "hazardRate(Chain, " + horizon + ")", Optional.empty()));
    }

    private void ask(String name, String expression, String property) {
        questions.add(new Question(name, name, "failed", expression, Optional.of(property)));
    }
}
