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
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.Unfolding;
import org.phasemark.analysis.internal.unfolding.DrawnStateSpace;
import org.phasemark.analysis.internal.unfolding.NumberedStates;
import org.phasemark.analysis.internal.unfolding.UnfoldedChain;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.ElementNames;
import org.phasemark.analysis.internal.value.Memo;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.model.StateKind;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.Progress;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.method.MarkovSolver;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.plan.SystemSolution;

/** A chain: drawn, read from a file, or flattened from a group. */
public final class ChainInstance implements SystemInstance {
    private final UnfoldedChain flat;
    private final Map<Integer, Interval> start;
    private final BitSet sources = new BitSet();
    private final Progress progress;
    private final SystemSolution course;
    private final Memo<String, BitSet> selections = new Memo<>();
    private final Memo<String, Lifetime> lifetimes = new Memo<>();
    private final Memo<String, Occupancy> occupancies = new Memo<>();
    private final Memo<String, List<Problem>> doubts = new Memo<>();
    private final Memo<String, Prospects> prospects = new Memo<>();

    /** The states that can be reached before an event, and those of them that can lead to it. */
    private record Prospects(BitSet before, BitSet exposed) {}

    ChainInstance(UnfoldedChain flat, Map<Integer, Interval> start, Progress progress) {
        this.flat = flat;
        this.start = start;
        this.progress = progress;
        Interval[] initial = new Interval[flat.states().size()];
        Arrays.fill(initial, Interval.ZERO);
        start.forEach((state, probability) -> initial[state] = probability);
        start.keySet().forEach(sources::set);
        course = MarkovSolver.ofChain(flat.rates(), initial, progress);
    }

    UnfoldedChain flat() {
        return flat;
    }

    Map<Integer, Interval> start() {
        return start;
    }

    SolvedStates solvedStates() {
        return new SolvedStates(course, Map.of(flat.rates(), flat));
    }

    private BitSet select(CountedStates event) {
        return selections.get(event.key(), () -> event.selection().apply(flat.states()));
    }

    @Override
    public Lifetime lifetime(CountedStates event) {
        return lifetimes.get(event.key(), () -> course.lifetime(rates -> select(event)));
    }

    @Override
    public Occupancy occupancy(CountedStates event) {
        return occupancies.get(event.key(), () -> course.occupancy(rates -> select(event)));
    }

    @Override
    public ValueBasis basis() {
        return flat.basis();
    }

