package org.phasemark.editor.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.phasemark.model.Element;
import org.phasemark.model.resource.MarkovResource;

/**
 * Gives a model the content of another version of its file. Elements are matched by id and changed in place, so the
 * diagrams that show them keep their layout.
 */
final class ContentTransfer {
    private final MarkovResource target;
    private final Map<EObject, EObject> counterparts = new LinkedHashMap<>();

    private ContentTransfer(MarkovResource target) {
        this.target = target;
    }

    /** Both must hold a model. The source stays as it is. */
    static Command command(MarkovResource source, MarkovResource target) {
        return new ChangeCommand(target) {
            @Override
            protected void doExecute() {
                new ContentTransfer(target).transfer(source.model().orElseThrow());
            }
        };
    }

    private void transfer(EObject root) {
        counterparts.put(root, target.model().orElseThrow());
        root.eAllContents().forEachRemaining(element -> {
            EObject known = target.getEObject(((Element) element).getId());
            counterparts.put(
                    element,
                    known != null && known.eClass() == element.eClass() ? known : EcoreUtil.create(element.eClass()));
        });
        // Attributes first, so that a new element has its id when it enters the file.
        counterparts.forEach((from, to) -> from.eClass().getEAllAttributes().forEach(each -> copy(from, to, each)));
        counterparts.forEach((from, to) -> from.eClass().getEAllReferences().forEach(each -> copy(from, to, each)));
    }

    private void copy(EObject from, EObject to, EStructuralFeature feature) {
        if (!feature.isChangeable()
                || feature.isDerived()
                || feature instanceof EReference link && link.isContainer()) {
            return;
        }
        if (feature.isMany()) {
            List<Object> values = ((EList<?>) from.eGet(feature))
                    .stream().map(this::counterpart).toList();
            @SuppressWarnings("unchecked") // The values come from the same feature.
            EList<Object> list = (EList<Object>) to.eGet(feature);
            ECollections.setEList(list, values);
        } else if (!from.eIsSet(feature)) {
            if (to.eIsSet(feature)) {
                to.eUnset(feature);
            }
        } else {
            Object value = counterpart(from.eGet(feature));
            if (!to.eIsSet(feature) || !Objects.equals(to.eGet(feature), value)) {
                to.eSet(feature, value);
            }
        }
    }

    private Object counterpart(Object value) {
        if (!(value instanceof EObject element)) {
            return value;
        }
        if (counterparts.containsKey(element)) {
            return counterparts.get(element);
        }
        InternalEObject proxy = (InternalEObject) EcoreUtil.create(element.eClass());
        proxy.eSetProxyURI(EcoreUtil.getURI(element));
        return EcoreUtil.resolve(proxy, target);
    }
}
