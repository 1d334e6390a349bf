package org.phasemark.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasemark.model.Chain;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Model;
import org.phasemark.model.Requirement;
import org.phasemark.model.StateKind;
import org.phasemark.model.scope.Chains;
import org.phasemark.model.scope.SystemStructure;

/** The time for which diagrams and charts show a system unless they are given another. */
public final class MissionTime {

    private MissionTime() {}

    /**
     * The time of the first requirement on the system that has one, or else of the first in the system's file. It is an
     * expression in the scope of that file.
     */
    public static Optional<String> of(MarkovSystem system) {
        List<Requirement> all = system.eContainer() instanceof Model model ? model.getRequirements() : List.of();
        SystemMentions mentions = new SystemMentions();
        List<MeasureCall> calls = all.stream()
                .flatMap(requirement -> MeasureCall.in(requirement, mentions).stream())
                .toList();
        return Stream.concat(calls.stream().filter(call -> call.system() == system), calls.stream())
                .flatMap(call -> call.time().stream())
                .findFirst();
    }

    /**
     * The time at which diagrams show the probabilities of states: the mission time. Without one it is empty, for the
     * long run, or one year if the system may have a hazard state, in which all would end up.
     */
    public static Optional<String> forProbabilities(MarkovSystem system) {
        return of(system)
                .or(() -> SystemStructure.allChains(system).stream().anyMatch(MissionTime::mayHaveHazard)
                        ? Optional.of("1 y")
                        : Optional.empty());
    }

    private static boolean mayHaveHazard(Chain chain) {
        return chain.getExternal() != null
                || Chains.states(chain).stream()
                        .anyMatch(state -> state.getKind() == StateKind.HAZARD
                                || state.getKindRules().stream().anyMatch(rule -> rule.getKind() == StateKind.HAZARD));
    }
}
