package org.phasemark.model.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.model.Element;
import org.phasemark.model.Model;

/** Who refers to whom among the open models. References from anything else, such as diagrams, are left out. */
final class ReferenceSearch {
    record Referrer(Element element, EReference reference) {}

    private final Map<EObject, List<Referrer>> byTarget = new HashMap<>();

    private ReferenceSearch() {}

    /** The references in the models {@linkplain #elements around} an element; {@code resolve} may load files. */
    static ReferenceSearch around(EObject element, boolean resolve) {
        ReferenceSearch referrers = new ReferenceSearch();
        for (Element source : elements(element, Element.class)) {
            for (EReference reference : source.eClass().getEAllReferences()) {
                if (!reference.isContainment() && source.eGet(reference, resolve) instanceof EObject target) {
                    referrers
                            .byTarget
                            .computeIfAbsent(target, key -> new ArrayList<>())
                            .add(new Referrer(source, reference));
                }
            }
        }
        return referrers;
    }

    /** The elements of a type in the model of {@code element} and in the other models of its resource set. */
    static <T> List<T> elements(EObject element, Class<T> type) {
        Set<EObject> roots = new LinkedHashSet<>(List.of(EcoreUtil.getRootContainer(element)));
        if (element.eResource() != null && element.eResource().getResourceSet() != null) {
            for (Resource resource : element.eResource().getResourceSet().getResources()) {
                resource.getContents().stream().filter(Model.class::isInstance).forEach(roots::add);
            }
        }
        List<T> found = new ArrayList<>();
        EcoreUtil.<EObject>getAllContents(roots).forEachRemaining(content -> {
            if (type.isInstance(content)) {
                found.add(type.cast(content));
            }
        });
        return found;
    }

    List<Referrer> of(EObject target) {
        return byTarget.getOrDefault(target, List.of());
    }
}
