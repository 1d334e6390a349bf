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
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.language.TermEvaluator;
import org.phasemark.analysis.internal.system.CountedStates;
import org.phasemark.analysis.internal.system.FunctionInstance;
import org.phasemark.analysis.internal.system.ResolvedSystem;
import org.phasemark.analysis.internal.system.SolvedStates;
import org.phasemark.analysis.internal.system.SystemInstance;
import org.phasemark.analysis.internal.system.SystemInstances;
import org.phasemark.analysis.internal.system.TreeInstance;
import org.phasemark.analysis.internal.unfolding.StateConditions;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.analysis.internal.value.ErrorSide;
import org.phasemark.analysis.internal.value.HazardOrigin;
import org.phasemark.analysis.internal.value.Measurement;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.model.Chain;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Parameter;
import org.phasemark.model.StateKind;
import org.phasemark.model.VotingGroup;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;
import org.phasemark.model.scope.SystemStructure;
import org.phasemark.model.tree.FaultTree;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.Progress;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.voting.EntryBound;

/** The system of one measure, with its overrides applied. It solves queries, and says what their answers rest on. */
public final class MeasuredSystem implements ResolvedSystem {
    static final BoundedValue LATEST = BoundedValue.of(new BigDecimal("1e300"));

    private final Term.SystemUse term;
    private final EvaluationFrame frame;
    private final ProblemLocation call;
    private final SystemInstances systems;
    private final SystemInstances.Use use;
    private final SystemInstance instance;
    private final EvaluationFrame inside;
    private final List<Problem> idleOverrides;

    /** The state or label to which it is narrowed. A gate or event of a tree is instead part of its use. */
    private final Optional<String> member;

    /** @param call where the measure is asked for */
    public MeasuredSystem(Term.SystemUse term, EvaluationFrame frame, ProblemLocation call, SystemInstances systems) {
        this.term = term;
        this.frame = frame;
        this.call = call;
        this.systems = systems;
        Map<Parameter, BoundedValue> overrides = new HashMap<>();
        term.overrides()
                .forEach(override -> overrides.put(
                        override.parameter(), systems.evaluator().valueOrAgeing(override.value(), frame)));
        inside = new EvaluationFrame(frame.bindings().with(overrides), frame.locals());
        // For the time in service the system differs only if a measure in its own rates does, or β in a series.
        SystemInstances.Use asWritten =
                systems.use(term.system(), inside.bindings().withInService(false));
        boolean differs = frame.bindings().inService()
                && systems.instance(asWritten).basis().remarks().dilutable();
        boolean tree = term.system() instanceof FaultTree;
        member = term.member().filter(any -> !tree);
        use = (differs ? systems.use(term.system(), inside.bindings()) : asWritten)
                .at(term.member().filter(any -> tree));
        instance = systems.instance(use);
        idleOverrides = systems.dependencies().idleOverrides(term);
    }

    @Override
    public SystemInstances.Use use() {
        return use;
    }

    /** The same system, not narrowed. */
    MeasuredSystem whole() {
        return new MeasuredSystem(
                new Term.SystemUse(term.system(), term.overrides(), Optional.empty(), List.of(), term.place()),
                frame,
                call,
                systems);
    }

    /** The same system, narrowed to a state or label instead. */
    MeasuredSystem narrowedTo(String name) {
        return new MeasuredSystem(
                new Term.SystemUse(term.system(), term.overrides(), Optional.of(name), term.filters(), term.place()),
                frame,
                call,
                systems);
    }

    @Override
    public SystemInstance instance() {
        return instance;
    }

    /** The instance, for a question that only a safety function can answer. */
    public FunctionInstance safetyFunction() {
        if (instance instanceof FunctionInstance function) {
            return function;
        }
        throw call.fault(
                Rule.WRONG_TYPE,
                name() + " is a " + SystemStructure.of(term.system()).noun()
                        + "; name a safety function or one of its subsystems");
    }

