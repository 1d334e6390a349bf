package org.phasemark.exchange.internal.ode;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.exchange.ExportException;
import org.phasemark.exchange.internal.ChainElements;
import org.phasemark.exchange.internal.write.ExportRequest;
import org.phasemark.exchange.internal.write.ExportedTree;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.expression.Expression;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.FaultTrees;
import org.phasemark.model.tree.BasicEvent;
import org.phasemark.model.tree.EventLaw;
import org.phasemark.model.tree.FaultTree;
import org.phasemark.model.tree.Gate;
import org.phasemark.model.tree.GateType;
import org.phasemark.model.tree.TreeNode;
import org.phasemark.model.tree.TreePackage.Literals;

/**
 * Writes a fault tree in ODE. An event that is a chain refers to the failure that the chain's fail states stand for,
 * and one that is another tree is an input event over that tree's gate.
 */
final class OdeTreeWriter implements OdeModels.FailureModel {
    /** The failure of an event that has a distribution. */
    private record Failure(BasicEvent event, Map<String, String> parameters) {}

    private final ExportRequest request;
    private final ExportedTree exported;
    private final String name;
    private final int position;
    private final Map<TreeNode, Integer> causes = new LinkedHashMap<>();
    private final List<Failure> failures = new ArrayList<>();
    private final Map<BasicEvent, String> failurePaths = new HashMap<>();
    private final Map<BasicEvent, String> otherTrees = new HashMap<>();
    private final Map<Gate, Integer> votes = new HashMap<>();
    private final Set<String> subModels = new LinkedHashSet<>();
    private boolean hasOutput;

    /** @param position its place among the failure models */
    OdeTreeWriter(ExportRequest request, ExportedTree exported, String name, int position) {
        this.request = request;
        this.exported = exported;
        this.name = name;
        this.position = position;
        Set<TreeNode> used = exported.used();
        FaultTrees.nodes(exported.tree()).stream()
                .filter(used::contains)
                .forEach(node -> causes.put(node, causes.size()));
        exported.warnOfOmissions(used);
    }

    /** Gives the tree an output event, which marks its top as a result even if another tree uses it. */
    void addOutput() {
        hasOutput = true;
    }

    /** Evaluates the tree's values, and adds the systems of its events to the models. */
    void prepare(OdeModels models) throws ExportException {
        for (TreeNode node : causes.keySet()) {
            if (node instanceof Gate gate && gate.getType() == GateType.AT_LEAST) {
                votes.put(gate, exported.atLeast(gate));
                request.warn(
                        "ODE has no attribute for how many inputs of a VOTE gate must hold. The number is written under the key "
                                + OdeKey.AT_LEAST.text() + ", which another tool may not read");
            } else if (node instanceof BasicEvent event) {
                if (event.getCommonCause() != null) {
                    throw request.cannotSay(
                            "the common-cause group "
                                    + Names.quote(event.getCommonCause().getName()),
                            "it has no factors. Make the cause an event that the gates share, or export the tree as open-psa");
                } else if (event.getLaw() == EventLaw.SYSTEM) {
                    prepareSystem(event, models);
                } else {
                    failurePaths.put(event, OdeOutput.path(position, "failures", failures.size()));
                    failures.add(new Failure(event, parameters(event)));
                }
            }
        }
    }

    private Map<String, String> parameters(BasicEvent event) {
        if (event.getLaw() == EventLaw.HOUSE) {
            return Map.of(Literals.BASIC_EVENT__PROBABILITY.getName(), exported.holds(event) ? "1" : "0");
        }
        Map<String, String> parameters = new LinkedHashMap<>();
        for (EAttribute attribute : FaultTrees.values(event.getLaw())) {
            if (attribute != Literals.BASIC_EVENT__UNAVAILABLE_DURING_TEST) {
                request.number(event, attribute)
                        .ifPresent(value -> parameters.put(attribute.getName(), ChainElements.exact(value)));
            } else if (event.isUnavailableDuringTest()) {
                parameters.put(attribute.getName(), "true");
            }
        }
        return parameters;
    }

