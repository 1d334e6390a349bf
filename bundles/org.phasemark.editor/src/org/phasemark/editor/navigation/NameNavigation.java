package org.phasemark.editor.navigation;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.editor.document.WorkspaceUses;
import org.phasemark.editor.widget.MenuActions;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.NamedElement;
import org.phasemark.model.edit.MarkovItemProviders;
import org.phasemark.model.edit.ModelCommands;

/** Open Declaration and Find References. Where several elements are in question, a menu lets the user choose. */
public final class NameNavigation {
    private static final int MOST_CHOICES = 20;

    private NameNavigation() {}

    public static void openDeclaration(List<? extends Element> declarations) {
        choose(declarations, element -> open(EcoreUtil.getURI(element), Optional.empty()));
    }

    public static void findReferences(List<? extends Element> declarations) {
        choose(referable(declarations), NameNavigation::findReferences);
    }

    /** Lists the uses in the whole workspace. */
    public static void findReferences(NamedElement element) {
        WorkspaceUses.read(element.eResource().getURI()).ifPresent(workspace -> {
            try {
                ((ReferencesView) page().showView(ReferencesView.ID)).show(element, workspace.all(element));
            } catch (PartInitException failure) {
                StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW | StatusManager.LOG);
            }
        });
    }

    /** Adds both commands to a context menu, as far as they would do something. */
    public static void fillMenu(IMenuManager menu, List<? extends Element> declarations) {
        menu.add(new Separator());
        if (!declarations.isEmpty()) {
            menu.add(MenuActions.of("Open Declaration\tF3", () -> openDeclaration(declarations)));
        }
        if (!referable(declarations).isEmpty()) {
            menu.add(MenuActions.of("Find References\tCtrl+Shift+G", () -> findReferences(declarations)));
        }
        menu.add(new Separator());
    }

    /** Opens the table editor on the file of an element, at that element if it is still there. */
    public static void open(URI element, Optional<EStructuralFeature> feature) {
        URI file = element.trimFragment();
        try {
            IEditorPart opened = file.isFile()
                    ? IDE.openEditor(page(), Path.of(file.toFileString()).toUri(), RevealTarget.TABLE_EDITOR, true)
                    : page().openEditor(
                                    new FileEditorInput(
                                            WorkspaceModels.file(file).orElseThrow()),
                                    RevealTarget.TABLE_EDITOR,
                                    true,
                                    IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
            if (opened instanceof RevealTarget editor
                    && editor.model().resource().getEObject(element.fragment()) instanceof Element own) {
                editor.reveal(own, feature);
            }
        } catch (PartInitException failure) {
            StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW | StatusManager.LOG);
        }
    }

    private static List<NamedElement> referable(List<? extends Element> elements) {
        return elements.stream()
                .filter(ModelCommands::needsName)
                .map(NamedElement.class::cast)
                .toList();
    }

    private static <T extends Element> void choose(List<T> elements, Consumer<T> action) {
        List<T> present =
                elements.stream().filter(each -> each.eResource() != null).toList();
        Control focus = Display.getCurrent().getFocusControl();
        if (present.size() < 2 || focus == null) {
            present.stream().findFirst().ifPresent(action);
            return;
        }
        AdapterFactoryItemDelegator labels = new AdapterFactoryItemDelegator(new MarkovItemProviders());
        Menu menu = new Menu(focus.getShell(), SWT.POP_UP);
        for (T element : present.subList(0, Math.min(present.size(), MOST_CHOICES))) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            String owner = element.eContainer() instanceof MarkovSystem system ? " in " + system.getName() : "";
            item.setText(LegacyActionTools.escapeMnemonics(labels.getText(element) + owner));
            item.addListener(SWT.Selection, event -> {
                if (element.eResource() != null) {
                    action.accept(element);
                }
            });
        }
        // The selection is reported after the menu has been hidden.
        menu.addListener(SWT.Hide, event -> event.display.asyncExec(menu::dispose));
        menu.setLocation(focus.toDisplay(corner(focus)));
        menu.setVisible(true);
    }

    private static Point corner(Control control) {
        if (control instanceof Table table && table.getSelectionIndex() >= 0) {
            Rectangle row = table.getItem(table.getSelectionIndex()).getBounds(0);
            return new Point(row.x + row.width, row.y + row.height);
        }
        Point size = control.getSize();
        return control instanceof Text ? new Point(0, size.y) : new Point(size.x / 2, size.y / 2);
    }

    private static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    }
}
