package org.phasemark.exchange.internal.evaluated;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.phasemark.analysis.ChainNumbers;
import org.phasemark.analysis.PhaseNumbers;
import org.phasemark.model.Phase;
import org.phasemark.model.Transition;

/** Writes the states and transitions of chains and phases, as long as the file has room for them. */
final class EvaluatedGraphs {
    /** The most states, transitions and matrix entries in one file. EMF tools hold a whole file in memory. */
    static final int ELEMENT_LIMIT = 200_000;

    /** The most rules and observations that are followed in one phased system. */
    static final int SECTION_LIMIT = 100;

    private final EvaluatedDocument document;
    private final List<String> limitsReached = new ArrayList<>();
    private long room = ELEMENT_LIMIT;

    private record WrittenPhase(EvaluatedObject object, List<EvaluatedObject> states) {}

    EvaluatedGraphs(EvaluatedDocument document) {
        this.document = document;
    }

    List<String> limitsReached() {
        return List.copyOf(limitsReached);
    }

    void chain(SystemInProgress system) {
        ChainNumbers chain = system.bound().chain();
        graph(chain, system.object(), system.id(), takeRoom(system, size(chain)));
    }

    void phases(SystemInProgress system) {
        PhaseNumbers phases = system.bound().phases(SECTION_LIMIT);
        if (!phases.complete()) {
            omit(
                    system,
                    phases.obstacle()
                            .map(reason -> "cannot be followed to its end, so the later phases are left out: " + reason)
                            .orElse(
                                    "has more than " + SECTION_LIMIT
                                            + " ends of phases with a rule or an observation, so the later phases are left out"));
        }
        long entries = phases.connections().stream()
                .mapToLong(PhaseNumbers.Connection::entryCount)
                .sum();
        boolean fits = takeRoom(system, size(phases.stages()) + entries);
        Map<PhaseNumbers.Span, WrittenPhase> written = new IdentityHashMap<>();
        system.object().add("stages", stages(phases.stages(), system.id(), fits, written));
        for (PhaseNumbers.Connection connection : phases.connections()) {
            WrittenPhase from = written.get(connection.from());
            WrittenPhase to = written.get(connection.to());
            EvaluatedObject object = document.create("EvaluatedConnection")
                    .refer("endingPhase", from.object())
                    .refer("nextPhase", to.object())
                    .flag("renewsAge", connection.renewsAge());
            if (fits) {
                object.add(
                        "entries",
                        connection.entries().get().stream()
                                .map(entry -> document.create("EvaluatedEntry")
                                        .refer("sourceState", from.states().get(entry.source()))
                                        .refer("targetState", to.states().get(entry.target()))
                                        .refer("probability", document.amount(entry.probability())))
                                .toList());
            }
            system.object().add("connections", List.of(object));
        }
    }

    private static long size(ChainNumbers chain) {
        return (long) chain.stateCount() + chain.transitionCount();
    }

    private static long size(List<PhaseNumbers.Part> stages) {
        return stages.stream()
                .mapToLong(part -> part instanceof PhaseNumbers.Span span
                        ? size(span.chain())
                        : size(((PhaseNumbers.Cycle) part).stages()))
                .sum();
    }

    private boolean takeRoom(SystemInProgress system, long size) {
        if (size <= room) {
            room -= size;
            return true;
        }
        omit(
                system,
                String.format(
                        Locale.ROOT,
                        "has %,d states, transitions and matrix entries, and an evaluated model holds %,d in all, so they are left out",
                        size,
                        ELEMENT_LIMIT));
        return false;
    }

    private void omit(SystemInProgress system, String finding) {
        String sentence = "The system " + system.bound().system().getName() + " " + finding;
        limitsReached.add(sentence);
        system.object().flag("complete", false).text("omission", sentence + ".");
    }

    private List<EvaluatedObject> stages(
            List<PhaseNumbers.Part> parts,
            String owner,
            boolean withStates,
            Map<PhaseNumbers.Span, WrittenPhase> written) {
        List<EvaluatedObject> stages = new ArrayList<>();
        for (PhaseNumbers.Part part : parts) {
            if (part instanceof PhaseNumbers.Cycle cycle) {
                EvaluatedObject object = document.create("EvaluatedRepetition", cycle.sequence())
                        .flag("forever", cycle.count().isEmpty())
                        .add("stages", stages(cycle.stages(), owner, withStates, written));
                cycle.count().ifPresent(count -> object.number("runs", count));
                stages.add(object);
            } else if (part instanceof PhaseNumbers.Span span) {
                written.put(span, phase(span, owner, withStates));
                stages.add(written.get(span).object());
            }
        }
        return stages;
    }

    private WrittenPhase phase(PhaseNumbers.Span span, String owner, boolean withStates) {
        EvaluatedObject object = document.create("EvaluatedPhase")
                .refer("duration", document.amount(span.duration()))
                .flag("terminal", span.phase().isEmpty());
        String id = document.identify(
                object, owner, span.phase().map(Phase::getName).orElse("end"));
        List<EvaluatedObject> states = graph(span.chain(), object, id, withStates);
        span.phase()
                .ifPresent(phase -> document.describe(object, phase)
                        .text(
                                "observation",
                                phase.getObservation() == null
                                        ? null
                                        : phase.getObservation().getEvent())
                        .add(
                                "boundaryRules",
                                phase.getRules().stream()
                                        .map(rule -> document.create("Assignment")
                                                .text(
                                                        "name",
                                                        rule.getParameter().getName())
                                                .text("expression", rule.getExpression()))
                                        .toList()));
        span.observed()
                .filter(any -> withStates)
                .ifPresent(observed ->
                        observed.stream().forEach(state -> states.get(state).flag("observed", true)));
        return new WrittenPhase(object, states);
    }

    /** @return the states */
    private List<EvaluatedObject> graph(ChainNumbers chain, EvaluatedObject object, String id, boolean withStates) {
        object.number("stateCount", chain.stateCount())
                .number("transitionCount", chain.transitionCount())
                .flag("dependsOnAge", chain.ages())
                .texts("counterNames", chain.counters());
        if (!withStates) {
            return List.of();
        }
        List<EvaluatedObject> states =
                chain.states().stream().map(state -> state(state, id)).toList();
        object.add("states", states)
                .add(
                        "transitions",
                        chain.transitions().stream()
                                .map(edge -> transition(edge, states))
                                .toList());
        return states;
    }

    private EvaluatedObject state(ChainNumbers.Node state, String owner) {
        EvaluatedObject object = document.create("EvaluatedState");
        state.drawn().ifPresent(drawn -> document.describe(object, drawn));
        document.identify(object, owner, state.name());
        return object.text("name", state.name())
                .text("kind", state.kind().getLiteral())
                .flag("retired", state.retired())
                .number("initialProbability", state.initial())
                .texts("labels", state.labels())
                .numbers("counterValues", state.counters());
    }

    private EvaluatedObject transition(ChainNumbers.Edge edge, List<EvaluatedObject> states) {
        EvaluatedObject object = document.create("EvaluatedTransition")
                .refer("sourceState", states.get(edge.source()))
                .refer("targetState", states.get(edge.target()));
        edge.drawn().ifPresent(drawn -> document.describe(object, drawn));
        String expression = edge.drawn().map(Transition::getRate).orElse("");
        return edge.rate()
                .quantity()
                .map(rate ->
                        object.refer("rate", document.input(rate, edge.rate().reservations(), expression)))
                .orElseGet(() -> object.flag("dependsOnAge", true).text("ageingRate", expression));
    }
}
