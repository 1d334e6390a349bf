package org.phasemark.analysis;

import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.phase;
import static org.phasemark.analysis.ModelNotation.phased;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Draws a hierarchy twice: as a model whose levels are joined by reduced rates, and as the product of all its blocks in
 * full. A parent votes on its blocks in an environment of its own. A block's failure may be masked, which renews it, may
 * be uncovered, and may be repaired, and each of these may depend on the environment.
 */
final class RandomHierarchy {
    static final double LIFE = 1e5;

    private static final String[] HAZARDS = {"", "X", "Y"};

    private final Random random;
    private final List<String> texts = new ArrayList<>();

    /** A system of the model, and the same in full. */
    record Level(String name, ProductChain exact) {}

    /** A use of a block: one of its hazards or any, with the share of those that count in each environment. */
    private record Use(int block, int hazard, String rate, double[] shares) {}

    /** A parent's own state: its environment, and the uses that have failed. A negative environment is a hazard. */
    private record Situation(int environment, int failed) {
        static final Situation X = new Situation(-1, 0);
        static final Situation Y = new Situation(-2, 0);

        String name() {
            return environment < 0 ? HAZARDS[-environment] : "S" + environment + "_" + failed;
        }
    }

    private record Change(Situation next, double weight) {}

    private record Joint(Situation situation, List<Integer> blocks) {}

    RandomHierarchy(Random random) {
        this.random = random;
    }

    String text() {
        return String.join("\n", texts);
    }

