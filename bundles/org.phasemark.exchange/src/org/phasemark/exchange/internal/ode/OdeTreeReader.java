package org.phasemark.exchange.internal.ode;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.read.FileContent;
import org.phasemark.exchange.internal.read.InputFile;
import org.phasemark.exchange.internal.read.TopGates;
import org.phasemark.model.Element;
import org.phasemark.model.tree.BasicEvent;
import org.phasemark.model.tree.FaultTree;
import org.phasemark.model.tree.Gate;
import org.phasemark.model.tree.GateInput;
import org.phasemark.model.tree.GateType;
import org.phasemark.model.tree.TreeFactory;
import org.phasemark.model.tree.TreeNode;

/**
 * Reads the fault trees of an ODE file. They are component fault trees: a gate may use the causes of another tree,
 * through input and output events. So a top is a gate that none in the whole file uses, and its tree is all below it.
 */
final class OdeTreeReader {
    private static final List<String> PORTS = List.of("InputEvent", "OutputEvent");

    private final OdeFile file;
    private final FileContent content;
    private final OdeFailures failures;
    private final Map<OdeElement, List<OdeElement>> inputs = new LinkedHashMap<>();
    private final Set<OdeElement> reached = new HashSet<>();

    OdeTreeReader(OdeFile file, FileContent content, OdeFailures failures) {
        this.file = file;
        this.content = content;
        this.failures = failures;
    }

    void read(List<OdeElement> models) throws ImportException {
        Set<OdeElement> used = new HashSet<>();
        for (OdeElement model : models) {
            for (OdeElement cause : model.children("causes", OdeClass.GATE, OdeClass.CAUSE)) {
                inputs.put(cause, file.targets(cause, "causes", OdeClass.GATE, OdeClass.CAUSE));
                used.addAll(inputs.get(cause));
            }
        }
        for (OdeElement model : models) {
            List<OdeElement> tops = model.children("causes").stream()
                    .filter(cause -> !used.contains(cause) && isResult(cause))
                    .toList();
            if (!tops.isEmpty()) {
                TopGates.addTrees(new Assembly(model).of(tops), content);
            } else if (model.children("causes").isEmpty()) {
                content.warn(model.line(), "The " + model.title() + " has no gates or events, and is left out");
            }
        }
        for (OdeElement cause : inputs.keySet()) {
            if (!reached.contains(cause) && !inputs.get(cause).isEmpty()) {
                throw cause.refusal("lies in or under a cycle of gates");
            } else if (!reached.contains(cause)) {
                content.warn(cause.line(), "No gate uses the " + cause.title() + ", so it is left out");
            }
        }
    }

    /** An input event without inputs is an open port, which matters only if a gate uses it. */
    private boolean isResult(OdeElement cause) {
        return cause.is(OdeClass.GATE)
                && !(cause.attribute("gateType").equals("InputEvent")
                        && inputs.get(cause).isEmpty());
    }

    /** One tree of a model, made of all causes below some tops. */
    private final class Assembly {
        private final FaultTree tree = TreeFactory.eINSTANCE.createFaultTree();
        private final DistinctNames names = new DistinctNames();
        private final Map<OdeElement, TreeNode> nodes = new HashMap<>();
        private final Map<OdeElement, BasicEvent> events = new HashMap<>();
        private final Set<Map.Entry<Optional<OdeElement>, String>> eventNames = new HashSet<>();
        private final OdeElement model;

        Assembly(OdeElement model) {
            this.model = model;
        }

        FaultTree of(List<OdeElement> tops) throws ImportException {
            tree.setName(model.name().isEmpty() ? model.type() : model.name());
            describe(tree, model.description(), model);
            List<OdeElement> causes = below(tops);
            for (OdeElement cause : causes) {
                content.source().checkCanceled();
                boolean leaf = inputs.get(cause).isEmpty()
                        && (cause.is(OdeClass.CAUSE) || PORTS.contains(cause.attribute("gateType")));
                nodes.put(cause, leaf ? event(cause) : gate(cause));
            }
            for (OdeElement cause : causes) {
                for (OdeElement input : new LinkedHashSet<>(inputs.get(cause))) {
                    connect((Gate) nodes.get(cause), nodes.get(input), cause);
                }
            }
            if (tree.getGates().isEmpty()) {
                throw tops.get(0).refusal("has no inputs, so its tree has no gate");
            }
            return tree;
        }

