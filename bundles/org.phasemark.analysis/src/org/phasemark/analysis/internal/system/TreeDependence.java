package org.phasemark.analysis.internal.system;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.ExpressionAttributes;
import org.phasemark.analysis.internal.value.ElementNames;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.VotingGroup;
import org.phasemark.model.scope.SystemStructure;
import org.phasemark.model.tree.EventLaw;
import org.phasemark.model.tree.FaultTree;

/** Finds what the model says is one thing, but a fault tree or a voting group would treat as independent things. */
final class TreeDependence {
    private record Shared(TreeExpansion.Scope scope, MarkovSystem system) {}

    private TreeDependence() {}

    /** Refuses different states or values of one system, which exclude or imply each other. */
    static void requireIndependent(Collection<TreeExpansion.Variable> variables) {
        Map<Shared, TreeExpansion.Variable> first = new HashMap<>();
        for (TreeExpansion.Variable variable : variables) {
            TreeExpansion.Sharing sharing = variable.sharing();
            TreeExpansion.Variable earlier = first.putIfAbsent(new Shared(sharing.scope(), sharing.system()), variable);
            if (earlier != null && !earlier.sharing().identity().equals(sharing.identity())) {
                throw ProblemLocation.of(variable.cause().events().get(0))
                        .fault(
                                Rule.DEPENDENT_EVENTS,
                                earlier.cause().name() + " and "
                                        + variable.cause().name() + " belong to the one system "
                                        + ElementNames.name(sharing.system())
                                        + ", but name its states or values differently, so they are known to be"
                                        + " neither the same event nor independent; name the same states and"
                                        + " values in both, or mark one as an independent copy");
            }
        }
    }

    /** The doubts in a negated event whose system has a group with a common cause, which errs on the pessimistic side. */
    static List<Problem> underNegation(MarkovSystem system, ProblemLocation event) {
        return SystemStructure.withComponents(system).stream()
                .filter(part -> part instanceof VotingGroup
                        && ExpressionAttributes.isSet(part, MarkovPackage.Literals.VOTING_GROUP__BETA))
                .map(
                        group -> event.problem(
                                Rule.UNPROVEN_REDUCTION,
                                "the common cause of " + ElementNames.name(group)
                                        + " is modelled pessimistically, which under a not-gate or an xor-gate can make the top event too unlikely; model that group as a chain, or by gates of the tree"))
                .toList();
    }

    /** The doubts in a group whose blocks hold trees with shared systems, of which each block would have its own. */
    static List<Problem> inBlocks(VotingGroup group) {
        return SystemStructure.withComponents(group).stream()
                .flatMap(system -> system instanceof FaultTree tree ? tree.getEvents().stream() : Stream.empty())
                .filter(event -> event.getLaw() == EventLaw.SYSTEM && !event.isIndependent())
                .map(event -> ProblemLocation.of(group)
                        .problem(
                                Rule.SHARED_IN_BLOCKS,
                                "each block gets its own copy of everything in it, but the " + ElementNames.of(event)
                                        + " is a system that the blocks may be meant to share; vote by an at-least"
                                        + " gate of a fault tree, or mark that event as an independent copy"))
                .toList();
    }
}
