package org.phasemark.model.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.phasemark.model.Block;
import org.phasemark.model.Chain;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Phase;
import org.phasemark.model.Sequence;
import org.phasemark.model.VotingGroup;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;

/** The states, labels and counters that a name can mean inside systems. */
final class SystemMembers {
    private SystemMembers() {}

    /** The chains that the systems are or run, through phases and blocks. */
    static List<Chain> chains(List<? extends MarkovSystem> systems) {
        Set<EObject> seen = new LinkedHashSet<>();
        Deque<EObject> pending = new ArrayDeque<>(systems);
        while (!pending.isEmpty()) {
            EObject next = pending.remove();
            if (!seen.add(next)) {
                continue;
            }
            if (next instanceof Sequence sequence) {
                pending.addAll(sequence.getStages());
            } else if (next instanceof Phase phase && phase.getChain() != null) {
                pending.add(phase.getChain());
            } else if (next instanceof VotingGroup group) {
                group.getBlocks().stream()
                        .map(Block::getSystem)
                        .filter(Objects::nonNull)
                        .forEach(pending::add);
            }
        }
        return seen.stream()
                .filter(Chain.class::isInstance)
                .map(Chain.class::cast)
                .toList();
    }

    static List<NamedElement> counters(List<Chain> chains, String name) {
        return chains.stream()
                .<NamedElement>flatMap(chain -> Chains.counters(chain).stream())
                .filter(counter -> isNamed(counter, name))
                .distinct()
                .toList();
    }

    /** The states that have the name as their own or as a label. */
    static List<NamedElement> states(List<Chain> chains, String name) {
        return chains.stream()
                .flatMap(chain -> Chains.states(chain).stream())
                .filter(state -> isNamed(state, name)
                        || state.getLabels().stream().map(Names::normalize).anyMatch(name::equals))
                .distinct()
                .map(NamedElement.class::cast)
                .toList();
    }

    static boolean isNamed(NamedElement element, String normalized) {
        return Names.normalize(element.getName()).equals(normalized);
    }
}
