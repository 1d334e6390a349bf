package org.phasemark.exchange.internal.evaluated;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.analysis.BoundSystem;
import org.phasemark.analysis.InputNumber;
import org.phasemark.model.scope.FaultTrees;
import org.phasemark.model.tree.BasicEvent;
import org.phasemark.model.tree.CommonCauseGroup;
import org.phasemark.model.tree.FaultTree;
import org.phasemark.model.tree.Gate;
import org.phasemark.model.tree.GateType;
import org.phasemark.model.tree.TreeNode;
import org.phasemark.model.tree.TreePackage.Literals;

/**
 * Writes the gates, events and common causes of a fault tree.
 *
 * @param systems gives the object for the system of an event
 */
record EvaluatedTreeNodes(
        EvaluatedDocument document, SystemInProgress system, Function<BoundSystem, EvaluatedObject> systems) {
    void fill(FaultTree tree) {
        Map<TreeNode, EvaluatedObject> nodes = new HashMap<>();
        tree.getGates().forEach(gate -> nodes.put(gate, gate(gate)));
        tree.getEvents().forEach(event -> nodes.put(event, event(event)));
        FaultTrees.nodes(tree).forEach(node -> document.identify(nodes.get(node), system.id(), node.getName()));
        for (Gate gate : tree.getGates()) {
            nodes.get(gate)
                    .add(
                            "inputs",
                            FaultTrees.inputs(gate).stream().map(nodes::get).toList());
        }
        system.object()
                .add(
                        "gates",
                        FaultTrees.inputsFirst(tree.getGates()).stream()
                                .filter(Gate.class::isInstance)
                                .map(nodes::get)
                                .toList())
                .add("events", tree.getEvents().stream().map(nodes::get).toList())
                .add(
                        "commonCauses",
                        tree.getCommonCauses().stream()
                                .map(group -> commonCause(group)
                                        .add(
                                                "members",
                                                FaultTrees.members(group).stream()
                                                        .map(nodes::get)
                                                        .toList()))
                                .toList());
        FaultTrees.top(tree).ifPresent(top -> system.object().refer("topGate", nodes.get(top)));
    }

    private EvaluatedObject gate(Gate gate) {
        EvaluatedObject object = document.create("EvaluatedGate", gate)
                .text("gateType", gate.getType().getLiteral());
        return gate.getType() == GateType.AT_LEAST
                ? object.number("threshold", EvaluatedDocument.count(system.bound(), gate, Literals.GATE__AT_LEAST))
                : object;
    }

    private EvaluatedObject event(BasicEvent event) {
        EvaluatedObject object = document.create("EvaluatedEvent", event)
                .text("law", event.getLaw().getLiteral())
                .text("dataSource", event.getSource());
        for (EAttribute attribute : FaultTrees.values(event.getLaw())) {
            if (attribute == Literals.BASIC_EVENT__SYSTEM) {
                object.text("systemExpression", event.getSystem())
                        .refer("evaluatedSystem", systems.apply(system.bound().of(event)));
            } else if (attribute == Literals.BASIC_EVENT__CONDITION) {
                object.flag(
                        "holds",
                        system.bound()
                                        .input(event, attribute)
                                        .flatMap(InputNumber::quantity)
                                        .orElseThrow()
                                        .value()
                                != 0);
            } else if (event.eGet(attribute) instanceof Boolean flag) {
                object.flag(attribute.getName(), flag);
            } else {
                document.copyInputs(system.bound(), event, List.of(attribute), object);
            }
        }
        return object;
    }

    private EvaluatedObject commonCause(CommonCauseGroup group) {
        return document.create("EvaluatedCommonCause", group)
                .text("factorModel", group.getModel().getLiteral())
                .add(
                        "factors",
                        group.getFactors().stream()
                                .flatMap(
                                        factor -> document
                                                .input(system.bound(), factor, Literals.COMMON_CAUSE_FACTOR__EXPRESSION)
                                                .stream())
                                .toList());
    }
}
