package org.phasemark.editor.widget;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.resource.ImageDescriptor;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Severity;
import org.phasemark.analysis.Verdict;

/** How good or bad a piece of news is. The later, the worse. */
public enum MessageSeverity {
    PLAIN,
    GOOD,
    WARNING,
    ERROR;

    /** That of the worst problem. */
    public static MessageSeverity of(List<Problem> problems) {
        if (problems.isEmpty()) {
            return PLAIN;
        }
        return problems.stream().anyMatch(problem -> problem.severity() == Severity.ERROR) ? ERROR : WARNING;
    }

    public static MessageSeverity of(Verdict verdict) {
        return switch (verdict) {
            case MET -> GOOD;
            case UNDECIDED -> WARNING;
            case VIOLATED -> ERROR;
        };
    }

    /** Says the same as the colour, for those who cannot tell colours apart. */
    public Optional<ImageDescriptor> icon() {
        return this == PLAIN ? Optional.empty() : Optional.of(EditorIcons.named(name().toLowerCase(Locale.ROOT)));
    }
}
