package org.phasemark.design.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.Saveable;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.design.live.EditorPartListener;
import org.phasemark.design.live.UiThread;
import org.phasemark.design.sirius.SiriusEditingSession;
import org.phasemark.design.sirius.SiriusSession;
import org.phasemark.editor.document.FileMoves;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.document.OpenModels;
import org.phasemark.editor.document.ReloadQuestion;
import org.phasemark.editor.document.SharedDomain;
import org.phasemark.model.resource.MarkovResource;

/**
 * A session as the home of the open models of its own files: those whose diagrams it holds. Any other model in it is a
 * read-only copy of a saved file.
 */
final class SessionDomain implements SharedDomain {
    private final SiriusSession session;
    private final SiriusEditingSession editing;
    private final EditingDomain domain;
    private final URI layout;
    private final List<ModelDocument> documents = new CopyOnWriteArrayList<>();
    private final SessionEnd end;

    /** The table editors, each with its answer to the question on closing. One that is closed unasked discards. */
    private final Map<IEditorPart, Integer> tables = new ConcurrentHashMap<>();

    /** The files that have been edited since they were last read or saved. */
    private final Set<Resource> edited = ConcurrentHashMap.newKeySet();

    private final Set<Resource> reloaded = ConcurrentHashMap.newKeySet();
    private volatile boolean untold;
    private boolean hadEditors;

    SessionDomain(SiriusSession session, Consumer<List<SessionEnd.Shown>> reopen, Runnable closed) {
        this.session = session;
        editing = new SiriusEditingSession(session);
        domain = session.domain();
        layout = session.resource().getURI();
        end = new SessionEnd(session, documents, reopen);
        editing.interceptFileChanges(this::takesOver);
        editing.interceptSaving((files, write) -> SessionSave.run(documents, files, chosen -> {
            chosen.forEach(edited::remove);
            write.accept(chosen);
        }));
        editing.onClosing(() -> {
            closed.run();
            end.closing();
        });
        session.onCommit(this::committed);
        domain.getCommandStack().addCommandStackListener(event -> {
            // The table editor expects its pages to be up to date when an edit or an undo returns.
            if (Display.getCurrent() != null && !end.hasBegun() && !session.isInTransaction()) {
                tell();
            }
        });
    }

    URI layout() {
        return layout;
    }

    @Override
    public EditingDomain domain() {
        return domain;
    }

    @Override
    public boolean isDirty() {
        return session.isOpen() ? session.isDirty() : end.hasUnsavedEdits();
    }

    @Override
    public void readLater(Runnable task) {
        UiThread.later(() -> {
            if (!session.tryToRead(task)) {
                UiThread.afterAPause(() -> readLater(task));
            }
        });
    }

    @Override
    public Saveable saveable() {
        return editing.saveable();
    }

    @Override
    public boolean save() {
        BusyIndicator.showWhile(Display.getCurrent(), session::save);
        return !session.isDirty();
    }

    @Override
    public void reload(Resource file) {
        editing.reload(file);
        update();
    }

    @Override
    public void attach(IEditorPart editor) {
        tables.put(editor, ISaveablePart2.NO);
        editing.attach(editor);
    }

    @Override
    public int promptToSaveOnClose(IEditorPart editor) {
        int answer = editing.promptToSaveOnClose(editor);
        tables.put(editor, answer);
        return answer;
    }

    @Override
    public void detach(IEditorPart editor) {
        int answer = tables.remove(editor);
        if (session.isOpen()) {
            editing.detach(editor, answer == ISaveablePart2.NO);
        }
    }

    /** Takes in the open models of its own files, and tells them what has happened. Call it between transactions. */
    void update() {
        if (end.hasBegun() || !session.isOpen()) {
            return;
        }
        List<Resource> models = session.models();
        for (ModelDocument document : documents) {
            if (!models.contains(document.resource())) {
                documents.remove(document);
                document.editors().forEach(editor -> {
                    tables.remove(editor);
                    editing.detach(editor, false);
                });
                document.leave(Optional.empty(), FileMoves.NONE);
            }
        }
        for (Resource model : models) {
            if (model instanceof MarkovResource file && documentOf(file).isEmpty()) {
                offer(file);
            }
        }
        tell();
        for (Resource file : List.copyOf(edited)) {
            // Sirius discards by undoing, and calls the file saved even if the history does not reach back that far.
            if (!file.isModified() && edited.remove(file)) {
                editing.reload(file);
            }
        }
        if (documents.stream().anyMatch(document -> document.model().isEmpty())
                && editing.editors().size() == tables.size()) {
            // The table editor shows the text of a file that does not load, and a session cannot.
            session.close();
            return;
        }
        editing.sortEditors(EditorPartListener.editors());
        showEditsLeftBehind();
    }