        /** The model's own causes come first, in its order, so that they keep their names. */
        private List<OdeElement> below(List<OdeElement> tops) throws ImportException {
            Set<OdeElement> found = new LinkedHashSet<>();
            Deque<OdeElement> waiting = new ArrayDeque<>();
            for (OdeElement top : tops) {
                reached.add(top);
                waiting.add(onlyRepeats(top) ? inputs.get(top).get(0) : top);
            }
            while (!waiting.isEmpty()) {
                OdeElement cause = waiting.remove();
                if (!inputs.containsKey(cause)) {
                    throw cause.refusal("belongs to no fault tree");
                }
                if (found.add(cause)) {
                    waiting.addAll(inputs.get(cause));
                }
            }
            reached.addAll(found);
            return Stream.concat(model.children("causes").stream().filter(found::contains), found.stream())
                    .distinct()
                    .toList();
        }

        /** Whether an output event says no more than the gate of the same name, which is its one input. */
        private boolean onlyRepeats(OdeElement top) throws ImportException {
            failures.checkGate(top);
            List<OdeElement> below = inputs.get(top);
            return top.attribute("gateType").equals("OutputEvent")
                    && top.description().isEmpty()
                    && below.size() == 1
                    && below.get(0).is(OdeClass.GATE)
                    && below.get(0).name().equals(top.name());
        }

        private Gate gate(OdeElement cause) throws ImportException {
            failures.checkGate(cause);
            Gate gate = newGate(cause);
            int count = inputs.get(cause).size();
            String type = cause.attribute("gateType");
            switch (type) {
                // EMF does not write the first literal.
                case "", "OR" -> require(count > 0, cause, "no inputs");
                case "AND" -> {
                    require(count > 0, cause, "no inputs");
                    gate.setType(GateType.AND);
                }
                case "InputEvent", "OutputEvent" ->
                    require(count == 1, cause, count + " inputs, and an " + type + " does not say how they combine");
                case "NOT" -> {
                    require(count == 1, cause, count + " inputs, and NOT takes one");
                    gate.setType(GateType.NOT);
                }
                case "XOR" -> {
                    require(count == 2, cause, count + " inputs, and XOR has a clear meaning only for two");
                    gate.setType(GateType.XOR);
                }
                case "VOTE" -> {
                    String least = cause.value(OdeKey.AT_LEAST).orElse("");
                    require(
                            least.matches("[1-9]\\d{0,8}") && Integer.parseInt(least) <= count,
                            cause,
                            "the type VOTE, and does not say how many of its " + count
                                    + " inputs must hold: give that number under the key " + OdeKey.AT_LEAST.text());
                    gate.setType(GateType.AT_LEAST);
                    gate.setAtLeast(least);
                }
                case "PAND", "POR", "SAND" ->
                    throw cause.refusal("has the dynamic type " + type
                            + ", which is not supported: model that part as a Markov chain");
                default -> throw cause.refusal("has the type " + InputFile.quote(type) + ", which is not known");
            }
            require(
                    !type.equals("XOR") && !type.equals("VOTE") || new HashSet<>(inputs.get(cause)).size() == count,
                    cause,
                    "an input twice, which may count once or twice");
            return gate;
        }

        private void require(boolean condition, OdeElement gate, String fault) throws ImportException {
            if (!condition) {
                throw gate.refusal("has " + fault);
            }
        }

        /** Causes with the same failure are one event. Each but the first becomes a gate over it, and so keeps its name. */
        private TreeNode event(OdeElement cause) throws ImportException {
            OdeElement failure = failures.of(cause);
            if (events.containsKey(failure)) {
                Gate alias = newGate(cause);
                connect(alias, events.get(failure), cause);
                return alias;
            }
            BasicEvent event = TreeFactory.eINSTANCE.createBasicEvent();
            event.setName(names.claim(cause.name().isEmpty() ? failure : cause));
            if (!cause.name().isEmpty() && !eventNames.add(Map.entry(cause.parent(), cause.name()))) {
                content.warn(
                        cause.line(),
                        "Another event has the name " + InputFile.quote(cause.name())
                                + " and another failure, so this one is an independent event named "
                                + InputFile.quote(event.getName()));
            }
            describe(event, cause.description().isEmpty() ? failure.description() : cause.description(), cause);
            failures.apply(cause, failure, event);
            events.put(failure, event);
            tree.getEvents().add(event);
            return event;
        }

        private Gate newGate(OdeElement cause) throws ImportException {
            Gate gate = TreeFactory.eINSTANCE.createGate();
            gate.setName(names.claim(cause));
            describe(gate, cause.description(), cause);
            tree.getGates().add(gate);
            return gate;
        }

        private void describe(Element element, String description, OdeElement origin) throws ImportException {
            content.place(element, origin.line()).setDescription(description.isEmpty() ? null : description);
        }

        private void connect(Gate gate, TreeNode node, OdeElement origin) throws ImportException {
            GateInput input = content.place(TreeFactory.eINSTANCE.createGateInput(), origin.line());
            input.setNode(node);
            gate.getInputs().add(input);
        }
    }
}
