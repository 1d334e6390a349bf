package org.phasemark.editor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MatrixEntry;
import org.phasemark.model.NamedElement;

/**
 * Where a step of undo or redo changed a model. It is found from the changes, since the command may be one that a
 * diagram has recorded.
 *
 * @param feature empty if the element itself came back
 * @param removed what has left the feature
 */
record ChangedPlace(Element element, Optional<EStructuralFeature> feature, Optional<Element> removed) {
    /** Runs the step. Empty if it changed nothing in this model, as when it moved a box on a diagram. */
    static Optional<ChangedPlace> of(Resource model, Runnable step) {
        List<ChangedPlace> places = new ArrayList<>();
        EContentAdapter watcher = new EContentAdapter() {
            @Override
            public void notifyChanged(Notification change) {
                super.notifyChanged(change);
                if (!change.isTouch()
                        && change.getNotifier() instanceof Element owner
                        && change.getFeature() instanceof EStructuralFeature changed) {
                    places.add(place(owner, changed, change));
                }
            }
        };
        model.eAdapters().add(watcher);
        try {
            step.run();
        } finally {
            model.eAdapters().remove(watcher);
        }
        return places.stream()
                .filter(place -> place.element().eResource() == model)
                .min(Comparator.comparingInt(ChangedPlace::rank));
    }

    /** The row to select in a table: for something removed the last of its kind that is left, if there is one. */
    Element row() {
        if (removed.isEmpty()
                || removed.get() instanceof MatrixEntry
                || !feature.orElseThrow().isMany()) {
            return element;
        }
        return element.eContents().stream()
                .filter(sibling -> sibling.eClass() == removed.get().eClass())
                .map(Element.class::cast)
                .reduce(element, (earlier, later) -> later);
    }

    private static ChangedPlace place(Element owner, EStructuralFeature feature, Notification change) {
        if (feature instanceof EReference reference && reference.isContainment()) {
            Optional<Element> added = first(change.getNewValue());
            return added.isPresent()
                    ? new ChangedPlace(added.get(), Optional.empty(), Optional.empty())
                    : new ChangedPlace(owner, Optional.of(feature), first(change.getOldValue()));
        }
        return new ChangedPlace(owner, Optional.of(feature), Optional.empty());
    }

    private static Optional<Element> first(Object value) {
        Stream<?> values = value instanceof Collection<?> many ? many.stream() : Stream.ofNullable(value);
        return values.filter(Element.class::isInstance).map(Element.class::cast).findFirst();
    }

    /** The cause comes before what followed from it: a state before its transitions, a name before its uses. */
    private int rank() {
        if (feature.isEmpty()) {
            return element instanceof NamedElement ? 0 : 3;
        }
        if (removed.isPresent()) {
            return removed.get() instanceof NamedElement ? 1 : 5;
        }
        return feature.get() == Literals.NAMED_ELEMENT__NAME ? 2 : 4;
    }
}
