package org.phasemark.exchange.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.read.Content;
import org.phasemark.exchange.internal.read.Limits;
import org.phasemark.exchange.internal.read.Source;
import org.phasemark.exchange.internal.read.Text;

/** Reads the tables of a workbook or of a delimited text, whichever the file is by its content. */
public final class TableReader {
    private static final String DELIMITERS = "\t;,| ";

    private TableReader() {}

    public static Content read(Source source) throws IOException {
        String magic;
        try (InputStream input = source.open(Limits.TABLE_BYTES)) {
            magic = new String(input.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
        if (magic.equals("\u00D0\u00CF\u0011\u00E0")) {
            throw source.refusal(0, "This workbook is in the old xls format or has a password: save it as plain xlsx");
        }
        return magic.equals("PK\3\4") ? readWorkbook(source) : readText(source);
    }

    private static Content readWorkbook(Source source) throws IOException {
        Content content = new Content(source);
        Tables tables = new Tables(content, Optional.empty());
        try (Workbook workbook = Workbook.open(source)) {
            for (Workbook.Tab tab : workbook.tabs()) {
                String sheet = "The sheet " + Source.quote(tab.name());
                if (tab.hidden()) {
                    content.warn(0, sheet + " is hidden and is ignored");
                } else if (!workbook.read(tab, tables::read)) {
                    content.warn(0, sheet + " has no table that can be read, and is ignored");
                }
            }
        }
        tables.finish();
        return content;
    }

    private static Content readText(Source source) throws IOException {
        Text text = Text.of(source, Limits.TABLE_BYTES);
        if (text.lines() - 1 > Limits.TABLE_ROWS) {
            throw source.refusal(0, Limits.exceeded(Limits.TABLE_ROWS, "rows"));
        }
        char delimiter = delimiter(text);
        Content content = new Content(source);
        text.warnOfGuess(content);
        Tables tables = new Tables(content, Optional.of(delimiter));
        try (DelimitedSheet sheet = new DelimitedSheet(text, delimiter)) {
            tables.read(sheet);
        }
        tables.finish();
        return content;
    }

    /** The delimiter with which a header is found soonest; else the one that makes the most cells, for the message. */
    private static char delimiter(Text text) throws IOException {
        char best = ',';
        int bestLine = Integer.MAX_VALUE;
        int bestWidth = 1;
        for (char delimiter : DELIMITERS.toCharArray()) {
            // Words of a title can pass for a header, so spaces are a last resort.
            if (delimiter == ' ' && (bestLine < Integer.MAX_VALUE || bestWidth > 1)) {
                break;
            }
            try (DelimitedSheet sheet = new DelimitedSheet(text, delimiter)) {
                Preamble preamble = new Preamble(sheet);
                int line = preamble.header().map(Row::line).orElse(Integer.MAX_VALUE);
                int width = preamble.widest().map(row -> row.cells().size()).orElse(0);
                if (line < bestLine
                        || line == Integer.MAX_VALUE && bestLine == line && width > bestWidth && delimiter != ' ') {
                    best = delimiter;
                    bestLine = line;
                    bestWidth = width;
                }
            } catch (ImportException misfit) {
                // Quotes make sense only with the right delimiter. If none fits, the reading tells why.
                continue;
            }
        }
        return best;
    }
}
