package org.phasemark.editor.navigation;

import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.model.Element;

/** An editor that can show any element of its model. */
public interface RevealTarget {
    /** The id of the table editor, which is one. */
    String TABLE_EDITOR = "org.phasemark.ui.editor";

    ModelDocument model();

    /** Turns to the table that has an element, and selects it, in the column of the feature if there is one. */
    void reveal(Element element, Optional<EStructuralFeature> feature);
}
