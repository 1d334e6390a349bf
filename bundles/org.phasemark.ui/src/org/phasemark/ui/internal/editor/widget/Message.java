package org.phasemark.ui.internal.editor.widget;

import java.util.List;
import java.util.function.Supplier;
import org.phasemark.analysis.Problem;
import org.phasemark.ui.internal.editor.document.Refusal;

/** Something to tell the user. */
public record Message(Tone tone, String text) {
    public static final Message NONE = plain("");

    public static Message plain(String text) {
        return new Message(Tone.PLAIN, text);
    }

    public static Message error(String text) {
        return new Message(Tone.ERROR, text);
    }

    /** The first of the problems, which are sorted by severity. */
    public static Message of(List<Problem> problems) {
        if (problems.isEmpty()) {
            return NONE;
        }
        String more = problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)" : "";
        return new Message(Tone.of(problems), problems.get(0).message() + more);
    }

    /** Runs an edit that returns its remarks; the message is those, or why it was refused. */
    public static Message ofEdit(Supplier<String> edit) {
        try {
            return plain(edit.get());
        } catch (Refusal refusal) {
            return error(refusal.getMessage());
        }
    }

    public Message or(Message other) {
        return text.isEmpty() ? other : this;
    }
}
