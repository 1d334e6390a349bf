package org.phasemark.analysis;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.model.Block;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Parameter;
import org.phasemark.model.tree.BasicEvent;

/**
 * A system with values for its parameters, as the numbers from which it is solved. Two are equal if they are the same
 * system with the same values. Any method throws an {@link AnalysisException} if what it needs is at fault.
 *
 * @noimplement Methods may be added.
 */
public interface BoundSystem {
    /** A parameter that has another value than its own. */
    record Binding(Parameter parameter, InputNumber value) {}

    MarkovSystem system();

    /** The values that it gets from outside and that matter to it, in the order of their names. */
    List<Binding> bindings();

    /** Unfolds the system, and tells under which conditions its numbers hold. */
    Reservations reservations();

    /**
     * The value of an expression of a group, a safety function or a fault tree, or of an element in one. Empty if the
     * attribute is.
     */
    Optional<InputNumber> input(Element element, EAttribute attribute);

    /** The system of a block of this group, with the block's overrides. */
    BoundSystem of(Block block);

    /** The whole system of an event of this tree whose law is {@code system}, with the event's overrides. */
    BoundSystem of(BasicEvent event);

    /** @throws IllegalStateException if the system is no chain */
    ChainNumbers chain();

    /**
     * @param sections how many rules and observations to follow at most
     * @throws IllegalStateException if it is no phased system
     */
    PhaseNumbers phases(int sections);

    /** @throws IllegalStateException if the system is no safety function */
    FunctionDesign design();
}
