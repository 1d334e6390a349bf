package org.phasemark.analysis.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.phasemark.analysis.internal.function.TreeFunctions;
import org.phasemark.analysis.internal.language.CompiledTerms;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.system.SystemInstances;
import org.phasemark.analysis.internal.validation.WellFormednessRules;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.ElementNames;
import org.phasemark.analysis.internal.value.EvaluationFactory;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.model.DemandMode;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Requirement;
import org.phasemark.model.SilRequirement;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.number.Interval;

/**
 * Judges requirements. One is met only if all of this is known: the two sides have one dimension, the unfavourable
 * bound keeps the limit, any error of the model is on the safe side, and the limit is kept for the time in service too. A safety function must also have the architecture for its SIL.
 */
public record RequirementJudge(CompiledTerms terms, SystemInstances systems) {
    private static final BoundedValue NEGLIGIBLE = RequirementTerms.limitOf(DemandMode.CONTINUOUS, 4);

    /** A judgement, and the problems that go with it. */
    public record Outcome(Judgement judgement, List<Problem> problems) {}

    public Outcome judge(Requirement requirement, boolean withLife) {
        String expression = "";
        try {
            WellFormednessRules.within(requirement, terms).stream().findFirst().ifPresent(problem -> {
                throw new AnalysisException(problem);
            });
            RequirementTerms target = RequirementTerms.of(requirement, terms);
            expression = target.expression();
            return judge(requirement, target, withLife);
        } catch (AnalysisException fault) {
            String message =
                    ElementNames.capitalized(ElementNames.of(requirement)) + " cannot be judged. " + fault.getMessage();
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
            Problem open = ProblemLocation.of(requirement)
                    .problem(Rule.REQUIREMENT_UNDECIDED, "it cannot be judged until the model's errors are corrected");
            boolean own = fault.problem().element().filter(requirement::equals).isPresent();
            return new Outcome(judgement, own ? List.of(fault.problem()) : List.of(fault.problem(), open));
        }
    }

    private Outcome judge(Requirement requirement, RequirementTerms target, boolean withLife) {
        BoundedValue horizon = requirement instanceof SilRequirement
                ? terms.optional(requirement, Literals.SIL_REQUIREMENT__MISSION_TIME)
                        .map(time -> systems.newReading().duration(time, EvaluationFrame.TOP))
                        .orElse(BoundedValue.INFINITY)
                : BoundedValue.INFINITY;
        Optional<Term.Call> call = target.call(terms);
        RequirementEvidence evidence = RequirementEvidence.of(target, systems.evaluator());
        ArchitectureEvidence architecture = ArchitectureEvidence.of(requirement, terms, systems);
        Verdict verdict = architecture.verdict(evidence.verdict());
        OptionalInt reached = requirement instanceof SilRequirement level && evidence.isReliable()
                ? OptionalInt.of((int) IntStream.rangeClosed(1, 4)
                        .filter(sil -> evidence.isBelow(RequirementTerms.limitOf(level.getDemand(), sil)))
                        .count())
                : OptionalInt.empty();
        boolean negligible = evidence.isReliable()
                && evidence.isBelow(NEGLIGIBLE)
                && call.filter(known -> known.function().traits().statistic().isRate())
                        .isPresent();
        Optional<ServiceLife> life = call.filter(
                        known -> withLife && evidence.isReliable() && !architecture.misses() && target.isUpperLimit())
                .flatMap(known -> life(known, target, evidence.limit()));
        String message = new VerdictMessage(requirement, target, evidence, architecture)
                .sentence(
                        reached,
                        horizon.isInfinite()
                                ? BoundedValue.of(
                                        Interval.of(evidence.value().basis().limit()), ValueBasis.PLAIN)
                                : horizon);
        if (verdict != Verdict.MET) {
            message = VerdictMessage.joined(message, TreeFunctions.singlePointsIn(target.measure(), terms, systems));
        }
        Evaluation measured =
                EvaluationFactory.of(evidence.value(), target.measure().place());
        List<Problem> problems = new ArrayList<>(measured.warnings());
        if (verdict != Verdict.MET) {
            Rule rule = verdict == Verdict.VIOLATED ? Rule.REQUIREMENT_VIOLATED : Rule.REQUIREMENT_UNDECIDED;
            List<Cure> cures = life.map(found -> shortening(requirement, target, found.hours()))
                    .orElse(List.of());
            problems.add(ProblemLocation.of(requirement).saying(rule, message, cures));
        }
        return new Outcome(
                new Judgement(
                        requirement,
                        verdict,
                        target.expression(),
                        Optional.of(measured),
                        Optional.of(evidence.limit().quantity()),
                        architecture.misses() ? OptionalDouble.empty() : evidence.margin(),
                        architecture.reached(reached),
                        negligible,
                        life.map(ServiceLife::hours),
                        message,
                        life.map(ServiceLife::note).orElse(""),
                        Stream.concat(
                                        evidence.value().basis().remarks().assumptions().stream(),
                                        architecture.assumptions().stream())
                                .toList()),
                problems);
    }

    /** The life is an extra: where it cannot be found, the verdict stands without it. */
    private Optional<ServiceLife> life(Term.Call call, RequirementTerms target, BoundedValue limit) {
        try {
            return ServiceLife.of(call, limit, value -> target.verdict(value, limit) == Verdict.MET, systems);
        } catch (SolverException | AnalysisException | ArithmeticException unknown) {
            return Optional.empty();
        }
    }

    private static List<Cure> shortening(Requirement requirement, RequirementTerms target, Quantity life) {
        if (life.lower() <= 0 || Double.isInfinite(life.lower())) {
            return List.of();
        }
        String time = Figures.duration(Math.nextDown(life.lower()), 3);
        String label = "Limit the service life to " + time;
        if (requirement instanceof SilRequirement) {
            return ProblemLocation.of(requirement, Literals.SIL_REQUIREMENT__MISSION_TIME)
                    .replacement(label, time);
        }
        return target.measure() instanceof Term.Call call && call.arguments().size() == 2
                ? call.arguments().get(1).place().replacement(label, time)
                : List.of();
    }
}
