package org.phasemark.analysis.internal.unfolding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.PhaseNumbers;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Phase;
import org.phasemark.model.PhasedSystem;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.plan.PhasePlan;
import org.phasemark.solver.plan.PlanSection;

/** Gives the sections of a phased system, as far as they have been followed, the shape of the model's stages. */
public final class UnfoldedStages {
    private final PhaseUnfolding phases;
    private final Map<SparseMatrix, PhaseNumbers.Span> spans = new IdentityHashMap<>();
    private final List<PhasePlan.Connection> connections = new ArrayList<>();
    private final Set<PhasePlan> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<PhaseNumbers.Part> stages = new ArrayList<>();

    private UnfoldedStages(PhaseUnfolding phases) {
        this.phases = phases;
    }

    /** @param limit how many sections to follow */
    public static PhaseNumbers of(PhaseUnfolding phases, int limit) {
        Optional<String> obstacle = Optional.empty();
        try {
            phases.course().followSections(limit + 1);
        } catch (AnalysisException | SolverException failure) {
            obstacle = Optional.of(failure.getMessage());
        }
        List<PlanSection> sections =
                phases.sections().stream().limit(limit + 1L).toList();
        UnfoldedStages whole = new UnfoldedStages(phases);
        sections.forEach(whole::add);
        return new PhaseNumbers(
                List.copyOf(whole.stages),
                whole.connections.stream().map(whole::connection).toList(),
                sections.get(sections.size() - 1).isLast(),
                obstacle);
    }

    private void add(PlanSection section) {
        List<PhasePlan.Phase> own = new ArrayList<>();
        collect(section.plan(), own);
        Map<Phase, PhaseNumbers.Span> byPhase = new HashMap<>();
        List<PhaseNumbers.Span> ends = new ArrayList<>();
        for (PhasePlan.Phase plan : own) {
            PhaseNumbers.Span span = new PhaseNumbers.Span(
                    phases.phaseOf(plan.rates()),
                    duration(plan.duration().orElseThrow()),
                    new UnfoldedNumbers(phases.flats().get(plan.rates()), spans.isEmpty() ? phases.start() : Map.of()),
                    section.observed()
                            .filter(any -> plan.rates() == section.plan().lastChain()));
            spans.put(plan.rates(), span);
            span.phase().ifPresentOrElse(phase -> byPhase.put(phase, span), () -> ends.add(span));
        }
        phases.partFrom(own.get(0).rates()).ifPresent(part -> stages.addAll(parts(part, byPhase)));
        stages.addAll(ends);
    }

    private void collect(PhasePlan plan, List<PhasePlan.Phase> found) {
        if (!seen.add(plan)) {
            return;
        }
        if (plan instanceof PhasePlan.Phase phase) {
            found.add(phase);
        } else if (plan instanceof PhasePlan.Connection connection) {
            connections.add(connection);
        } else if (plan instanceof PhasePlan.Repetition repetition) {
            collect(repetition.body(), found);
        } else {
            ((PhasePlan.Sequence) plan).parts().forEach(part -> collect(part, found));
        }
    }

    private static List<PhaseNumbers.Part> parts(PhaseSchedule part, Map<Phase, PhaseNumbers.Span> spans) {
        if (!(part instanceof PhaseSchedule.Loop loop)) {
            return List.of(spans.get(part.first()));
        }
        List<PhaseNumbers.Part> inner = loop.parts().stream()
                .flatMap(each -> parts(each, spans).stream())
                .toList();
        NamedElement sequence = element(loop);
        return sequence instanceof PhasedSystem && !loop.repeats()
                ? inner
                : List.of(new PhaseNumbers.Cycle(sequence, loop.count(), inner));
    }

    /** The loops of a schedule nest as the sequences of the model do. */
    private static NamedElement element(PhaseSchedule part) {
        return part instanceof PhaseSchedule.Loop loop
                ? (NamedElement) element(loop.parts().get(0)).eContainer()
                : part.first();
    }

    private Quantity duration(BigFraction hours) {
        Quantity exact = BoundedValue.of(hours, ValueBasis.PLAIN).quantity();
        double error = phases.durationError();
        return error == 0 || exact.value() == 0
                ? exact
                : new Quantity(
                        exact.value(),
                        Math.nextDown(exact.lower() * (1 - error)),
                        Math.nextUp(exact.upper() * (1 + error)),
                        false);
    }

    private PhaseNumbers.Connection connection(PhasePlan.Connection plan) {
        SparseMatrix matrix = plan.probabilities();
        return new PhaseNumbers.Connection(
                spans.get(plan.from()),
                spans.get(plan.to()),
                plan.renewsAge(),
                matrix.start(matrix.rows()),
                () -> entries(matrix));
    }

    private List<PhaseNumbers.Entry> entries(SparseMatrix matrix) {
        ValueBasis basis = ValueBasis.forShowing(phases.basis().proven(), Direction.NONE);
        List<PhaseNumbers.Entry> entries = new ArrayList<>();
        for (int row = 0; row < matrix.rows(); row++) {
            for (int entry = matrix.start(row); entry < matrix.start(row + 1); entry++) {
                entries.add(new PhaseNumbers.Entry(
                        row,
                        matrix.target(entry),
                        BoundedValue.of(matrix.weight(entry), basis).quantity()));
            }
        }
        return entries;
    }
}
