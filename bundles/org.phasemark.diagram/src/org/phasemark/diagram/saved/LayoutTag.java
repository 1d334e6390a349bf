package org.phasemark.diagram.saved;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.xml.sax.Attributes;

/**
 * An element of a layout file.
 *
 * @param name without its prefix
 * @param type the class that its {@code xmi:type} or {@code xsi:type} names, without its prefix; or empty
 * @param id its {@code uid} or {@code xmi:id}; or empty
 */
record LayoutTag(String name, String type, String id, int line, Attributes attributes, List<LayoutTag> children) {
    /** The empty string if there is none. */
    String attribute(String key) {
        return Optional.ofNullable(attributes.getValue("", key)).orElse("");
    }

    Stream<LayoutTag> all(String tag) {
        return children.stream().filter(child -> child.name.equals(tag));
    }

    Optional<LayoutTag> first(String tag) {
        return all(tag).findFirst();
    }

    boolean isVisible() {
        return !attribute("visible").equals("false");
    }
}
