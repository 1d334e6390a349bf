package org.phasemark.model.resource;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;

/** EMF's XMI writer, made to leave the resource's errors alone and to name an element that has been deleted. */
final class ModelWriter extends XMISaveImpl {
    ModelWriter(XMLResource resource) {
        super(new XMIHelperImpl(resource) {
            @Override
            protected URI handleDanglingHREF(EObject target) {
                throw new IllegalStateException("Something still refers to the deleted "
                        + target.eClass().getName() + " " + DerivedIds.word(target));
            }
        });
    }
}
