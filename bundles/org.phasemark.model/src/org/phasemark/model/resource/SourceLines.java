package org.phasemark.model.resource;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The lines on which elements and their features stood when the file was read. */
final class SourceLines {
    private record Slot(EObject element, EStructuralFeature feature) {}

    private final Map<EObject, Integer> elements = new HashMap<>();
    private final Map<Slot, Integer> features = new HashMap<>();

    void put(EObject element, int line) {
        elements.put(element, line);
    }

    void put(EObject element, EStructuralFeature feature, int line) {
        if (line != of(element)) {
            features.putIfAbsent(new Slot(element, feature), line);
        }
    }

    int of(EObject element) {
        return elements.getOrDefault(element, 0);
    }

    int of(EObject element, EStructuralFeature feature) {
        return features.getOrDefault(new Slot(element, feature), of(element));
    }
}
