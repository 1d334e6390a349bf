package org.phasemark.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.phasemark.builder.marker.ProblemMarkers;
import org.phasemark.builder.workspace.AnalysisJob;
import org.phasemark.ui.internal.wizard.ProjectFiles;

/** Gives each test the workbench with an empty workspace, and fails it if anything is logged. */
public abstract class WorkbenchFixture {
    protected static final String VIOLATED = "requirement-violated";

    protected final IWorkbench workbench = PlatformUI.getWorkbench();
    protected final IWorkbenchPage page = workbench.getWorkbenchWindows()[0].getActivePage();
    protected final IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, bundle) -> logged.add(status);

    @BeforeEach
    protected void watchLog() throws CoreException {
        root.delete(true, true, null);
        Platform.addLogListener(log);
    }

    @AfterEach
    protected void emptyWorkbench() throws CoreException {
        for (Shell shell : page.getWorkbenchWindow().getShell().getShells()) {
            if (!shell.isDisposed() && shell.getData() instanceof Dialog dialog) {
                dialog.close();
            }
        }
        page.closeAllEditors(false);
        root.delete(true, true, null);
        settle();
        Platform.removeLogListener(log);
        assertEquals(List.of(), logged);
    }

    /** Waits for the builder and all analyses, and for what they tell the UI thread. */
    protected static void settle() {
        WidgetDriver.await(
                "the jobs to end", () -> isIdle() && !Display.getCurrent().readAndDispatch() && isIdle());
    }

    private static boolean isIdle() {
        // Eclipse would wait up to a second before each build.
        Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
        return Stream.of(ResourcesPlugin.FAMILY_AUTO_BUILD, AnalysisJob.FAMILY, BackgroundTask.class)
                .allMatch(family -> Job.getJobManager().find(family).length == 0);
    }

    /** A new file in a project that has the nature. */
    protected IFile file(String name, String text) throws CoreException {
        IProject project = root.getProject("p");
        if (!project.exists()) {
            project.create(null);
            project.open(null);
        }
        IFile file = project.getFile(name);
        ProjectFiles.createFile(file, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
        return file;
    }

    protected IFile example(String path) throws CoreException, IOException {
        return file(path, Files.readString(Path.of(System.getProperty("phasemark.root"), "examples", path)));
    }

    protected static String model(String content) {
        return "<markov:Model xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\""
                + " xmlns:markov=\"urn:phasemark:markov:1\">\n" + content + "</markov:Model>\n";
    }

    /** The markers once all work has ended. */
    protected static List<IMarker> markers(IResource resource) {
        settle();
        try {
            return List.of(resource.findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE));
        } catch (CoreException failure) {
            return fail(failure);
        }
    }

    protected static List<String> rules(IResource resource) {
        return markers(resource).stream()
                .map(marker -> marker.getAttribute(ProblemMarkers.RULE, ""))
                .sorted()
                .toList();
    }

    /** Opens a wizard as the menus do. */
    protected WizardDialog wizard(IWizardRegistry registry, String id, Object... selection) throws CoreException {
        IWorkbenchWizard wizard = registry.findWizard("org.phasemark.ui." + id).createWizard();
        wizard.init(workbench, new StructuredSelection(selection));
        WizardDialog dialog = new WizardDialog(page.getWorkbenchWindow().getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        return dialog;
    }

    protected void command(String id) {
        try {
            workbench.getService(IHandlerService.class).executeCommand(id, null);
        } catch (CommandException failure) {
            fail(failure);
        }
    }
}
