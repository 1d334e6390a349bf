package org.phasemark.design.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.design.live.OpenRepresentations;
import org.phasemark.design.live.UiThread;
import org.phasemark.design.sirius.SiriusEditors;
import org.phasemark.design.sirius.SiriusSession;
import org.phasemark.design.sirius.SiriusSessionListener;
import org.phasemark.design.sirius.SiriusViews;
import org.phasemark.editor.MarkovEditor;
import org.phasemark.model.ConnectionMatrix;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Model;
import org.phasemark.model.NamedElement;

/** After an undo or a redo in one of Sirius's editors, shows the element that it has changed. */
public final class UndoReveal extends SiriusSessionListener {
    /** An undo is committed on the thread that asks for it. */
    private final ThreadLocal<Boolean> undoing = ThreadLocal.withInitial(() -> false);

    public UndoReveal() {
        OperationHistoryFactory.getOperationHistory().addOperationHistoryListener(event -> {
            switch (event.getEventType()) {
                case OperationHistoryEvent.ABOUT_TO_UNDO, OperationHistoryEvent.ABOUT_TO_REDO -> undoing.set(true);
                case OperationHistoryEvent.UNDONE,
                        OperationHistoryEvent.REDONE,
                        OperationHistoryEvent.OPERATION_NOT_OK -> undoing.remove();
                default -> {}
            }
        });
    }

    @Override
    protected void opened(SiriusSession session) {
        session.onCommit(changes -> {
            if (undoing.get()) {
                List<Element> changed = elements(changes);
                UiThread.later(() -> reveal(session, changed));
            }
        });
    }

    /** First what has come back or was renamed, since the other changes only follow from that. */
    private static List<Element> elements(List<Notification> changes) {
        List<Object> leading = new ArrayList<>();
        List<Object> following = new ArrayList<>();
        for (Notification change : changes) {
            if (change.getNotifier() instanceof Element owner && !change.isTouch()) {
                if (change.getFeature() instanceof EReference reference && reference.isContainment()) {
                    leading.addAll(
                            change.getNewValue() instanceof List<?> many
                                    ? many
                                    : Collections.singleton(change.getNewValue()));
                }
                (change.getFeature() == Literals.NAMED_ELEMENT__NAME ? leading : following).add(owner);
            }
        }
        leading.sort(Comparator.comparing(element -> !(element instanceof NamedElement)));
        return Stream.concat(leading.stream(), following.stream())
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .distinct()
                .toList();
    }

    private static void reveal(SiriusSession session, List<Element> changed) {
        Map<IEditorPart, EObject> editors = OpenRepresentations.in(session);
        Optional<IEditorPart> active = SiriusEditors.active().filter(editors::containsKey);
        Optional<Element> first =
                changed.stream().filter(element -> element.eResource() != null).findFirst();
        if (active.isEmpty() || first.isEmpty()) {
            return;
        }
        Element element = first.get();
        if (Stream.concat(active.stream(), editors.keySet().stream())
                .noneMatch(editor -> select(editor, editors.get(editor), element))) {
            // Opening a representation is a command, after which nothing could be redone.
            WorkspaceModels.file(element.eResource().getURI())
                    .ifPresent(file -> showInTables(active.get().getSite().getPage(), file, element));
        }
    }

    /** Tells whether the editor shows the element. */
    private static boolean select(IEditorPart editor, EObject representation, Element element) {
        List<EObject> views = SiriusViews.in(representation).stream()
                .filter(view -> SiriusViews.list(view, "semanticElements").contains(element))
                .limit(1)
                .map(view -> SiriusViews.get(view, "line") instanceof EObject line ? line : view)
                .toList();
        if (views.isEmpty() && SiriusViews.get(representation, "target") != element) {
            return element instanceof ConnectionMatrix
                    && select(editor, representation, (Element) element.eContainer());
        }
        editor.getSite().getPage().activate(editor);
        if (!views.isEmpty() && !(element instanceof Model)) {
            SiriusEditors.select(editor, views);
        }
        return true;
    }

    private static void showInTables(IWorkbenchPage page, IFile file, Element element) {
        try {
            if (IDE.openEditor(page, file, MarkovEditor.ID) instanceof MarkovEditor tables) {
                tables.model().current(element).ifPresent(shown -> tables.reveal(shown, Optional.empty()));
            }
        } catch (PartInitException failure) {
            ILog.of(UndoReveal.class).log(failure.getStatus());
        }
    }
}
