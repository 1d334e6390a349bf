package org.phasemark.model.resource;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.phasemark.model.Element;
import org.phasemark.model.NamedElement;

/**
 * The URI fragments by which stock EMF finds elements. It knows only the ids that stand in a file's text, and not those
 * that are derived on loading. This remembers the lists that it has seen: make a new one after an edit.
 */
public final class PortableFragments {
    private static final Pattern NOT_IN_NAME = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_]");
    private static final Pattern NAMED_STEP = Pattern.compile("/@[A-Za-z]+\\[name='([^'/]+)']");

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
            boolean usable = !name.isBlank() && counts.get(name) == 1;
            steps.put((EObject) siblings.get(index), usable ? "[name='" + escaped(name) + "']" : "." + index);
        }
    }

    private static String escaped(String name) {
        return NOT_IN_NAME
                .matcher(name)
                .replaceAll(found -> HexFormat.of()
                        .withPrefix("%")
                        .withUpperCase()
                        .formatHex(found.group().getBytes(StandardCharsets.UTF_8)));
    }

    /**
     * How another model file refers to the element. It is a path only if the element's id follows from that, so that the
     * reference survives a rename. A position would lead elsewhere after an insertion.
     */
    String inModel(Element element) {
        String fragment = of(element);
        return derivedId(fragment).equals(Optional.ofNullable(element.getId())) ? fragment : element.getId();
    }

    /** The id that an element gets on loading if it has none, and a path by names leads to it. */
    static Optional<String> derivedId(String path) {
        if (!path.startsWith("//") || !NAMED_STEP.matcher(path).replaceAll("").equals("/")) {
            return Optional.empty();
        }
        return Optional.of(NAMED_STEP
                .matcher(path)
                .results()
                .map(step -> DerivedIds.shorten(URI.decode(step.group(1))))
                .collect(Collectors.joining(".")));
    }

    private static String name(Object element) {
        return element instanceof NamedElement named && named.getName() != null ? named.getName() : "";
    }
}
