package org.phasemark.analysis.internal.function;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.Frame;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.system.Event;
import org.phasemark.analysis.internal.system.Instance;
import org.phasemark.analysis.internal.system.Systems;
import org.phasemark.analysis.internal.unfolding.Conditions;
import org.phasemark.analysis.internal.value.Arithmetic;
import org.phasemark.analysis.internal.value.Basis;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.analysis.internal.value.ErrorSide;
import org.phasemark.analysis.internal.value.Hazard;
import org.phasemark.analysis.internal.value.Measurement;
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.analysis.internal.value.Place;
import org.phasemark.model.Parameter;
import org.phasemark.model.StateKind;
import org.phasemark.model.expression.Names;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.Progress;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** The system of one measure, with its overrides applied. It solves queries, and says what their answers rest on. */
public final class Subject {
    static final Num LATEST = Num.of(new BigDecimal("1e300"));

    private final Term.SystemUse term;
    private final Frame frame;
    private final Place call;
    private final Systems systems;
    private final Systems.Use use;
    private final Instance instance;
    private final Frame inside;
    private final List<Problem> idleOverrides;

    /** @param call where the measure is asked for */
    public Subject(Term.SystemUse term, Frame frame, Place call, Systems systems) {
        this.term = term;
        this.frame = frame;
        this.call = call;
        this.systems = systems;
        Map<Parameter, Num> overrides = new HashMap<>();
        term.overrides()
                .forEach(override ->
                        overrides.put(override.parameter(), systems.evaluator().value(override.value(), frame)));
        inside = new Frame(frame.bindings().with(overrides), frame.locals());
        // For the time in service the system differs only if a measure in its own rates does.
        Systems.Use asWritten = systems.use(term.system(), inside.bindings().withInService(false));
        boolean differs = frame.bindings().inService()
                && systems.instance(asWritten).basis().remarks().dilutable();
        use = differs ? systems.use(term.system(), inside.bindings()) : asWritten;
        instance = systems.instance(use);
        idleOverrides = systems.dependencies().idleOverrides(term);
    }

    public Instance instance() {
        return instance;
    }

    /** The place of the system itself. */
    public Place definition() {
        return Place.of(term.system());
    }

    /** Whether no block in the system is reduced, as far as it has been unfolded. */
    boolean isInFull() {
        return instance.basis().reductions().isEmpty();
    }

    Place call() {
        return call;
    }

    String name() {
        return term.place().excerpt();
    }

    Progress progress() {
        return systems.progress();
    }

    /** The same with one time limit for all the time-limited reductions in it. */
    Subject limitedTo(BigFraction time) {
        return new Subject(term, new Frame(frame.bindings().withHorizon(time), frame.locals()), call, systems);
    }

    /**
     * The states that a measure counts, narrowed. If it counts none of those of the state or label, all of them count:
     * the mean time to a safe state has a meaning, and a measure that is silently zero would be optimistic.
     */
    Event event(Event counted) {
        Event event = counted;
        if (term.member().isPresent()) {
            String member = term.member().get();
            boolean foreign = counted != Event.UP
                    && Collections.disjoint(systems.kinds(term.system(), term.member()), counted.kinds());
            event = (foreign ? Event.ANY : counted)
                    .and("." + Names.quote(member), states -> Conditions.named(member, states, term.place()));
        }
        for (Term filter : term.filters()) {
            StringBuilder key = new StringBuilder(
                    systems.fingerprints().of(filter, filterFrame().bindings()));
            filter.forEach(part ->
                    key.append(part instanceof Term.Count count ? frame.locals().counter(count.counter()) : ""));
            event = event.and(
                    key.toString(), states -> Conditions.where(filter, states, filterFrame(), systems.evaluator()));
        }
        return event;
    }

    private Frame filterFrame() {
        return new Frame(inside.bindings().withInService(false), inside.locals());
    }

    boolean isNarrowed() {
        return term.member().isPresent() || !term.filters().isEmpty();
    }

    /** Whether it is narrowed to a state or label that is never operational. */
    boolean isDown() {
        return term.member().isPresent()
                && !systems.kinds(term.system(), term.member()).contains(StateKind.OPERATIONAL);
    }

    /** The answer for all time. */
    Num solve(Query query, Supplier<Estimate> solver) {
        return solve(query, "", Real.INFINITY, solver);
    }

    /**
     * The answer at or up to a time. A time that is only known within bounds gives the hull of the answers at both,
     * which is proven only if the answer is monotone in time.
     */
    Num solve(Query query, Num time, boolean monotone, Function<BigFraction, Estimate> solver) {
        if (!monotone && time.isWide()) {
            throw call.fault(Rule.BAD_VALUE, "the time is only known to lie within " + time + "; give a definite one");
        }
        Function<BigFraction, Num> at =
                t -> solve(query, t.toString(), time.bounds().upper(), () -> solver.apply(t));
        Num answer = time.exact()
                .map(at)
                .orElseGet(() -> Arithmetic.either(
                                at.apply(fraction(time.bounds().lower())),
                                at.apply(fraction(time.bounds().upper())))
                        .and(monotone ? Basis.PLAIN : Basis.ESTIMATED));
        return answer.and(time.basis().remainder());
    }

