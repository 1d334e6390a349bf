package org.phasemark.editor.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.document.ModelEdit;
import org.phasemark.editor.widget.InputRules;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Sequence;
import org.phasemark.model.edit.ElementUse;

/** How often a sequence runs: once, a number of times, or for ever. */
final class RunsField extends ElementField {
    private static final String FOREVER = "for ever";

    RunsField() {
        super("Runs", Literals.SEQUENCE__COUNT, "How many times the phases run: a number, or: for ever. Empty: once.");
    }

    @Override
    public boolean shows(EStructuralFeature other) {
        return other == feature() || other == Literals.SEQUENCE__FOREVER;
    }

    @Override
    public String text(Element element) {
        Sequence sequence = (Sequence) element;
        return sequence.isForever() ? FOREVER : Objects.toString(sequence.getCount(), "");
    }

    @Override
    public void set(ModelEdit edit, Element element, String text) {
        edit.set(element, Literals.SEQUENCE__FOREVER, isForever(text));
        edit.set(element, feature(), isForever(text) ? null : text);
    }

    @Override
    String placeholder(Element element) {
        return "once";
    }

    @Override
    InputRules input(ModelDocument model, Element element) {
        InputRules count = new ExpressionInput(model, element, Literals.SEQUENCE__COUNT);
        return new InputRules() {
            @Override
            public List<Proposal> proposals(String text, int caret) {
                List<Proposal> proposals = new ArrayList<>(count.proposals(text, caret));
                if (FOREVER.startsWith(text)) {
                    proposals.add(0, ChoiceInput.of(FOREVER, "", Optional.empty()));
                }
                return proposals;
            }

            @Override
            public Optional<String> fault(String text) {
                return FOREVER.startsWith(text) || isForever(text) ? Optional.empty() : count.fault(text);
            }
        };
    }

    @Override
    List<Element> named(Element element) {
        return ElementUse.declarationsIn(element, Literals.SEQUENCE__COUNT, text(element));
    }

    private static boolean isForever(String text) {
        return text.replace(" ", "").equalsIgnoreCase("forever");
    }
}
