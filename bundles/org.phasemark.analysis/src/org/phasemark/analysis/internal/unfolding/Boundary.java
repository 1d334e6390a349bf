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
import org.phasemark.analysis.internal.language.Bindings;
import org.phasemark.analysis.internal.language.Sites;
import org.phasemark.analysis.internal.value.Arithmetic;
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.analysis.internal.value.Place;
import org.phasemark.analysis.internal.value.Subjects;
import org.phasemark.model.Chain;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MatrixEntry;
import org.phasemark.model.Phase;
import org.phasemark.model.StateKind;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;
import org.phasemark.solver.chain.SparseMatrix;

/** The connection matrix after a phase, unfolded row by row as the phase's states are reached. */
final class Boundary {
    private final Phase phase;
    private final Space from;
    private final Chain next;
    private final Space to;
    private final Reading reading;
    private final Map<String, List<Arc>> rows = new HashMap<>();
    private final SparseMatrix.Builder matrix = new SparseMatrix.Builder();
    private int done;

    /** @param bindings those of the phase, after its rules */
    Boundary(Phase phase, Bindings bindings, Space from, Chain next, Space to, Reading reading) {
        this.phase = phase;
        this.from = from;
        this.next = next;
        this.to = to;
        this.reading = reading;
        if (phase.getMatrix() != null) {
            Fragments fragments = new Fragments(phase.getChain(), bindings, reading);
            for (MatrixEntry entry : phase.getMatrix().getEntries()) {
                rows.computeIfAbsent(Names.normalize(entry.getSource().getName()), source -> new ArrayList<>())
                        .add(new Arc(entry, fragments, reading, () -> {}));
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
        List<Arc> present = new ArrayList<>();
        Num sum = Num.ZERO;
        for (Arc arc : rows.getOrDefault(name, List.of())) {
            Optional<Arc.Outcome> outcome = arc.from(from.node(source));
            if (outcome.isPresent()) {
                present.add(arc);
                sum = Arithmetic.add(sum, outcome.get().weight());
                if (!outcome.get().weight().isZero()) {
                    link(
                            source,
                            Names.normalize(arc.move().getTarget().getName()),
                            outcome.get(),
                            Place.of(arc.move()));
                }
            }
        }
        if (present.isEmpty()) {
            link(source, name, new Arc.Outcome(Num.ONE, List.of()), Place.of(phase));
        } else if (!Reading.isOne(sum)) {
            throw Place.of(present.get(0).move())
                    .fault(
                            Rule.ROW_SUM,
                            "the row of " + from.name(source) + " sums to " + Reading.describeSum(sum)
                                    + "; its probabilities must sum to 1",
                            sum.isBelow(Num.ONE) ? completion(name) : List.of());
        }
    }

    /** The rest of the row stays where it is. With guards the rest differs between fragments, so none is offered. */
    private List<Cure> completion(String name) {
        List<Arc> row = rows.get(name);
        if (row.stream().anyMatch(arc -> Sites.isSet(arc.move(), Literals.MOVE__GUARD))) {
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

    private void link(int source, String name, Arc.Outcome outcome, Place cause) {
        int target = to.enter(name, from, source, outcome.steps(), cause)
                .orElseThrow(() -> cause.fault(
                        Rule.NO_COUNTERPART,
                        Subjects.name(next) + ", which runs next, has no state " + Names.quote(name)
                                + "; add it there, or give the matrix an entry from " + from.name(source)
                                + " to a state that it has"));
        if (from.kind(source) == StateKind.HAZARD && to.kind(target) != StateKind.HAZARD) {
            throw cause.fault(
                    Rule.LEAVES_HAZARD,
                    "the hazard state " + from.name(source) + " leads to " + to.name(target)
                            + ", which is none; make it dangerous if it can be repaired");
        }
        Retirement.requireKept(from, source, to, target, cause);
        matrix.add(source, target, outcome.weight().bounds());
    }

    SparseMatrix probabilities() {
        return matrix.build(from.size(), to.size());
    }
}
