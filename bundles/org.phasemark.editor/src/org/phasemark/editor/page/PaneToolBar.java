package org.phasemark.editor.page;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;

/** A tool bar with the buttons of a pane. */
final class PaneToolBar {
    private final ToolBarManager manager = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    private final ToolBar bar;
    private EditorPane shown;
    private List<String> labels = List.of();

    PaneToolBar(Composite parent) {
        bar = manager.createControl(parent);
        bar.addDisposeListener(event -> manager.removeAll());
    }

    ToolBar bar() {
        return bar;
    }

    /** Tells whether the buttons have changed. */
    boolean show(EditorPane pane) {
        ToolBarManager wanted = new ToolBarManager();
        pane.fill(wanted);
        List<String> wantedLabels = Stream.of(wanted.getItems())
                .map(item -> ((ActionContributionItem) item).getAction().getText())
                .toList();
        if (pane == shown && wantedLabels.equals(labels)) {
            return false;
        }
        shown = pane;
        labels = wantedLabels;
        manager.removeAll();
        pane.fill(manager);
        manager.update(true);
        return true;
    }
}
