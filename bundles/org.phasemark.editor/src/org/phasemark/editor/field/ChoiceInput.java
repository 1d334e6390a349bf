package org.phasemark.editor.field;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.resource.ImageDescriptor;
import org.phasemark.editor.document.EditRefusedException;
import org.phasemark.editor.widget.InputRules;
import org.phasemark.model.expression.Names;

/** The input of a field that takes one of some values. */
record ChoiceInput(Supplier<List<InputRules.Proposal>> all) implements InputRules {
    static Proposal of(String value, String description, Optional<ImageDescriptor> icon) {
        return new Proposal(0, value, value, description, icon);
    }

    /** Refuses a value, and names the nearest one that would do. */
    static EditRefusedException refusal(String what, String typed, Collection<String> values) {
        String cure = Names.nearest(typed, values)
                .map(near -> "Did you mean " + near + "?")
                .orElseGet(() -> values.isEmpty()
                        ? "Add one first."
                        : values.size() <= 8
                                ? "Choose one of: " + String.join(", ", values)
                                : "Choose one from the list.");
        return new EditRefusedException("There is no " + what + " " + typed + ". " + cure);
    }

    @Override
    public boolean isChoice() {
        return true;
    }

    /** Those that contain the text: first the one that equals it, then those that start with it. */
    @Override
    public List<Proposal> proposals(String text, int caret) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        Function<Proposal, String> key = choice -> choice.replacement().toLowerCase(Locale.ROOT);
        return all.get().stream()
                .filter(choice -> key.apply(choice).contains(wanted))
                .sorted(Comparator.comparing(
                                (Proposal choice) -> !choice.replacement().equals(text.strip()))
                        .thenComparing(choice -> !key.apply(choice).equals(wanted))
                        .thenComparing(choice -> !key.apply(choice).startsWith(wanted)))
                .toList();
    }
}
