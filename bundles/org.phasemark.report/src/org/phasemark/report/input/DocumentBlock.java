package org.phasemark.report.input;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/**
 * What identifies a report as a document. Every field is free text, and may be empty. The date is one of them and never
 * the clock's, so that the same input gives the same bytes. It is immutable.
 */
public final class DocumentBlock {
    public static final DocumentBlock EMPTY = new DocumentBlock(new EnumMap<>(Field.class));

    /** A field of the block. More may be added. */
    public enum Field {
        TITLE,
        PROJECT,
        REVISION,
        DATE,
        AUTHOR,
        CHECKER,
        APPROVER;

        /** Its name in a file of properties, such as {@code revision}. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Map<Field, String> texts;

    private DocumentBlock(Map<Field, String> texts) {
        this.texts = texts;
    }

    /** The same block with another text in one field, without the white space around it. */
    public DocumentBlock with(Field field, String text) {
        Map<Field, String> others = new EnumMap<>(texts);
        others.put(field, text.strip());
        return new DocumentBlock(others);
    }

    public String get(Field field) {
        return texts.getOrDefault(field, "");
    }
}
