package org.phasemark.model.edit;

import java.util.Collection;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.model.Element;

/**
 * Refuses changes to the elements of any model but the one that is being edited. Each answer is empty if the change is
 * allowed, and otherwise a sentence for the user. Objects that are not elements, such as a diagram's, are not guarded.
 */
public final class FileGuard {
    private final Resource own;

    private FileGuard(Resource own) {
        this.own = own;
    }

    /** The guard of an editor that shows this file. */
    public static FileGuard of(Resource own) {
        return new FileGuard(own);
    }

    /** Whether the object is an element of another file. */
    public boolean isImported(EObject object) {
        return object instanceof Element
                && (object.eIsProxy() || object.eResource() != null && object.eResource() != own);
    }

    /** Why the object cannot be changed or deleted. */
    public Optional<String> refusal(EObject object) {
        return isImported(object) ? Optional.of(refusalFor(object)) : Optional.empty();
    }

    /** Why a command that is made of EMF's own, as those of {@link ModelCommands} are, must not be executed. */
    public Optional<String> refusal(Command command) {
        return CommandTargets.of(command).stream()
                .flatMap(target -> refusal(target.owner()).stream())
                .findFirst();
    }

    /** Why changes that have been made must be rolled back. This is for commands that cannot be looked into. */
    public Optional<String> refusal(Collection<? extends Notification> changes) {
        return changes.stream()
                .filter(change -> !change.isTouch() && change.getFeature() != null)
                .flatMap(change ->
                        change.getNotifier() instanceof Element element ? refusal(element).stream() : Stream.empty())
                .findFirst();
    }

    static String refusalFor(EObject element) {
        if (element.eResource() == null && !element.eIsProxy()) {
            return "That element no longer exists.";
        }
        return "That would change the imported file " + Containers.fileName(EcoreUtil.getURI(element))
                + ": open that file and edit it there.";
    }
}
