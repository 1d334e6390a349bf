package org.phasemark.design.services;

import java.util.function.Function;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.phasemark.design.live.Notice;
import org.phasemark.design.live.Texts;
import org.phasemark.model.Element;

/** Runs the shared edit commands inside the transaction of a tool, which records them for undo. */
final class Edits {
    private Edits() {}

    static EditingDomain domain(EObject element) {
        return AdapterFactoryEditingDomain.getEditingDomainFor(element);
    }

    /** Returns the element that the command made, or else the given one, for the tool to go on with. */
    static Element run(Element element, Function<EditingDomain, Command> edit) {
        try {
            Command command = edit.apply(domain(element));
            if (!command.canExecute()) {
                throw new Refusal("That cannot be done to " + Texts.of(element) + ".");
            }
            command.execute();
            return command.getResult().stream().findFirst().orElse(null) instanceof Element made
                            && made.eResource() != null
                    ? made
                    : element;
        } catch (Refusal refusal) {
            Notice.show(refusal.getMessage());
            return element;
        }
    }
}
