package org.phasemark.design.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.phasemark.design.live.DiagramLabels;
import org.phasemark.design.live.InformationDialog;
import org.phasemark.design.live.UiThread;
import org.phasemark.design.sirius.SiriusViews;
import org.phasemark.editor.document.ElementDeletion;
import org.phasemark.model.Element;
import org.phasemark.model.Model;
import org.phasemark.model.edit.CommandTargets;
import org.phasemark.model.edit.DeletionQuestion;
import org.phasemark.model.edit.FileGuard;
import org.phasemark.model.edit.ModelCommands;
import org.phasemark.model.scope.ModelScope;

/**
 * Runs the shared edit commands. Each edit has a place where it is made: a view, a representation, or the element that
 * a table is about. It may change the file of that place and those that import it, and no other.
 */
public final class ToolCommands {
    private ToolCommands() {}

    /**
     * Runs inside the transaction of a tool, which records the edit for undo. Returns the element that the command made,
     * or else the given one, for the tool to go on with.
     */
    public static Element run(Element element, EObject place, Function<EditingDomain, Command> edit) {
        return allowed(element, place, edit)
                .map(command -> {
                    command.execute();
                    return command.getResult().stream().findFirst().orElse(null) instanceof Element made
                                    && made.eResource() != null
                            ? made
                            : element;
                })
                .orElse(element);
    }

    /** For an element that only its own file shows. */
    public static Element run(Element element, Function<EditingDomain, Command> edit) {
        return run(element, element, edit);
    }

    /** Deletes inside the transaction of a tool; or after it, if the user may have to be asked. */
    public static void delete(Element element, EObject place) {
        if (isImported(element, place) || !DeletionQuestion.concerns(List.of(element))) {
            run(element, place, domain -> ModelCommands.delete(domain, List.of(element)));
        } else {
            Element subject = subject(place);
            UiThread.later(() -> askAndDelete(List.of(element), subject, () -> {}));
        }
    }

    /**
     * Deletes in a step of its own, so call it outside any transaction.
     *
     * @param before runs once it is certain that the elements will go
     */
    static void askAndDelete(List<Element> chosen, EObject place, Runnable before) {
        List<Element> elements =
                chosen.stream().filter(element -> element.eResource() != null).toList();
        Supplier<Optional<Command>> deletion =
                () -> elements.isEmpty() || elements.get(0).eResource() == null
                        ? Optional.empty()
                        : allowed(elements.get(0), place, domain -> ModelCommands.delete(domain, elements));
        if (deletion.get().isPresent() && ElementDeletion.confirm(elements)) {
            // Worked out anew, because the model may have been reloaded while the question stood.
            deletion.get().ifPresent(command -> {
                before.run();
                domain(elements.get(0)).getCommandStack().execute(command);
            });
        }
    }

    public static boolean isImported(Element element, EObject place) {
        return FileGuard.of(subject(place).eResource()).isImported(element);
    }

    /** The element whose representation a place is, or lies in. */
    public static Element subject(EObject place) {
        return place instanceof Element element
                ? element
                : SiriusViews.target(SiriusViews.representation(place)).orElseThrow();
    }

    static EditingDomain domain(EObject element) {
        return AdapterFactoryEditingDomain.getEditingDomainFor(element);
    }

    /** The command; or empty, once the user has been told why not. */
    static Optional<Command> allowed(Element element, EObject place, Function<EditingDomain, Command> edit) {
        try {
            Command command = edit.apply(domain(element));
            requireOwn(command, subject(place));
            if (!command.canExecute()) {
                throw new ToolRefusedException("That cannot be done to " + DiagramLabels.of(element) + ".");
            }
            return Optional.of(command);
        } catch (ToolRefusedException refusal) {
            InformationDialog.show(refusal.getMessage());
            return Optional.empty();
        }
    }

    private static void requireOwn(Command command, Element subject) {
        EObject own = EcoreUtil.getRootContainer(subject);
        for (CommandTargets.Target target : CommandTargets.of(command)) {
            // A rename or a deletion has to reach the uses in the importing files.
            if (EcoreUtil.getRootContainer(target.owner()) instanceof Model changed
                    && !withImports(changed).contains(own)) {
                throw new ToolRefusedException(
                        FileGuard.of(own.eResource()).refusal(changed).orElseThrow());
            }
        }
    }

    private static List<Model> withImports(Model model) {
        List<Model> models = new ArrayList<>(List.of(model));
        for (int i = 0; i < models.size(); i++) {
            ModelScope.of(models.get(i)).imports().stream()
                    .flatMap(link -> link.model().stream())
                    .filter(imported -> !models.contains(imported))
                    .forEach(models::add);
        }
        return models;
    }
}
