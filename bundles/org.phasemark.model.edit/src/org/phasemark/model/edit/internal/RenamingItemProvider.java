package org.phasemark.model.edit.internal;

import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ItemProviderAdapter;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.NamedElement;
import org.phasemark.model.edit.ModelCommands;

/** The base of the generated item providers. A name set in a property sheet rewrites its uses, as any rename does. */
public class RenamingItemProvider extends ItemProviderAdapter {
    protected RenamingItemProvider(AdapterFactory adapterFactory) {
        super(adapterFactory);
    }

    @Override
    protected Command createSetCommand(EditingDomain domain, EObject owner, EStructuralFeature feature, Object value) {
        if (feature == MarkovPackage.Literals.NAMED_ELEMENT__NAME && value instanceof String name && !name.isBlank()) {
            return ModelCommands.rename(domain, (NamedElement) owner, name);
        }
        return super.createSetCommand(domain, owner, feature, value);
    }
}
