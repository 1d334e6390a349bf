package org.phasemark.analysis.internal.unfolding;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.ParameterBindings;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.model.Chain;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Phase;
import org.phasemark.model.PhasedSystem;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.method.MarkovSolver;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.plan.FinalSection;
import org.phasemark.solver.plan.PhasePlan;
import org.phasemark.solver.plan.PlanSection;
import org.phasemark.solver.plan.SystemSolution;

/**
 * Unfolds a phased system into the solver's legs. A leg ends at each phase that has a boundary rule or an observation,
 * and the next is unfolded only when the probabilities at that end are known.
 */
public final class PhaseUnfolding {
    private final ModelValueReader reading;
    private final BiFunction<Chain, ParameterBindings, StateSpace> spaces;
    private final PhaseSchedule.Loop schedule;
    private final Map<SparseMatrix, UnfoldedChain> flats = new LinkedHashMap<>();
    private final List<PhasePlan.Connection> connections = new ArrayList<>();
    private final Map<SparseMatrix, Phase> running = new HashMap<>();
    private final Map<SparseMatrix, PhaseSchedule> parts = new HashMap<>();
    private final PlanSection firstSection;
    private final SystemSolution course;
    private final boolean complete;
    private final PhasePlan firstPlan;
    private Interval[] initial;
    private double durationError;

    /** The end of a leg: its last phase, the states of that, and those of them that can hold probability. */
    private record Ending(Phase phase, StateSpace space, SparseMatrix rates, IntPredicate possible) {}

    public PhaseUnfolding(
            PhasedSystem system,
            ParameterBindings bindings,
            ModelValueReader reading,
            BiFunction<Chain, ParameterBindings, StateSpace> spaces) {
        this.reading = reading;
        this.spaces = spaces;
        schedule = PhaseSchedule.of(system, EvaluationFrame.of(bindings), reading);
        PlanSection first = leg(SchedulePosition.startOf(schedule), bindings, Optional.empty());
        firstSection = first;
        complete = first.isLast();
        firstPlan = first.plan();
        course = MarkovSolver.of(first, initial, isUnending(), MarkovSolver.Method.AUTOMATIC, reading.progress());
    }

    private static boolean fits(Optional<BigInteger> legs) {
        return legs.filter(count -> count.compareTo(BigInteger.valueOf(PlanSection.LIMIT)) <= 0)
                .isPresent();
    }

    public SystemSolution course() {
        return course;
    }

    /** Whether all was unfolded at the start. */
    public boolean isComplete() {
        return complete;
    }

    /** All phases in numbers, if all were unfolded at the start. */
    public Optional<UnfoldedPhases> whole() {
        return complete ? Optional.of(new UnfoldedPhases(firstPlan, flats(), start())) : Optional.empty();
    }

    Map<Integer, Interval> start() {
        Map<Integer, Interval> start = new LinkedHashMap<>();
        TransitionGraph.support(initial).stream().forEach(state -> start.put(state, initial[state]));
        return start;
    }

    ValueBasis basis() {
        return reading.basis();
    }

    /** The phase that runs with these rates; none runs after the last matrix. */
    Optional<Phase> phaseOf(SparseMatrix rates) {
        return Optional.ofNullable(running.get(rates));
    }

    /** The part of the schedule that is unfolded in the section whose first phase has these rates. */
    Optional<PhaseSchedule> partFrom(SparseMatrix rates) {
        return Optional.ofNullable(parts.get(rates));
    }

    /** The sections so far, in order. */
    List<PlanSection> sections() {
        List<PlanSection> sections = new ArrayList<>();
        Optional<PlanSection> section = Optional.of(firstSection);
        while (section.isPresent()) {
            sections.add(section.get());
            section = section.get() instanceof Onward onward ? onward.following : Optional.empty();
        }
        return sections;
    }

    /** Whether the legs go on for ever, or past the limit. */
    public boolean isUnending() {
        return !fits(schedule.runs(PhaseSchedule::isLinear));
    }

    public boolean isLinear() {
        return schedule.isLinear();
    }

    /** The chains of the phases so far, by their rates. */
    public Map<SparseMatrix, UnfoldedChain> flats() {
        return Collections.unmodifiableMap(flats);
    }

    /** The matrices between those chains. */
    public List<PhasePlan.Connection> connections() {
        return Collections.unmodifiableList(connections);
    }

