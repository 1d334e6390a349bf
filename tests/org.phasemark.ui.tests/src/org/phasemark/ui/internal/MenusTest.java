package org.phasemark.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.navigator.CommonNavigator;
import org.junit.jupiter.api.Test;

class MenusTest extends WorkbenchFixture {
    @Test
    void noEntryIsBlankAndTheExplorerOffersANewModel() throws CoreException {
        IFile model = file("m.markov", model(""));
        IDE.openEditor(page, model);
        settle();
        List<String> entries = entries(page.getWorkbenchWindow().getShell().getMenuBar(), "");
        CommonNavigator explorer = (CommonNavigator) page.showView(IPageLayout.ID_PROJECT_EXPLORER);
        explorer.getCommonViewer().refresh();
        for (Object selected : List.of(model, model.getProject())) {
            explorer.selectReveal(new StructuredSelection(selected));
            List<String> context = entries(explorer.getCommonViewer().getTree().getMenu(), "Explorer");
            entries.addAll(context);
        }
        assertEquals(
                List.of(
                        " > Help > Show Active Keybindings...",
                        " > Help > Phasemark Manual",
                        " > Help > About Phasemark"),
                entries.stream().filter(entry -> entry.startsWith(" > Help > ")).toList());
        assertEquals(
                1,
                entries.stream().filter("Explorer > Safety Report..."::equals).count(),
                "on the project, and not on one model");
        assertEquals(
                2,
                entries.stream().filter("Explorer > New > Markov Model"::equals).count());
        assertEquals(
                List.of(),
                entries.stream()
                        .filter(entry -> entry.endsWith("> ") || entry.contains("> %"))
                        .toList());
    }

    /** The paths of all entries. A menu without any counts as a blank entry. */
    private static List<String> entries(Menu menu, String path) {
        List<String> entries = new ArrayList<>();
        menu.notifyListeners(SWT.Show, new Event());
        for (MenuItem item : menu.getItems()) {
            String entry = path + " > "
                    + item.getText().replace("&", "").replaceFirst("\t.*", "").strip();
            if ((item.getStyle() & SWT.SEPARATOR) == 0) {
                entries.add(entry);
            }
            if (item.getMenu() != null && item.isEnabled()) {
                List<String> inside = entries(item.getMenu(), entry);
                entries.addAll(inside.isEmpty() ? List.of(entry + " > ") : inside);
            }
        }
        menu.notifyListeners(SWT.Hide, new Event());
        return entries;
    }
}
