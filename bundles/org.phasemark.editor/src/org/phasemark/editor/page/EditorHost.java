package org.phasemark.editor.page;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.phasemark.editor.navigation.RevealTarget;
import org.phasemark.model.Element;

/** What the parts of the editor need from it. */
public interface EditorHost extends RevealTarget {

    /** The user has selected elements, which Properties and Outline follow. */
    void selected(List<Element> elements);

    /** Reveals an element, and starts to edit the cell. */
    void edit(Element element, EStructuralFeature feature);
}
