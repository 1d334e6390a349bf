package org.phasemark.ui.internal.editor.field;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.model.Element;
import org.phasemark.model.StateKind;
import org.phasemark.ui.internal.editor.document.Edit;
import org.phasemark.ui.internal.editor.document.OpenModel;
import org.phasemark.ui.internal.editor.document.Refusal;
import org.phasemark.ui.internal.editor.widget.Icons;
import org.phasemark.ui.internal.editor.widget.Input;

/** An attribute with a few fixed values. */
final class OptionField extends Field {
    /** A value, and the word for it. */
    record Option(String word, Object value, String description) {}

    private final List<Option> options;

    OptionField(String title, EAttribute attribute, String help, Option... options) {
        super(title, attribute, help);
        this.options = List.of(options);
    }

    @Override
    public String text(Element element) {
        Object value = element.eGet(feature());
        return options.stream()
                .filter(option -> option.value().equals(value))
                .map(Option::word)
                .findFirst()
                .orElse(value.equals(feature().getDefaultValue()) ? "" : value.toString());
    }

    @Override
    public void set(Edit edit, Element element, String text) {
        String typed = text.strip();
        if (typed.isEmpty()) {
            // Falling back to the default would turn a hazard into an operational state without a word.
            throw new Refusal(title() + " cannot be empty. Choose one of: "
                    + options.stream().map(Option::word).collect(Collectors.joining(", ")));
        }
        Object value = options.stream()
                .filter(option -> option.word().equalsIgnoreCase(typed)
                        || option.value().toString().equalsIgnoreCase(typed))
                .map(Option::value)
                .findFirst()
                .orElseThrow(() -> Choices.refusal(
                        title().toLowerCase(Locale.ROOT),
                        typed,
                        options.stream().map(Option::word).toList()));
        edit.set(element, feature(), value);
    }

    @Override
    Input input(OpenModel model, Element element) {
        return new Choices(() -> options.stream()
                .map(option -> Choices.of(
                        option.word(),
                        option.description(),
                        option.value() instanceof StateKind kind
                                ? Optional.of(Icons.of(model, kind))
                                : Optional.empty()))
                .toList());
    }
}
