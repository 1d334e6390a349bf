package org.phasemark.editor.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.phasemark.model.CounterStep;
import org.phasemark.model.Element;

/** Deletes elements, and says what went with them. */
public final class ElementDeletion {
    private ElementDeletion() {}

    /** Returns a sentence on what was deleted. */
    public static String delete(ModelDocument model, List<? extends Element> elements) {
        if (elements.isEmpty()) {
            return "";
        }
        String what = elements.size() == 1 ? model.items().getText(elements.get(0)) : elements.size() + " elements";
        List<EObject> others = new ArrayList<>();
        Set<EObject> chosen = new HashSet<>(elements);
        for (TreeIterator<EObject> all = model.resource().getAllContents(); all.hasNext(); ) {
            EObject element = all.next();
            if (chosen.contains(element)) {
                all.prune();
            } else if (!(element instanceof CounterStep)) {
                others.add(element);
            }
        }
        model.edit("Delete", edit -> edit.delete(elements));
        long dependent =
                others.stream().filter(other -> other.eResource() == null).count();
        return "Deleted " + what + (dependent == 0 ? "." : ", and " + dependent + " more that depended on it.");
    }
}
