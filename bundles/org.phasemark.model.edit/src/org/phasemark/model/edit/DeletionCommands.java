package org.phasemark.model.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.phasemark.model.Element;
import org.phasemark.model.NamedElement;
import org.phasemark.model.edit.ReferenceSearch.Referrer;

/** Deletes elements and leaves no reference to them. */
final class DeletionCommands {
    private record Slot(EObject owner, EReference feature) {}

    private DeletionCommands() {}

    static Command command(EditingDomain domain, Collection<? extends Element> elements) {
        if (elements.isEmpty() || elements.stream().anyMatch(element -> element.eContainer() == null)) {
            return UnexecutableCommand.INSTANCE;
        }
        ReferenceSearch referrers = ReferenceSearch.around(elements.iterator().next(), true);
        Set<EObject> doomed = new LinkedHashSet<>();
        List<Referrer> loosened = new ArrayList<>();
        Deque<EObject> pending = new ArrayDeque<>(elements);
        while (!pending.isEmpty()) {
            EObject element = pending.remove();
            if (doomed.add(element)) {
                pending.addAll(element.eContents());
                for (Referrer referrer : referrers.of(element)) {
                    // What has a name is worth keeping; removing a block would also change a group's n in silence.
                    if (referrer.element() instanceof NamedElement) {
                        loosened.add(referrer);
                    } else {
                        pending.add(referrer.element());
                    }
                }
            }
        }

        CompoundCommand command = new CompoundCommand("Delete");
        loosened.stream()
                .filter(referrer -> !doomed.contains(referrer.element()))
                .forEach(referrer -> command.append(
                        new SetCommand(domain, referrer.element(), referrer.reference(), SetCommand.UNSET_VALUE)));
        Map<Slot, List<EObject>> removals = new LinkedHashMap<>();
        doomed.stream()
                .filter(element -> !doomed.contains(element.eContainer()))
                .forEach(element -> removals.computeIfAbsent(
                                new Slot(element.eContainer(), element.eContainmentFeature()),
                                slot -> new ArrayList<>())
                        .add(element));
        removals.forEach((slot, removed) -> command.append(
                slot.feature().isMany()
                        ? new RemoveCommand(domain, slot.owner(), slot.feature(), removed)
                        : new SetCommand(domain, slot.owner(), slot.feature(), SetCommand.UNSET_VALUE)));
        return command;
    }
}
