package org.phasemark.report.html;

import java.util.List;
import java.util.stream.Stream;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.report.input.DocumentBlock;
import org.phasemark.report.input.DocumentBlock.Field;

/** The document block: what identifies the report, and the places where it is signed. */
record CoverPage(HtmlPage page, DocumentBlock block) {
    /** An empty field keeps its place, to be filled in by hand. */
    void write() {
        page.block("document", () -> {
            page.form(
                    List.of(),
                    Stream.of(Field.PROJECT, Field.REVISION, Field.DATE)
                            .map(field -> List.of(ModelWords.capitalized(field.key()), block.get(field)))
                            .toList());
            page.form(
                    List.of("Role", "Name", "Date", "Signature"),
                    Stream.of(Field.AUTHOR, Field.CHECKER, Field.APPROVER)
                            .map(field -> List.of(ModelWords.capitalized(field.key()), block.get(field), "", ""))
                            .toList());
        });
    }
}
