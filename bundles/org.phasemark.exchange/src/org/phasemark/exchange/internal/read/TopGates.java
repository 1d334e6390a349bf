package org.phasemark.exchange.internal.read;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.exchange.ImportException;
import org.phasemark.model.Element;
import org.phasemark.model.scope.FaultTrees;
import org.phasemark.model.tree.BasicEvent;
import org.phasemark.model.tree.CommonCauseGroup;
import org.phasemark.model.tree.FaultTree;
import org.phasemark.model.tree.Gate;
import org.phasemark.model.tree.TreeFactory;
import org.phasemark.model.tree.TreeNode;

/** Finds the tops of an imported tree. Open-PSA and ODE declare none: each gate that no other uses is one. */
public final class TopGates {
    /** The name of the tree of a file that has one top gate. */
    public static final String TREE = "Tree";

    private static final int MOST_TOPS = 100;
    private static final int NAMED_TOPS = 5;

    private TopGates() {}

    /** Adds the tree to the content; if it has several tops, one tree for each, which has that gate's name. */
    public static void addTrees(FaultTree whole, FileContent content) throws ImportException {
        List<Gate> tops = FaultTrees.unreadGates(whole);
        if (tops.size() <= 1) {
            // Without a top there is a cycle, which validation names.
            whole.setTop(tops.isEmpty() ? null : tops.get(0));
            content.add(whole);
            return;
        }
        if (tops.size() > MOST_TOPS) {
            throw content.source().refusal(0, ImportLimits.exceeded(MOST_TOPS, "gates that no other gate uses"));
        }
        content.warn(
                0,
                tops.stream()
                        .limit(NAMED_TOPS)
                        .map(top -> InputFile.quote(top.getName()))
                        .collect(Collectors.joining(
                                ", ",
                                "The file has " + tops.size() + " top gates (",
                                (tops.size() > NAMED_TOPS ? ", …" : "")
                                        + "). Each becomes a tree of its name, with its own copies of the events")));
        Set<TreeNode> unused = new HashSet<>(whole.getGates());
        unused.addAll(whole.getEvents());
        unused.removeAll(below(tops));
        for (Gate top : tops) {
            // What no top uses stays with the first, where validation points at it.
            unused.add(top);
            content.add(part(whole, top, below(unused), content));
            unused.clear();
        }
    }

    /** The nodes and all that they use. */
    private static Set<TreeNode> below(Collection<? extends TreeNode> starts) {
        return new HashSet<>(FaultTrees.inputsFirst(List.copyOf(starts)));
    }

    /** A common-cause group is copied with all its members, since its size enters their probabilities. */
    private static FaultTree part(FaultTree whole, Gate top, Set<TreeNode> nodes, FileContent content)
            throws ImportException {
        Set<CommonCauseGroup> groups = whole.getEvents().stream()
                .filter(nodes::contains)
                .map(BasicEvent::getCommonCause)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        FaultTree part = TreeFactory.eINSTANCE.createFaultTree();
        part.setName(top.getName());
        part.setDescription(whole.getDescription());
        part.getGates()
                .addAll(copier.copyAll(
                        whole.getGates().stream().filter(nodes::contains).toList()));
        part.getEvents()
                .addAll(copier.copyAll(whole.getEvents().stream()
                        .filter(event -> nodes.contains(event) || groups.contains(event.getCommonCause()))
                        .toList()));
        part.getCommonCauses().addAll(copier.copyAll(groups));
        copier.copyReferences();
        part.setTop((Gate) copier.get(top));
        for (Map.Entry<EObject, EObject> copy : copier.entrySet()) {
            content.place((Element) copy.getValue(), content.lines().get(copy.getKey()));
        }
        return content.place(part, content.lines().get(top));
    }
}
