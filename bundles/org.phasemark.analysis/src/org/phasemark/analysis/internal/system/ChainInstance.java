package org.phasemark.analysis.internal.system;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.phasemark.analysis.ExplicitChain;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Unfolding;
import org.phasemark.analysis.internal.unfolding.DrawnSpace;
import org.phasemark.analysis.internal.unfolding.Flat;
import org.phasemark.analysis.internal.unfolding.States;
import org.phasemark.analysis.internal.value.Arithmetic;
import org.phasemark.analysis.internal.value.Basis;
import org.phasemark.analysis.internal.value.Memo;
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.analysis.internal.value.Place;
import org.phasemark.analysis.internal.value.Subjects;
import org.phasemark.model.StateKind;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.Progress;
import org.phasemark.solver.chain.Graph;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.course.Course;
import org.phasemark.solver.number.Interval;

/** A chain: drawn, read from a file, or flattened from a group. */
public final class ChainInstance implements Instance {
    private final Flat flat;
    private final Map<Integer, Interval> start;
    private final BitSet sources = new BitSet();
    private final Progress progress;
    private final Course course;
    private final Memo<String, BitSet> selections = new Memo<>();
    private final Memo<String, Lifetime> lifetimes = new Memo<>();
    private final Memo<String, Occupancy> occupancies = new Memo<>();
    private final Memo<String, List<Problem>> doubts = new Memo<>();
    private final Memo<String, Prospects> prospects = new Memo<>();

    /** The states that can be reached before an event, and those of them that can lead to it. */
    private record Prospects(BitSet before, BitSet exposed) {}

    ChainInstance(Flat flat, Map<Integer, Interval> start, Progress progress) {
        this.flat = flat;
        this.start = start;
        this.progress = progress;
        Interval[] initial = new Interval[flat.states().size()];
        Arrays.setAll(initial, state -> start.getOrDefault(state, Interval.ZERO));
        start.keySet().forEach(sources::set);
        course = Course.ofChain(flat.rates(), initial, progress);
    }

    Flat flat() {
        return flat;
    }

    Map<Integer, Interval> start() {
        return start;
    }

    private BitSet select(Event event) {
        return selections.get(event.key(), () -> event.selection().apply(flat.states()));
    }

    @Override
    public Lifetime lifetime(Event event) {
        return lifetimes.get(event.key(), () -> course.lifetime(rates -> select(event)));
    }

    @Override
    public Occupancy occupancy(Event event) {
        return occupancies.get(event.key(), () -> course.occupancy(rates -> select(event)));
    }

    @Override
    public Basis basis() {
        return flat.basis();
    }

    @Override
    public List<Problem> doubts(Event event, Aspect aspect) {
        return flat.reduced().isEmpty()
                ? List.of()
                : doubts.get(
                        aspect + event.key(),
                        () -> ChainReductions.doubts(flat, sources, select(event), aspect, progress));
    }

    @Override
    public boolean isComplete() {
        return true;
    }

    @Override
    public boolean hasExactLifetime(Event event) {
        return true;
    }

    @Override
    public double slack() {
        return 0;
    }

    @Override
    public void check() {
        // A chain is unfolded in full when it is made.
    }

    @Override
    public boolean canLeave(Event service) {
        return select(service).cardinality() < flat.states().size();
    }

    @Override
    public Occupancy inService(Event service) {
        return occupancy(service);
    }

    @Override
    public Optional<Occupancy> outsideSinks() {
        Event sinks = new Event("sinks", Set.of(StateKind.SAFE), states -> Sinks.of(flat));
        return select(sinks).isEmpty() ? Optional.empty() : Optional.of(occupancy(sinks.complement()));
    }

    @Override
    public String method(Event event, Aspect aspect) {
        return "chain of " + Subjects.count(flat.states().size()) + " states";
    }

    @Override
    public boolean recovers(Event event) {
        return !flat.isClosed(select(event));
    }

    private Prospects prospects(Event event) {
        return prospects.get(event.key(), () -> {
            BitSet before = flat.reachableBefore(select(event), sources);
            BitSet exposed = flat.absorbing(select(event)).leadingTo(select(event));
            exposed.and(before);
            return new Prospects(before, exposed);
        });
    }