    /** The place of the system itself. */
    public ProblemLocation definition() {
        return ProblemLocation.of(term.system());
    }

    /** Whether no block in the system is reduced, as far as it has been unfolded. */
    boolean isInFull() {
        return instance.basis().reductions().isEmpty();
    }

    ProblemLocation call() {
        return call;
    }

    String name() {
        return term.place().excerpt();
    }

    Progress progress() {
        return systems.progress();
    }

    /** The same with one time limit for all the time-limited reductions in it. */
    MeasuredSystem limitedTo(BigFraction time) {
        return new MeasuredSystem(
                term, new EvaluationFrame(frame.bindings().withHorizon(time), frame.locals()), call, systems);
    }

    /**
     * The states that a measure counts, narrowed. If it counts none of those of the state or label, all of them count:
     * the mean time to a safe state has a meaning, and a measure that is silently zero would be optimistic.
     */
    @Override
    public CountedStates event(CountedStates counted) {
        CountedStates event = use.node().isPresent() && counted == CountedStates.ANY ? CountedStates.FAILED : counted;
        if (member.isPresent()) {
            String name = member.get();
            boolean foreign = counted != CountedStates.UP
                    && Collections.disjoint(systems.kinds(term.system(), term.member()), counted.kinds());
            event = (foreign ? CountedStates.ANY : counted)
                    .and("." + Names.quote(name), states -> StateConditions.named(name, states, term.place()));
        }
        for (Term filter : term.filters()) {
            event = where(event, filter);
        }
        return event;
    }

    /** Those of some states in which a condition holds. */
    CountedStates where(CountedStates event, Term condition) {
        return event.and(
                keyOf(condition, filterFrame()),
                states -> StateConditions.where(condition, states, filterFrame(), evaluator()));
    }

    /** The same for two terms about this system's states only if they have the same values. */
    String keyOf(Term ofState, EvaluationFrame around) {
        StringBuilder key = new StringBuilder(systems.fingerprints().of(ofState, around.bindings()));
        key.append(around.bindings().inService()).append(around.bindings().horizon());
        ofState.forEach(part ->
                key.append(part instanceof Term.Count count ? frame.locals().counter(count.counter()) : ""));
        return key.toString();
    }

    ValueBasis basisOf(Term condition) {
        return StateConditions.basisOf(condition, filterFrame(), evaluator());
    }

    TermEvaluator evaluator() {
        return systems.evaluator();
    }

    /** The frame of the call, with the system's overrides. */
    EvaluationFrame inside() {
        return inside;
    }

    /** The named states with their solution, for a question that only a chain or a phased system can answer. */
    SolvedStates states(String cure) {
        return SolvedStates.of(instance)
                .orElseThrow(() -> call.fault(
                        Rule.WRONG_TYPE,
                        name() + " is a " + SystemStructure.of(term.system()).noun()
                                + ", which has no states of its own; " + cure));
    }

    /** False only if the system is certain to have failed whenever it does not work. */
    boolean mayStopSafely() {
        return mayStopSafely(term.system());
    }

    private boolean mayStopSafely(MarkovSystem system) {
        return !(system instanceof FaultTree)
                && (systems.kinds(system, Optional.empty()).contains(StateKind.SAFE)
                        || SystemStructure.of(system).components().stream().anyMatch(this::mayStopSafely));
    }

    /** Whether it is narrowed to a state or label that is always dangerous or a hazard. */
    boolean isFailure() {
        return member.isPresent()
                && CountedStates.FAILED.kinds().containsAll(systems.kinds(term.system(), term.member()));
    }

    /** An answer for which no reduced rate is known to be pessimistic. */
    BoundedValue inFullOnly(BoundedValue answer) {
        return isInFull() || !answer.basis().remarks().doubts().isEmpty()
                ? answer
                : answer.and(ValueBasis.unproven(
                        call,
                        name() + " uses a reduced rate, which may make this measure too high or too"
                                + " low; model the states of the reduced system instead"));
    }