    private double rate() {
        return Double.parseDouble((1 + random.nextInt(9)) + (random.nextBoolean() ? "e-6" : "e-5"));
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    /** Three stages and two hazards, so that its failure rate may rise, fall or have a hump. */
    Level block() {
        String name = "B" + texts.size();
        String[] states = {"A", "B", "C", "X", "Y"};
        List<String> parts = new ArrayList<>(List.of("A B C X:hazard Y:hazard"));
        List<List<ProductChain.Move>> moves = new ArrayList<>();
        for (int from = 0; from < states.length; from++) {
            moves.add(new ArrayList<>());
            for (int to = 0; to < states.length && from < 3; to++) {
                boolean needed = to == from + 1 || from == 1 && to == 4;
                if (needed || to != from && oneIn(5)) {
                    double rate = rate();
                    moves.get(from).add(new ProductChain.Move(to, rate));
                    parts.add(states[from] + " -> " + states[to] + " @ " + rate);
                }
            }
        }
        texts.add(chain(name, parts.toArray(String[]::new)));
        return new Level(name, new ProductChain(moves, List.of(0, 0, 0, 1, 2), List.of(0, 1, 2, 3, 4)));
    }

    /** A parent of copies of the given systems. With maintenance it is a phased system, with a phase of a quarter life. */
    Level parent(List<Level> blocks, boolean maintained) {
        return new Parent(blocks, maintained).level();
    }

    private final class Parent {
        private final List<Level> blocks;
        private final boolean maintained;
        private final int environments = 1 + random.nextInt(2);
        private final List<Use> uses = new ArrayList<>();
        private final int tolerated;
        private final double coverage = oneIn(4) ? 0.75 : 1;
        private final Map<Situation, List<Change>> own = new LinkedHashMap<>();

        Parent(List<Level> blocks, boolean maintained) {
            this.blocks = blocks;
            this.maintained = maintained;
            boolean peaks = oneIn(maintained ? 1 + random.nextInt(2) : 3);
            for (int block = 0; block < blocks.size(); block++) {
                double[] shares = {oneIn(6) ? 0.125 : 1, oneIn(4) ? 0.125 * random.nextInt(2) : 1};
                for (int hazard : oneIn(12) ? List.of(1, 2) : List.of(oneIn(6) ? 1 : 0)) {
                    String function = peaks != oneIn(12) ? "peakHazardRate(" : "hazardRate(";
                    String system = blocks.get(block).name() + (hazard == 0 ? "" : "." + HAZARDS[hazard]);
                    uses.add(new Use(block, hazard, function + system + ", " + LIFE + ")", shares));
                }
            }
            tolerated = random.nextInt(uses.size());
            drawOwnMoves();
        }

        /** A move is drawn for all situations of an environment, and now and then left out of one. */
        private void drawOwnMoves() {
            double repair = oneIn(4) ? 2e-4 : 0;
            for (int environment = 0; environment < environments; environment++) {
                double onward = environment == 0 || oneIn(3) ? rate() : 0;
                double commonCause = oneIn(3) ? rate() / 8 : 0;
                double other = oneIn(4) ? rate() / 8 : 0;
                for (int failed = 0; failed < 1 << uses.size(); failed++) {
                    if (Integer.bitCount(failed) <= tolerated) {
                        List<Change> changes = new ArrayList<>(List.of(
                                new Change(new Situation((environment + 1) % environments, failed), onward),
                                new Change(Situation.X, commonCause),
                                new Change(Situation.Y, other),
                                new Change(new Situation(environment, 0), repair)));
                        Situation situation = new Situation(environment, failed);
                        changes.removeIf(
                                change -> change.weight() == 0 || change.next().equals(situation) || oneIn(12));
                        own.put(situation, changes);
                    }
                }
            }
        }

        /** What a failure of a use does, with the shares; the rest of them is masked. */
        private List<Change> onFailure(Situation situation, int use) {
            double share = uses.get(use).shares()[situation.environment()];
            if ((situation.failed() >> use & 1) == 1 || share == 0) {
                return List.of();
            }
            Situation next = new Situation(situation.environment(), situation.failed() | 1 << use);
            if (!own.containsKey(next)) {
                return List.of(new Change(Situation.X, share));
            }
            return coverage == 1
                    ? List.of(new Change(next, share))
                    : List.of(new Change(next, share * coverage), new Change(Situation.X, share * (1 - coverage)));
        }

        Level level() {
            String name = "P" + texts.size();
            List<String> parts = new ArrayList<>();
            List<String> matrix = new ArrayList<>();
            own.keySet().forEach(situation -> parts.add(situation.name()));
            parts.add("X:hazard Y:hazard");
            own.forEach((situation, changes) -> {
                changes.forEach(change -> parts.add(move(situation, change)));
                for (int use = 0; use < uses.size(); use++) {
                    for (Change change : onFailure(situation, use)) {
                        parts.add(move(situation, change) + "*" + uses.get(use).rate());
                    }
                }
                matrix.add(situation.name() + " -> S0_0");
            });
            texts.add(chain(name, parts.toArray(String[]::new)));
            if (maintained) {
                texts.add(phased("M" + name, "forever", phase(name, "" + LIFE / 4, matrix.toArray(String[]::new))));
            }
            return new Level(maintained ? "M" + name : name, product());
        }

        private String move(Situation from, Change change) {
            return from.name() + " -> " + change.next().name() + " @ " + change.weight();
        }

        private ProductChain product() {
            Map<Joint, Integer> numbers = new HashMap<>();
            List<Joint> joints = new ArrayList<>();
            ToIntFunction<Joint> number = joint -> numbers.computeIfAbsent(
                    joint.situation().environment() < 0 ? new Joint(joint.situation(), List.of()) : joint, key -> {
                        joints.add(key);
                        return joints.size() - 1;
                    });
            number.applyAsInt(new Joint(new Situation(0, 0), Collections.nCopies(blocks.size(), 0)));
            ProductChain chain = new ProductChain(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            for (int state = 0; state < joints.size(); state++) {
                Joint joint = joints.get(state);
                boolean lost = joint.situation().environment() < 0;
                List<ProductChain.Move> row = new ArrayList<>();
                if (!lost) {
                    addMoves(joint, (next, rate) -> row.add(new ProductChain.Move(number.applyAsInt(next), rate)));
                }
                chain.moves().add(row);
                chain.hazards().add(lost ? -joint.situation().environment() : 0);
                chain.restored()
                        .add(
                                maintained && !lost
                                        ? number.applyAsInt(new Joint(new Situation(0, 0), joint.blocks()))
                                        : state);
            }
            return chain;
        }

        private void addMoves(Joint joint, BiConsumer<Joint, Double> add) {
            Situation situation = joint.situation();
            own.get(situation).forEach(change -> add.accept(new Joint(change.next(), joint.blocks()), change.weight()));
            for (int block = 0; block < blocks.size(); block++) {
                ProductChain inside = blocks.get(block).exact();
                for (ProductChain.Move move : isOut(block, situation)
                        ? List.<ProductChain.Move>of()
                        : inside.moves().get(joint.blocks().get(block))) {
                    OptionalInt use = useOf(block, inside.hazards().get(move.target()));
                    List<Integer> next = new ArrayList<>(joint.blocks());
                    next.set(block, use.isPresent() ? 0 : move.target());
                    double masked = 1;
                    for (Change change : use.isPresent() ? onFailure(situation, use.getAsInt()) : List.<Change>of()) {
                        add.accept(new Joint(change.next(), next), move.rate() * change.weight());
                        masked -= change.weight();
                    }
                    if (masked > 0) {
                        add.accept(new Joint(situation, next), move.rate() * masked);
                    }
                }
            }
        }

        /** A block that has failed waits, as new, for its repair. */
        private boolean isOut(int block, Situation situation) {
            return IntStream.range(0, uses.size())
                    .anyMatch(use -> uses.get(use).block() == block && (situation.failed() >> use & 1) == 1);
        }

        private OptionalInt useOf(int block, int hazard) {
            return IntStream.range(0, uses.size())
                    .filter(use -> hazard != 0
                            && uses.get(use).block() == block
                            && List.of(0, hazard).stream()
                                    .anyMatch(each -> each == uses.get(use).hazard()))
                    .findFirst();
        }
    }
}
