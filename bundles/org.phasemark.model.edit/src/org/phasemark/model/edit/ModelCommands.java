package org.phasemark.model.edit;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.phasemark.model.Chain;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovFactory;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.NamedElement;
import org.phasemark.model.State;
import org.phasemark.model.StateKind;
import org.phasemark.model.Transition;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;

/** The undoable edits that all editors share. They reach the other models in the resource set, but no closed file. */
public final class ModelCommands {
    private ModelCommands() {}

    /**
     * Puts a new element into a containment feature, and is the command's result. An element without a name, or with
     * a sibling's, is given one here that no open model uses.
     */
    public static Command add(EditingDomain domain, EObject owner, EReference feature, Element element) {
        if (element instanceof NamedElement named) {
            giveFreshName(owner, named);
        }
        if (feature.isMany()) {
            return new AddCommand(domain, owner, feature, element);
        }
        return new SetCommand(domain, owner, feature, element) {
            @Override
            public Collection<?> doGetResult() {
                return List.of(element);
            }
        };
    }

    public static Command addState(EditingDomain domain, Chain chain, StateKind kind) {
        State state = MarkovFactory.eINSTANCE.createState();
        state.setKind(kind);
        return add(domain, chain, MarkovPackage.Literals.CHAIN__STATES, state);
    }

    /** Adds a transition without a rate, which validation then asks for: a default could pass unnoticed. */
    public static Command addTransition(EditingDomain domain, Chain chain, State source, State target) {
        if (source == null || target == null || !Chains.states(chain).containsAll(List.of(source, target))) {
            return UnexecutableCommand.INSTANCE;
        }
        Transition transition = MarkovFactory.eINSTANCE.createTransition();
        transition.setSource(source);
        transition.setTarget(target);
        return add(domain, chain, MarkovPackage.Literals.CHAIN__TRANSITIONS, transition);
    }

    /**
     * Deletes elements with the transitions, matrix entries, steps, overrides and boundary rules that refer to them.
     * A phase, block or extending chain stays and loses its reference. Expressions are left as they are.
     */
    public static Command delete(EditingDomain domain, Collection<? extends Element> elements) {
        return Deletion.command(domain, elements);
    }

    /**
     * Renames an element and rewrites the expressions that name it. States or counters that one phased system or
     * group joins by name are renamed together. The command cannot execute if there is a {@link #renameProblem}.
     */
    public static Command rename(EditingDomain domain, NamedElement element, String name) {
        Renaming renaming = new Renaming(element, name);
        return renaming.problem().isPresent() ? UnexecutableCommand.INSTANCE : renaming.command(domain);
    }

    /** Why the element cannot have the name: it is blank or taken, or an expression would change its meaning. */
    public static Optional<String> renameProblem(NamedElement element, String name) {
        return new Renaming(element, name).problem();
    }

    private static void giveFreshName(EObject owner, NamedElement element) {
        String wanted = Names.normalize(element.getName());
        if (!wanted.isBlank() && !Renaming.hasRival(owner, element, wanted)) {
            return;
        }
        Set<String> used = new HashSet<>();
        for (NamedElement other : Referrers.elements(owner, NamedElement.class)) {
            used.add(Names.normalize(other.getName()));
            if (other instanceof State state) {
                state.getLabels().forEach(label -> used.add(Names.normalize(label)));
            }
        }
        String stem = wanted.isBlank() ? element.eClass().getName() : wanted;
        int number = wanted.isBlank() ? 1 : 2;
        while (used.contains(stem + number)) {
            number++;
        }
        element.setName(stem + number);
    }
}
