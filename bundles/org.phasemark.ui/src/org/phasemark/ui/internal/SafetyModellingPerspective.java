package org.phasemark.ui.internal;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Projects and the outline to the left of the editor; problems and properties below it. */
public final class SafetyModellingPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        layout.createFolder("projects", IPageLayout.LEFT, 0.25f, editor).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.55f, "projects").addView(IPageLayout.ID_OUTLINE);
        IFolderLayout details = layout.createFolder("details", IPageLayout.BOTTOM, 0.7f, editor);
        details.addView(IPageLayout.ID_PROBLEM_VIEW);
        details.addView(IPageLayout.ID_PROP_SHEET);
    }
}
