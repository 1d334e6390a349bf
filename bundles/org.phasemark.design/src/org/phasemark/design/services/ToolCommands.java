package org.phasemark.design.services;

import java.util.function.Function;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.phasemark.design.live.DiagramLabels;
import org.phasemark.design.live.InformationDialog;
import org.phasemark.model.Element;

/** Runs the shared edit commands inside the transaction of a tool, which records them for undo. */
final class ToolCommands {
    private ToolCommands() {}

    static EditingDomain domain(EObject element) {
        return AdapterFactoryEditingDomain.getEditingDomainFor(element);
    }

    /** Returns the element that the command made, or else the given one, for the tool to go on with. */
    static Element run(Element element, Function<EditingDomain, Command> edit) {
        try {
            Command command = edit.apply(domain(element));
            if (!command.canExecute()) {
                throw new ToolRefusedException("That cannot be done to " + DiagramLabels.of(element) + ".");
            }
            command.execute();
            return command.getResult().stream().findFirst().orElse(null) instanceof Element made
                            && made.eResource() != null
                    ? made
                    : element;
        } catch (ToolRefusedException refusal) {
            InformationDialog.show(refusal.getMessage());
            return element;
        }
    }
}
