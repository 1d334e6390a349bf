package org.phasemark.ui.internal.editor.sheet;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.model.Element;
import org.phasemark.model.NamedElement;
import org.phasemark.ui.internal.editor.document.Edit;

/** A way to add a row to a {@link Listing}. */
public record Addition(String noun, EClass type, Maker maker) {
    /** Makes the element and puts it into the model. */
    public interface Maker {
        /**
         * @param owner the element whose content is listed
         * @param selected the row at which the user is
         * @param name empty for a fresh one
         */
        Element make(Edit edit, Element owner, Optional<Element> selected, String name);
    }

    /** Appends to a feature of the owner. */
    public static Addition of(String noun, EClass type, EReference feature) {
        return new Addition(noun, type, (edit, owner, selected, name) -> put(edit, owner, feature, type, name));
    }

    public static Element put(Edit edit, Element owner, EReference feature, EClass type, String name) {
        Element element = (Element) EcoreUtil.create(type);
        return element instanceof NamedElement named && !name.isBlank()
                ? edit.add(owner, feature, named, name)
                : edit.add(owner, feature, element);
    }
}
