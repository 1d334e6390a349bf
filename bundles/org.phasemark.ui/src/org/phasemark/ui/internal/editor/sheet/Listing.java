package org.phasemark.ui.internal.editor.sheet;

import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.phasemark.model.Element;
import org.phasemark.ui.internal.editor.field.Field;
import org.phasemark.ui.internal.editor.field.Fields;

/**
 * What a table of elements shows and can add.
 *
 * @param rows the elements for an owner
 * @param additions the first one that the owner allows is what the last row and a paste add
 */
public record Listing(
        List<Field> fields,
        Function<Element, List<? extends Element>> rows,
        Function<Element, List<Addition>> additions) {
    /** The elements of one class in a feature of the owner. */
    public static Listing of(String noun, EClass type, EReference feature) {
        return of(noun, type, feature, Addition.of(noun, type, feature).maker());
    }

    public static Listing of(String noun, EClass type, EReference feature, Addition.Maker maker) {
        return new Listing(
                Fields.of(type),
                owner -> ((List<?>) owner.eGet(feature))
                        .stream()
                                .filter(type::isInstance)
                                .map(Element.class::cast)
                                .toList(),
                owner -> List.of(new Addition(noun, type, maker)));
    }
}
