package org.phasemark.builder.snapshot;

import java.util.Collection;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.model.resource.MarkovResource;
import org.phasemark.model.resource.ModelFiles;

/** Copies one model with its ids. A reference that leaves it becomes a proxy, so nothing leads back to the original. */
public final class ModelCopy extends EcoreUtil.Copier {
    private static final long serialVersionUID = 1L;

    private ModelCopy() {
        super(false);
    }

    /**
     * Copies a resource, and some others beside it, into a new resource set. Whatever else they need is read from the
     * saved files when it is needed.
     */
    public static MarkovResource of(MarkovResource main, Collection<MarkovResource> others) {
        ResourceSet resources = ModelFiles.newResourceSet();
        others.stream()
                .filter(other -> other != main && other.model().isPresent())
                .forEach(other -> copy(other, resources));
        return copy(main, resources);
    }

    private static MarkovResource copy(MarkovResource original, ResourceSet resources) {
        MarkovResource resource = new MarkovResource(original.getURI());
        resources.getResources().add(resource);
        original.model().ifPresent(model -> {
            ModelCopy copier = new ModelCopy();
            EObject copy = copier.copy(model);
            copier.copyReferences();
            resource.getContents().add(copy);
        });
        resource.getErrors().addAll(original.getErrors());
        return resource;
    }

    @Override
    public EObject get(Object original) {
        EObject copy = super.get(original);
        if (copy == null && original instanceof EObject foreign) {
            copy = EcoreUtil.create(foreign.eClass());
            ((InternalEObject) copy).eSetProxyURI(EcoreUtil.getURI(foreign));
        }
        return copy;
    }
}
