package org.phasemark.model.edit;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandWrapper;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.MoveCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.phasemark.model.Element;

/** Finds what a command changes, from the commands of EMF that it is made of. */
public final class CommandTargets {
    /** A feature that is changed, with the elements that are added to it, moved in it or removed from it. */
    public record Target(EObject owner, EStructuralFeature feature, List<Element> children) {}

    private CommandTargets() {}

    /** The targets in the order of execution. A command of another make has none. */
    public static List<Target> of(Command command) {
        if (command instanceof CompoundCommand compound) {
            return compound.getCommandList().stream()
                    .flatMap(part -> of(part).stream())
                    .toList();
        }
        if (command instanceof CommandWrapper wrapper) {
            return of(wrapper.getCommand());
        }
        if (command instanceof SetCommand set) {
            return target(set.getOwner(), set.getFeature(), Arrays.asList(set.getValue(), set.getOldValue()));
        }
        if (command instanceof AddCommand add) {
            return target(add.getOwner(), add.getFeature(), add.getCollection());
        }
        if (command instanceof RemoveCommand remove) {
            return target(remove.getOwner(), remove.getFeature(), remove.getCollection());
        }
        if (command instanceof MoveCommand move) {
            return target(move.getOwner(), move.getFeature(), Arrays.asList(move.getValue()));
        }
        return List.of();
    }

    private static List<Target> target(EObject owner, EStructuralFeature feature, Collection<?> values) {
        if (owner == null || feature == null) {
            return List.of();
        }
        List<Element> children = feature instanceof EReference reference && reference.isContainment()
                ? values.stream()
                        .filter(Element.class::isInstance)
                        .map(Element.class::cast)
                        .toList()
                : List.of();
        return List.of(new Target(owner, feature, children));
    }
}
