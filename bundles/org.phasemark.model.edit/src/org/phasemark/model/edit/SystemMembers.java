package org.phasemark.model.edit;

import java.util.List;
import org.phasemark.model.Chain;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.NamedElement;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;
import org.phasemark.model.scope.SystemStructure;

/** The states, labels and counters that a name can mean inside systems. */
final class SystemMembers {
    private SystemMembers() {}

    /** The chains that the systems are or run, through phases and blocks. */
    static List<Chain> chains(List<? extends MarkovSystem> systems) {
        return systems.stream()
                .flatMap(system -> SystemStructure.allChains(system).stream())
                .distinct()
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
