package org.phasemark.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

class WorkbenchTest {
    private static final List<String> VIEWS = List.of(
            IPageLayout.ID_PROJECT_EXPLORER,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_PROP_SHEET);

    @Test
    void productOpensWithItsViewsAndLogsNothing() throws IOException, PartInitException {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        IWorkbenchPage page = window.getActivePage();
        assertTrue(
                window.getShell().getText().endsWith("Phasemark"),
                window.getShell().getText());
        assertEquals("org.phasemark.ui.perspective", page.getPerspective().getId());
        for (String view : VIEWS) {
            assertNotNull(page.findViewReference(view), view);
            assertTrue(page.isPartVisible(page.showView(view)), view);
        }
        while (Display.getCurrent().readAndDispatch()) {
            // Lets the views finish opening.
        }

        assertEquals(List.of(), errorLog());
    }

    @Test
    void testsCanFindTheCheckout() {
        assertTrue(Files.isRegularFile(Path.of(System.getProperty("phasemark.root"), "releng", "build")));
    }

    /** Every entry since the start, except the test harness's note of its own time limit. */
    private static List<String> errorLog() throws IOException {
        Path log = Platform.getLogFileLocation().toPath();
        if (!Files.exists(log)) {
            return List.of();
        }
        return Stream.of(Files.readString(log).split("(?m)^!ENTRY "))
                .skip(1)
                .filter(entry -> !entry.startsWith("org.eclipse.tycho.surefire.osgibooter 1 "))
                .toList();
    }
}
