package org.phasemark.exchange.internal.table;

import java.io.IOException;
import java.util.Optional;

/** Rows of cells, read one after another. */
@FunctionalInterface
interface SheetReader {
    /** The next row that is not empty, if there is one. */
    Optional<SheetRow> next() throws IOException;
}
