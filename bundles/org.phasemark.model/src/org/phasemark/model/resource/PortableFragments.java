package org.phasemark.model.resource;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.phasemark.model.Element;
import org.phasemark.model.NamedElement;

/**
 * The URI fragments by which stock EMF finds elements. It knows only the ids that stand in a file's text, and not those
 * that are derived on loading. This remembers the lists that it has seen: make a new one after an edit.
 */
public final class PortableFragments {
    private static final Pattern PLAIN_NAME = Pattern.compile("\\w+");

    private final Map<EObject, String> steps = new HashMap<>();

    /** The element's id if that is written down, and otherwise its {@link #path}. */
    public String of(Element element) {
        return element.getId() == null
                        || element.eResource() instanceof MarkovResource file && file.lacksWrittenId(element)
                ? path(element)
                : element.getId();
    }

    /** By name where that is possible, as in {@code //@systems[name='Duplex']}, and by position elsewhere. */
    public String path(EObject element) {
        if (element.eContainer() == null) {
            return "/";
        }
        EReference feature = element.eContainmentFeature();
        if (feature.isMany() && !steps.containsKey(element)) {
            addSteps((List<?>) element.eContainer().eGet(feature));
        }
        return path(element.eContainer()) + "/@" + feature.getName() + steps.getOrDefault(element, "");
    }

    private void addSteps(List<?> siblings) {
        Map<String, Long> counts =
                siblings.stream().collect(Collectors.groupingBy(PortableFragments::name, Collectors.counting()));
        for (int index = 0; index < siblings.size(); index++) {
            String name = name(siblings.get(index));
            boolean usable = counts.get(name) == 1 && PLAIN_NAME.matcher(name).matches();
            steps.put((EObject) siblings.get(index), usable ? "[name='" + name + "']" : "." + index);
        }
    }

    private static String name(Object element) {
        return element instanceof NamedElement named && named.getName() != null ? named.getName() : "";
    }
}
