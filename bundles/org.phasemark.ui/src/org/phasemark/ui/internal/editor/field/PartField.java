package org.phasemark.ui.internal.editor.field;

import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.model.Element;
import org.phasemark.ui.internal.editor.document.Edit;
import org.phasemark.ui.internal.editor.document.OpenModel;
import org.phasemark.ui.internal.editor.widget.Input;

/** The main attribute of a part that an element may have. Text makes the part, and blank text removes it. */
final class PartField extends Field {
    private final EReference containment;
    private final Field inner;

    PartField(EReference containment, Field inner) {
        super(inner.title(), containment, inner.help());
        this.containment = containment;
        this.inner = inner;
    }

    @Override
    public String text(Element element) {
        return part(element).map(inner::text).orElse("");
    }

    @Override
    public void set(Edit edit, Element element, String text) {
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
    Input input(OpenModel model, Element element) {
        return inner.input(model, part(element).orElse(element));
    }

    private Optional<Element> part(Element element) {
        return Optional.ofNullable((Element) element.eGet(containment));
    }
}
