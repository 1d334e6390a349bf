package org.phasemark.exchange.internal.ode;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.ChainElements;
import org.phasemark.exchange.internal.read.InputFile;

/** An element of an ODE file. Two elements are equal only if they are the same. */
final class OdeElement {
    /** The attribute of a child that stands for a reference. */
    static final String REFERENCE = "href";

    private final String type;
    private final Optional<OdeClass> known;
    private final Map<String, String> attributes;
    private final Map<String, List<OdeElement>> children = new LinkedHashMap<>(2);
    private final InputFile source;
    private final int line;
    private Optional<OdeElement> parent = Optional.empty();

    /** @param type the name of its class, without a prefix */
    OdeElement(String type, Map<String, String> attributes, InputFile source, int line) {
        this.type = type;
        known = OdeClass.named(type);
        this.attributes = attributes;
        this.source = source;
        this.line = line;
    }

    void add(String feature, OdeElement child) {
        children.computeIfAbsent(feature, key -> new ArrayList<>(1)).add(child);
        child.parent = Optional.of(this);
    }

    String type() {
        return type;
    }

    boolean is(OdeClass wanted) {
        return known.orElse(null) == wanted;
    }

    int line() {
        return line;
    }

    Optional<OdeElement> parent() {
        return parent;
    }

    /** Empty if there is none. */
    String attribute(String feature) {
        return attributes.getOrDefault(feature, "");
    }

    String name() {
        return ChainElements.printable(attribute("name")).strip();
    }

    boolean flag(String feature) throws ImportException {
        return truth(feature, attributes.getOrDefault(feature, "false"));
    }

    boolean truth(String what, String text) throws ImportException {
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw refusal("has " + InputFile.quote(text) + " for " + what + ", which is neither true nor false");
        }
        return text.equalsIgnoreCase("true");
    }

    List<OdeElement> children(String feature) {
        return children.getOrDefault(feature, List.of());
    }

    /** The children, each {@linkplain #check checked}. */
    List<OdeElement> children(String feature, OdeClass... allowed) throws ImportException {
        for (OdeElement child : children(feature)) {
            child.check(allowed);
        }
        return children(feature);
    }

    /** Refuses the element unless it is of one of the classes, has only its features, and names no unit but hours. */
    void check(OdeClass... allowed) throws ImportException {
        OdeClass own = known.filter(List.of(allowed)::contains)
                .orElseThrow(() -> refusal("stands where a " + allowed[0].noun() + " belongs"));
        Optional<String> unknown = Stream.concat(
                        attributes.keySet().stream().filter(feature -> !own.hasAttribute(feature)),
                        children.keySet().stream().filter(feature -> !own.hasChild(feature)))
                .findFirst();
        if (unknown.isPresent()) {
            throw refusal("has " + InputFile.quote(unknown.get()) + ", which is not supported there");
        }
        for (OdeElement map : children("keyValueMaps")) {
            if (OdeLaw.isUnit(map.attribute("key"))) {
                OdeLaw.requireHours(String.join(", ", valuesOf(map)), this);
            }
        }
    }

    /** Whether the element says in which unit its numbers are. */
    boolean statesUnit() {
        return children("keyValueMaps").stream().anyMatch(map -> OdeLaw.isUnit(map.attribute("key")));
    }

    List<String> values(OdeKey key) {
        return children("keyValueMaps").stream()
                .filter(map -> map.attribute("key").equals(key.text()))
                .flatMap(map -> valuesOf(map).stream())
                .toList();
    }

    Optional<String> value(OdeKey key) throws ImportException {
        List<String> values = values(key);
        if (values.size() > 1) {
            throw refusal("has several values for the key " + key.text());
        }
        return values.stream().findFirst();
    }

    private static List<String> valuesOf(OdeElement map) {
        return map.children("values").stream()
                .map(value -> value.attribute("value"))
                .toList();
    }

    /** The description, followed by the keys and values that have no meaning here. It may be empty. */
    String description() {
        return ChainElements.printable(Stream.concat(
                        Stream.of(attribute("description")).filter(text -> !text.isEmpty()),
                        children("keyValueMaps").stream()
                                .filter(map -> !OdeKey.isOne(map.attribute("key")))
                                .map(map -> map.attribute("key") + ": " + String.join(", ", valuesOf(map))))
                .collect(Collectors.joining("; ")));
    }

    /** The element as a message names it, without an article. */
    String title() {
        String noun = known.map(OdeClass::noun).orElse(type.isEmpty() ? "element" : InputFile.quote(type) + " element");
        if (!name().isEmpty()) {
            return noun + " " + InputFile.quote(name());
        }
        return attribute("Id").isEmpty() ? noun : noun + " with the Id " + InputFile.quote(attribute("Id"));
    }

    /** @param predicate what follows the element's title in the message */
    ImportException refusal(String predicate) {
        return source.refusal(line, "The " + title() + " " + predicate);
    }
}
