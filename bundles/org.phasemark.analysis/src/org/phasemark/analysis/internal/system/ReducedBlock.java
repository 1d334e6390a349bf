package org.phasemark.analysis.internal.system;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.phasemark.analysis.internal.unfolding.UnfoldedChain;
import org.phasemark.analysis.internal.value.Contribution;
import org.phasemark.analysis.internal.value.Measurement;
import org.phasemark.analysis.internal.value.MeasurementKind;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** All transitions of a chain that one reduced rate drives: the failures of the copies of one block. */
final class ReducedBlock {
    private final Contribution reduction;
    private final List<UnfoldedChain.ReducedRate> uses;
    private final Map<Integer, List<UnfoldedChain.ReducedRate>> bySource;

    private record Key(Measurement.Identity measurement, MeasurementKind nature) {}

    private ReducedBlock(List<UnfoldedChain.ReducedRate> uses) {
        this.uses = uses;
        reduction = uses.get(0).reduction();
        bySource = uses.stream().collect(Collectors.groupingBy(UnfoldedChain.ReducedRate::source));
    }

    /** The blocks that can fail in some of the given states. */
    static List<ReducedBlock> in(UnfoldedChain flat, BitSet states) {
        Map<Key, List<UnfoldedChain.ReducedRate>> blocks = new LinkedHashMap<>();
        for (UnfoldedChain.ReducedRate use : flat.reduced()) {
            boolean absent = use.reduction().factor().filter(Interval::isZero).isPresent();
            if (states.get(use.source()) && use.source() != use.target() && !absent) {
                Key key = new Key(
                        use.reduction().measurement().identity(),
                        use.reduction().nature());
                blocks.computeIfAbsent(key, known -> new ArrayList<>()).add(use);
            }
        }
        return blocks.values().stream().map(ReducedBlock::new).toList();
    }

    MeasurementKind nature() {
        return reduction.nature();
    }

    Measurement measurement() {
        return reduction.measurement();
    }

    List<UnfoldedChain.ReducedRate> uses() {
        return uses;
    }

    List<UnfoldedChain.ReducedRate> usesFrom(int state) {
        return bySource.getOrDefault(state, List.of());
    }

    /** Whether the other is the same system with other values of its parameters. */
    boolean isOtherVariant(ReducedBlock other) {
        return measurement().hazard().system() == other.measurement().hazard().system()
                && !measurement().variant().equals(other.measurement().variant());
    }

    boolean leadsInto(BitSet states) {
        return uses.stream().allMatch(use -> states.get(use.target()));
    }

    /** Whether every use has a known factor. */
    boolean isLinear() {
        return uses.stream().allMatch(use -> use.reduction().factor().isPresent());
    }

    private static Real factor(UnfoldedChain.ReducedRate use) {
        return use.reduction().factor().orElseThrow().upper();
    }

    Real totalFactor(int state) {
        return usesFrom(state).stream().map(ReducedBlock::factor).reduce(Real.ZERO, Real::add);
    }

    /** The state's row of the generator that the block's failures alone would have, at the rate 1. */
    List<GeneratorCommutator.Entry> row(int state) {
        List<GeneratorCommutator.Entry> row = new ArrayList<>();
        for (UnfoldedChain.ReducedRate use : usesFrom(state)) {
            row.add(new GeneratorCommutator.Entry(use.target(), factor(use)));
            row.add(new GeneratorCommutator.Entry(state, factor(use).negate()));
        }
        return row;
    }

    /**
     * Whether the total factor in each state is a number of copies, of which each failure takes at least one. A copy
     * counts 1, or less if only a share of its failures matters.
     */
    boolean countsCopies(BitSet live) {
        Real copy = bySource.keySet().stream().map(this::totalFactor).reduce(Real.ONE, Real::min);
        for (UnfoldedChain.ReducedRate use : uses) {
            Real total = totalFactor(use.source());
            Real whole = copy.multiply(Real.of(Math.rint(total.divide(copy).doubleValue())));
            if (SignedSum.exceeds(total, whole)
                    || SignedSum.exceeds(whole, total)
                    || live.get(use.target())
                            && SignedSum.exceeds(totalFactor(use.target()).add(copy), total)) {
                return false;
            }
        }
        return true;
    }
}
