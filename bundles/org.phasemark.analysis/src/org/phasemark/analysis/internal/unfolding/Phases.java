package org.phasemark.analysis.internal.unfolding;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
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
import org.phasemark.analysis.internal.language.Bindings;
import org.phasemark.analysis.internal.language.Frame;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.value.Basis;
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.analysis.internal.value.Place;
import org.phasemark.model.Chain;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Phase;
import org.phasemark.model.PhasedSystem;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.course.Course;
import org.phasemark.solver.course.LastLeg;
import org.phasemark.solver.course.Leg;
import org.phasemark.solver.course.Plan;
import org.phasemark.solver.number.Interval;

/**
 * Unfolds a phased system into the solver's legs. A leg ends at each phase that has a boundary rule or an observation,
 * and the next is unfolded only when the probabilities at that end are known.
 */
public final class Phases {
    private final Reading reading;
    private final BiFunction<Chain, Bindings, Space> spaces;
    private final Schedule.Loop schedule;
    private final Map<SparseMatrix, Flat> flats = new LinkedHashMap<>();
    private final List<Plan.Connection> connections = new ArrayList<>();
    private final Course course;
    private final boolean complete;
    private Interval[] initial;
    private double durationError;

    /** The end of a leg: its last phase, the states of that, and those of them that can hold probability. */
    private record Ending(Phase phase, Space space, SparseMatrix rates, IntPredicate possible) {}

    public Phases(PhasedSystem system, Bindings bindings, Reading reading, BiFunction<Chain, Bindings, Space> spaces) {
        this.reading = reading;
        this.spaces = spaces;
        schedule = Schedule.of(system, Frame.of(bindings), reading);
        Leg first = leg(Position.startOf(schedule), bindings, Optional.empty());
        complete = first.isLast();
        course = Course.of(first, initial, isUnending(), Course.Method.AUTOMATIC, reading.progress());
    }

    private static boolean fits(Optional<BigInteger> legs) {
        return legs.filter(count -> count.compareTo(BigInteger.valueOf(Course.LEG_LIMIT)) <= 0)
                .isPresent();
    }

    public Course course() {
        return course;
    }

    /** Whether all was unfolded at the start. */
    public boolean isComplete() {
        return complete;
    }

    /** Whether the legs go on for ever, or past the limit. */
    public boolean isUnending() {
        return !fits(schedule.runs(Schedule::isLinear));
    }

    public boolean isLinear() {
        return schedule.isLinear();
    }

    /** The chains of the phases so far, by their rates. */
    public Map<SparseMatrix, Flat> flats() {
        return Collections.unmodifiableMap(flats);
    }

    /** The matrices between those chains. */
    public List<Plan.Connection> connections() {
        return Collections.unmodifiableList(connections);
    }

    Plan connect(SparseMatrix probabilities, SparseMatrix from, SparseMatrix to) {
        connections.add(new Plan.Connection(probabilities, from, to));
        return connections.get(connections.size() - 1);
    }

    /** The greatest relative doubt in a duration that is not an exact fraction. */
    public double durationError() {
        return durationError;
    }

    private Bindings during(Phase phase, Bindings bindings) {
        return bindings.with(reading.evaluator().overrides(phase.getOverrides(), Frame.of(bindings)));
    }

    Space space(Phase phase, Bindings bindings) {
        return spaces.apply(phase.getChain(), during(phase, bindings));
    }

    Boundary boundary(Phase phase, Bindings bindings, Space from, Phase next, Space to) {
        return new Boundary(phase, during(phase, bindings), from, next.getChain(), to, reading);
    }

    SparseMatrix register(Space space) {
        Flat flat = space.flat();
        flats.put(flat.rates(), flat);
        return flat.rates();
    }

    BigFraction duration(Phase phase, Bindings bindings) {
        Num time = reading.duration(
                reading.terms().of(phase, Literals.PHASE__DURATION), Frame.of(during(phase, bindings)));
        return time.exact().orElseGet(() -> {
            reading.include(Basis.ESTIMATED);
            durationError = Math.max(durationError, time.bounds().relativeWidth());
            return time.bounds().middle().toFraction();
        });
    }

