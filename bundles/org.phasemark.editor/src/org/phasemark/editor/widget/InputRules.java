package org.phasemark.editor.widget;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.ImageDescriptor;
import org.phasemark.model.Element;

/** What may be typed somewhere. */
public interface InputRules {
    /** Any text. */
    InputRules TEXT = new InputRules() {};

    /** Replaces the text from {@code start} to the caret. */
    record Proposal(int start, String replacement, String label, String description, Optional<ImageDescriptor> icon) {}

    default List<Proposal> proposals(String text, int caret) {
        return List.of();
    }

    /** What is wrong with the text. It is asked at each key, and the text is accepted all the same. */
    default Optional<String> fault(String text) {
        return Optional.empty();
    }

    /** What the names in the text mean. */
    default List<Element> declarations(String text) {
        return List.of();
    }

    /** What the name at the caret means. */
    default List<Element> declarationsAt(String text, int caret) {
        return List.of();
    }

    /** Whether the proposals are the whole values among which one chooses. */
    default boolean isChoice() {
        return false;
    }
}
