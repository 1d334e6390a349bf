package org.phasemark.analysis.internal.unfolding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.phasemark.analysis.Cure;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.ExpressionAttributes;
import org.phasemark.analysis.internal.language.ParameterBindings;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.ElementNames;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.model.Chain;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MatrixEntry;
import org.phasemark.model.Phase;
import org.phasemark.model.StateKind;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;
import org.phasemark.solver.chain.SparseMatrix;

/** The connection matrix after a phase, unfolded row by row as the phase's states are reached. */
final class UnfoldedConnection {
    private final Phase phase;
    private final StateSpace from;
    private final Chain next;
    private final StateSpace to;
    private final ModelValueReader reading;
    private final Map<String, List<CompiledMove>> rows = new HashMap<>();
    private final SparseMatrix.Builder matrix = new SparseMatrix.Builder();
    private int done;

    /** @param bindings those of the phase, after its rules */
    UnfoldedConnection(
            Phase phase,
            ParameterBindings bindings,
            StateSpace from,
            Chain next,
            StateSpace to,
            ModelValueReader reading) {
        this.phase = phase;
        this.from = from;
        this.next = next;
        this.to = to;
        this.reading = reading;
        if (phase.getMatrix() != null) {
            FragmentFrames fragments = new FragmentFrames(phase.getChain(), bindings, reading);
            for (MatrixEntry entry : phase.getMatrix().getEntries()) {
                rows.computeIfAbsent(Names.normalize(entry.getSource().getName()), source -> new ArrayList<>())
                        .add(new CompiledMove(entry, fragments, reading, () -> {}));
            }
        }
    }

    /**
     * Adds the rows of the states reached since the last call, and tells whether there were any.
     *
     * @param possible the states that can hold probability; the rows of the others stay empty
     */
    boolean extend(IntPredicate possible) {
        int before = done;
        for (int end = from.size(); done < end; done++) {
            reading.progress().checkCanceled();
            if (possible.test(done)) {
                addRow(done);
            }
        }
        return done > before;
    }

    private void addRow(int source) {
        String name = from.stateName(source);
        List<CompiledMove> present = new ArrayList<>();
        BoundedValue sum = BoundedValue.ZERO;
        for (CompiledMove arc : rows.getOrDefault(name, List.of())) {
            Optional<CompiledMove.Outcome> outcome = arc.from(from.node(source));
            if (outcome.isPresent()) {
                present.add(arc);
                sum = ValueArithmetic.add(sum, outcome.get().weight());
                if (!outcome.get().weight().isZero()) {
                    link(
                            source,
                            Names.normalize(arc.move().getTarget().getName()),
                            outcome.get(),
                            ProblemLocation.of(arc.move()));
                }
            }
        }
        if (present.isEmpty()) {
            link(source, name, new CompiledMove.Outcome(BoundedValue.ONE, List.of()), ProblemLocation.of(phase));
        } else if (!ModelValueReader.isOne(sum)) {
            throw ProblemLocation.of(present.get(0).move())
                    .fault(
                            Rule.ROW_SUM,
                            "the row of " + from.name(source) + " sums to " + ModelValueReader.describeSum(sum)
                                    + "; its probabilities must sum to 1",
                            sum.isBelow(BoundedValue.ONE) ? completion(name) : List.of());
        }
    }

    /** The rest of the row stays where it is. With guards the rest differs between fragments, so none is offered. */
    private List<Cure> completion(String name) {
        List<CompiledMove> row = rows.get(name);
        if (row.stream().anyMatch(arc -> ExpressionAttributes.isSet(arc.move(), Literals.MOVE__GUARD))) {
            return List.of();
        }
        String others = row.stream()
                .map(arc -> arc.place().excerpt())
                .map(text -> text.matches("[\\p{L}\\d_.]+") ? text : "(" + text + ")")
                .collect(Collectors.joining(" - "));
        return Chains.states(next).stream()
                .filter(state -> Names.normalize(state.getName()).equals(name))
                .<Cure>map(state -> new Cure.CompleteRow(
                        phase.getMatrix(), row.get(0).move().getSource(), state, "1 - " + others))
                .toList();
    }

    private void link(int source, String name, CompiledMove.Outcome outcome, ProblemLocation cause) {
        int target = to.enter(name, from, source, outcome.steps(), cause)
                .orElseThrow(() -> cause.fault(
                        Rule.NO_COUNTERPART,
                        ElementNames.name(next) + ", which runs next, has no state " + Names.quote(name)
                                + "; add it there, or give the matrix an entry from " + from.name(source)
                                + " to a state that it has"));
        if (from.kind(source) == StateKind.HAZARD && to.kind(target) != StateKind.HAZARD) {
            throw cause.fault(
                    Rule.LEAVES_HAZARD,
                    "the hazard state " + from.name(source) + " leads to " + to.name(target)
                            + ", which is not a hazard state; a hazard state is never"
                            + " left, so make it dangerous if it can be repaired");
        }
        RetiredStates.requireKept(from, source, to, target, cause);
        matrix.add(source, target, outcome.weight().bounds());
    }

    SparseMatrix probabilities() {
        return matrix.build(from.size(), to.size());
    }
}
