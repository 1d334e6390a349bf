package org.phasemark.model.resource;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;
import org.phasemark.model.Element;

/** EMF's XMI writer, made to leave the resource's errors alone, to name an element that has been deleted, and to
 * refer to other files in a way that stock EMF can follow. */
final class ModelWriter extends XMISaveImpl {
    ModelWriter(XMLResource resource) {
        super(new XMIHelperImpl(resource) {
            private final PortableFragments fragments = new PortableFragments();

            @Override
            protected String getURIFragment(Resource file, EObject target) {
                return file != getResource() && target instanceof Element element && element.getId() != null
                        ? fragments.inModel(element)
                        : super.getURIFragment(file, target);
            }

            @Override
            protected URI handleDanglingHREF(EObject target) {
                throw new IllegalStateException("Something still refers to the deleted "
                        + target.eClass().getName() + " " + DerivedIds.word(target));
            }
        });
    }
}
