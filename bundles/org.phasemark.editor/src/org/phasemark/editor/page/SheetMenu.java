package org.phasemark.editor.page;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.phasemark.editor.navigation.NameNavigation;
import org.phasemark.editor.sheet.SheetViewer;
import org.phasemark.editor.widget.MenuActions;

/** The entries that the menu of every sheet has. */
final class SheetMenu {
    private SheetMenu() {}

    static void fill(IMenuManager menu, SheetViewer sheet) {
        boolean isList = sheet.content().listsElements();
        String rows = sheet.selection().size() > 1 ? " Rows" : " Row";
        Consumer<Action> onRows = action -> {
            action.setEnabled(!sheet.selection().isEmpty());
            menu.add(action);
        };
        onRows.accept(MenuActions.of("Edit Cell\tF2", sheet::edit));
        if (sheet.selection().size() < 2) {
            onRows.accept(MenuActions.of("Copy Cell", sheet::copy));
        }
        onRows.accept(MenuActions.of(
                sheet.selection().size() > 1 ? "Clear Cells\tDelete" : "Clear Cell\tDelete", sheet::delete));
        menu.add(new Separator());
        onRows.accept(MenuActions.of("Cut" + rows, sheet.clipboard()::cutRows));
        onRows.accept(MenuActions.of("Copy" + rows, sheet.clipboard()::copyRows));
        menu.add(MenuActions.of("Paste", sheet::paste));
        if (isList) {
            menu.add(MenuActions.of("Paste as Text", sheet.clipboard()::pasteText));
            onRows.accept(MenuActions.of("Duplicate" + rows + "\tCtrl+Shift+C", sheet::duplicate));
        }
        onRows.accept(MenuActions.of((isList ? "Delete" : "Clear") + rows + "\tCtrl+Delete", sheet::deleteRows));
        NameNavigation.fillMenu(menu, sheet.declarations());
    }
}
