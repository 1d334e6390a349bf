package org.phasemark.analysis.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Cure;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Judgement;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.Verdict;
import org.phasemark.analysis.internal.function.ServiceLife;
import org.phasemark.analysis.internal.language.Frame;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.language.Terms;
import org.phasemark.analysis.internal.system.Systems;
import org.phasemark.analysis.internal.validation.Structure;
import org.phasemark.analysis.internal.value.Arithmetic;
import org.phasemark.analysis.internal.value.Basis;
import org.phasemark.analysis.internal.value.Evaluations;
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.analysis.internal.value.Place;
import org.phasemark.analysis.internal.value.Subjects;
import org.phasemark.model.DemandMode;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Requirement;
import org.phasemark.model.SilRequirement;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.number.Interval;

/** Judges requirements. One is met only if the unfavourable bound meets it, and nothing that it rests on is in doubt. */
public record Judge(Terms terms, Systems systems) {
    private static final Num NEGLIGIBLE = Target.limitOf(DemandMode.CONTINUOUS, 4);
    private static final Set<String> HAZARD_RATES =
            Set.of("hazardRate", "peakHazardRate", "pfh", "en50129", "dualHazardRate", "testCascade");

    /** A judgement, and the problems that go with it. */
    public record Outcome(Judgement judgement, List<Problem> problems) {}

    public Outcome judge(Requirement requirement, boolean withLife) {
        String expression = "";
        try {
            Structure.within(requirement, terms).stream().findFirst().ifPresent(problem -> {
                throw new AnalysisException(problem);
            });
            Target target = Target.of(requirement, terms);
            expression = target.expression();
            return judge(requirement, target, withLife);
        } catch (AnalysisException fault) {
            String message =
                    Subjects.capitalized(Subjects.of(requirement)) + " cannot be judged. " + fault.getMessage();
            Judgement judgement = new Judgement(
                    requirement,
                    Verdict.UNDECIDED,
                    expression,
                    Optional.empty(),
                    Optional.empty(),
                    OptionalDouble.empty(),
                    OptionalInt.empty(),
                    false,
                    Optional.empty(),
                    message);
            Problem open = Place.of(requirement)
                    .problem(Rule.REQUIREMENT_UNDECIDED, "it cannot be judged until the model's errors are mended");
            boolean own = fault.problem().element().filter(requirement::equals).isPresent();
            return new Outcome(judgement, own ? List.of(fault.problem()) : List.of(fault.problem(), open));
        }
    }

