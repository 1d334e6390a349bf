package org.phasemark.ui.internal.wizard;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.phasemark.ui.internal.WorkbenchUi;

/** The example models, which the build packs into the bundle. */
public final class ExampleProject {
    public static final String PROJECT = "Examples";

    private static final String FOLDER = "/examples/";
    private static final String FIRST = "railway/two-out-of-two.markov";

    private ExampleProject() {}

    /**
     * Creates a project with a copy of the examples. Files that its folder holds already are kept.
     *
     * @param location null for the workspace's own folder
     * @return the example to read first
     */
    public static IFile create(IProject project, URI location, IProgressMonitor monitor) throws CoreException {
        Enumeration<URL> entries = Platform.getBundle(WorkbenchUi.BUNDLE).findEntries(FOLDER, "*", true);
        if (entries == null) {
            throw new CoreException(Status.error("This Phasemark was not built by Maven, so it has no examples"));
        }
        List<URL> files = Collections.list(entries).stream()
                .filter(entry -> !entry.getPath().endsWith("/"))
                .toList();
        project.getWorkspace()
                .run(
                        progress -> {
                            ProjectFiles.create(project, location, progress);
                            for (URL entry : files) {
                                copy(entry, project.getFile(entry.getPath().substring(FOLDER.length())));
                            }
                        },
                        monitor);
        return project.getFile(FIRST);
    }

    private static void copy(URL entry, IFile file) throws CoreException {
        if (!file.exists()) {
            try (InputStream content = entry.openStream()) {
                ProjectFiles.createFile(file, content);
            } catch (IOException failure) {
                throw new CoreException(Status.error("Cannot read the example " + file.getName(), failure));
            }
        }
    }
}
