package org.phasemark.analysis.internal.system;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.phasemark.analysis.Cure;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.unfolding.Flat;
import org.phasemark.analysis.internal.value.Basis;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.analysis.internal.value.Place;
import org.phasemark.analysis.internal.value.Reliance;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.StateKind;
import org.phasemark.model.VotingGroup;
import org.phasemark.solver.Progress;
import org.phasemark.solver.chain.Graph;

/**
 * Tells when a reduced rate in a parent is not known to be pessimistic. {@code hazardRate} bounds a block's F, which
 * carries over to a parent without repair in which the block's failure never helps, and is worse the sooner it
 * comes. {@code peakHazardRate} bounds its
 * rate at every age, so repair does no harm.
 */
final class Soundness {
    private static final String FALLS = "this rate is not simply a multiple of it";
    private static final String HELPS = "the block's failure may help the parent, or delay its failure";
    private static final String REPAIR =
            "the parent has repair, so it feels the block's instantaneous rate, which can exceed the reduced one";
    private static final String TIMING =
            "an early failure of the block may be better for the parent than a late one, and the reduced rate favours early ones";
    private static final String SHARED =
            "the hazards of one block exclude each other, but their rates act as if they were independent";
    private static final String PHASES =
            "phases can renew the block, or weigh most the times at which it fails fastest";
    private static final String FREQUENCY =
            "it bounds the block's probability of failure, not how often or how fast the parent fails";

    private Soundness() {}

    static List<Problem> ofChain(Flat flat, BitSet sources, BitSet set, Aspect aspect, Progress progress) {

        boolean closed = aspect.endsAtFirstEntry() || flat.isClosed(set);
        Graph graph = flat.absorbing(closed ? set : new BitSet());
        BitSet matters = flat.reachableBefore(closed ? set : new BitSet(), sources);
        boolean repair = !closed || graph.components(sources).stream().anyMatch(component -> component.length > 1);
        boolean comparable =
                aspect == Aspect.INSTANT ? matters.cardinality() == 1 : closed || aspect != Aspect.FREQUENCY;
        Monotony monotony = new Monotony(flat, set, closed, progress);
        Map<Use, String> reasons = new LinkedHashMap<>();
        Set<MarkovSystem> split = splitBlocks(flat);
        for (Flat.ReducedRate rate : flat.reduced()) {
            if (!matters.get(rate.source())) {
                continue;
            }
            Use use = new Use(rate.place(), rate.reliance());
            if (rate.reliance().effect() != Direction.UP) {
                reasons.put(use, FALLS);
            } else if (split.contains(rate.reliance().block())) {
                reasons.put(use, SHARED);
            } else if (!monotony.neverHelps(rate.source(), rate.target())) {
                reasons.put(use, HELPS);
            } else if (!comparable) {
                reasons.put(use, FREQUENCY);
            } else if (!rate.reliance().peak() && (repair || aspect == Aspect.INSTANT)) {
                reasons.putIfAbsent(use, repair ? REPAIR : FREQUENCY);
            } else if (!rate.reliance().peak() && !monotony.isWorseEarlier(rate)) {
                reasons.putIfAbsent(use, TIMING);
            }
        }
        return reasons.entrySet().stream()
                .map(reason -> reason.getKey()
                        .warning(
                                reason.getValue(),
                                comparable && Set.of(REPAIR, FREQUENCY, TIMING).contains(reason.getValue())))
                .toList();
    }

    /** The blocks that appear with several of their hazards. */
    private static Set<MarkovSystem> splitBlocks(Flat flat) {
        Map<MarkovSystem, Set<String>> hazards = flat.basis().reliances().stream()
                .filter(reliance -> !reliance.hazard().isEmpty())
                .collect(Collectors.groupingBy(
                        Reliance::block, Collectors.mapping(Reliance::hazard, Collectors.toSet())));
        return hazards.keySet().stream()
                .filter(block -> hazards.get(block).size() > 1)
                .collect(Collectors.toSet());
    }

    /** @param comparable whether the measure rises as any block gets worse */
    static List<Problem> ofGroup(VotingGroup group, Basis basis, boolean comparable) {
        return basis.reliances().stream()
                .filter(reliance -> !comparable || reliance.effect() != Direction.UP)
                .map(reliance -> new Use(Place.of(group), reliance).warning(comparable ? FALLS : FREQUENCY, false))
                .toList();
    }

    /** Across phases a rate is only known to be pessimistic if it bounds the peak and leads straight to the end. */
    static List<Problem> ofPhase(Flat flat, BitSet set, Aspect aspect, boolean linear) {
        List<Problem> warnings = new ArrayList<>();
        Set<MarkovSystem> split = splitBlocks(flat);
        for (Flat.ReducedRate rate : flat.reduced()) {
            boolean ends = linear
                    && aspect != Aspect.INSTANT
                    && set.get(rate.target())
                    && (aspect == Aspect.FIRST_PASSAGE
                            || flat.states().kind(rate.target()) == StateKind.HAZARD
                                    && set.equals(flat.states().ofKinds(Set.of(StateKind.HAZARD))));
            boolean rises = rate.reliance().effect() == Direction.UP;
            if (split.contains(rate.reliance().block())) {
                warnings.add(new Use(rate.place(), rate.reliance()).warning(SHARED, false));
            } else if (!rises || !ends || !rate.reliance().peak()) {
                String reason = !rises ? FALLS : rate.reliance().peak() ? HELPS : PHASES;
                warnings.add(new Use(rate.place(), rate.reliance()).warning(reason, rises && ends));
            }
        }
        return warnings;
    }

    private record Use(Place place, Reliance reliance) {
        Problem warning(String reason, boolean peakIsSound) {
            String call = reliance.call().excerpt();
            String cure = peakIsSound
                    ? "use peakHazardRate, which bounds the rate at every age"
                    : "model the block in full, or as a block of a voting group";
            List<Cure> cures = peakIsSound
                            && call.startsWith("hazardRate")
                            && reliance.limit().isFinite()
                    ? reliance.call().replacement("Use peakHazardRate", "peakH" + call.substring(1))
                    : List.of();
            return place.problem(
                    Rule.UNPROVEN_REDUCTION,
                    call + " is not known to be pessimistic here: " + reason + "; " + cure,
                    cures);
        }
    }
}
