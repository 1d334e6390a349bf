package org.phasemark.model.edit;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.ViewerNotification;
import org.phasemark.model.CounterStep;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.provider.MarkovItemProviderAdapterFactory;

/** The item providers for editors: the generated ones, with labels that read like the model and with icons. */
public final class MarkovItemProviders extends MarkovItemProviderAdapterFactory {
    private final ElementLabels labels = new ElementLabels();

    @Override
    public Adapter adapt(Notifier notifier, Object type) {
        // The generated provider is attached in any case, because it tells viewers of changes.
        Adapter provider = super.adapt(notifier, type);
        return type == IItemLabelProvider.class && notifier instanceof Element ? labels : provider;
    }

    /** Also refreshes the labels that show something of the changed element. */
    @Override
    public void fireNotifyChanged(Notification change) {
        super.fireNotifyChanged(change);
        if (!(change.getNotifier() instanceof Element changed)) {
            return;
        }
        List<EObject> showing = new ArrayList<>();
        if (change.getFeature() == MarkovPackage.Literals.NAMED_ELEMENT__NAME) {
            ReferenceSearch.around(changed, false).of(changed).forEach(referrer -> showing.add(referrer.element()));
        } else if (change.getFeature() == MarkovPackage.Literals.MOVE__STEPS || changed instanceof CounterStep) {
            showing.add(changed);
        }
        for (EObject element : showing) {
            super.fireNotifyChanged(new ViewerNotification(change, element, false, true));
            if (element instanceof CounterStep && element.eContainer() != null) {
                super.fireNotifyChanged(new ViewerNotification(change, element.eContainer(), false, true));
            }
        }
    }
}