    void forgetClosingEditors() {
        editing.forgetClosingEditors();
    }

    void saveIfShownIn(IWorkbenchWindow window) {
        if (!end.hasBegun()
                && editing.editors().stream()
                        .anyMatch(editor -> editor.getSite().getWorkbenchWindow() == window)
                && documents.stream().allMatch(ModelDocument::finishTyping)
                && isDirty()) {
            save();
        }
    }

    /** Nothing would ask about edits that the last editor has neither saved nor discarded. */
    private void showEditsLeftBehind() {
        boolean lastHasClosed = hadEditors && editing.editors().isEmpty();
        hadEditors = !editing.editors().isEmpty();
        if (lastHasClosed && !PlatformUI.getWorkbench().isClosing()) {
            documents.stream().filter(ModelDocument::hasUnsavedEdits).forEach(SessionEnd::openTables);
        }
    }

    /** Any thread may call it, and before Sirius hears of the change. */
    void filesChanged(IResourceDelta change) {
        end.filesChanged(change);
        for (ModelDocument document : documents) {
            if (WorkspaceModels.file(document.resource().getURI())
                    .map(file -> change.findMember(file.getFullPath()))
                    .filter(delta -> delta.getFlags() != IResourceDelta.MARKERS)
                    .isPresent()) {
                betweenTransactions(() -> check(document));
            }
        }
    }

    private void offer(MarkovResource file) {
        Optional<ModelDocument> open = OpenModels.of(file.getURI());
        boolean own = file.model().isPresent()
                && open.filter(other -> other.shared().isPresent()
                                || other.model().isEmpty()
                                || other.hasUnsavedEdits() && file.isModified())
                        .isEmpty()
                && (LayoutLocation.of(file.getURI()).equals(layout) || session.hasRepresentationsOf(file));
        if (domain instanceof AdapterFactoryEditingDomain guard && (own || !documents.isEmpty())) {
            guard.getResourceToReadOnlyMap().put(file, !own);
        }
        if (own) {
            ModelDocument document = OpenModels.open(file.getURI());
            documents.add(document);
            document.join(this, file);
        }
    }

    private void committed(List<Notification> changes) {
        untold = true;
        for (Notification change : changes) {
            if (change.getNotifier() instanceof MarkovResource file
                    && change.getFeatureID(Resource.class) == Resource.RESOURCE__IS_LOADED
                    && (file.isLoaded() || !file.getErrors().isEmpty())) {
                reloaded.add(file);
                edited.remove(file);
                documentOf(file).ifPresent(ModelDocument::markSaved);
            }
        }
        documents.stream()
                .map(ModelDocument::resource)
                .filter(Resource::isModified)
                .forEach(edited::add);
    }

    private void tell() {
        if (untold) {
            untold = false;
            Set<Resource> replaced = Set.copyOf(reloaded);
            reloaded.removeAll(replaced);
            for (ModelDocument document : documents) {
                if (replaced.contains(document.resource())) {
                    document.replaced();
                } else {
                    document.changed();
                }
            }
        }
    }

    /** Sirius reloads on whichever thread changed the file, which a table editor could not paint through. */
    private boolean takesOver(Resource file) {
        Optional<ModelDocument> own = documentOf(file);
        if (end.hasBegun()) {
            return true;
        }
        if (!LayoutLocation.exists(file.getURI())) {
            return false;
        }
        if (own.isPresent()) {
            return !tables.isEmpty() || file.isModified() || !own.get().stamp().isOutdated();
        }
        if (!tables.isEmpty() && !file.isModified()) {
            betweenTransactions(() -> reload(file));
            return true;
        }
        return false;
    }

    private void check(ModelDocument document) {
        if (!documents.contains(document)
                || !document.stamp().isOutdated()
                || document.stamp().isHeld()
                || document.stamp().isDeleted()) {
            return;
        }
        if (document.hasUnsavedEdits() || document.typing().isPresent()) {
            ReloadQuestion.fileChanged(document);
        } else {
            document.reload();
        }
    }

    private void betweenTransactions(Runnable task) {
        UiThread.later(() -> {
            if (!session.isOpen() || end.hasBegun()) {
                return;
            }
            if (session.isInTransaction() || ResourcesPlugin.getWorkspace().isTreeLocked()) {
                UiThread.afterAPause(() -> betweenTransactions(task));
            } else {
                task.run();
            }
        });
    }

    private Optional<ModelDocument> documentOf(Resource file) {
        return documents.stream().filter(each -> each.resource() == file).findFirst();
    }
}
