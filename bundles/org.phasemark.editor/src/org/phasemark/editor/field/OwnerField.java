package org.phasemark.editor.field;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.phasemark.editor.document.ModelEdit;
import org.phasemark.model.Element;
import org.phasemark.model.NamedElement;

/** The element that holds another, such as the state of a kind rule. Setting it moves the element. */
final class OwnerField extends ReferenceField {
    OwnerField(String title, EReference containment, String help) {
        super(title, containment, title.toLowerCase(Locale.ROOT), OwnerField::siblingsOfOwner, help);
    }

    @Override
    public boolean appliesTo(Element element) {
        return element.eContainmentFeature() == feature();
    }

    @Override
    public String text(Element element) {
        return name((NamedElement) element.eContainer());
    }

    @Override
    public void set(ModelEdit edit, Element element, String text) {
        Element owner = find(element, text);
        if (owner != element.eContainer()) {
            edit.run(new RemoveCommand(edit.domain(), element.eContainer(), feature(), element));
            edit.run(new AddCommand(edit.domain(), owner, feature(), element));
        }
    }

    private static Map<String, Element> siblingsOfOwner(Element element) {
        Map<String, Element> owners = new LinkedHashMap<>();
        siblings(element.eContainer())
                .forEach(owner -> owners.putIfAbsent(name((NamedElement) owner), (Element) owner));
        return owners;
    }

    /** A block may go without a name, and then goes by its number. */
    private static String name(NamedElement owner) {
        return owner.getName() != null
                ? owner.getName()
                : "no. " + (siblings(owner).indexOf(owner) + 1);
    }

    private static List<?> siblings(EObject owner) {
        return (List<?>) owner.eContainer().eGet(owner.eContainmentFeature());
    }
}
