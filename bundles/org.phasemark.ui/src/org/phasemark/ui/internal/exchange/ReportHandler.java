package org.phasemark.ui.internal.exchange;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.common.util.URI;
import org.eclipse.swt.widgets.Shell;
import org.phasemark.exchange.ChainFiles;
import org.phasemark.model.resource.AtomicFiles;
import org.phasemark.report.Report;
import org.phasemark.ui.internal.BackgroundTask;
import org.phasemark.ui.internal.SavedModelHandler;
import org.phasemark.ui.internal.SavedModels;
import org.phasemark.ui.internal.WorkbenchUi;
import org.phasemark.ui.internal.results.OutputFiles;

/** Writes the assessor's report, and opens it in the web browser. */
public final class ReportHandler extends SavedModelHandler {
    @Override
    protected void execute(String command, IFile file, Shell shell) {
        OutputFiles.ask(shell, "Save Report", OutputFiles.beside(file), List.of("html"))
                .ifPresent(report -> BackgroundTask.start(
                        "Report on " + file.getName(), write(file, report), page -> WorkbenchUi.browse(null, page)));
    }

    static BackgroundTask<Path> write(IFile model, Path report) {
        Set<URI> edited = SavedModels.edited();
        return progress -> {
            String html = Report.htmlOfSaved(
                    SavedModels.analysis(model, "Writing the report", progress), ChainFiles::files, edited);
            AtomicFiles.write(report, html.getBytes(StandardCharsets.UTF_8));
            OutputFiles.refresh(report);
            return report;
        };
    }
}
