package org.phasemark.exchange.internal.evaluated;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;
import org.phasemark.exchange.internal.ChainElements;

/** An instance of a class of {@code evaluated.ecore}. Each method that sets a feature returns this object. */
record EvaluatedObject(EObject content) {
    EStructuralFeature feature(String name) {
        return Objects.requireNonNull(content.eClass().getEStructuralFeature(name), name);
    }

    /** A text that is null or blank leaves the feature unset. */
    EvaluatedObject text(String feature, String text) {
        return text == null || text.isBlank() ? this : set(feature, printable(text));
    }

    EvaluatedObject texts(String feature, List<String> texts) {
        return addAll(feature, texts.stream().map(EvaluatedObject::printable).toList());
    }

    EvaluatedObject flag(String feature, boolean value) {
        return set(feature, value);
    }

    EvaluatedObject number(String feature, Number value) {
        return set(feature, value);
    }

    EvaluatedObject numbers(String feature, List<? extends Number> values) {
        return addAll(feature, values);
    }

    /** Sets a reference or a containment. */
    EvaluatedObject refer(String feature, EvaluatedObject target) {
        return set(feature, target.content);
    }

    /** Adds objects that the feature does not hold yet. */
    EvaluatedObject add(String feature, List<EvaluatedObject> targets) {
        return addAll(feature, targets.stream().map(EvaluatedObject::content).toList());
    }

    private EvaluatedObject set(String feature, Object value) {
        content.eSet(feature(feature), value);
        return this;
    }

    @SuppressWarnings("unchecked") // EMF checks the type of each value.
    private EvaluatedObject addAll(String feature, List<?> values) {
        if (!values.isEmpty()) {
            // The check for duplicates would take quadratic time.
            ((InternalEList<Object>) content.eGet(feature(feature))).addAllUnique(values);
        }
        return this;
    }

    private static String printable(String text) {
        return text.lines().map(ChainElements::printable).collect(Collectors.joining("\n"));
    }
}
