package org.phasemark.editor.field;

import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.document.ModelEdit;
import org.phasemark.editor.widget.InputRules;
import org.phasemark.model.Element;

/** The main attribute of a part that an element may have. Text makes the part, and blank text removes it. */
final class PartField extends ElementField {
    private final EReference containment;
    private final ElementField inner;

    PartField(EReference containment, ElementField inner) {
        super(inner.title(), containment, inner.help());
        this.containment = containment;
        this.inner = inner;
    }

    @Override
    public String text(Element element) {
        return part(element).map(inner::text).orElse("");
    }

    @Override
    public void set(ModelEdit edit, Element element, String text) {
        if (text.isBlank()) {
            edit.delete(part(element).stream().toList());
        } else {
            Element part = part(element)
                    .orElseGet(() -> edit.add(
                            element, containment, (Element) EcoreUtil.create(containment.getEReferenceType())));
            inner.set(edit, part, text);
        }
    }

    @Override
    InputRules input(ModelDocument model, Element element) {
        return inner.input(model, part(element).orElse(element));
    }

    private Optional<Element> part(Element element) {
        return Optional.ofNullable((Element) element.eGet(containment));
    }
}
