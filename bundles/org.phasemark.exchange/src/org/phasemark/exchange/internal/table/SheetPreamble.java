package org.phasemark.exchange.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The start of a sheet, read as far as its first header and the row after that. */
final class SheetPreamble {
    private static final int MOST_TITLE_ROWS = 50;

    private final List<SheetRow> titles = new ArrayList<>();
    private Optional<SheetRow> header;
    private Optional<SheetRow> following = Optional.empty();

    SheetPreamble(SheetReader sheet) throws IOException {
        for (header = sheet.next(); header.isPresent(); header = following) {
            following = sheet.next();
            if (TableFinder.isHeader(header.get(), following)) {
                return;
            }
            titles.add(header.get());
            if (titles.size() == MOST_TITLE_ROWS) {
                following = Optional.empty();
            }
        }
    }

    /** The rows above the header. */
    List<SheetRow> titles() {
        return titles;
    }

    Optional<SheetRow> header() {
        return header;
    }

    Optional<SheetRow> following() {
        return following;
    }

    /** Where there is no header, the row that was most likely meant as one. */
    Optional<SheetRow> widest() {
        return titles.stream()
                .min(Comparator.comparingInt(
                                (SheetRow row) -> -Math.min(row.cells().size(), 3))
                        .thenComparingInt(SheetRow::line));
    }
}
