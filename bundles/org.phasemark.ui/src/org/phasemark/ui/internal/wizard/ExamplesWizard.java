package org.phasemark.ui.internal.wizard;

import java.net.URI;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.phasemark.ui.internal.BackgroundTask;

/** A project with a fresh copy of the examples. */
public final class ExamplesWizard extends ProjectWizard {
    public ExamplesWizard() {
        super("Phasemark Examples", "Create a project with railway, reactor and process models.", freeName());
    }

    private static String freeName() {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        String name = ExampleProject.PROJECT;
        for (int number = 2; root.getProject(name).exists(); number++) {
            name = ExampleProject.PROJECT + " " + number;
        }
        return name;
    }

    @Override
    BackgroundTask<Outcome> work(IProject project, URI location) {
        return progress -> Outcome.of(ExampleProject.create(project, location, progress));
    }
}
