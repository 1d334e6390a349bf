package org.phasemark.analysis;

import java.io.IOException;
import org.phasemark.model.ExternalChain;

/** Reads the file that an {@link ExternalChain} names. The {@code exchange} bundle has one for all its formats. */
@FunctionalInterface
public interface ChainReader {
    /**
     * The chain, with the kinds and initial states that the element asks for. Results are {@linkplain ResultCache
     * reused} for as long as the same object is returned.
     *
     * @throws IOException with a message for the user, which names the file and the line
     */
    ExplicitChain read(ExternalChain element, Monitor monitor) throws IOException;
}
