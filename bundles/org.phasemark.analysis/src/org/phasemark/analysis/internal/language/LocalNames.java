package org.phasemark.analysis.internal.language;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasemark.model.Chain;
import org.phasemark.model.NamedElement;
import org.phasemark.model.State;
import org.phasemark.model.expression.Names;
import org.phasemark.model.expression.SystemCondition;
import org.phasemark.model.scope.Chains;

/**
 * The names that an expression has from the chains around it. They hide the file's definitions.
 *
 * @param members the states and labels, in a condition on states
 * @param open whether an external chain may have more of those
 */
record LocalNames(Set<String> counters, Set<String> members, boolean open) {
    static final LocalNames EMPTY = new LocalNames(Set.of(), Set.of(), false);

    /** It is open, so that the reward itself can say which names it has in place of one that is unknown. */
    static final LocalNames CONDITIONS = new LocalNames(
            Set.of(),
            Stream.of(SystemCondition.values()).map(SystemCondition::word).collect(Collectors.toSet()),
            true);

    static LocalNames of(List<Chain> chains) {
        Set<String> counters = new HashSet<>();
        Set<String> members = new HashSet<>();
        for (Chain chain : chains) {
            Chains.counters(chain).forEach(counter -> counters.add(Names.normalize(counter.getName())));
            for (State state : Chains.states(chain)) {
                members.add(Names.normalize(state.getName()));
                state.getLabels().forEach(label -> members.add(Names.normalize(label)));
            }
        }
        return new LocalNames(counters, members, chains.stream().anyMatch(chain -> chain.getExternal() != null));
    }

    /** The names of the parts to which a system without states can be narrowed. */
    static LocalNames ofParts(List<? extends NamedElement> parts) {
        return new LocalNames(
                Set.of(),
                parts.stream().map(part -> Names.normalize(part.getName())).collect(Collectors.toSet()),
                false);
    }

    LocalNames countersOnly() {
        return new LocalNames(counters, Set.of(), false);
    }

    /** This, with the counters of the expression around it too. */
    LocalNames inside(LocalNames outer) {
        Set<String> all = new HashSet<>(outer.counters);
        all.removeAll(members);
        all.addAll(counters);
        return new LocalNames(all, members, open);
    }
}
