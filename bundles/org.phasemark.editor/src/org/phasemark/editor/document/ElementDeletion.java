package org.phasemark.editor.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.phasemark.model.CounterStep;
import org.phasemark.model.Element;
import org.phasemark.model.edit.DeletionQuestion;
import org.phasemark.model.edit.FileGuard;

/** Deletes elements after asking about those in use, and says what went with them. */
public final class ElementDeletion {
    private ElementDeletion() {}

    /** Returns a sentence on what was deleted. */
    public static String delete(ModelDocument model, List<? extends Element> elements) {
        if (!mayDelete(model, elements)) {
            return "";
        }
        String what = elements.size() == 1 ? model.items().getText(elements.get(0)) : elements.size() + " elements";
        int dependent = remove(model, "Delete", elements).size();
        return "Deleted " + what + (dependent == 0 ? "." : ", and " + dependent + " more that depended on it.");
    }

    /**
     * Whether there is something to delete, and the user agrees where a question is due.
     *
     * @throws EditRefusedException if an element belongs to another file
     */
    public static boolean mayDelete(ModelDocument model, List<? extends Element> elements) {
        model.finishTyping();
        requireOwn(model, elements);
        return !elements.isEmpty() && confirm(elements);
    }

    /** Asks, if one of these elements of one file is in use anywhere in the workspace or hides an imported one. */
    public static boolean confirm(Collection<? extends Element> elements) {
        if (!DeletionQuestion.concerns(elements)) {
            return true;
        }
        return WorkspaceUses.read(elements.iterator().next().eResource().getURI())
                .map(uses -> DeletionQuestion.of(elements, uses::elsewhere)
                        .map(ElementDeletion::ask)
                        .orElse(true))
                .orElse(false);
    }

    /** Deletes without asking, and returns the other elements that had to go too. */
    public static List<EObject> remove(ModelDocument model, String label, List<? extends Element> elements) {
        List<EObject> others = new ArrayList<>();
        Set<EObject> chosen = new HashSet<>(elements);
        for (TreeIterator<EObject> all = model.resource().getAllContents(); all.hasNext(); ) {
            EObject element = all.next();
            if (chosen.contains(element)) {
                all.prune();
            } else if (!(element instanceof CounterStep)) {
                others.add(element);
            }
        }
        model.edit(label, edit -> edit.delete(elements));
        return others.stream().filter(other -> other.eResource() == null).toList();
    }

    /** @throws EditRefusedException if an element belongs to another file */
    public static void requireOwn(ModelDocument model, List<? extends Element> elements) {
        FileGuard guard = FileGuard.of(model.resource());
        for (Element element : elements) {
            if (guard.isImported(element)) {
                throw new EditRefusedException(guard.refusal(element).orElseThrow());
            }
        }
    }

    /** Enter cancels, so that a second key press cannot delete by accident. */
    private static boolean ask(String question) {
        Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
        return new MessageDialog(
                                shell,
                                "Delete",
                                null,
                                LegacyActionTools.escapeMnemonics(question),
                                MessageDialog.WARNING,
                                1,
                                "&Delete",
                                IDialogConstants.CANCEL_LABEL)
                        .open()
                == 0;
    }
}
