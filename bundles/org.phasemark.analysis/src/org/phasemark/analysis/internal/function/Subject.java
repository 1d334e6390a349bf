package org.phasemark.analysis.internal.function;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.Figures;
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
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.analysis.internal.value.Place;
import org.phasemark.analysis.internal.value.Reliance;
import org.phasemark.model.Parameter;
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
        use = systems.use(term.system(), frame.bindings().with(overrides));
        instance = systems.instance(use);
    }

    public Instance instance() {
        return instance;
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
            StringBuilder key = new StringBuilder(systems.fingerprints().of(filter, frame.bindings()));
            filter.forEach(part ->
                    key.append(part instanceof Term.Count count ? frame.locals().counter(count.counter()) : ""));
            event = event.and(key.toString(), states -> Conditions.where(filter, states, frame, systems.evaluator()));
        }
        return event;
    }

    boolean isNarrowed() {
        return term.member().isPresent() || !term.filters().isEmpty();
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
        Function<BigFraction, Num> at =
                t -> solve(query, t.toString(), time.bounds().upper(), () -> solver.apply(t));
        Num answer = time.exact()
                .map(at)
                .orElseGet(() -> Arithmetic.either(
                                at.apply(fraction(time.bounds().lower())),
                                at.apply(fraction(time.bounds().upper())))
                        .and(monotone ? Basis.PLAIN : Basis.ESTIMATED));
        return answer.and(time.basis().doubts());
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

    /** Gives a value the basis that the query has on this system. */
    Num answer(Query query, Num value) {
        Set<Problem> warnings = new LinkedHashSet<>(instance.doubts(query.event(), query.aspect()));
        if (query.event().kinds().equals(Event.FAILED.kinds()) && !instance.canReach(query.event())) {
            warnings.add(call.problem(Rule.CANNOT_FAIL, noFailure()));
        }
        String method = query.method() + "; " + instance.method(query.event(), query.aspect());
        return value.and(instance.basis().doubts())
                .and(new Basis(true, query.worse(), Set.of(), warnings, Set.of(method)));
    }

    private String noFailure() {
        return name()
                + " cannot reach a dangerous or hazard state; give its failure states that kind, and draw the way"
                + " there";
    }

    /** Refuses a system that cannot fail at all, whose rate of zero would meet any target. */
    void requireFailure() {
        if (!instance.canReach(event(Event.FAILED))) {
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
        for (Reliance reliance : instance.basis().reliances()) {
            if (reach.isAbove(reliance.limit())) {
                String asked = reach.isFinite() ? Figures.of(reach.doubleValue(), 9, "h") : "all time";
                throw call.fault(
                        Rule.BEYOND_LIMIT,
                        name() + " uses " + reliance.call().excerpt() + ", which holds only up to "
                                + Figures.of(reliance.limit().doubleValue(), 9, "h") + ", not for " + asked
                                + "; raise that limit, or ask for an earlier time");
            }
        }
    }
}