    /**
     * The leg that starts at a position. A loop is taken whole if it can be. One whose matrix steps a counter may stay
     * in range only because it ends in time, which shows when it is taken run by run.
     */
    private Leg leg(Position position, Bindings bindings, Optional<Ending> before) {
        Schedule part = position.part();
        if (part instanceof Schedule.Step) {
            return whole(position, bindings, before).orElseThrow();
        }
        try {
            Optional<Leg> leg = part.isLinear() ? whole(position, bindings, before) : Optional.empty();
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

    private Optional<Leg> whole(Position position, Bindings bindings, Optional<Ending> before) {
        Schedule part = position.part();
        Stretch stretch = new Stretch(this, part, bindings);
        Optional<Boundary> entry = before.map(ending -> cross(ending, bindings, part.first(), stretch.first()));
        Map<Integer, Interval> start = before.isEmpty() ? stretch.first().start() : Map.of();
        if (!stretch.explore()) {
            return Optional.empty();
        }
        List<Plan> plans = new ArrayList<>();
        if (entry.isPresent()) {
            plans.add(connect(entry.get().probabilities(), before.get().rates(), stretch.rates(part.first())));
        } else {
            initial = stretch.first().spread(start);
        }
        plans.add(stretch.plan());
        Ending ending = new Ending(part.last(), stretch.last(), stretch.rates(part.last()), state -> true);
        if (!part.isEndless() && (position.next().isPresent() || !part.isLinear())) {
            return Optional.of(new Onward(new Plan.Sequence(plans), ending, bindings, position.next()));
        }
        if (!part.isEndless()) {
            plans.add(finish(ending, bindings));
        }
        return Optional.of(new LastLeg(new Plan.Sequence(plans)));
    }

    private Boundary cross(Ending ending, Bindings bindings, Phase next, Space to) {
        Boundary boundary = boundary(ending.phase(), bindings, ending.space(), next, to);
        boundary.extend(ending.possible());
        return boundary;
    }

    /** The last matrix, and a phase of no duration that holds the states after it. */
    private Plan finish(Ending ending, Bindings bindings) {
        Phase next = afterLast(ending.phase());
        Space to = space(next, bindings);
        SparseMatrix probabilities = cross(ending, bindings, next, to).probabilities();
        SparseMatrix rates = register(to);
        return new Plan.Sequence(List.of(
                connect(probabilities, ending.rates(), rates), new Plan.Phase(rates, Optional.of(BigFraction.ZERO))));
    }

    /** The phase whose chain the last matrix leads into: that which would run next, were there one more run. */
    private Phase afterLast(Phase last) {
        Phase next = last;
        for (Schedule part = schedule;
                part instanceof Schedule.Loop loop;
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
    private final class Onward implements Leg {
        private final Plan plan;
        private final Ending ending;
        private final Bindings bindings;
        private final Optional<Position> next;
        private final Optional<BitSet> observed;

        Onward(Plan plan, Ending ending, Bindings bindings, Optional<Position> next) {
            this.plan = plan;
            this.ending = ending;
            this.bindings = bindings;
            this.next = next;
            Optional<Term> event = Optional.ofNullable(ending.phase().getObservation())
                    .map(observation -> reading.terms().of(observation, Literals.OBSERVATION__EVENT));
            Frame frame = Frame.of(during(ending.phase(), bindings));
            observed = event.map(known -> Conditions.where(known, ending.space(), frame, reading.evaluator()));
            event.ifPresent(known -> reading.include(Conditions.basisOf(known, frame, reading.evaluator())));
        }

        @Override
        public Plan plan() {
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
        public Leg next(Interval[] atEnd) {
            Bindings after = bindings.with(BoundaryRules.apply(
                    ending.phase(), bindings, during(ending.phase(), bindings), ending.space(), atEnd, reading));
            Ending reached =
                    new Ending(ending.phase(), ending.space(), ending.rates(), state -> !atEnd[state].isZero());
            return next.map(position -> leg(position, after, Optional.of(reached)))
                    .orElseGet(() -> new LastLeg(finish(reached, after)));
        }

        @Override
        public RuntimeException impossibleObservation() {
            return Place.of(ending.phase().getObservation(), Literals.OBSERVATION__EVENT)
                    .fault(
                            Rule.IMPOSSIBLE_OBSERVATION,
                            "it cannot hold at the end of the phase; observe an event that can");
        }
    }
}