    @Override
    public boolean canReach(Event event, boolean soFar) {
        return sources.intersects(select(event)) || !prospects(event).exposed().isEmpty() || flat.switchedOff();
    }

    @Override
    public Optional<String> deadEnd(Event event) {
        BitSet stuck = (BitSet) prospects(event).before().clone();
        stuck.andNot(prospects(event).exposed());
        if (!stuck.isEmpty()) {
            stuck.andNot(Graph.of(flat.rates()).leadingTo(select(Event.FAILED)));
        }
        return stuck.isEmpty() ? Optional.empty() : Optional.of(flat.states().name(stuck.nextSetBit(0)));
    }

    @Override
    public Optional<Num> constantHazard(Event event) {
        BitSet set = select(event);
        if (sources.intersects(set) || flat.exact().isEmpty()) {
            return Optional.empty();
        }
        BitSet before = prospects(event).before();
        Num common = null;
        for (int state = before.nextSetBit(0); state >= 0; state = before.nextSetBit(state + 1)) {
            Num own = Num.ZERO;
            for (int entry = flat.rates().start(state); entry < flat.rates().start(state + 1); entry++) {
                own = set.get(flat.rates().target(entry))
                        ? Arithmetic.add(own, flat.exact().get(entry))
                        : own;
            }
            if (common != null && (own.exact().isEmpty() || !own.exact().equals(common.exact()))) {
                return Optional.empty();
            }
            common = own;
        }
        return Optional.ofNullable(common).map(rate -> rate.on(Basis.PLAIN));
    }

    /** This with its failures less frequent by a factor, if it fails at a constant rate; else this. */
    ChainInstance thinned(Function<Num, Num> factor) {
        Optional<Num> rate = constantHazard(Event.FAILED).filter(Num.ZERO::isBelow);
        if (rate.isEmpty()) {
            return this;
        }
        Interval kept = factor.apply(rate.get()).bounds().within(Interval.UNIT);
        BitSet failed = select(Event.FAILED);
        BitSet before = prospects(Event.FAILED).before();
        SparseMatrix rates = flat.rates();
        SparseMatrix.Builder thinner = new SparseMatrix.Builder();
        for (int state = 0; state < rates.rows(); state++) {
            for (int entry = rates.start(state); entry < rates.start(state + 1); entry++) {
                boolean fails = before.get(state) && failed.get(rates.target(entry));
                thinner.add(
                        state, rates.target(entry), fails ? rates.weight(entry).multiply(kept) : rates.weight(entry));
            }
        }
        SparseMatrix matrix = thinner.build(rates.rows(), rates.rows());
        List<Flat.ReducedRate> reduced = flat.reduced().stream()
                .map(use -> before.get(use.source()) && failed.get(use.target())
                        ? use.times(kept, use.source(), use.target())
                        : use)
                .toList();
        return new ChainInstance(
                new Flat(flat.states(), matrix, List.of(), reduced, true, flat.basis()), start, progress);
    }

    @Override
    public Optional<ChainInstance> asChain() {
        return Optional.of(this);
    }

    /** The chain in plain numbers, with its warnings at the place of its system. */
    public Unfolding unfolding(Place system) {
        States states = flat.states();
        SparseMatrix rates = flat.rates();
        ExplicitChain.Builder chain = new ExplicitChain.Builder();
        for (int state = 0; state < states.size(); state++) {
            chain.kind(state, states.kind(state));
            for (int entry = rates.start(state); entry < rates.start(state + 1); entry++) {
                chain.transition(
                        state,
                        rates.target(entry),
                        Num.of(rates.weight(entry), Basis.PLAIN).quantity().value());
            }
        }
        start.forEach((state, probability) ->
                chain.initial(state, Math.min(1, probability.middle().doubleValue())));
        states.labels().forEach(label -> chain.label(label, states.labelled(label)));
        ExplicitChain explicit = chain.build(states.size(), states::name);
        Set<Problem> warnings = new LinkedHashSet<>(flat.basis().warnings());
        warnings.addAll(Instance.allDoubts(this, Event.FAILED, Aspect.FIRST_PASSAGE, system));
        return states instanceof DrawnSpace drawn
                ? drawn.unfolding(explicit, List.copyOf(warnings))
                : new Unfolding(explicit, List.of(), List.of(), List.of(), List.copyOf(warnings));
    }
}
