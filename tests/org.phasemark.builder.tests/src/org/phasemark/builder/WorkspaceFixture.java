package org.phasemark.builder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.phasemark.builder.marker.ProblemMarkers;
import org.phasemark.builder.workspace.AnalysisJob;

/** Gives each test an empty workspace that builds only when asked, and fails it if anything is logged. */
abstract class WorkspaceFixture {
    static final Path EXAMPLES = Path.of(System.getProperty("phasemark.root"), "examples");
    static final String VIOLATED = "requirement-violated";

    /** Its hazard rate is lambda, so it meets SIL 3 below 1e-7. */
    static final String UNIT = """
        <systems xsi:type="markov:Chain" id="Unit" name="Unit">
          <states id="ok" name="Ok"/>
          <states id="lost" name="Lost" kind="hazard"/>
          <transitions id="fails" source="ok" target="lost" rate="lambda"/>
        </systems>
        """;

    static final String TARGET = """
        <requirements xsi:type="markov:SilRequirement" id="Target" name="Target" system="Unit" sil="3"/>
        """;

    final IWorkspace workspace = ResourcesPlugin.getWorkspace();
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, bundle) -> logged.add(status);

    @BeforeEach
    void watchLog() throws CoreException {
        setAutoBuilding(false);
        Platform.addLogListener(log);
    }

    @AfterEach
    void emptyWorkspace() throws CoreException, InterruptedException {
        awaitJobs(AnalysisJob.FAMILY);
        setAutoBuilding(false);
        workspace.getRoot().delete(true, true, null);
        Platform.removeLogListener(log);
        assertEquals(List.of(), logged);
    }

    /** Polls, since the job manager's own join can fail an assertion when a job ends just as it begins to listen. */
    static void awaitJobs(Object family) throws InterruptedException {
        while (Job.getJobManager().find(family).length > 0) {
            Thread.sleep(5);
        }
    }

    void setAutoBuilding(boolean on) throws CoreException {
        IWorkspaceDescription description = workspace.getDescription();
        description.setAutoBuilding(on);
        workspace.setDescription(description);
    }

    IProject project(String name) throws CoreException {
        IProject project = workspace.getRoot().getProject(name);
        project.create(null);
        project.open(null);
        MarkovNature.setEnabled(project, true, null);
        return project;
    }

    IProject examples() throws CoreException, IOException {
        IProject project = project("Examples");
        try (Stream<Path> files = Files.walk(EXAMPLES)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                save(project.getFile(EXAMPLES.relativize(file).toString()), Files.readString(file));
            }
        }
        return project;
    }

    static String lambda(String value) {
        return "<parameters id=\"lambda\" name=\"lambda\" expression=\"" + value + "\"/>\n";
    }

    /** A model file whose content starts on line 3. */
    static String model(String content) {
        return """
            <?xml version="1.0" encoding="UTF-8"?>
            <markov:Model xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:markov="urn:phasemark:markov:1">
            """ + content + "</markov:Model>\n";
    }

    static IFile save(IFile file, String text) throws CoreException {
        if (file.getParent() instanceof IFolder folder && !folder.exists()) {
            folder.create(true, true, null);
        }
        file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
        return file;
    }

    /** Gives the parameter of that name another expression, in the text of a file. */
    static String withValue(String text, String parameter, String expression) {
        String changed = text.replaceFirst(
                "(<parameters [^\\n]*?name=\"" + parameter + "\"[^>]*?expression=\")[^\"]*", "$1" + expression);
        assertTrue(changed.contains("expression=\"" + expression + "\""), parameter);
        return changed;
    }

    /** Builds incrementally, and gives the names of the files that the progress showed. */
    List<String> build() throws CoreException {
        List<String> analysed = new CopyOnWriteArrayList<>();
        workspace.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, new NullProgressMonitor() {
            @Override
            public void subTask(String name) {
                if (name.endsWith(".markov") && name.contains("Analysing ")) {
                    analysed.add(name.substring(name.lastIndexOf(' ') + 1));
                }
            }
        });
        return analysed.stream().distinct().sorted().toList();
    }

    /** Builds incrementally, and cancels when the progress shows that file. */
    void buildUntil(String file) throws CoreException {
        workspace.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, new NullProgressMonitor() {
            @Override
            public void subTask(String name) {
                if (name.endsWith(file)) {
                    setCanceled(true);
                }
            }
        });
    }

    static List<IMarker> markers(IResource resource) throws CoreException {
        return Arrays.asList(resource.findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE));
    }

    /** The rules of the error markers. */
    static List<String> errors(IResource resource) throws CoreException {
        return markers(resource).stream()
                .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
                .map(marker -> marker.getAttribute(ProblemMarkers.RULE, "not-analysed"))
                .sorted()
                .toList();
    }
}
