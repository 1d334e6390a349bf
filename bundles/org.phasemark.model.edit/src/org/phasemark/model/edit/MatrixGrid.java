package org.phasemark.model.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.phasemark.model.Chain;
import org.phasemark.model.MatrixEntry;
import org.phasemark.model.Phase;
import org.phasemark.model.Sequence;
import org.phasemark.model.Stage;
import org.phasemark.model.State;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;

/**
 * The connection matrix at the end of a phase, as rows and columns. It is a snapshot, and exists for a phase without
 * a matrix too. States are matched by name, as they pass from phase to phase by name.
 */
public final class MatrixGrid {
    private final Map<String, State> rows = new LinkedHashMap<>();
    private final Map<String, State> columns = new LinkedHashMap<>();
    private final Map<String, List<MatrixEntry>> entries = new HashMap<>();

    private MatrixGrid(Phase phase) {
        List<Phase> next = successors(phase);
        addStates(rows, phase);
        (next.isEmpty() ? List.of(phase) : next).forEach(each -> addStates(columns, each));
        if (phase.getMatrix() != null) {
            for (MatrixEntry entry : phase.getMatrix().getEntries()) {
                if (isResolved(entry.getSource()) && isResolved(entry.getTarget())) {
                    // An entry that has strayed from the chains must stay in sight.
                    rows.putIfAbsent(key(entry.getSource()), entry.getSource());
                    columns.putIfAbsent(key(entry.getTarget()), entry.getTarget());
                    entries.computeIfAbsent(key(entry.getSource()), key -> new ArrayList<>())
                            .add(entry);
                }
            }
        }
    }

    public static MatrixGrid of(Phase phase) {
        return new MatrixGrid(phase);
    }

    /** The states of the phase's chain. */
    public List<State> rows() {
        return List.copyOf(rows.values());
    }

    /** The states of the chains that can run next; those of the phase's own if none does. */
    public List<State> columns() {
        return List.copyOf(columns.values());
    }

    /** The entries from a state. Without any, it goes to the state of the same name. */
    public List<MatrixEntry> row(State source) {
        return List.copyOf(entries.getOrDefault(key(source), List.of()));
    }

    /** The entries between two states. There may be several, with different guards or steps. */
    public List<MatrixEntry> cell(State source, State target) {
        String wanted = key(target);
        return row(source).stream()
                .filter(entry -> key(entry.getTarget()).equals(wanted))
                .toList();
    }

    /** Whether the cell is the 1 of a row without entries. */
    public boolean isImplied(State source, State target) {
        return !entries.containsKey(key(source)) && key(source).equals(key(target));
    }

    /** The cell's probability as an expression; empty if it has no entry. A guard follows in square brackets. */
    public String text(State source, State target) {
        return cell(source, target).stream()
                .map(entry -> (isBlank(entry.getProbability()) ? "1" : entry.getProbability())
                        + (isBlank(entry.getGuard()) ? "" : " [" + entry.getGuard() + "]"))
                .collect(Collectors.joining("; "));
    }

    /** The phases that can run straight after one: the start of each repetition that it ends, and what follows. */
    private static List<Phase> successors(Phase phase) {
        Set<Phase> next = new LinkedHashSet<>();
        Stage ended = phase;
        while (ended != null && ended.eContainer() instanceof Sequence sequence) {
            List<Stage> stages = sequence.getStages();
            List<Phase> later = phases(stages.subList(stages.indexOf(ended) + 1, stages.size()));
            if (!later.isEmpty()) {
                next.add(later.get(0));
                break;
            }
            if (sequence.isForever() || !isBlank(sequence.getCount())) {
                next.add(phases(stages).get(0));
            }
            ended = !sequence.isForever() && sequence instanceof Stage outer ? outer : null;
        }
        return List.copyOf(next);
    }

    private static List<Phase> phases(List<Stage> stages) {
        List<Phase> phases = new ArrayList<>();
        for (Stage stage : stages) {
            phases.addAll(stage instanceof Sequence inner ? phases(inner.getStages()) : List.of((Phase) stage));
        }
        return phases;
    }

    private static void addStates(Map<String, State> byName, Phase phase) {
        Chain chain = phase.getChain();
        if (chain != null) {
            Chains.states(chain).forEach(state -> byName.putIfAbsent(key(state), state));
        }
    }

    private static boolean isResolved(State state) {
        return state != null && !state.eIsProxy();
    }

    private static String key(State state) {
        return Names.normalize(state.getName());
    }

    private static boolean isBlank(String text) {
        return Objects.toString(text, "").isBlank();
    }
}
