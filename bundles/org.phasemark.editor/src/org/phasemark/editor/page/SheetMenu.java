package org.phasemark.editor.page;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.phasemark.editor.sheet.SheetViewer;
import org.phasemark.editor.widget.MenuActions;

/** The entries that the menu of every sheet has. */
final class SheetMenu {
    private SheetMenu() {}

    static void fill(IMenuManager menu, SheetViewer sheet) {
        List<Action> onRows = List.of(
                MenuActions.of("Edit Cell", sheet::edit),
                MenuActions.of("Copy", sheet::copy),
                MenuActions.of("Copy Rows with Titles", sheet::copyRows));
        onRows.forEach(action -> action.setEnabled(!sheet.selection().isEmpty()));
        onRows.forEach(menu::add);
        menu.add(MenuActions.of("Paste", sheet::paste));
    }
}
