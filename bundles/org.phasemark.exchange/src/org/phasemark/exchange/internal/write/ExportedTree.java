package org.phasemark.exchange.internal.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.exchange.ExportException;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.ParameterOverride;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.FaultTrees;
import org.phasemark.model.tree.BasicEvent;
import org.phasemark.model.tree.FaultTree;
import org.phasemark.model.tree.Gate;
import org.phasemark.model.tree.TreeNode;
import org.phasemark.model.tree.TreePackage;

/** A valid fault tree, and what every format of trees asks of it. */
public final class ExportedTree {
    private final ExportRequest request;
    private final FaultTree tree;

    private ExportedTree(ExportRequest request, FaultTree tree) {
        this.request = request;
        this.tree = tree;
    }

    /** @param expression names the tree in the exported model */
    public static ExportedTree of(ExportRequest request, String expression, FaultTree tree) {
        // This throws if the tree is at fault, and solves nothing.
        request.analysis().tree(expression, "0");
        return new ExportedTree(request, tree);
    }

    public FaultTree tree() {
        return tree;
    }

    public Gate top() {
        return FaultTrees.top(tree).orElseThrow();
    }

    /** A new set of the top gate and all below it. */
    public Set<TreeNode> used() {
        return new HashSet<>(FaultTrees.inputsFirst(List.of(top())));
    }

    /** How many inputs of an at-least gate must hold. */
    public int atLeast(Gate gate) {
        return (int) request.number(gate, TreePackage.Literals.GATE__AT_LEAST).orElseThrow();
    }

    /** Whether a house event holds. */
    public boolean holds(BasicEvent event) {
        return request.number(event, TreePackage.Literals.BASIC_EVENT__CONDITION)
                        .orElse(0)
                != 0;
    }

    /** The name of an event's system has a meaning only in the file of its tree. */
    public void requireOwnFile(BasicEvent event) throws ExportException {
        if (EcoreUtil.getRootContainer(event) != request.analysis().model()) {
            throw refusal(event, "it names a system in the file of its tree, so export the tree from that file");
        }
    }

    /** The system of an event, with its overrides as a call says them. */
    public String withOverrides(BasicEvent event) throws ExportException {
        return withOverrides(event, event.getSystem());
    }

    /** A call sets parameters of the system's own file, and no others. */
    public String withOverrides(BasicEvent event, String system) throws ExportException {
        if (event.getOverrides().isEmpty()) {
            return system;
        }
        Optional<EObject> file = request.named(system).map(EcoreUtil::getRootContainer);
        List<String> settings = new ArrayList<>();
        for (ParameterOverride override : event.getOverrides()) {
            if (!file.equals(Optional.of(EcoreUtil.getRootContainer(override.getParameter())))) {
                throw refusal(event, "it overrides a parameter of another file than its system's");
            }
            settings.add(Names.quote(override.getParameter().getName()) + " = " + override.getExpression());
        }
        return system + "(" + String.join(", ", settings) + ")";
    }

    /** Warns of the nodes that are not written, and of the systems of which only numbers are. */
    public void warnOfOmissions(Set<TreeNode> written) {
        String unused = FaultTrees.nodes(tree).stream()
                .filter(node -> !written.contains(node))
                .map(node -> Names.quote(node.getName()))
                .collect(Collectors.joining(", "));
        if (!unused.isEmpty()) {
            request.warn("The top gate does not use these, and they are left out: " + unused);
        }
        Set<MarkovSystem> asEvents = tree.getEvents().stream()
                .flatMap(event -> FaultTrees.system(event).stream())
                .collect(Collectors.toSet());
        request.analysis().uses(tree).stream()
                .filter(system -> !asEvents.contains(system))
                .forEach(system -> request.warnOfReduction(tree, system));
    }

    public ExportException refusal(BasicEvent event, String why) {
        return request.cannotSay("the event " + Names.quote(event.getName()), why);
    }
}
