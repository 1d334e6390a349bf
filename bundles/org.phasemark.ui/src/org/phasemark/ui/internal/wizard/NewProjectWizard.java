package org.phasemark.ui.internal.wizard;

import java.net.URI;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.phasemark.ui.internal.BackgroundTask;

/** A project with the nature and a first model. */
public final class NewProjectWizard extends ProjectWizard {
    private final TemplatePage templates = new TemplatePage();

    public NewProjectWizard() {
        super("Safety Modelling Project", "Create a project whose models are analysed on every save.", null);
        addPage(templates);
    }

    @Override
    BackgroundTask<Outcome> work(IProject project, URI location) {
        ModelTemplate template = templates.template();
        return progress -> {
            IFile model = project.getFile("model.markov");
            ProjectFiles.create(project, location, progress);
            if (!model.exists()) {
                template.create(model);
            }
            return Outcome.of(model);
        };
    }
}
