package org.phasemark.model.resource;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.phasemark.model.ConnectionMatrix;
import org.phasemark.model.Element;
import org.phasemark.model.Import;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Model;
import org.phasemark.model.NamedElement;

/**
 * Derives ids from names and content, never from positions: {@code lambda}, {@code Duplex.Ok},
 * {@code Duplex.Ok-Latent}. Other files may refer to them, so the derivation is part of the file format.
 */
final class DerivedIds {
    private static final Pattern VALID = Pattern.compile("[\\p{L}\\p{M}\\p{N}_.-]+");
    private static final Pattern NOT_IN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_]+");
    private static final int WORD_LENGTH = 24;

    private DerivedIds() {}

    /** Whether stock EMF reads the id back from a reference, where spaces, colons, slashes and # have meanings. */
    static boolean isValid(String id) {
        return id != null && VALID.matcher(id).matches();
    }

    /** Gives each element an id that is not {@code taken}. Rivals for one id all get a hash of their content. */
    static void assign(List<Element> elements, Predicate<String> taken) {
        Map<String, List<Element>> rivals = new LinkedHashMap<>();
        elements.forEach(element ->
                rivals.computeIfAbsent(path(element), key -> new ArrayList<>()).add(element));
        Map<String, Integer> twins = new HashMap<>();
        rivals.forEach((path, group) -> {
            boolean contested = group.size() > 1 || taken.test(path);
            for (Element element : group) {
                String stem =
                        contested ? path + "-" + Integer.toUnsignedString(hash(element), Character.MAX_RADIX) : path;
                String id = stem;
                while (taken.test(id)) {
                    id = stem + "-" + (twins.merge(stem, 1, Integer::sum) + 1);
                }
                element.setId(id);
            }
        });
    }

    /** What the element is called: its name, else the names of what it refers to, else its kind. */
    static String word(EObject element) {
        if (element.eIsProxy()) {
            String id = String.valueOf(((InternalEObject) element).eProxyURI().fragment());
            return shorten(id.substring(id.lastIndexOf('.') + 1));
        }
        String name = element instanceof NamedElement named
                ? named.getName()
                : element instanceof Import link ? link.getLocation() : null;
        if (name != null && !name.isBlank()) {
            return shorten(name);
        }
        List<String> targets = new ArrayList<>();
        if (!(element instanceof NamedElement)) {
            for (EReference reference : element.eClass().getEAllReferences()) {
                if (!reference.isContainment() && element.eGet(reference, false) instanceof EObject target) {
                    targets.add(word(target));
                }
            }
        }
        return targets.isEmpty() ? element.eClass().getName().toLowerCase(Locale.ROOT) : String.join("-", targets);
    }

    private static String path(EObject element) {
        if (element instanceof Model) {
            return "model";
        }
        // Matrices and repetitions are left out of the path, which keeps it short.
        EObject owner = element.eContainer();
        while (owner != null && !(owner instanceof MarkovSystem) && isLeftOut(owner, element)) {
            owner = owner.eContainer();
        }
        return owner == null ? word(element) : path(owner) + "." + word(element);
    }

    private static boolean isLeftOut(EObject owner, EObject element) {
        return owner instanceof Model || element instanceof NamedElement || owner instanceof ConnectionMatrix;
    }

    static String shorten(String name) {
        String word = NOT_IN_WORDS.matcher(name.strip()).replaceAll("_");
        return word.substring(
                0, word.offsetByCodePoints(0, Math.min(WORD_LENGTH, word.codePointCount(0, word.length()))));
    }

    /** Built on String.hashCode, which the Java specification fixes. Unset features leave it unchanged. */
    private static int hash(EObject element) {
        int hash = element.eClass().getName().hashCode();
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            if (element.eIsSet(feature) && !(feature instanceof EAttribute attribute && attribute.isID())) {
                Object value = element.eGet(feature, false);
                for (Object entry : value instanceof List<?> list ? list : List.of(value)) {
                    String text = !(entry instanceof EObject other)
                            ? String.valueOf(entry)
                            : other.eContainer() == element ? Integer.toString(hash(other)) : word(other);
                    hash += (feature.getName() + "=" + text).hashCode();
                }
            }
        }
        return hash;
    }
}
