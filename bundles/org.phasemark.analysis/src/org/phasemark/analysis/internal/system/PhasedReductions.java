package org.phasemark.analysis.internal.system;

import java.util.BitSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.internal.unfolding.PhaseUnfolding;
import org.phasemark.analysis.internal.unfolding.UnfoldedChain;
import org.phasemark.analysis.internal.value.MeasurementKind;
import org.phasemark.model.StateKind;
import org.phasemark.solver.chain.TransitionGraph;

/**
 * The condition under which the reduced rates in a phased system are accepted. A phase or a matrix can change what a
 * block's failure does, so only a bound that holds at every time is, and only if it leads straight to a lasting failure.
 */
final class PhasedReductions {
    private PhasedReductions() {}

    static List<Problem> doubts(PhaseUnfolding phases, CountedStates event, MeasureAspect aspect) {
        Collection<UnfoldedChain> flats = phases.flats().values();
        boolean lasting = aspect == MeasureAspect.FIRST_PASSAGE
                || aspect != MeasureAspect.INSTANT
                        && flats.stream().allMatch(flat -> keepsHazards(flat, event, aspect));
        List<List<ReducedBlock>> byPhase = flats.stream()
                .map(flat -> ReducedBlock.in(
                        flat,
                        TransitionGraph.complement(new BitSet(), flat.rates().rows())))
                .toList();
        Collection<ReducedBlock> variants = byPhase.stream()
                .flatMap(List::stream)
                .collect(Collectors.toMap(block -> block.measurement().identity(), block -> block, (a, b) -> a))
                .values();
        Set<Problem> doubts = new LinkedHashSet<>();
        Iterator<List<ReducedBlock>> blocks = byPhase.iterator();
        for (UnfoldedChain flat : flats) {
            BitSet ends = event.selection().apply(flat.states());
            if (aspect != MeasureAspect.FIRST_PASSAGE) {
                ends.and(hazards(flat));
            }
            for (ReducedBlock block : blocks.next()) {
                boolean straight = lasting && phases.isLinear() && block.leadsInto(ends);
                boolean varies = variants.stream().anyMatch(block::isOtherVariant) && !isThroughout(block, byPhase);
                fault(block, straight, varies)
                        .ifPresent(fault -> block.uses()
                                .forEach(use ->
                                        doubts.add(fault.at(use.place(), use.reduction(), straight && !varies))));
            }
        }
        return List.copyOf(doubts);
    }

    private static Optional<ReductionFault> fault(ReducedBlock block, boolean straight, boolean varies) {
        if (block.nature() == MeasurementKind.CUMULATIVE_BOUND) {
            return Optional.of(ReductionFault.PHASES);
        }
        if (!straight) {
            return Optional.of(
                    block.nature() == MeasurementKind.PEAK_BOUND ? ReductionFault.NOT_LASTING : ReductionFault.DEMAND);
        }
        return varies ? Optional.of(ReductionFault.VARIANTS) : Optional.empty();
    }

    private static BitSet hazards(UnfoldedChain flat) {
        return flat.states().ofKinds(Set.of(StateKind.HAZARD));
    }

    /** No matrix leads out of the hazard states, so an event that holds them all is never left from one. */
    private static boolean keepsHazards(UnfoldedChain flat, CountedStates event, MeasureAspect aspect) {
        BitSet counted = event.selection().apply(flat.states());
        BitSet missed = hazards(flat);
        missed.andNot(counted);
        return missed.isEmpty() && (aspect != MeasureAspect.FREQUENCY || counted.equals(hazards(flat)));
    }

    /** Whether this variant fails in every phase, and from every state, in which another of its system does. */
    private static boolean isThroughout(ReducedBlock block, List<List<ReducedBlock>> byPhase) {
        return byPhase.stream()
                .allMatch(phase -> phase.stream()
                        .filter(block::isOtherVariant)
                        .flatMap(other -> other.uses().stream())
                        .allMatch(use -> phase.stream()
                                .anyMatch(own -> own.measurement()
                                                .identity()
                                                .equals(block.measurement().identity())
                                        && !own.usesFrom(use.source()).isEmpty())));
    }
}
