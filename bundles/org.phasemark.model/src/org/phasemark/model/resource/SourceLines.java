package org.phasemark.model.resource;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The lines on which elements and their features stood when the file was read, and the ids that stood there. */
final class SourceLines {
    private record Slot(EObject element, EStructuralFeature feature) {}

    private final Map<EObject, Integer> elements = new HashMap<>();
    private final Map<Slot, Integer> features = new HashMap<>();
    private final Map<Slot, String> fragments = new HashMap<>();
    private final Set<String> writtenIds = new HashSet<>();
    private final Map<String, EObject> xmiIds = new HashMap<>();

    /** Notes an id or xmi:id that stands in the text. */
    void putId(String id) {
        writtenIds.add(id);
    }

    boolean hasId(String id) {
        return writtenIds.contains(id);
    }

    /** Notes what follows the # in a reference to another file. */
    void putFragment(EObject element, EStructuralFeature reference, String fragment) {
        fragments.put(new Slot(element, reference), fragment);
    }

    Optional<String> fragment(EObject element, EStructuralFeature reference) {
        return Optional.ofNullable(fragments.get(new Slot(element, reference)));
    }

    void putXmiId(String id, EObject element) {
        xmiIds.put(id, element);
    }

    Map<String, EObject> xmiIds() {
        return Collections.unmodifiableMap(xmiIds);
    }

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