    PhasePlan connect(Phase ending, SparseMatrix probabilities, SparseMatrix from, SparseMatrix to) {
        connections.add(new PhasePlan.Connection(
                probabilities,
                from,
                to,
                ending.getMatrix() != null && ending.getMatrix().isRenewsAge()));
        return connections.get(connections.size() - 1);
    }

    /** The greatest relative doubt in a duration that is not an exact fraction. */
    public double durationError() {
        return durationError;
    }

    private ParameterBindings during(Phase phase, ParameterBindings bindings) {
        return bindings.with(reading.evaluator().overrides(phase.getOverrides(), EvaluationFrame.of(bindings)));
    }

    StateSpace space(Phase phase, ParameterBindings bindings) {
        return spaces.apply(phase.getChain(), during(phase, bindings));
    }

    UnfoldedConnection boundary(Phase phase, ParameterBindings bindings, StateSpace from, Phase next, StateSpace to) {
        return new UnfoldedConnection(phase, during(phase, bindings), from, next.getChain(), to, reading);
    }

    /** How often the phases of a normalised name have come to their end by a time. */
    public BigInteger endsBy(String name, BigFraction time) {
        // Solving up to then unfolds the sections, and refuses a time after the last phase.
        course.occupancy(rates -> new BitSet()).timeScale(time);
        List<PhasePlan> plans = sections().stream().map(PlanSection::plan).toList();
        return new PhaseEnds(rates -> running.containsKey(rates)
                        && Names.normalize(running.get(rates).getName()).equals(name))
                .inOrder(plans, time);
    }

    SparseMatrix register(Phase phase, StateSpace space) {
        SparseMatrix rates = register(space);
        running.put(rates, phase);
        return rates;
    }

    private SparseMatrix register(StateSpace space) {
        UnfoldedChain flat = space.flat();
        flats.put(flat.rates(), flat);
        return flat.rates();
    }

    BigFraction duration(Phase phase, ParameterBindings bindings) {
        BoundedValue time = reading.duration(
                reading.terms().of(phase, Literals.PHASE__DURATION), EvaluationFrame.of(during(phase, bindings)));
        return time.exact().orElseGet(() -> {
            reading.include(ValueBasis.ESTIMATED);
            durationError = Math.max(durationError, time.bounds().relativeWidth());
            return time.bounds().middle().toFraction();
        });
    }

    /**
     * The leg that starts at a position. A loop is taken whole if it can be. One whose matrix steps a counter may stay
     * in range only because it ends in time, which shows when it is taken run by run.
     */
    private PlanSection leg(SchedulePosition position, ParameterBindings bindings, Optional<Ending> before) {
        PhaseSchedule part = position.part();
        if (part instanceof PhaseSchedule.Step) {
            return whole(position, bindings, before).orElseThrow();
        }
        try {
            Optional<PlanSection> leg = part.isLinear() ? whole(position, bindings, before) : Optional.empty();
            if (leg.isPresent()) {
                return leg.get();
            }
        } catch (AnalysisException fault) {
            if (fault.problem().rule() != Rule.COUNTER_RANGE || !fits(part.runs(each -> false))) {
                throw fault;
            }
        }
        return leg(position.inside(), bindings, before);
    }

    private Optional<PlanSection> whole(
            SchedulePosition position, ParameterBindings bindings, Optional<Ending> before) {
        PhaseSchedule part = position.part();
        LinearPhaseRun stretch = new LinearPhaseRun(this, part, bindings);
        Optional<UnfoldedConnection> entry =
                before.map(ending -> cross(ending, bindings, part.first(), stretch.first()));
        Map<Integer, Interval> start = before.isEmpty() ? stretch.first().start() : Map.of();
        if (!stretch.explore()) {
            return Optional.empty();
        }
        List<PhasePlan> plans = new ArrayList<>();
        if (entry.isPresent()) {
            plans.add(connect(
                    before.get().phase(),
                    entry.get().probabilities(),
                    before.get().rates(),
                    stretch.rates(part.first())));
        } else {
            initial = stretch.first().spread(start);
        }
        plans.add(stretch.plan());
        parts.put(stretch.rates(part.first()), part);
        Ending ending = new Ending(part.last(), stretch.last(), stretch.rates(part.last()), state -> true);
        if (!part.isEndless() && (position.next().isPresent() || !part.isLinear())) {
            return Optional.of(new Onward(new PhasePlan.Sequence(plans), ending, bindings, position.next()));
        }
        if (!part.isEndless()) {
            plans.add(finish(ending, bindings));
        }
        return Optional.of(new FinalSection(new PhasePlan.Sequence(plans)));
    }

