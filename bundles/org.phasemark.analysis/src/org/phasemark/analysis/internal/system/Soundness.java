package org.phasemark.analysis.internal.system;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.phasemark.analysis.Cure;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.unfolding.Flat;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.analysis.internal.value.Place;
import org.phasemark.analysis.internal.value.Reliance;
import org.phasemark.model.StateKind;
import org.phasemark.solver.Progress;
import org.phasemark.solver.chain.Graph;

/**
 * Tells when a reduced rate in a parent is not known to be pessimistic. {@code hazardRate} bounds a block's F, which
 * carries over to a parent without repair in which the block's failure never helps. {@code peakHazardRate} bounds its
 * rate at every age, so repair does no harm.
 */
final class Soundness {
    private static final String FALLS = "this rate does not simply rise with it";
    private static final String HELPS = "the block's failure may help the parent, or delay its failure";
    private static final String REPAIR =
            "the parent has repair, so it feels the block's instantaneous rate, which can exceed the reduced one";
    private static final String PHASES =
            "phases can renew the block, or weigh most the times at which it fails fastest";
    private static final String FREQUENCY =
            "it bounds the block's probability of failure, not how often or how fast the parent fails";

    private Soundness() {}

    static List<Problem> ofChain(Flat flat, BitSet sources, BitSet set, Aspect aspect, Progress progress) {

        boolean closed = aspect.endsAtFirstEntry() || flat.isClosed(set);
        Graph graph = flat.absorbing(closed ? set : new BitSet());
        BitSet matters = flat.reachableBefore(closed ? set : new BitSet(), sources);
        boolean repair = graph.components(sources).stream().anyMatch(component -> component.length > 1);
        boolean comparable =
                aspect == Aspect.INSTANT ? matters.cardinality() == 1 : closed || aspect != Aspect.FREQUENCY;
        Monotony monotony = new Monotony(flat, set, closed, progress);
        Map<Use, String> reasons = new LinkedHashMap<>();
        for (Flat.ReducedRate rate : flat.reduced()) {
            if (!matters.get(rate.source())) {
                continue;
            }
            Use use = new Use(rate.place(), rate.reliance());
            if (rate.reliance().effect() != Direction.UP) {
                reasons.put(use, FALLS);
            } else if (!monotony.neverHelps(rate.source(), rate.target())) {
                reasons.put(use, HELPS);
            } else if (!comparable) {
                reasons.put(use, FREQUENCY);
            } else if (!rate.reliance().peak() && (repair || aspect == Aspect.INSTANT)) {
                reasons.putIfAbsent(use, repair ? REPAIR : FREQUENCY);
            }
        }
        return reasons.entrySet().stream()
                .map(reason -> reason.getKey()
                        .warning(
                                reason.getValue(),
                                comparable && Set.of(REPAIR, FREQUENCY).contains(reason.getValue())))
                .toList();
    }

    /** Across phases a rate is only known to be pessimistic if it bounds the peak and leads straight to the end. */
    static List<Problem> ofPhase(Flat flat, BitSet set, Aspect aspect, boolean linear) {
        List<Problem> warnings = new ArrayList<>();
        for (Flat.ReducedRate rate : flat.reduced()) {
            boolean ends = linear
                    && aspect != Aspect.INSTANT
                    && set.get(rate.target())
                    && (aspect == Aspect.FIRST_PASSAGE
                            || flat.states().kind(rate.target()) == StateKind.HAZARD
                                    && set.equals(flat.states().ofKinds(Set.of(StateKind.HAZARD))));
            boolean rises = rate.reliance().effect() == Direction.UP;
            if (!rises || !ends || !rate.reliance().peak()) {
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
                    ? "use peakHazardRate, which is sound here"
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
