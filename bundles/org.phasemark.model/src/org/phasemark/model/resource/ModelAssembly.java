package org.phasemark.model.resource;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.phasemark.model.Element;
import org.phasemark.model.expression.Names;

/** Puts the values and references of a file into its elements, and collects what is wrong with them. */
final class ModelAssembly {
    private static final int MAX_ERRORS = 20;

    /** In an attribute, EMF writes the type of an element of another file before its address. */
    private static final Pattern TYPED_REFERENCE = Pattern.compile("[\\w.-]++:(\\w++)\\s++([^\\s#]*+#\\S++)");

    private record Slot(EObject owner, EStructuralFeature feature) {}

    private record Link(EObject owner, EReference reference, String id, int offset) {}

    private final SourceText source;
    private final URI uri;
    private final SourceLines lines;
    private final Set<LoadError> errors = new LinkedHashSet<>();
    private final Map<String, EObject> elements = new HashMap<>();
    private final Map<EReference, List<EClass>> concreteTypes = new HashMap<>();

    private final List<Link> links = new ArrayList<>();

    /** Single values already given that {@code eIsSet} cannot show: defaults, and references not yet linked. */
    private final Set<Slot> given = new LinkedHashSet<>();

    private int count;

    ModelAssembly(SourceText source, URI uri, SourceLines lines) {
        this.source = source;
        this.uri = uri;
        this.lines = lines;
    }

    static String suggestion(String word, Collection<String> candidates) {
        return Names.nearest(word, candidates)
                .map(nearest -> ": did you mean " + nearest + "?")
                .orElse("");
    }

    boolean isFull() {
        return errors.size() >= MAX_ERRORS;
    }

    void report(int offset, String message) {
        if (!isFull()) {
            errors.add(source.error(offset, message));
        }
    }

    /** Counts one element or list entry, and gives up once there are too many of them or of errors. */
    void count(int offset) throws MalformedModelException {
        if (++count > MarkovResource.MAX_ELEMENTS) {
            throw source.refusal(
                    offset,
                    "The file has more than " + MarkovResource.MAX_ELEMENTS
                            + " elements: keep a chain of this size in an external file");
        }
        if (isFull()) {
            throwErrors();
        }
    }

    List<EClass> concreteTypes(EReference reference) {
        return concreteTypes.computeIfAbsent(reference, key -> Metamodel.concreteClasses(key.getEReferenceType()));
    }

    /** Sets a feature from an XML attribute, in which spaces separate the entries of a list. */
    void setValues(EObject owner, EAttribute attribute, String text, int offset) throws MalformedModelException {
        if (!attribute.isMany()) {
            setValue(owner, attribute, text, offset);
            return;
        }
        for (StringTokenizer entries = new StringTokenizer(text); entries.hasMoreTokens(); ) {
            count(offset);
            setValue(owner, attribute, entries.nextToken(), offset);
        }
    }

    void setValue(EObject owner, EAttribute attribute, String text, int offset) {
        if (attribute.isID()) {
            register(owner, text, offset);
        }
        Object value;
        try {
            boolean isText = attribute.getEType() == EcorePackage.Literals.ESTRING;
            value = isText ? text : EcoreUtil.createFromString(attribute.getEAttributeType(), text.strip());
        } catch (IllegalArgumentException malformed) {
            report(
                    offset,
                    "\"" + text + "\" is not a value of " + attribute.getName() + ": use " + allowedValues(attribute));
            return;
        }
        put(owner, attribute, value, offset);
    }

    void put(EObject owner, EStructuralFeature feature, Object value, int offset) {
        if (!claim(owner, feature, offset)) {
            return;
        }
        if (feature.isMany()) {
            @SuppressWarnings("unchecked")
            InternalEList<Object> values = (InternalEList<Object>) owner.eGet(feature);
            values.addUnique(value);
        } else {
            owner.eSet(feature, value);
            if (!owner.eIsSet(feature)) {
                given.add(new Slot(owner, feature));
            }
        }
    }