    private UnfoldedConnection cross(Ending ending, ParameterBindings bindings, Phase next, StateSpace to) {
        UnfoldedConnection boundary = boundary(ending.phase(), bindings, ending.space(), next, to);
        boundary.extend(ending.possible());
        return boundary;
    }

    /** The last matrix, and a phase of no duration that holds the states after it. */
    private PhasePlan finish(Ending ending, ParameterBindings bindings) {
        Phase next = afterLast(ending.phase());
        StateSpace to = space(next, bindings);
        SparseMatrix probabilities = cross(ending, bindings, next, to).probabilities();
        SparseMatrix rates = register(to);
        return new PhasePlan.Sequence(List.of(
                connect(ending.phase(), probabilities, ending.rates(), rates),
                new PhasePlan.Phase(rates, Optional.of(BigFraction.ZERO))));
    }

    /** The phase whose chain the last matrix leads into: that which would run next, were there one more run. */
    private Phase afterLast(Phase last) {
        Phase next = last;
        for (PhaseSchedule part = schedule;
                part instanceof PhaseSchedule.Loop loop;
                part = loop.parts().get(loop.parts().size() - 1)) {
            next = loop.repeats() || !holdsTargets(next, last) ? loop.first() : next;
        }
        return next;
    }

    private static boolean holdsTargets(Phase candidate, Phase last) {
        Set<String> names = Chains.states(candidate.getChain()).stream()
                .map(state -> Names.normalize(state.getName()))
                .collect(Collectors.toSet());
        return last.getMatrix() == null
                || last.getMatrix().getEntries().stream()
                        .allMatch(entry ->
                                names.contains(Names.normalize(entry.getTarget().getName())));
    }

    /** A leg that another follows. */
    private final class Onward implements PlanSection {
        private final PhasePlan plan;
        private final Ending ending;
        private final ParameterBindings bindings;
        private final Optional<SchedulePosition> next;
        private final Optional<BitSet> observed;

        /** The section after this, as it was last unfolded. */
        private Optional<PlanSection> following = Optional.empty();

        Onward(PhasePlan plan, Ending ending, ParameterBindings bindings, Optional<SchedulePosition> next) {
            this.plan = plan;
            this.ending = ending;
            this.bindings = bindings;
            this.next = next;
            Optional<Term> event = Optional.ofNullable(ending.phase().getObservation())
                    .map(observation -> reading.terms().of(observation, Literals.OBSERVATION__EVENT));
            EvaluationFrame frame = EvaluationFrame.of(during(ending.phase(), bindings));
            observed = event.map(known -> StateConditions.where(known, ending.space(), frame, reading.evaluator()));
            event.ifPresent(known -> reading.include(StateConditions.basisOf(known, frame, reading.evaluator())));
        }

        @Override
        public PhasePlan plan() {
            return plan;
        }

        @Override
        public boolean isLast() {
            return false;
        }

        @Override
        public Optional<BitSet> observed() {
            return observed;
        }

        @Override
        public PlanSection next(Interval[] atEnd) {
            ParameterBindings after = bindings.with(BoundaryRules.apply(
                    ending.phase(), bindings, during(ending.phase(), bindings), ending.space(), atEnd, reading));
            Ending reached =
                    new Ending(ending.phase(), ending.space(), ending.rates(), state -> !atEnd[state].isZero());
            PlanSection made = next.map(position -> leg(position, after, Optional.of(reached)))
                    .orElseGet(() -> new FinalSection(finish(reached, after)));
            following = Optional.of(made);
            return made;
        }

        @Override
        public RuntimeException impossibleObservation() {
            return ProblemLocation.of(ending.phase().getObservation(), Literals.OBSERVATION__EVENT)
                    .fault(
                            Rule.IMPOSSIBLE_OBSERVATION,
                            "it has the probability 0 at the end of the phase; observe an event that can happen");
        }
    }
}
