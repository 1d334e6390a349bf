package org.phasemark.analysis;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.phasemark.model.Element;
import org.phasemark.model.expression.Span;

/**
 * A finding of validation or evaluation.
 *
 * @param message names the element, the fault and the cure; for a fault in an expression also the column
 * @param element where it lies; empty for a file that does not load, and for an expression that a caller gave
 * @param feature the attribute or reference at fault
 * @param span the stretch of that attribute's expression, or of the caller's
 * @param line the line in the element's file when that was loaded; 0 if unknown
 * @param cures edits that mend it
 */
public record Problem(
        Rule rule,
        String message,
        Optional<Element> element,
        Optional<EStructuralFeature> feature,
        Optional<Span> span,
        int line,
        List<Cure> cures) {
    /** Why a file did not load. */
    public static List<Problem> ofLoading(Resource resource) {
        return resource.getErrors().stream()
                .map(error -> new Problem(
                        Rule.UNREADABLE_FILE,
                        error.getMessage() + (error.getColumn() > 0 ? " (column " + error.getColumn() + ")" : ""),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        error.getLine(),
                        List.of()))
                .toList();
    }

    public Severity severity() {
        return rule.severity();
    }
}
