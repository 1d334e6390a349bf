package org.phasemark.model.edit;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;

/** Finds what holds an element. */
final class Containers {
    private Containers() {}

    /** The object itself or the nearest one around it that has a type. Null has none. */
    static <T> Optional<T> around(EObject object, Class<T> type) {
        for (EObject each = object; each != null; each = each.eContainer()) {
            if (type.isInstance(each)) {
                return Optional.of(type.cast(each));
            }
        }
        return Optional.empty();
    }

    /** The name of the file that an address leads to. */
    static String fileName(URI uri) {
        return Objects.toString(URI.decode(uri.lastSegment()), "another file");
    }
}
