package org.phasemark.ui.internal.wizard;

import java.net.URI;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.phasemark.ui.internal.BackgroundTask;

/** A wizard that makes a project, and then offers the Safety Modelling perspective. */
abstract class ProjectWizard extends CreationWizard implements INewWizard, IExecutableExtension {
    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");
    private IConfigurationElement declaration;

    ProjectWizard(String title, String description, String name) {
        super("New " + title);
        page.setTitle(title);
        page.setDescription(description);
        page.setInitialProjectName(name);
        addPage(page);
    }

    /** @param location null for the workspace's own folder */
    abstract BackgroundTask<Outcome> work(IProject project, URI location);

    @Override
    protected final BackgroundTask<Outcome> work() {
        return work(page.getProjectHandle(), page.useDefaults() ? null : page.getLocationURI());
    }

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        declaration = element;
    }

    @Override
    public boolean performFinish() {
        boolean done = super.performFinish();
        if (done) {
            BasicNewProjectResourceWizard.updatePerspective(declaration);
        }
        return done;
    }
}
