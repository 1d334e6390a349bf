package org.phasemark.editor;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.page.TablePage;
import org.phasemark.editor.widget.EditTarget;
import org.phasemark.editor.widget.MenuActions;
import org.phasemark.editor.widget.StatusMessage;
import org.phasemark.model.Element;
import org.phasemark.model.Model;

/** The commands of the Edit menu, for the editor and for its Outline and Properties. */
final class EditActions {
    private final Supplier<Optional<MarkovEditor>> editor;
    private final Action undo = MenuActions.of("&Undo", () -> step(true));
    private final Action redo = MenuActions.of("&Redo", () -> step(false));
    private final Action revert = MenuActions.of("Re&vert", this::revert);
    private final Map<String, IAction> all = Map.of(
            ActionFactory.UNDO.getId(),
            undo,
            ActionFactory.REDO.getId(),
            redo,
            ActionFactory.CUT.getId(),
            atFocus("Cu&t", EditTarget::cut),
            ActionFactory.COPY.getId(),
            atFocus("&Copy", EditTarget::copy),
            ActionFactory.PASTE.getId(),
            atFocus("&Paste", EditTarget::paste),
            ActionFactory.DELETE.getId(),
            atFocus("&Delete", EditTarget::delete),
            ActionFactory.SELECT_ALL.getId(),
            atFocus("Select &All", EditTarget::selectAll),
            ActionFactory.RENAME.getId(),
            atFocus("Rena&me...", EditTarget::rename),
            ActionFactory.FIND.getId(),
            atFocus("&Find...", EditTarget::find),
            ActionFactory.REVERT.getId(),
            revert);

    EditActions(Supplier<Optional<MarkovEditor>> editor) {
        this.editor = editor;
    }

    /** Gives a view's page the commands, for as long as its control lives. */
    static void install(MarkovEditor editor, IActionBars bars, Control control) {
        EditActions actions = new EditActions(() -> Optional.of(editor));
        actions.install(bars);
        editor.model().listen(control, new ModelDocument.Listener() {
            @Override
            public void dirtyChanged() {
                actions.update();
            }
        });
    }

    void install(IActionBars bars) {
        all.forEach(bars::setGlobalActionHandler);
        update();
    }

    void update() {
        editor.get().map(MarkovEditor::model).ifPresent(model -> {
            CommandStack stack = model.domain().getCommandStack();
            boolean typing = model.typing().isPresent();
            undo.setEnabled(typing || stack.canUndo());
            undo.setText("&Undo " + (typing ? "Typing" : label(stack.getUndoCommand())));
            redo.setEnabled(!typing && stack.canRedo());
            redo.setText("&Redo " + label(stack.getRedoCommand()));
            revert.setEnabled(model.isDirty());
        });
    }

    private void revert() {
        editor.get().ifPresent(active -> active.disk().revert());
    }

    private void step(boolean back) {
        editor.get().ifPresent(active -> {
            CommandStack stack = active.getEditingDomain().getCommandStack();
            if (active.model().typing().isPresent()) {
                active.model().typing().get().cancel();
            } else if (back ? stack.canUndo() : stack.canRedo()) {
                String what = label(back ? stack.getUndoCommand() : stack.getRedoCommand());
                ChangedPlace.of(
                                active.model().resource(),
                                () -> BusyIndicator.showWhile(Display.getCurrent(), back ? stack::undo : stack::redo))
                        .ifPresent(place -> show(active, place));
                active.say(StatusMessage.plain(
                        (back ? "Undone: " : "Redone: ") + (what.isBlank() ? "an edit in another editor" : what)));
            }
        });
    }

    private static void show(MarkovEditor editor, ChangedPlace place) {
        Element row = place.row();
        if (row instanceof Model && place.removed().isPresent()) {
            editor.setActivePage(TablePage.of(place.removed().get()).title());
        } else {
            editor.follow(row, place.feature().filter(any -> row == place.element()));
        }
    }

    private static String label(Command command) {
        return command == null ? "" : command.getLabel();
    }

    /** Eclipse shows the text in its menu, in place of its own. */
    private static IAction atFocus(String text, Consumer<EditTarget> command) {
        return MenuActions.of(
                text, () -> command.accept(EditTarget.of(Display.getCurrent().getFocusControl())));
    }
}
