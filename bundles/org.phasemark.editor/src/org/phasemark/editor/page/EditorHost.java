package org.phasemark.editor.page;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.model.Element;

/** What the parts of the editor need from it. */
public interface EditorHost {
    ModelDocument model();

    /** The user has selected elements, which Properties and Outline follow. */
    void selected(List<Element> elements);

    /** Turns to the table that has an element, and selects it, in the column of the feature if there is one. */
    void reveal(Element element, Optional<EStructuralFeature> feature);

    /** The same, and starts to edit the cell. */
    void edit(Element element, EStructuralFeature feature);
}