    private Outcome judge(Requirement requirement, Target target, boolean withLife) {
        Num horizon = requirement instanceof SilRequirement
                ? terms.optional(requirement, Literals.SIL_REQUIREMENT__MISSION_TIME)
                        .map(time -> systems.newReading().duration(time, Frame.TOP))
                        .orElse(Num.INFINITY)
                : Num.INFINITY;
        Num limit = systems.evaluator().value(target.limit(), Frame.TOP);
        Num plain = systems.evaluator().value(target.measure(), Frame.TOP);
        target.requireComparable(systems.evaluator().units());
        Optional<Term.Call> call = target.call(terms);
        Num exposure =
                call.filter(known -> target.isUpperLimit()).map(this::exposure).orElse(Num.ONE);
        Num value = target.withDoubts(plain, limit).and(dilution(target, plain, limit, exposure));
        Optional<Problem> doubt = value.basis().warnings().stream()
                .filter(warning -> Wording.DOUBTS.containsKey(warning.rule()))
                .findFirst();
        Verdict byNumbers = target.verdict(value, limit);
        Verdict verdict = byNumbers == Verdict.MET && doubt.isPresent() ? Verdict.UNDECIDED : byNumbers;
        OptionalInt reached = requirement instanceof SilRequirement level && doubt.isEmpty()
                ? OptionalInt.of((int) IntStream.rangeClosed(1, 4)
                        .filter(sil ->
                                value.isBelow(Arithmetic.multiply(Target.limitOf(level.getDemand(), sil), exposure)))
                        .count())
                : OptionalInt.empty();
        boolean negligible = doubt.isEmpty()
                && value.isBelow(Arithmetic.multiply(NEGLIGIBLE, exposure))
                && call.filter(known -> HAZARD_RATES.contains(known.function().name()))
                        .isPresent();
        Optional<Quantity> life = call.filter(known -> withLife && doubt.isEmpty() && target.isUpperLimit())
                .flatMap(known -> life(known, target, limit));

        String unit = systems.evaluator().units().of(target.measure());
        String message = new Wording(requirement, target, value, limit, unit)
                .sentence(
                        verdict,
                        reached,
                        horizon.isInfinite() ? Num.of(Interval.of(value.basis().limit()), Basis.PLAIN) : horizon,
                        byNumbers == Verdict.MET ? doubt : Optional.empty());
        Evaluation measured = Evaluations.of(value, unit, target.measure().place());
        List<Problem> problems = new ArrayList<>(measured.warnings());
        if (verdict != Verdict.MET) {
            Rule rule = verdict == Verdict.VIOLATED ? Rule.REQUIREMENT_VIOLATED : Rule.REQUIREMENT_UNDECIDED;
            problems.add(Place.of(requirement)
                    .saying(
                            rule,
                            message,
                            life.map(time -> shortening(requirement, target, time))
                                    .orElse(List.of())));
        }
        return new Outcome(
                new Judgement(
                        requirement,
                        verdict,
                        target.expression(),
                        Optional.of(measured),
                        Optional.of(limit.quantity()),
                        target.margin(value, limit),
                        reached,
                        negligible,
                        life,
                        message),
                problems);
    }

    /**
     * The share of the mission in which a failure can add to the measure. A failed system fails no more, so its PFH
     * tends to zero: over 20 years any system without repair would reach SIL 1.
     */
    private Num exposure(Term.Call call) {
        if (!call.function().name().equals("pfh")) {
            return Num.ONE;
        }
        Term failed = new Term.Call(terms.function("pfdAvg", 2), call.arguments(), call.place());
        return Arithmetic.subtract(Num.ONE, systems.evaluator().value(failed, Frame.TOP))
                .on(Basis.PLAIN);
    }

    private static Basis dilution(Target target, Num value, Num limit, Num exposure) {
        if (limit.isInfinite()
                || target.verdict(value, limit) != Verdict.MET
                || target.verdict(value, Arithmetic.multiply(limit, exposure)) == Verdict.MET) {
            return Basis.PLAIN;
        }
        String share = Figures.of(100 * (1 - exposure.quantity().value()), 3, "%");
        return Basis.warning(List.of(target.measure()
                .place()
                .problem(
                        Rule.DILUTED_PFH,
                        "the PFH keeps the limit only because the system has already failed for " + share
                                + " of the time; model its repair, or judge its hazardRate")));
    }

    /** The life is an extra: where it cannot be found, the verdict stands without it. */
    private Optional<Quantity> life(Term.Call call, Target target, Num limit) {
        try {
            return ServiceLife.of(
                            call,
                            limit,
                            (asked, value) ->
                                    target.verdict(value, Arithmetic.multiply(limit, exposure(asked))) == Verdict.MET,
                            systems)
                    .map(Num::quantity);
        } catch (SolverException | AnalysisException | ArithmeticException unknown) {
            return Optional.empty();
        }
    }

    private static List<Cure> shortening(Requirement requirement, Target target, Quantity life) {
        if (life.lower() <= 0 || Double.isInfinite(life.lower())) {
            return List.of();
        }
        String time = Figures.duration(Math.nextDown(life.lower()), 3);
        String label = "Limit the service life to " + time;
        if (requirement instanceof SilRequirement) {
            return Place.of(requirement, Literals.SIL_REQUIREMENT__MISSION_TIME).replacement(label, time);
        }
        return target.measure() instanceof Term.Call call && call.arguments().size() == 2
                ? call.arguments().get(1).place().replacement(label, time)
                : List.of();
    }
}
