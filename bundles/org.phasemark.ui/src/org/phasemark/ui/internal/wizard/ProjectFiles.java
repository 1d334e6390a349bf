package org.phasemark.ui.internal.wizard;

import java.io.InputStream;
import java.net.URI;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.phasemark.builder.MarkovNature;

/** Makes projects and files for the wizards. Nothing that exists is replaced. */
public final class ProjectFiles {
    private ProjectFiles() {}

    /**
     * Creates and opens a project with the nature. A folder that is there already keeps its content.
     *
     * @param location null for the workspace's own folder
     */
    static void create(IProject project, URI location, IProgressMonitor monitor) throws CoreException {
        SubMonitor progress = SubMonitor.convert(monitor, 3);
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        description.setLocationURI(location);
        project.create(description, progress.split(1));
        project.open(progress.split(1));
        MarkovNature.setEnabled(project, true, progress.split(1));
    }

    /** Creates a file with the folders above it, and gives its project the nature, so that it is analysed. */
    public static void createFile(IFile file, InputStream content) throws CoreException {
        createFolder(file.getParent());
        file.create(content, false, null);
        MarkovNature.setEnabled(file.getProject(), true, null);
    }

    private static void createFolder(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            createFolder(folder.getParent());
            folder.create(false, true, null);
        }
    }
}