    private EvaluationFrame filterFrame() {
        return new EvaluationFrame(inside.bindings().withInService(false), inside.locals());
    }

    boolean isNarrowed() {
        return member.isPresent() || !term.filters().isEmpty();
    }

    /** Whether it is narrowed to a state or label that is never operational. */
    boolean isDown() {
        return use.node().isPresent()
                || member.isPresent()
                        && !systems.kinds(term.system(), term.member()).contains(StateKind.OPERATIONAL);
    }

    /** The answer for all time. */
    BoundedValue solve(MeasureQuery query, Supplier<Estimate> solver) {
        return solve(query, "", Real.INFINITY, solver);
    }

    /**
     * The answer at or up to a time. A time that is only known within bounds gives the hull of the answers at both,
     * which is proven only if the answer is monotone in time.
     */
    BoundedValue solve(
            MeasureQuery query, BoundedValue time, boolean monotone, Function<BigFraction, Estimate> solver) {
        if (!monotone && time.isWide()) {
            throw call.fault(Rule.BAD_VALUE, "the time is only known to lie within " + time + "; give a definite one");
        }
        Function<BigFraction, BoundedValue> at =
                t -> solve(query, t.toString(), time.bounds().upper(), () -> solver.apply(t));
        BoundedValue answer = time.exact()
                .map(at)
                .orElseGet(() -> ValueArithmetic.either(
                                at.apply(fraction(time.bounds().lower())),
                                at.apply(fraction(time.bounds().upper())))
                        .and(monotone ? ValueBasis.PLAIN : ValueBasis.ESTIMATED));
        return answer.and(time.basis().remainder());
    }

    private static BigFraction fraction(Real time) {
        return time.exponent() < Double.MIN_EXPONENT ? new BigFraction(time.doubleValue()) : time.toFraction();
    }

    /** @param reach the latest time on which the answer depends */
    BoundedValue solve(MeasureQuery query, String arguments, Real reach, Supplier<Estimate> solver) {
        requireWithinLimit(reach);
        Estimate estimate = systems.solve(
                use, query.name() + "(" + arguments + ") " + query.event().key(), solver);
        requireWithinLimit(reach);
        Interval bounds = estimate.bounds();
        if (instance.slack() > 0) {
            bounds = bounds.multiply(Interval.ONE.widen(Real.of(instance.slack())));
        }
        return answer(query, BoundedValue.of(bounds, estimate.proven() ? ValueBasis.PLAIN : ValueBasis.ESTIMATED));
    }

    /** A figure of the system that only serves to compute another, and is remembered under its name. */
    Estimate auxiliary(String name, Function<SystemInstance, Estimate> solver) {
        return systems.solve(use, name, () -> solver.apply(instance));
    }

