package org.phasemark.editor.widget;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Control;

/** Makes the actions of menus and tool bars. */
public final class MenuActions {
    private MenuActions() {}

    public static Action of(String label, Runnable task) {
        return new Action(label) {
            @Override
            public void run() {
                task.run();
            }
        };
    }

    public static Action of(String label, ImageDescriptor icon, Runnable task) {
        Action action = of(label, task);
        action.setImageDescriptor(icon);
        return action;
    }

    /** Gives a control a menu that is filled each time it opens. */
    public static void contextMenu(Control control, IMenuListener filler) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(filler);
        control.setMenu(menu.createContextMenu(control));
        control.addDisposeListener(event -> menu.dispose());
    }
}
