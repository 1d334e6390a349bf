package org.phasemark.ui.internal.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IExportWizard;
import org.phasemark.builder.export.KeptExports;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.ui.internal.ActiveModel;
import org.phasemark.ui.internal.BackgroundTask;
import org.phasemark.ui.internal.SavedModels;
import org.phasemark.ui.internal.WorkbenchUi;
import org.phasemark.ui.internal.results.OutputFiles;
import org.phasemark.ui.internal.wizard.CreationWizard;

/** Writes a saved model in the format of another tool. */
public final class ExportWizard extends CreationWizard implements IExportWizard {
    private ExportPage page;

    public ExportWizard() {
        super("Export");
    }

    @Override
    protected String manualPage() {
        return "formats.html";
    }

    @Override
    public void addPages() {
        Optional<IFile> active = WorkbenchUi.page().flatMap(open -> ActiveModel.of(selection(), open));
        List<IFile> models = new ArrayList<>();
        try {
            models.addAll(WorkspaceModels.in(ResourcesPlugin.getWorkspace().getRoot()));
        } catch (CoreException failure) {
            WorkbenchUi.refuse(null, getWindowTitle(), failure);
        }
        active.filter(file -> !models.contains(file)).ifPresent(models::add);
        page = new ExportPage(models, active);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        return OutputFiles.mayWrite(getShell(), page.target().files(page.file()))
                && (!page.target().needsModel() || SavedModels.offerToSave())
                && super.performFinish();
    }

    @Override
    protected BackgroundTask<CreationWizard.Outcome> work() {
        ExportTarget target = page.target();
        Optional<IFile> model = target.needsModel() ? Optional.of(page.model()) : Optional.empty();
        Optional<String> system = page.system();
        Path main = page.file();
        Optional<IFile> inWorkspace = page.fileInWorkspace();
        boolean kept = page.keepsUpToDate();
        return progress -> {
            List<String> warnings = List.of();
            if (model.isPresent()) {
                warnings = target.write(SavedModels.analysis(model.get(), "Exporting", progress), system, main);
            } else {
                target.format().orElseThrow().write(main);
            }
            if (kept) {
                KeptExports.keep(inWorkspace.orElseThrow(), model.orElseThrow());
            } else if (inWorkspace.isPresent()) {
                KeptExports.release(inWorkspace.get());
            }
            for (Path file : target.files(main)) {
                OutputFiles.refresh(file);
            }
            return new CreationWizard.Outcome(Optional.empty(), warnings);
        };
    }
}
