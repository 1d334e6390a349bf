package org.phasemark.model.internal;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/**
 * The base of the generated classes. A reference into another file that leads to the wrong kind of element stays
 * unresolved, like one that leads nowhere; EMF's getters would throw a ClassCastException.
 */
public abstract class TypeSafeObject extends MinimalEObjectImpl.Container {
    @Override
    public EObject eResolveProxy(InternalEObject proxy) {
        EObject resolved = super.eResolveProxy(proxy);
        for (EReference reference : eClass().getEAllReferences()) {
            if (!reference.isMany()
                    && eGet(reference, false) == proxy
                    && !reference.getEReferenceType().isInstance(resolved)) {
                return proxy;
            }
        }
        return resolved;
    }
}
