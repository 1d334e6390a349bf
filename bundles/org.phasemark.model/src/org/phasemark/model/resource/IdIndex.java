package org.phasemark.model.resource;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage;

/** Keeps the ids of one resource unique. It listens to its elements, so an id that code sets is found too. */
final class IdIndex extends AdapterImpl {
    /** The range of the numbers that have four digits in base 36. */
    private static final int LEAST_SUFFIX = 36 * 36 * 36;

    private static final int SUFFIX_BOUND = 36 * LEAST_SUFFIX;

    /** Removed elements stay here: undo gives them their id back, and nothing else can take it meanwhile. */
    private final Map<String, Element> holders = new HashMap<>();

    /** The element that has or last had the id, or null. */
    Element holder(String id) {
        return holders.get(id);
    }

    void clear() {
        holders.clear();
    }

    /** Takes in an element with its content. A whole model gets derived ids, so that it is reproducible. */
    void attach(EObject top) {
        boolean isRoot = top.eContainer() == null;
        if (isRoot) {
            clear();
        }
        List<Element> withoutId = new ArrayList<>();
        claim(top, withoutId);
        top.eAllContents().forEachRemaining(content -> claim(content, withoutId));
        if (isRoot) {
            DerivedIds.assign(withoutId, holders::containsKey);
        } else {
            withoutId.forEach(this::assignRandom);
        }
    }

    void detach(EObject top) {
        top.eAdapters().remove(this);
        top.eAllContents().forEachRemaining(content -> content.eAdapters().remove(this));
    }

    @Override
    public void notifyChanged(Notification change) {
        if (change.getFeature() == MarkovPackage.Literals.ELEMENT__ID
                && change.getNotifier() instanceof Element element) {
            holders.remove(change.getOldStringValue(), element);
            Element holder = holders.get(element.getId());
            if (holder == null || holder.eResource() != element.eResource()) {
                holders.put(element.getId(), element);
            }
        }
    }

    private void claim(EObject object, List<Element> withoutId) {
        if (object instanceof Element element) {
            if (!element.eAdapters().contains(this)) {
                element.eAdapters().add(this);
            }
            String id = element.getId();
            if (!DerivedIds.isValid(id) || holders.computeIfAbsent(id, free -> element) != element) {
                withoutId.add(element);
            }
        }
    }

    /** Random, so that neither another branch of the file nor a long deleted element is likely to have it. */
    private void assignRandom(Element element) {
        String id;
        do {
            int suffix = ThreadLocalRandom.current().nextInt(LEAST_SUFFIX, SUFFIX_BOUND);
            id = DerivedIds.word(element) + "-" + Integer.toString(suffix, Character.MAX_RADIX);
        } while (holders.containsKey(id));
        element.setId(id);
    }
}