    /**
     * Gives a value the basis that the query has on this system. It is exact if the system is modelled in full. Otherwise
     * its side is known only where the reduced rates are proven to make the event, or its complement, more likely.
     */
    BoundedValue answer(MeasureQuery query, BoundedValue value) {
        CountedStates event = query.event();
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
            warnings.add(call.problem(
                    Rule.CANNOT_FAIL,
                    event.kinds().equals(CountedStates.FAILED.kinds()) || instance instanceof TreeInstance
                            ? noFailure()
                            : name() + " cannot reach a state that this measure counts; check the kinds"
                                    + " of its states, and add transitions that lead there"));
        }
        String method = query.method() + "; " + instance.method(event, query.aspect());
        ValueBasis basis = instance.basis()
                .remainder()
                .and(ValueBasis.doubt(warnings))
                .and(basisOfUse())
                .and(ValueBasis.ofAnswer(
                        isInFull() ? ErrorSide.EXACT : ErrorSide.ofPessimistic(worse), query.worse(), method));
        return value.and(basis.and(assumptions()));
    }

    @Override
    public ValueBasis basisOfUse() {
        return term.filters().stream().map(this::basisOf).reduce(ValueBasis.warning(idleOverrides), ValueBasis::and);
    }

    ValueBasis assumptions() {
        return systems.assumptions(term.system()).stream()
                .map(ValueBasis::assumption)
                .reduce(ValueBasis.PLAIN, ValueBasis::and);
    }

    private List<Problem> doubts(CountedStates event, MeasureQuery query) {
        return SystemInstance.allDoubts(instance, event, query.aspect(), definition());
    }

    /** Only then can the states be out of reach, which takes a search of the chain to tell. */
    private static boolean mayBeFlawless(BoundedValue value) {
        Interval bounds = value.bounds();
        return bounds.contains(Real.ZERO) || bounds.contains(Real.ONE) || !bounds.isFinite();
    }

    String noFailure() {
        if (instance instanceof TreeInstance) {
            return "no set of events brings about " + name() + "; check its house events and its negations";
        }
        if (instance instanceof FunctionInstance) {
            return name() + " can never be dangerous; check the rate λDU of its devices";
        }
        return name() + " cannot reach a dangerous or hazard state; mark its failure states as"
                + " dangerous or hazard, and add transitions that lead to them";
    }

    /** Refuses a system that cannot fail at all, whose rate of zero would meet any target. */
    void requireFailure() {
        if (!instance.canReach(event(CountedStates.FAILED), false)) {
            throw call.fault(Rule.NO_FAILURE, noFailure());
        }
    }

    /**
     * Where only a pessimistic lifetime can be had, an answer from it bounds the true one from one side.
     *
     * @param best the most favourable value that the answer can have
     */
    BoundedValue oneSided(MeasureQuery query, BoundedValue answer, Interval best) {
        if (instance.hasExactLifetime(query.event())) {
            return answer;
        }
        Problem why = call.problem(
                Rule.WIDE_BOUNDS,
                instance instanceof TreeInstance
                        ? "events of " + name()
                                + " are repaired or negated, so its first failure has only a pessimistic bound, which is shown; pfh and pfd are exact"
                        : "blocks of " + name()
                                + " recover from dangerous states, but it cannot be flattened, so the value is only a"
                                + " pessimistic bound. For the exact one, model the group as one system");
        return BoundedValue.of(answer.bounds().hull(best), answer.basis().and(ValueBasis.warning(List.of(why))));
    }

    /** What improves the pessimistic lifetime of a group. Reduced rates and observations can lower the entries. */
    Optional<EntryBound> entryBound(CountedStates event) {
        return term.system() instanceof VotingGroup
                        && !instance.hasExactLifetime(event)
                        && isInFull()
                        && instance.isComplete()
                ? Optional.of(new EntryBound(instance.lifetime(event), instance.occupancy(event), progress()))
                : Optional.empty();
    }

    /** The time up to which all reduced rates in the system hold. */
    Real limit() {
        return instance.basis().limit();
    }

    void requireWithinLimit(Real reach) {
        instance.basis().requireWithinLimit(reach, call, name());
    }

    /** The record of a result for an event, with the hazards from which it comes. */
    Measurement measurement(CountedStates event, Real horizon, Interval value) {
        HazardOrigin own = new HazardOrigin(
                term.system(), isNarrowed() ? event.key() : use.node().orElse(""));
        Set<HazardOrigin> hazards = new LinkedHashSet<>(instance.basis().hazards());
        hazards.add(own);
        // An extension of a chain, and a phased system that runs it, have the hazards of that chain.
        for (Chain chain : isNarrowed() ? SystemStructure.of(term.system()).chains() : List.<Chain>of()) {
            hazards.add(new HazardOrigin(Chains.lineage(chain).get(0), own.states()));
        }
        String variant = systems.dependencies().parameters(term.system()).stream()
                .map(parameter -> Optional.ofNullable(use.bindings().values().get(parameter))
                        .map(BoundedValue::key)
                        .orElse(""))
                .collect(Collectors.joining(","));
        return new Measurement(call, own, variant, hazards, horizon, value);
    }
}
