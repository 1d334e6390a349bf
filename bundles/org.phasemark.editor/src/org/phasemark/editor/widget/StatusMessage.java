package org.phasemark.editor.widget;

import java.util.List;
import java.util.function.Supplier;
import org.phasemark.analysis.Problem;
import org.phasemark.editor.document.EditRefusedException;

/** Something to tell the user. */
public record StatusMessage(MessageSeverity tone, String text) {
    public static final StatusMessage NONE = plain("");

    public static StatusMessage plain(String text) {
        return new StatusMessage(MessageSeverity.PLAIN, text);
    }

    public static StatusMessage error(String text) {
        return new StatusMessage(MessageSeverity.ERROR, text);
    }

    /** The first of the problems, which are sorted by severity. */
    public static StatusMessage of(List<Problem> problems) {
        if (problems.isEmpty()) {
            return NONE;
        }
        String more = problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)" : "";
        return new StatusMessage(MessageSeverity.of(problems), problems.get(0).message() + more);
    }

    /** Runs an edit that returns its remarks; the message is those, or why it was refused. */
    public static StatusMessage ofEdit(Supplier<String> edit) {
        try {
            return plain(edit.get());
        } catch (EditRefusedException refusal) {
            return error(refusal.getMessage());
        }
    }

    public StatusMessage or(StatusMessage other) {
        return text.isEmpty() ? other : this;
    }
}
