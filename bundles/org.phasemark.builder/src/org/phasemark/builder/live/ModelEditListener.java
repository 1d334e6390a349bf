package org.phasemark.builder.live;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.phasemark.model.resource.MarkovResource;

/** Notices edits to the models of a resource set. Other resources in it, such as diagrams, are left alone. */
final class ModelEditListener extends EContentAdapter {
    private final MarkovResource main;
    private final Runnable changed;
    private final Set<Resource> edited = ConcurrentHashMap.newKeySet();

    ModelEditListener(MarkovResource main, Runnable changed) {
        this.main = main;
        this.changed = changed;
    }

    /** The models that may differ from their files. */
    List<MarkovResource> edited(ResourceSet resources) {
        return resources.getResources().stream()
                .filter(resource -> resource.isModified() || edited.contains(resource))
                .filter(MarkovResource.class::isInstance)
                .map(MarkovResource.class::cast)
                .toList();
    }

    @Override
    protected void addAdapter(Notifier notifier) {
        if (!(notifier instanceof Resource) || notifier instanceof MarkovResource) {
            super.addAdapter(notifier);
        }
    }

    @Override
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (change.isTouch()) {
            return;
        }
        if (change.getNotifier() instanceof EObject element && element.eResource() != null) {
            edited.add(element.eResource());
            changed.run();
        } else if (change.getNotifier() instanceof Resource resource) {
            int feature = change.getFeatureID(Resource.class);
            boolean reloaded = feature == Resource.RESOURCE__IS_LOADED || feature == Resource.RESOURCE__CONTENTS;
            boolean wasEdited = reloaded && edited.remove(resource);
            if (wasEdited || resource == main && (reloaded || feature == Resource.RESOURCE__URI)) {
                changed.run();
            }
        }
    }
}