    /** Sets a reference that is written as an id or a position, perhaps after {@code file#}. */
    void refer(EObject owner, EReference reference, EClass type, String target, int offset) {
        if (target.isEmpty()) {
            return;
        }
        Matcher typed = TYPED_REFERENCE.matcher(target);
        if (typed.matches()) {
            concreteTypes(reference).stream()
                    .filter(candidate -> candidate.getName().equals(typed.group(1)))
                    .findFirst()
                    .ifPresentOrElse(
                            given -> refer(owner, reference, given, typed.group(2), offset),
                            () -> report(offset, reference.getName() + " cannot refer to a " + typed.group(1)));
            return;
        }
        int hash = target.indexOf('#');
        String id = hash < 0 || target.startsWith("/", hash + 1)
                ? target.substring(hash + 1)
                : URI.decode(target.substring(hash + 1));
        if (hash <= 0) {
            link(new Link(owner, reference, id, offset));
            return;
        }
        Optional<URI> file = LocalUris.resolveUri(uri, target.substring(0, hash));
        if (file.isEmpty()
                || !ModelFiles.EXTENSION.equals(file.get().fileExtension())
                || !DerivedIds.isValid(id) && !FragmentPaths.isPath(id)) {
            report(
                    offset,
                    "\"" + target
                            + "\" is not an element of a local model file: write it as file.markov#id, with a relative path");
        } else if (uri != null && file.equals(LocalUris.canonical(uri))) {
            link(new Link(owner, reference, id, offset));
        } else if (type.isAbstract()) {
            report(offset, "Write this reference as an element with an xsi:type and an href");
        } else {
            InternalEObject proxy = (InternalEObject) EcoreUtil.create(type);
            proxy.eSetProxyURI(file.get().appendFragment(id));
            lines.putFragment(owner, reference, target.substring(hash + 1));
            put(owner, reference, proxy, offset);
        }
    }

    /** Links the references inside the file, and throws if anything was wrong. */
    void finish() throws MalformedModelException {
        // After an error elements may have been skipped, and references to them would only seem to dangle.
        throwErrors();
        for (int i = 0; i < links.size() && !isFull(); i++) {
            resolve(links.get(i));
        }
        lines.xmiIds().forEach((id, element) -> {
            if (element instanceof Element unnamed && unnamed.getId() == null && DerivedIds.isValid(id)) {
                unnamed.setId(id);
            }
        });
        throwErrors();
    }

    private void throwErrors() throws MalformedModelException {
        if (!errors.isEmpty()) {
            throw new MalformedModelException(List.copyOf(errors));
        }
    }

    private void link(Link link) {
        if (claim(link.owner(), link.reference(), link.offset())) {
            given.add(new Slot(link.owner(), link.reference()));
            links.add(link);
        }
    }

    private void resolve(Link link) {
        EObject target = FragmentPaths.isPath(link.id())
                ? FragmentPaths.follow(EcoreUtil.getRootContainer(link.owner()), link.id())
                        .orElse(null)
                : elements.get(link.id());
        EClass type = link.reference().getEReferenceType();
        String subject = link.reference().getName() + " refers to \"" + link.id() + "\", ";
        if (target == null && link.id().startsWith("/")) {
            report(link.offset(), subject + "but this file has no element at that position");
        } else if (target == null) {
            List<String> fitting = elements.keySet().stream()
                    .filter(id -> type.isInstance(elements.get(id)))
                    .toList();
            report(link.offset(), subject + "but no element of this file has that id" + suggestion(link.id(), fitting));
        } else if (!type.isInstance(target)) {
            report(
                    link.offset(),
                    subject + "which is of type " + target.eClass().getName() + ", not " + type.getName());
        } else {
            link.owner().eSet(link.reference(), target);
        }
    }

    private boolean claim(EObject owner, EStructuralFeature feature, int offset) {
        if (!feature.isMany() && (owner.eIsSet(feature) || given.contains(new Slot(owner, feature)))) {
            report(offset, owner.eClass().getName() + " has " + feature.getName() + " twice: remove one");
            return false;
        }
        lines.put(owner, feature, source.line(offset));
        return true;
    }

    /** The xmi:id of another tool names its element too, and becomes the id of one that has none. */
    void addXmiId(EObject element, String id, int offset) {
        claimId(element, id, offset);
        lines.putXmiId(id, element);
    }

    private void register(EObject element, String id, int offset) {
        if (DerivedIds.isValid(id)) {
            claimId(element, id, offset);
        } else {
            report(offset, "\"" + id + "\" cannot be an id: use letters, digits and _ . - only");
        }
    }

    private void claimId(EObject element, String id, int offset) {
        EObject first = elements.putIfAbsent(id, element);
        lines.putId(id);
        if (first != null && first != element) {
            report(
                    offset,
                    "The id \"" + id + "\" is already used on line " + lines.of(first) + ": change or remove one");
        }
    }

    private static String allowedValues(EAttribute attribute) {
        if (attribute.getEType() instanceof EEnum type) {
            return "one of "
                    + String.join(
                            ", ",
                            type.getELiterals().stream()
                                    .map(EEnumLiteral::getLiteral)
                                    .toList());
        }
        return attribute.getEType() == EcorePackage.Literals.EBOOLEAN ? "true or false" : "a whole number";
    }
}
