package org.phasemark.exchange;

import java.util.List;
import org.phasemark.model.ExternalChain;

/**
 * What the states of an imported chain mean. Each entry is a state or a label; {@code !label} is the complement.
 *
 * <p>Kinds add to those that the file gives, and a state that has several gets the worst. The initial states replace
 * the file's, and share the probability equally.
 */
public record StateRoles(List<String> initial, List<String> safe, List<String> dangerous, List<String> hazard) {
    /** Leaves everything to the file. */
    public static final StateRoles NONE = new StateRoles(List.of(), List.of(), List.of(), List.of());

    public StateRoles {
        initial = List.copyOf(initial);
        safe = List.copyOf(safe);
        dangerous = List.copyOf(dangerous);
        hazard = List.copyOf(hazard);
    }

    static StateRoles of(ExternalChain element) {
        return new StateRoles(element.getInitial(), element.getSafe(), element.getDangerous(), element.getHazard());
    }
}
