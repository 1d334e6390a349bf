package org.phasemark.cli.command;

import java.util.Locale;
import java.util.Optional;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.Severity;
import org.phasemark.exchange.Remark;

/**
 * An error or warning, at a place that an editor or a build server can go to.
 *
 * @param line 0 if unknown
 */
public record ConsoleDiagnostic(String file, int line, Severity severity, String message, Optional<Rule> rule) {
    public static ConsoleDiagnostic error(String file, int line, String message) {
        return new ConsoleDiagnostic(file, line, Severity.ERROR, message, Optional.empty());
    }

    static ConsoleDiagnostic of(String file, int line, Problem problem) {
        return new ConsoleDiagnostic(file, line, problem.severity(), problem.message(), Optional.of(problem.rule()));
    }

    /** A remark on a file that the user named, or on one that belongs to it. */
    static ConsoleDiagnostic of(String file, Remark remark, Severity severity) {
        return new ConsoleDiagnostic(
                FileNames.shown(remark.file(), file), remark.line(), severity, remark.message(), Optional.empty());
    }

    String severityName() {
        return severity.name().toLowerCase(Locale.ROOT);
    }

    /** {@code file:line: severity: message [rule]}. */
    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + ": " + severityName() + ": " + message
                + rule.map(known -> " [" + known.id() + "]").orElse("");
    }
}
