package org.phasemark.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.diagram.text.TextWidth;
import org.phasemark.report.html.ReportOutline.Entry;
import org.phasemark.report.input.DocumentBlock;
import org.phasemark.report.input.DocumentBlock.Field;

/** The style sheet, with the texts that run in the margins of printed pages. */
final class ReportStyle {
    /** In characters, so that a running text keeps to its line. */
    private static final int LONGEST = 80;

    private static final int LONGEST_REVISION = 24;

    private ReportStyle() {}

    /** @param chapters those that start on a new page, and are named at its foot */
    static String of(String title, DocumentBlock block, List<Entry> chapters) {
        StringBuilder css = new StringBuilder(fixed());
        String revision = Stream.of(
                        ModelWords.optional(
                                "Revision ", TextWidth.shorten(block.get(Field.REVISION), LONGEST_REVISION), ""),
                        TextWidth.shorten(block.get(Field.DATE), LONGEST_REVISION))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        css.append("@page { @top-left { content: " + quoted(title) + "; } @top-right { content: " + quoted(revision)
                + "; } }\n");
        for (Entry chapter : chapters) {
            css.append("#" + chapter.id() + " { page: " + chapter.id() + "; }\n");
            css.append("@page " + chapter.id() + " { @bottom-left { content: " + quoted(chapter.heading()) + "; } }\n");
        }
        return css.toString();
    }

    /** A string of CSS in which all but letters and digits is escaped, so that it can end neither itself nor the style element. */
    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("'");
        TextWidth.shorten(text.replaceAll("\\s+", " "), LONGEST).codePoints().forEach(character -> {
            if (character < 128 && Character.isLetterOrDigit(character)) {
                quoted.appendCodePoint(character);
            } else {
                quoted.append('\\').append(Integer.toHexString(character)).append(' ');
            }
        });
        return quoted.append('\'').toString();
    }

    private static String fixed() {
        try (InputStream style = Objects.requireNonNull(ReportStyle.class.getResourceAsStream("report.css"))) {
            return new String(style.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
