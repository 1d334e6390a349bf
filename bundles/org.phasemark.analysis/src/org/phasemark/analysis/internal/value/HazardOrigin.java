package org.phasemark.analysis.internal.value;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.function.SafetyFunction;

/**
 * A set of states of a system, from which a number comes.
 *
 * @param states the same for two measures of the system only if they count the same states
 */
public record HazardOrigin(MarkovSystem system, String states) {

    /**
     * A system of which the two sets hold different hazards. Those exclude or imply each other, so nothing may treat
     * them as independent.
     */
    public static Optional<MarkovSystem> splitBetween(Set<HazardOrigin> first, Set<HazardOrigin> second) {
        Map<MarkovSystem, Set<String>> known = first.stream()
                .collect(Collectors.groupingBy(
                        HazardOrigin::system, Collectors.mapping(HazardOrigin::states, Collectors.toSet())));
        return second.stream()
                .filter(hazard -> known.getOrDefault(hazard.system, Set.of()).stream()
                        .anyMatch(states -> !states.equals(hazard.states)))
                .map(HazardOrigin::system)
                .findFirst();
    }

    /** Why two hazards of a system cannot be recombined, and what to do instead. */
    public static String recombined(MarkovSystem system) {
        if (system instanceof SafetyFunction) {
            return "it combines results of different parts of " + ElementNames.name(system)
                    + ", which may overlap; take one measure of the whole, or of some subsystems in series, as in "
                    + ElementNames.name(system) + "[A or B]";
        }
        return "it combines different hazards of " + ElementNames.name(system)
                + ", which exclude each other but are treated as independent, so the result may be too favourable;"
                + " give those states one label, and take one measure of " + ElementNames.name(system)
                + " for all of them";
    }
}