    private static BigFraction fraction(Real time) {
        return time.exponent() < Double.MIN_EXPONENT ? new BigFraction(time.doubleValue()) : time.toFraction();
    }

    /** @param reach the latest time on which the answer depends */
    Num solve(Query query, String arguments, Real reach, Supplier<Estimate> solver) {
        requireWithinLimit(reach);
        Estimate estimate = systems.solve(
                use, query.name() + "(" + arguments + ") " + query.event().key(), solver);
        requireWithinLimit(reach);
        Interval bounds = estimate.bounds();
        if (instance.slack() > 0) {
            bounds = bounds.multiply(Interval.ONE.widen(Real.of(instance.slack())));
        }
        return answer(query, Num.of(bounds, estimate.proven() ? Basis.PLAIN : Basis.ESTIMATED));
    }

    /** A figure of the system that only serves to compute another, and is remembered under its name. */
    Estimate auxiliary(String name, Function<Instance, Estimate> solver) {
        return systems.solve(use, name, () -> solver.apply(instance));
    }

    /**
     * Gives a value the basis that the query has on this system. It is exact if the system is modelled in full. Otherwise
     * its side is known only where the reduced rates are proven to make the event, or its complement, more likely.
     */
    Num answer(Query query, Num value) {
        Event event = query.event();
        List<Problem> doubts = event.isUp() ? List.of() : doubts(event, query);
        Direction worse = query.worse() == Direction.NONE ? Direction.UP : query.worse();
        if (event.isUp() || query.worse() == Direction.NONE && !doubts.isEmpty()) {
            // Reduced rates are pessimistic for states that it is good to be in if they make all others more likely.
            List<Problem> ofOthers = doubts(event.complement(), query);
            doubts = event.isUp() || ofOthers.isEmpty() ? ofOthers : doubts;
            worse = Direction.DOWN;
        }
        Set<Problem> warnings = new LinkedHashSet<>(doubts);
        if (!event.isUp() && mayBeFlawless(value) && !instance.canReach(event, true)) {
            warnings.add(
                    call.problem(
                            Rule.CANNOT_FAIL,
                            event.kinds().equals(Event.FAILED.kinds())
                                    ? noFailure()
                                    : name()
                                            + " cannot reach a state that this measure counts; check the kinds of its states, and draw the way there"));
        }
        String method = query.method() + "; " + instance.method(event, query.aspect());
        Basis basis = instance.basis()
                .remainder()
                .and(Basis.doubt(warnings))
                .and(Basis.warning(idleOverrides))
                .and(Basis.ofAnswer(
                        isInFull() ? ErrorSide.EXACT : ErrorSide.ofPessimistic(worse), query.worse(), method));
        for (Term filter : term.filters()) {
            basis = basis.and(Conditions.basisOf(filter, filterFrame(), systems.evaluator()));
        }
        for (String assumption : systems.assumptions(term.system())) {
            basis = basis.and(Basis.assumption(assumption));
        }
        return value.and(basis);
    }

    private List<Problem> doubts(Event event, Query query) {
        return Instance.allDoubts(instance, event, query.aspect(), definition());
    }

    /** Only then can the states be out of reach, which takes a search of the chain to tell. */
    private static boolean mayBeFlawless(Num value) {
        Interval bounds = value.bounds();
        return bounds.contains(Real.ZERO) || bounds.contains(Real.ONE) || !bounds.isFinite();
    }

    private String noFailure() {
        return name()
                + " cannot reach a dangerous or hazard state; give its failure states that kind, and draw the way"
                + " there";
    }

    /** Refuses a system that cannot fail at all, whose rate of zero would meet any target. */
    void requireFailure() {
        if (!instance.canReach(event(Event.FAILED), false)) {
            throw call.fault(Rule.NO_FAILURE, noFailure());
        }
    }

    /**
     * Where only a pessimistic lifetime can be had, an answer from it bounds the true one from one side.
     *
     * @param best the most favourable value that the answer can have
     */
    Num oneSided(Query query, Num answer, Interval best) {
        if (instance.hasExactLifetime(query.event())) {
            return answer;
        }
        Problem why = call.problem(
                Rule.WIDE_BOUNDS,
                "blocks of " + name() + " recover from dangerous states, but it cannot be flattened, so they are taken"
                        + " never to recover; the value is pessimistic. For the exact one, model the"
                        + " group as one system");
        return Num.of(answer.bounds().hull(best), answer.basis().and(Basis.warning(List.of(why))));
    }

    /** The time up to which all reduced rates in the system hold. */
    Real limit() {
        return instance.basis().limit();
    }

    void requireWithinLimit(Real reach) {
        instance.basis().requireWithinLimit(reach, call, name());
    }

    /** The record of a result for an event, with the hazards from which it comes. */
    Measurement measurement(Event event, Real horizon, Interval value) {
        Hazard own = new Hazard(term.system(), isNarrowed() ? event.key() : "");
        Set<Hazard> hazards = new LinkedHashSet<>(instance.basis().hazards());
        hazards.add(own);
        String variant = systems.dependencies().parameters(term.system()).stream()
                .map(parameter -> Optional.ofNullable(use.bindings().values().get(parameter))
                        .map(Num::key)
                        .orElse(""))
                .collect(Collectors.joining(","));
        return new Measurement(call, own, variant, hazards, horizon, value);
    }
}