    private void prepareSystem(BasicEvent event, OdeModels models) throws ExportException {
        exported.requireOwnFile(event);
        String whole = event.getSystem().strip();
        Optional<String> narrowing = Optional.empty();
        Expression parsed = ExportRequest.parse(whole).orElseThrow();
        if (request.named(whole).isEmpty() && parsed instanceof Expression.Member member) {
            narrowing = Optional.of(member.name());
            whole = event.getSystem()
                    .substring(
                            member.owner().span().start(), member.owner().span().end());
        }
        MarkovSystem system = FaultTrees.system(event).orElseThrow();
        if (system instanceof FaultTree inner) {
            if (event.isIndependent() || request.named(whole).isEmpty()) {
                throw exported.refusal(
                        event,
                        "it is a copy of the tree " + inner.getName()
                                + ", and ODE can only share a tree. Draw the copy as a tree of its own");
            }
            OdeTreeWriter other = models.tree(whole, inner);
            TreeNode node =
                    narrowing.flatMap(wanted -> FaultTrees.node(inner, wanted)).orElse(other.exported.top());
            if (!other.causes.containsKey(node)) {
                throw exported.refusal(event, "the top gate of " + inner.getName() + " does not use " + node.getName());
            }
            otherTrees.put(event, other.path(node));
            subModels.add(OdeOutput.path(other.position));
            return;
        }
        OdeChainWriter chain;
        try {
            chain = event.isIndependent()
                    ? models.chain(exported.withOverrides(event, whole), narrowing)
                    : models.sharedChain(system, whole, narrowing);
        } catch (ExportException noChain) {
            throw new ExportException("The event " + Names.quote(event.getName()) + " is "
                    + event.getSystem().strip() + ". " + noChain.getMessage());
        }
        if (!chain.hasFailure()) {
            throw exported.refusal(
                    event,
                    "it is " + event.getSystem().strip()
                            + ", and there an event can only be dangerous or hazard states that a chain reaches");
        }
        failurePaths.put(event, chain.failurePath());
        subModels.add(chain.path());
    }

    private String path(TreeNode node) {
        return OdeOutput.path(position, "causes", causes.get(node));
    }

    @Override
    public void write(OdeOutput out) throws IOException {
        out.begin("failureModels", name, exported.tree().getDescription())
                .type("FaultTree")
                .set("subModels", String.join(" ", subModels));
        for (Failure failure : failures) {
            write(failure, out);
        }
        Gate top = exported.top();
        if (hasOutput) {
            out.begin("failures", top.getName(), top.getDescription())
                    .set("originType", "Output")
                    .end();
        }
        for (TreeNode node : causes.keySet()) {
            out.begin("causes", node.getName(), node.getDescription());
            if (node instanceof Gate gate) {
                write(gate, out);
            } else {
                write((BasicEvent) node, out);
            }
            out.end();
        }
        if (hasOutput) {
            out.begin("causes", top.getName(), null)
                    .type("Gate")
                    .set("causeType", "OutputEvent")
                    .set("failure", OdeOutput.path(position, "failures", failures.size()))
                    .set("gateType", "OutputEvent")
                    .set("causes", path(top))
                    .end();
        }
        out.end();
    }

    /** Only an exponential event has a failureRate, since a tool that reads no distribution takes it for the whole law. */
    private static void write(Failure failure, OdeOutput out) throws IOException {
        BasicEvent event = failure.event();
        out.begin("failures", event.getName(), event.getDescription()).set("originType", "Internal");
        if (event.getLaw() == EventLaw.EXPONENTIAL) {
            out.set("failureRate", failure.parameters().get(Literals.BASIC_EVENT__RATE.getName()));
        }
        out.begin("failureProbDistribution", null, null).set("type", OdeLaw.typeOf(event.getLaw()));
        for (Map.Entry<String, String> parameter : failure.parameters().entrySet()) {
            out.begin("parameters", parameter.getKey(), null)
                    .set("value", parameter.getValue())
                    .end();
        }
        out.end();
        out.end();
    }

    private void write(Gate gate, OdeOutput out) throws IOException {
        String type =
                switch (gate.getType()) {
                    case OR -> "OR";
                    case AND -> "AND";
                    case NOT -> "NOT";
                    case XOR -> "XOR";
                    case AT_LEAST -> "VOTE";
                };
        out.type("Gate")
                .set("causeType", "Gate")
                .set("gateType", type)
                .set(
                        "causes",
                        FaultTrees.inputs(gate).stream()
                                .distinct()
                                .map(this::path)
                                .collect(Collectors.joining(" ")))
                .key(
                        OdeKey.AT_LEAST,
                        votes.containsKey(gate) ? List.of(votes.get(gate).toString()) : List.of());
    }

    private void write(BasicEvent event, OdeOutput out) throws IOException {
        if (otherTrees.containsKey(event)) {
            out.type("Gate")
                    .set("causeType", "InputEvent")
                    .set("gateType", "InputEvent")
                    .set("causes", otherTrees.get(event));
        } else {
            out.set("causeType", "BasicEvent").set("failure", failurePaths.get(event));
        }
        out.key(OdeKey.HOUSE, event.getLaw() == EventLaw.HOUSE ? List.of("true") : List.of())
                .key(OdeKey.SOURCE, Stream.ofNullable(event.getSource()).toList());
    }
}
