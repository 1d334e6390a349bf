package org.phasemark.ui.internal;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;

/**
 * Gives the help key the page of the manual for the active editor or view. Eclipse's own listener would ask a help
 * system, which the product does not have, so the event is taken before it gets there.
 */
public final class ManualPages implements IStartup {
    private static final String MODEL_EDITOR = "org.phasemark.ui.editor";
    private static final Map<String, String> OF_VIEWS = Map.of(IPageLayout.ID_PROBLEM_VIEW, "validation.html");

    @Override
    public void earlyStartup() {
        WorkbenchUi.later(() -> {
            Display.getCurrent().addFilter(SWT.Help, ManualPages::help);
            // GTK asks for help only on Ctrl+F1.
            if (SWT.getPlatform().equals("gtk")) {
                Display.getCurrent().addFilter(SWT.KeyDown, key -> {
                    if (key.keyCode == SWT.F1 && key.stateMask == 0) {
                        help(key);
                    }
                });
            }
            if (!PlatformUI.getWorkbench().getHelpSystem().hasHelpUI()) {
                Display.getCurrent().addFilter(SWT.Show, ManualPages::hideEclipseHelp);
            }
        });
    }

    /** Without a help system these entries of the Help menu would do nothing. */
    private static void hideEclipseHelp(Event event) {
        if (event.widget instanceof Menu menu
                && menu.getParentItem() != null
                && menu.getParentItem().getData() instanceof IMenuManager help
                && IWorkbenchActionConstants.M_HELP.equals(help.getId())) {
            Stream.of(ActionFactory.HELP_CONTENTS, ActionFactory.HELP_SEARCH, ActionFactory.DYNAMIC_HELP)
                    .flatMap(entry -> Stream.ofNullable(help.find(entry.getId())))
                    .forEach(item -> item.setVisible(false));
            help.update(true);
        }
    }

    private static void help(Event event) {
        if (event.widget instanceof Control control) {
            UserManual.attachedTo(control)
                    .or(() -> WorkbenchUi.page()
                            .filter(page -> page.getWorkbenchWindow().getShell() == control.getShell())
                            .map(IWorkbenchPage::getActivePart)
                            .flatMap(ManualPages::of))
                    .ifPresent(page -> {
                        event.type = SWT.None;
                        event.doit = false;
                        UserManual.show(control.getShell(), page);
                    });
        }
    }

    /** Empty for a part that has nothing to do with models, unless no other help is installed. */
    static Optional<String> of(IWorkbenchPart part) {
        String id = part.getSite().getId();
        IWorkbenchPage page = part.getSite().getPage();
        boolean followsEditor = id.equals(IPageLayout.ID_OUTLINE) || id.equals(IPageLayout.ID_PROP_SHEET);
        Optional<IEditorPart> editor = part instanceof IEditorPart own
                ? Optional.of(own)
                : Optional.ofNullable(page.getActiveEditor()).filter(active -> followsEditor);
        return editor.flatMap(ManualPages::ofEditor)
                .or(() -> Optional.of(OF_VIEWS.getOrDefault(id, UserManual.WORKBENCH))
                        .filter(any ->
                                !PlatformUI.getWorkbench().getHelpSystem().hasHelpUI()));
    }

    private static Optional<String> ofEditor(IEditorPart editor) {
        String id = editor.getSite().getId();
        if (id.equals(MODEL_EDITOR)) {
            return Optional.of("editor.html");
        }
        return ActiveModel.of(editor)
                .map(model -> id.startsWith("org.eclipse.sirius") ? "sirius.html" : "file-format.html");
    }
}
