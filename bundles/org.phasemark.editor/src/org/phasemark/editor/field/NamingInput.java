package org.phasemark.editor.field;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.phasemark.editor.widget.InputRules;
import org.phasemark.model.Element;

/** Input whose text also stands for elements that are no names of an expression, such as the target of a reference. */
record NamingInput(InputRules input, Supplier<List<Element>> named) implements InputRules {
    @Override
    public List<Proposal> proposals(String text, int caret) {
        return input.proposals(text, caret);
    }

    @Override
    public Optional<String> fault(String text) {
        return input.fault(text);
    }

    @Override
    public boolean isChoice() {
        return input.isChoice();
    }

    @Override
    public List<Element> declarations(String text) {
        return Stream.concat(named.get().stream(), input.declarations(text).stream())
                .distinct()
                .toList();
    }

    @Override
    public List<Element> declarationsAt(String text, int caret) {
        return input.declarationsAt(text, caret);
    }
}
