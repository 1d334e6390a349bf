package org.phasemark.editor.field;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.document.ModelEdit;
import org.phasemark.editor.widget.InputRules;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Parameter;

/** The kind of a parameter's distribution. */
final class UncertaintyField extends ElementField {
    private static final String NONE = "none";
    private static final Map<String, EClass> KINDS = new LinkedHashMap<>();

    static {
        KINDS.put("log-normal", Literals.LOG_NORMAL_DISTRIBUTION);
        KINDS.put("gamma", Literals.GAMMA_DISTRIBUTION);
        KINDS.put("beta", Literals.BETA_DISTRIBUTION);
        KINDS.put("uniform", Literals.UNIFORM_DISTRIBUTION);
    }

    UncertaintyField() {
        super(
                "Uncertainty",
                Literals.PARAMETER__UNCERTAINTY,
                "The distribution from which an uncertainty study draws the value.");
    }

    @Override
    public String text(Element element) {
        return KINDS.keySet().stream()
                .filter(word -> KINDS.get(word).isInstance(((Parameter) element).getUncertainty()))
                .findFirst()
                .orElse("");
    }

    @Override
    public void set(ModelEdit edit, Element element, String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (word.isEmpty() || word.equals(NONE)) {
            edit.set(element, feature(), null);
        } else if (!KINDS.containsKey(word)) {
            throw ChoiceInput.refusal("distribution", word, KINDS.keySet());
        } else if (!word.equals(text(element))) {
            edit.set(element, feature(), EcoreUtil.create(KINDS.get(word)));
        }
    }

    @Override
    InputRules input(ModelDocument model, Element element) {
        return new ChoiceInput(() -> Stream.concat(Stream.of(NONE), KINDS.keySet().stream())
                .map(word -> ChoiceInput.of(word, "", Optional.empty()))
                .toList());
    }
}
