package org.phasemark.ui.internal.editor.page;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.phasemark.ui.internal.editor.sheet.Sheet;
import org.phasemark.ui.internal.editor.widget.Actions;

/** The entries that the menu of every sheet has. */
final class SheetMenu {
    private SheetMenu() {}

    static void fill(IMenuManager menu, Sheet sheet) {
        List<Action> onRows = List.of(
                Actions.of("Edit Cell", sheet::edit),
                Actions.of("Copy", sheet::copy),
                Actions.of("Copy Rows with Titles", sheet::copyRows));
        onRows.forEach(action -> action.setEnabled(!sheet.selection().isEmpty()));
        onRows.forEach(menu::add);
        menu.add(Actions.of("Paste", sheet::paste));
    }
}