    @Override
    public List<Problem> doubts(CountedStates event, MeasureAspect aspect) {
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
    public boolean hasExactLifetime(CountedStates event) {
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
    public boolean canLeave(CountedStates service) {
        return select(service).cardinality() < flat.states().size();
    }

    @Override
    public Occupancy inService(CountedStates service) {
        return occupancy(service);
    }

    @Override
    public Optional<Occupancy> outsideSinks() {
        CountedStates sinks = new CountedStates("sinks", Set.of(StateKind.SAFE), states -> SafeSinks.of(flat));
        return select(sinks).isEmpty() ? Optional.empty() : Optional.of(occupancy(sinks.complement()));
    }

    @Override
    public String method(CountedStates event, MeasureAspect aspect) {
        return (flat.rates().ages() ? "ageing chain of " : "chain of ")
                + ElementNames.count(flat.states().size()) + " states";
    }

    @Override
    public boolean recovers(CountedStates event) {
        return !flat.isClosed(select(event));
    }

    private Prospects prospects(CountedStates event) {
        return prospects.get(event.key(), () -> {
            BitSet before = flat.reachableBefore(select(event), sources);
            BitSet exposed = flat.absorbing(select(event)).leadingTo(select(event));
            exposed.and(before);
            return new Prospects(before, exposed);
        });
    }

    @Override
    public boolean canReach(CountedStates event, boolean soFar) {
        return sources.intersects(select(event)) || !prospects(event).exposed().isEmpty() || flat.switchedOff();
    }

    @Override
    public Optional<String> deadEnd(CountedStates event) {
        BitSet stuck = (BitSet) prospects(event).before().clone();
        stuck.andNot(prospects(event).exposed());
        if (!stuck.isEmpty()) {
            stuck.andNot(TransitionGraph.of(flat.rates()).leadingTo(select(CountedStates.FAILED)));
        }
        return stuck.isEmpty() ? Optional.empty() : Optional.of(flat.states().name(stuck.nextSetBit(0)));
    }

    @Override
    public Optional<BoundedValue> constantHazard(CountedStates event) {
        BitSet set = select(event);
        if (sources.intersects(set) || flat.exact().isEmpty()) {
            return Optional.empty();
        }
        BitSet before = prospects(event).before();
        BoundedValue common = null;
        for (int state = before.nextSetBit(0); state >= 0; state = before.nextSetBit(state + 1)) {
            BoundedValue own = BoundedValue.ZERO;
            for (int entry = flat.rates().start(state); entry < flat.rates().start(state + 1); entry++) {
                own = set.get(flat.rates().target(entry))
                        ? ValueArithmetic.add(own, flat.exact().get(entry))
                        : own;
            }
            if (common != null && (own.exact().isEmpty() || !own.exact().equals(common.exact()))) {
                return Optional.empty();
            }
            common = own;
        }
        return Optional.ofNullable(common).map(rate -> rate.on(ValueBasis.PLAIN));
    }

    /** This with its failures less frequent by a factor, if it fails at a constant rate; else this. */
    ChainInstance thinned(Function<BoundedValue, BoundedValue> factor) {
        Optional<BoundedValue> rate = constantHazard(CountedStates.FAILED).filter(BoundedValue.ZERO::isBelow);
        if (rate.isEmpty()) {
            return this;
        }
        Interval kept = factor.apply(rate.get()).bounds().within(Interval.UNIT);
        BitSet failed = select(CountedStates.FAILED);
        BitSet before = prospects(CountedStates.FAILED).before();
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
        List<UnfoldedChain.ReducedRate> reduced = flat.reduced().stream()
                .map(use -> before.get(use.source()) && failed.get(use.target())
                        ? use.times(kept, use.source(), use.target())
                        : use)
                .toList();
        return new ChainInstance(
                new UnfoldedChain(flat.states(), matrix, List.of(), reduced, true, flat.basis()), start, progress);
    }

    @Override
    public Optional<ChainInstance> asChain() {
        return Optional.of(this);
    }

    /** The chain in plain numbers, with its warnings at the place of its system. */
    public Unfolding unfolding(ProblemLocation system) {
        if (flat.rates().ages()) {
            throw system.fault(
                    Rule.WRONG_TYPE,
                    "its rates depend on the age, so it cannot be unfolded to constant rates, which an export or an unfolded diagram needs; use the model file itself");
        }
        NumberedStates states = flat.states();
        SparseMatrix rates = flat.rates();
        ExplicitChain.Builder chain = new ExplicitChain.Builder();
        for (int state = 0; state < states.size(); state++) {
            chain.kind(state, states.kind(state));
            for (int entry = rates.start(state); entry < rates.start(state + 1); entry++) {
                chain.transition(
                        state,
                        rates.target(entry),
                        BoundedValue.of(rates.weight(entry), ValueBasis.PLAIN)
                                .quantity()
                                .value());
            }
        }
        start.forEach((state, probability) ->
                chain.initial(state, Math.min(1, probability.middle().doubleValue())));
        states.labels().forEach(label -> chain.label(label, states.labelled(label)));
        ExplicitChain explicit = chain.build(states.size(), states::name);
        Set<Problem> warnings = new LinkedHashSet<>(flat.basis().warnings());
        warnings.addAll(SystemInstance.allDoubts(this, CountedStates.FAILED, MeasureAspect.FIRST_PASSAGE, system));
        return states instanceof DrawnStateSpace drawn
                ? drawn.unfolding(explicit, List.copyOf(warnings))
                : new Unfolding(explicit, List.of(), List.of(), List.of(), List.copyOf(warnings));
    }
}
