package org.phasemark.exchange.internal.ode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.ChainElements;
import org.phasemark.exchange.internal.read.FileContent;
import org.phasemark.exchange.internal.read.InputFile;
import org.phasemark.exchange.internal.read.StateNumbering;
import org.phasemark.model.StateKind;
import org.phasemark.model.expression.Names;
import org.phasemark.model.tree.EventLaw;

/** Reads one Markov chain of an ODE file. A fail state is dangerous, unless its key says that it is a hazard. */
final class OdeChainReader {
    private static final double SUM_TOLERANCE = 1e-6;

    private final OdeFile file;
    private final OdeElement chain;
    private final FileContent content;
    private final OdeUnitCheck units;
    private final StateNumbering states;
    private final DistinctNames names = new DistinctNames();
    private final Map<OdeElement, Integer> numbers = new HashMap<>();
    private final Map<OdeElement, List<Integer>> failures = new LinkedHashMap<>();
    private final BitSet failed = new BitSet();

    OdeChainReader(OdeFile file, OdeElement chain, FileContent content, OdeUnitCheck units) {
        this.file = file;
        this.chain = chain;
        this.content = content;
        this.units = units;
        states = new StateNumbering(content);
    }

    /**
     * @param system the expression that will name the chain
     * @return for each failure that states stand for, the expression that names those states
     */
    Map<OdeElement, String> read(String system) throws ImportException {
        if (!file.targets(chain, "subModels", OdeClass.values()).isEmpty()) {
            throw chain.refusal("has sub-models, which are not supported in a chain");
        }
        List<OdeElement> elements = chain.children("states", OdeClass.STATE);
        if (elements.isEmpty()) {
            throw chain.refusal("has no states");
        }
        List<Integer> initial = new ArrayList<>();
        for (OdeElement element : elements) {
            int state = readState(element);
            if (element.flag("isInitialState")) {
                initial.add(state);
            }
        }
        states.finish();
        if (initial.size() == 1) {
            content.states().initial().put(initial.get(0), 1.0);
        }
        content.states()
                .explainNoInitial("The " + chain.title()
                        + (initial.isEmpty()
                                ? " has no initial state"
                                : " has " + initial.size() + " initial states, and no probabilities for them"));
        content.describe(() -> elements.stream().map(OdeElement::description).toList());
        readTransitions();
        return selections(system);
    }

    private int readState(OdeElement element) throws ImportException {
        String name = names.claim(element);
        if (!element.name().isEmpty() && !name.equals(element.name())) {
            content.warn(
                    element.line(),
                    "Another state has the name " + InputFile.quote(element.name()) + ", so this one is named "
                            + InputFile.quote(name));
        }
        int state = states.number(name, element.line());
        numbers.put(element, state);
        boolean fails = element.flag("isFailState");
        Optional<OdeElement> failure = file.target(element, "failState", OdeClass.FAILURE);
        if (failure.isPresent() && !fails) {
            throw element.refusal("stands for the " + failure.get().title()
                    + " and is no fail state: set isFailState, or remove its failState");
        }
        failure.ifPresent(
                key -> failures.computeIfAbsent(key, first -> new ArrayList<>()).add(state));
        failed.set(state, fails);
        String kind =
                element.value(OdeKey.KIND).orElse((fails ? StateKind.DANGEROUS : StateKind.OPERATIONAL).getLiteral());
        states.kind(state, kind, element.line());
        if (fails
                != (content.states().ofKind(StateKind.DANGEROUS).get(state)
                        || content.states().ofKind(StateKind.HAZARD).get(state))) {
            throw element.refusal("has the kind " + kind + ", which contradicts its isFailState: remove the key "
                    + OdeKey.KIND.text());
        }
        for (String label : element.values(OdeKey.LABELS)) {
            states.label(state, label, element.line());
        }
        return state;
    }

    private void readTransitions() throws ImportException {
        List<FileContent.Wording> wordings = new ArrayList<>();
        double[] sums = new double[states.size()];
        Map<Integer, OdeElement> loops = new LinkedHashMap<>();
        for (OdeElement transition : chain.children("transitions", OdeClass.TRANSITION)) {
            content.source().checkCanceled();
            int from = end(transition, "fromStates");
            int to = end(transition, "toStates");
            String way = "from " + InputFile.quote(states.name(from)) + " to " + InputFile.quote(states.name(to));
            OdeLaw law = OdeLaw.ofTransition(transition).orElseThrow(() -> transition.refusal(way + " has no rate"));
            if (law.law() != EventLaw.EXPONENTIAL) {
                throw transition.refusal(way + " has the distribution " + OdeLaw.typeOf(law.law())
                        + ", and a chain needs a constant rate");
            }
            units.note(law, transition);
            sums[from] += law.rate();
            content.transition(from, to, law.rate());
            if (from == to) {
                loops.put(from, transition);
            } else {
                wordings.add(new FileContent.Wording(
                        ChainElements.exact(law.rate()), transition.description(), transition.line()));
            }
        }
        for (Map.Entry<Integer, OdeElement> loop : loops.entrySet()) {
            if (Math.abs(sums[loop.getKey()] - 1) < SUM_TOLERANCE) {
                throw loop.getValue()
                        .refusal(
                                "leads from " + InputFile.quote(states.name(loop.getKey()))
                                        + " to itself, and the values out of that state sum to 1. They look like probabilities for each step, which are not supported: give rates");
            }
        }
        content.word(wordings::get);
    }

    private int end(OdeElement transition, String feature) throws ImportException {
        return file.target(transition, feature, OdeClass.STATE)
                .map(numbers::get)
                .orElseThrow(() -> transition.refusal("has no state of its own chain as its " + feature));
    }

    /** A failure that only some of the fail states stand for becomes a label, unless they have its name already. */
    private Map<OdeElement, String> selections(String system) throws ImportException {
        Map<String, BitSet> labels = content.states().labels();
        labels.keySet().forEach(names::claim);
        Map<OdeElement, String> selections = new HashMap<>();
        for (Map.Entry<OdeElement, List<Integer>> entry : failures.entrySet()) {
            OdeElement failure = entry.getKey();
            List<Integer> own = entry.getValue();
            if (own.size() == failed.cardinality()) {
                selections.put(failure, system);
                continue;
            }
            String name = failure.name();
            boolean named = labels.containsKey(name)
                    ? !states.has(name)
                            && labels.get(name).stream().boxed().toList().equals(own)
                    : own.size() == 1 && states.name(own.get(0)).equals(name);
            if (!named) {
                name = names.claim(failure);
                for (int state : own) {
                    states.label(state, name, failure.line());
                }
            }
            selections.put(failure, system + "." + Names.quote(name));
        }
        return selections;
    }
}
