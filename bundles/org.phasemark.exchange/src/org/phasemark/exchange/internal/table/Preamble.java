package org.phasemark.exchange.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The start of a sheet, read as far as its first header and the row after that. */
final class Preamble {
    private static final int MOST_TITLE_ROWS = 50;

    private final List<Row> titles = new ArrayList<>();
    private Optional<Row> header;
    private Optional<Row> following = Optional.empty();

    Preamble(Sheet sheet) throws IOException {
        for (header = sheet.next(); header.isPresent(); header = following) {
            following = sheet.next();
            if (Tables.isHeader(header.get(), following)) {
                return;
            }
            titles.add(header.get());
            if (titles.size() == MOST_TITLE_ROWS) {
                following = Optional.empty();
            }
        }
    }

    /** The rows above the header. */
    List<Row> titles() {
        return titles;
    }

    Optional<Row> header() {
        return header;
    }

    Optional<Row> following() {
        return following;
    }

    /** Where there is no header, the row that was most likely meant as one. */
    Optional<Row> widest() {
        return titles.stream()
                .min(Comparator.comparingInt((Row row) -> -Math.min(row.cells().size(), 3))
                        .thenComparingInt(Row::line));
    }
}
