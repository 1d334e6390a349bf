package org.phasemark.editor.sheet;

import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.phasemark.editor.field.ElementField;
import org.phasemark.editor.field.ElementFields;
import org.phasemark.model.Element;

/**
 * What a table of elements shows and can add.
 *
 * @param rows the elements for an owner
 * @param additions the first one that the owner allows is what the last row and a paste add
 */
public record ElementListing(
        List<ElementField> fields,
        Function<Element, List<? extends Element>> rows,
        Function<Element, List<RowAddition>> additions) {
    /** The elements of one class in a feature of the owner. */
    public static ElementListing of(String noun, EClass type, EReference feature) {
        return of(noun, type, feature, RowAddition.of(noun, type, feature).maker());
    }

    public static ElementListing of(String noun, EClass type, EReference feature, RowAddition.Maker maker) {
        return new ElementListing(
                ElementFields.of(type),
                owner -> ((List<?>) owner.eGet(feature))
                        .stream()
                                .filter(type::isInstance)
                                .map(Element.class::cast)
                                .toList(),
                owner -> List.of(new RowAddition(noun, type, maker)));
    }
}
