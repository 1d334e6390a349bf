package org.phasemark.ui.internal.perspective;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.phasemark.editor.navigation.ReferencesView;
import org.phasemark.ui.internal.results.ResultsView;

/** Projects and the outline to the left of the editor, results to its right, problems and properties below it. */
public final class SafetyModellingPerspective implements IPerspectiveFactory {
    public static final String ID = "org.phasemark.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        layout.createFolder("projects", IPageLayout.LEFT, 0.17f, editor).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.5f, "projects").addView(IPageLayout.ID_OUTLINE);
        layout.createFolder("results", IPageLayout.RIGHT, 0.62f, editor).addView(ResultsView.ID);
        IFolderLayout details = layout.createFolder("details", IPageLayout.BOTTOM, 0.75f, editor);
        details.addView(IPageLayout.ID_PROBLEM_VIEW);
        details.addView(IPageLayout.ID_PROP_SHEET);
        details.addPlaceholder(ReferencesView.ID);
        details.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        details.addPlaceholder("org.eclipse.pde.runtime.LogView");
        FirstStart.offerExamples();
    }
}
