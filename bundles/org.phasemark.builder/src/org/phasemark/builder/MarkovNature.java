package org.phasemark.builder;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.phasemark.builder.marker.ProblemMarkers;
import org.phasemark.builder.workspace.WorkspaceModels;

/** Marks a project whose models are analysed on every save. */
public final class MarkovNature implements IProjectNature {
    private static final String ID = WorkspaceModels.NATURE;

    private static final String BUILDER = "org.phasemark.builder.builder";

    private IProject project;

    /** Adds or removes the nature, and leaves the project's other natures and builders as they are. */
    public static void setEnabled(IProject project, boolean enabled, IProgressMonitor progress) throws CoreException {
        IProjectDescription description = project.getDescription();
        if (description.hasNature(ID) != enabled) {
            Stream<String> others = Arrays.stream(description.getNatureIds()).filter(id -> !ID.equals(id));
            description.setNatureIds((enabled ? Stream.concat(others, Stream.of(ID)) : others).toArray(String[]::new));
            project.setDescription(description, progress);
        }
    }

    @Override
    public void configure() throws CoreException {
        IProjectDescription description = project.getDescription();
        ICommand command = description.newCommand();
        command.setBuilderName(BUILDER);
        description.setBuildSpec(
                Stream.concat(otherBuilders(description), Stream.of(command)).toArray(ICommand[]::new));
        project.setDescription(description, null);
    }

    @Override
    public void deconfigure() throws CoreException {
        IProjectDescription description = project.getDescription();
        description.setBuildSpec(otherBuilders(description).toArray(ICommand[]::new));
        project.setDescription(description, null);
        project.deleteMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE);
    }

    private static Stream<ICommand> otherBuilders(IProjectDescription description) {
        return Arrays.stream(description.getBuildSpec()).filter(command -> !BUILDER.equals(command.getBuilderName()));
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }
}
