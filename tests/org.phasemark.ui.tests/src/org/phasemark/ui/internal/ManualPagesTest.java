package org.phasemark.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

class ManualPagesTest extends WorkbenchFixture {
    @Test
    void editorsAndTheViewsThatFollowThemHaveTheirPages() throws CoreException {
        IFile model = file("m.markov", model(""));
        assertEquals(
                Optional.of("editor.html"), ManualPages.of(IDE.openEditor(page, model, "org.phasemark.ui.editor")));
        assertEquals(Optional.of("editor.html"), ManualPages.of(page.showView(IPageLayout.ID_OUTLINE)));
        assertEquals(Optional.of("validation.html"), ManualPages.of(page.showView(IPageLayout.ID_PROBLEM_VIEW)));
        assertEquals(Optional.of("workbench.html"), ManualPages.of(page.showView(IPageLayout.ID_PROJECT_EXPLORER)));
    }

    @Test
    void wizardsHaveTheirPages() throws CoreException {
        WizardDialog dialog = wizard(workbench.getImportWizardRegistry(), "import");
        assertEquals(
                Optional.of("formats.html"),
                UserManual.attachedTo(dialog.getCurrentPage().getControl()));
    }
}
