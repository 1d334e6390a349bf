package org.phasemark.ui.internal.wizard;

import org.eclipse.core.resources.IFile;
import org.eclipse.ui.INewWizard;
import org.phasemark.ui.internal.BackgroundTask;

/** A model from a template. */
public final class NewModelWizard extends CreationWizard implements INewWizard {
    private final TemplatePage templates = new TemplatePage();
    private ModelFilePage place;

    public NewModelWizard() {
        super("New Markov Model");
    }

    @Override
    public void addPages() {
        place = new ModelFilePage(selection());
        addPage(place);
        addPage(templates);
    }

    @Override
    protected BackgroundTask<Outcome> work() {
        IFile file = place.file();
        ModelTemplate template = templates.template();
        return progress -> {
            template.create(file);
            return Outcome.of(file);
        };
    }
}
