package org.phasemark.ui.internal.wizard;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.phasemark.model.resource.ModelFiles;
import org.phasemark.ui.internal.ActiveModel;
import org.phasemark.ui.internal.WorkbenchUi;

/** The folder and name of a model file that does not exist yet. */
public final class ModelFilePage extends WizardNewFileCreationPage {
    private String proposed = "";

    public ModelFilePage(IStructuredSelection selection) {
        super("file", place(selection));
        setTitle("Markov Model");
        setDescription("Choose the folder and the name of the new model.");
        setFileExtension(ModelFiles.EXTENSION);
    }

    /** The selected resource, else the model under edit, else the only project. */
    private static IStructuredSelection place(IStructuredSelection selection) {
        List<IProject> projects = openProjects();
        return Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class))
                .or(() -> WorkbenchUi.page().flatMap(page -> ActiveModel.of(page.getActiveEditor())))
                .or(() -> projects.stream().findFirst().filter(only -> projects.size() == 1))
                .map(StructuredSelection::new)
                .orElse(StructuredSelection.EMPTY);
    }

    private static List<IProject> openProjects() {
        return Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .filter(IProject::isOpen)
                .toList();
    }

    /** Sets the name of the file, unless the user has typed another. */
    public void propose(String name) {
        if (proposed.isEmpty() || proposed.equals(getFileName())) {
            proposed = name;
            setFileName(name);
        }
    }

    public IFile file() {
        return ResourcesPlugin.getWorkspace()
                .getRoot()
                .getFile(getContainerFullPath().append(getFileName()));
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        // The page opens without a message, but a lack of projects cannot be mended on it.
        if (visible && openProjects().isEmpty()) {
            validatePage();
        }
    }

    @Override
    protected boolean validatePage() {
        if (openProjects().isEmpty()) {
            setErrorMessage("There is no open project: choose File > New > Safety Modelling Project first.");
            return false;
        }
        return super.validatePage();
    }

    @Override
    protected void createAdvancedControls(Composite parent) {
        // The new model has content of its own, so it cannot be a link.
    }

    @Override
    protected IStatus validateLinkedResource() {
        return Status.OK_STATUS;
    }
}
