package org.phasemark.analysis.internal.system;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.internal.language.Sites;
import org.phasemark.analysis.internal.unfolding.Phases;
import org.phasemark.analysis.internal.unfolding.Reading;
import org.phasemark.analysis.internal.value.Basis;
import org.phasemark.analysis.internal.value.Memo;
import org.phasemark.model.PhasedSystem;
import org.phasemark.model.StateKind;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.course.Selection;

/** A phased system. */
final class PhasedInstance implements Instance {
    /** A check follows about so many legs; measures find the faults of later ones. */
    private static final int CHECKED_LEGS = 200;

    /** How many times its own relative error a duration is taken to move a result. */
    private static final double DURATION_SENSITIVITY = 100;

    private final PhasedSystem system;
    private final Reading reading;
    private final Phases phases;
    private final Set<StateKind> kinds;
    private final Memo<String, Lifetime> lifetimes = new Memo<>();
    private final Memo<String, Occupancy> occupancies = new Memo<>();

    /** @param kinds all that a state of the system can have */
    PhasedInstance(PhasedSystem system, Phases phases, Set<StateKind> kinds, Reading reading) {
        this.system = system;
        this.phases = phases;
        this.kinds = kinds;
        this.reading = reading;
    }

    private Selection selection(Event event) {
        Map<SparseMatrix, BitSet> known = new HashMap<>();
        return rates -> known.computeIfAbsent(
                rates, key -> event.selection().apply(phases.flats().get(rates).states()));
    }

    @Override
    public Lifetime lifetime(Event event) {
        return lifetimes.get(event.key(), () -> phases.course().lifetime(selection(event)));
    }

    @Override
    public Occupancy occupancy(Event event) {
        return occupancies.get(event.key(), () -> phases.course().occupancy(selection(event)));
    }

    @Override
    public Basis basis() {
        return reading.basis();
    }

    @Override
    public boolean isComplete() {
        return phases.isComplete();
    }

    @Override
    public List<Problem> doubts(Event event, Aspect aspect) {
        return phases.flats().values().stream()
                .filter(flat -> !flat.reduced().isEmpty())
                .flatMap(flat ->
                        Soundness.ofPhase(flat, event.selection().apply(flat.states()), aspect, phases.isLinear())
                                .stream())
                .distinct()
                .toList();
    }

    @Override
    public String method(Event event, Aspect aspect) {
        return phases.isComplete() ? "phases, by powers of a cycle's matrix" : "phases, followed one by one";
    }

    @Override
    public boolean recovers(Event event) {
        return kinds.stream()
                .anyMatch(kind -> kind != StateKind.HAZARD && event.kinds().contains(kind));
    }

    @Override
    public boolean canReach(Event event, boolean soFar) {
        if (!soFar && !phases.isComplete()) {
            return !Collections.disjoint(kinds, event.kinds());
        }
        if (!hasReached(event)) {
            check();
        }
        return hasReached(event);
    }

    private boolean hasReached(Event event) {
        return phases.flats().values().stream()
                .anyMatch(flat -> flat.switchedOff()
                        || !event.selection().apply(flat.states()).isEmpty());
    }

    @Override
    public double slack() {
        return DURATION_SENSITIVITY * phases.durationError();
    }

    @Override
    public Optional<ChainInstance> asChain() {
        return Optional.empty();
    }

    @Override
    public void check() {
        phases.course().followLegs(Sites.phases(system).size() + (phases.isUnending() ? 1 : CHECKED_LEGS));
    }
}
