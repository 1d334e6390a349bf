package org.phasemark.ui.internal;

import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.phasemark.ui.internal.wizard.Examples;

/** Puts the examples into a new workspace, once. Only the Phasemark product sets the preference that asks for it. */
final class FirstStart {
    static final String PREFERENCE = "offerExamples";

    private FirstStart() {}

    static void offerExamples() {
        if (!Platform.getPreferencesService().getBoolean(Ui.BUNDLE, PREFERENCE, false, null)) {
            return;
        }
        InstanceScope.INSTANCE.getNode(Ui.BUNDLE).putBoolean(PREFERENCE, false);
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        if (root.getProjects().length == 0) {
            Ui.later(() -> Ui.page()
                    .ifPresent(page -> page.getWorkbenchWindow().getShell().setMaximized(true)));
            Task.start(
                    "Creating the examples",
                    progress -> Examples.create(root.getProject(Examples.PROJECT), null, progress),
                    Ui::revealAndOpen);
        }
    }
}
