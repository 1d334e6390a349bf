package org.phasemark.ui.internal.perspective;

import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.phasemark.ui.internal.BackgroundTask;
import org.phasemark.ui.internal.WorkbenchUi;
import org.phasemark.ui.internal.wizard.ExampleProject;

/** Puts the examples into a new workspace, once. Only the Phasemark product sets the preference that asks for it. */
public final class FirstStart {
    public static final String PREFERENCE = "offerExamples";

    private FirstStart() {}

    public static void offerExamples() {
        if (!Platform.getPreferencesService().getBoolean(WorkbenchUi.BUNDLE, PREFERENCE, false, null)) {
            return;
        }
        InstanceScope.INSTANCE.getNode(WorkbenchUi.BUNDLE).putBoolean(PREFERENCE, false);
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        if (root.getProjects().length == 0) {
            WorkbenchUi.later(() -> WorkbenchUi.page()
                    .ifPresent(page -> page.getWorkbenchWindow().getShell().setMaximized(true)));
            BackgroundTask.start(
                    "Creating the examples",
                    progress -> ExampleProject.create(root.getProject(ExampleProject.PROJECT), null, progress),
                    WorkbenchUi::revealAndOpen);
        }
    }
}
