package org.phasemark.ui.internal.exchange;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Options;
import org.phasemark.analysis.Problem;
import org.phasemark.builder.workspace.JobMonitor;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.exchange.ChainFiles;
import org.phasemark.model.resource.AtomicFiles;
import org.phasemark.model.resource.MarkovResource;
import org.phasemark.report.Report;
import org.phasemark.report.input.DocumentBlock;
import org.phasemark.report.input.ReportedFile;
import org.phasemark.ui.internal.ActiveModel;
import org.phasemark.ui.internal.BackgroundTask;
import org.phasemark.ui.internal.SavedModels;
import org.phasemark.ui.internal.WorkbenchUi;
import org.phasemark.ui.internal.results.OutputFiles;

/** Writes the assessor's report on the selected models, folders or projects, and opens it in the web browser. */
public final class ReportHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Shell shell = window.getShell();
        try {
            List<IFile> models = models(HandlerUtil.getCurrentSelection(event), window.getActivePage());
            if (models.isEmpty()) {
                MessageDialog.openInformation(
                        shell,
                        "Phasemark",
                        "Open a Markov model that is in a project, or select models, or a folder or project that holds some.");
            } else if (SavedModels.offerToSave()) {
                ask(shell, models);
            }
        } catch (CoreException failure) {
            WorkbenchUi.refuse(shell, "Report", failure);
        }
        return null;
    }

    /**
     * The selected models and all those in the selected folders and projects, in the order of their paths. If nothing of
     * that kind is selected, the active editor's.
     *
     * @throws CoreException if a selected project is closed, since its models would be missing unnoticed
     */
    static List<IFile> models(ISelection selection, IWorkbenchPage page) throws CoreException {
        Set<IFile> models =
                new TreeSet<>(Comparator.comparing(file -> file.getFullPath().toString()));
        boolean chosen = false;
        for (Object item : selection instanceof IStructuredSelection items ? items.toArray() : new Object[0]) {
            IResource resource = Adapters.adapt(item, IResource.class);
            if (resource instanceof IContainer container) {
                chosen = true;
                models.addAll(WorkspaceModels.in(container));
            } else if (WorkspaceModels.isModel(resource)) {
                chosen = true;
                models.add((IFile) resource);
            }
        }
        return chosen
                ? List.copyOf(models)
                : ActiveModel.of(selection, page).stream().toList();
    }

    private static void ask(Shell shell, List<IFile> models) {
        IProject project = models.get(0).getProject();
        SavedDocumentBlock saved = new SavedDocumentBlock(project);
        ReportDialog dialog = new ReportDialog(shell, models, saved.read());
        if (dialog.open() != Window.OK) {
            return;
        }
        DocumentBlock block = dialog.block();
        BackgroundTask.start("Saving the document block", saved.write(block), done -> {});
        Path proposal = OutputFiles.beside(models.size() == 1 ? models.get(0) : project.getFile("report.html"));
        OutputFiles.ask(shell, "Save Report", proposal, List.of("html"))
                .ifPresent(report -> BackgroundTask.start(
                        "Report on " + ReportDialog.subject(models),
                        write(models, block, report),
                        page -> WorkbenchUi.browse(null, page)));
    }

    static BackgroundTask<Path> write(List<IFile> models, DocumentBlock block, Path report) {
        Set<URI> edited = SavedModels.edited();
        return progress -> {
            Options options = WorkspaceModels.options().withMonitor(new JobMonitor("Writing the report", progress));
            List<ReportedFile> files =
                    models.stream().map(model -> load(model, options)).toList();
            AtomicFiles.write(
                    report, Report.html(block, files, ChainFiles::files, edited).getBytes(StandardCharsets.UTF_8));
            OutputFiles.refresh(report);
            return report;
        };
    }

    private static ReportedFile load(IFile file, Options options) {
        MarkovResource resource = WorkspaceModels.load(file);
        return resource.model()
                .<ReportedFile>map(model -> new ReportedFile.Loaded(Analysis.of(model, options)))
                .orElseGet(() -> new ReportedFile.Unloaded(
                        resource.getURI(),
                        Problem.ofLoading(resource).stream()
                                .map(fault -> new ReportedFile.Reason(fault.line(), fault.message()))
                                .toList()));
    }
}
