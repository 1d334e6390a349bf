package org.phasemark.editor.field;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.editor.document.ModelEdit;
import org.phasemark.model.Element;

/** An attribute that holds a list of names, written with commas between them. */
final class ListField extends ElementField {
    ListField(String title, EAttribute attribute, String help) {
        super(title, attribute, help);
    }

    @Override
    public String text(Element element) {
        return ((List<?>) element.eGet(feature())).stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    @Override
    public void set(ModelEdit edit, Element element, String text) {
        List<String> names = Arrays.stream(text.split("[,;]"))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        edit.set(element, feature(), names);
    }
}
