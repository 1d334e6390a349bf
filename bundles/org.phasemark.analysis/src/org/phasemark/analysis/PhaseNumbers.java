package org.phasemark.analysis;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Phase;

/**
 * The stages of a phased system as they run. A repetition that holds a boundary rule or an observation is written out run
 * by run, because each run may have other numbers. Stages that run zero times are left out.
 *
 * @param complete false if more stages follow than were asked for, or than could be followed
 * @param obstacle why the next stage could not be followed
 */
public record PhaseNumbers(
        List<Part> stages, List<Connection> connections, boolean complete, Optional<String> obstacle) {
    /** A phase or a repetition. */
    public sealed interface Part {}

    /**
     * @param phase empty for the last part of a system that ends, which has no duration and holds the states after the
     *     last matrix
     * @param observed the states in which the system is observed to be at the end
     */
    public record Span(Optional<Phase> phase, Quantity duration, ChainNumbers chain, Optional<BitSet> observed)
            implements Part {}

    /**
     * @param sequence the repetition, or the system itself
     * @param count empty for ever
     */
    public record Cycle(NamedElement sequence, Optional<BigInteger> count, List<Part> stages) implements Part {}

    /** The whole matrix from the end of one phase to the start of one that runs next. */
    public record Connection(Span from, Span to, boolean renewsAge, int entryCount, Supplier<List<Entry>> entries) {}

    /** The probability of a step from a state of one phase to a state of the next. */
    public record Entry(int source, int target, Quantity probability) {}
}
