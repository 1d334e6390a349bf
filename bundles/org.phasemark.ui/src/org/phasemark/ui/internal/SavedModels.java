package org.phasemark.ui.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Problem;
import org.phasemark.builder.workspace.JobMonitor;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.editor.document.OpenModels;
import org.phasemark.model.resource.MarkovResource;

/** Reports, exports and studies are of saved files, so that they can be repeated. */
public final class SavedModels {
    private SavedModels() {}

    /** Asks whether to save the editors of models, any of which may be imported. False if the user cancels. */
    public static boolean offerToSave() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWindow window = workbench.getActiveWorkbenchWindow();
        return workbench.saveAll(
                window,
                window,
                (saveable, parts) -> Arrays.stream(parts)
                        .anyMatch(part -> part instanceof IEditorPart editor
                                && ActiveModel.of(editor).isPresent()),
                true);
    }

    /** The models that an editor holds with unsaved edits. For the UI thread. */
    public static Set<URI> edited() {
        Stream<URI> open = OpenModels.all().stream()
                .filter(model -> model.hasUnsavedEdits() || model.typing().isPresent())
                .map(model -> model.resource().getURI());
        Stream<URI> asText = Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> Stream.of(page.getDirtyEditors()))
                .filter(editor -> OpenModels.all().stream()
                        .noneMatch(model -> model.editors().contains(editor)))
                .flatMap(editor -> Stream.ofNullable(Adapters.adapt(editor.getEditorInput(), IFile.class)))
                .map(WorkspaceModels::uri);
        return Stream.concat(open, asText).collect(Collectors.toSet());
    }

    /**
     * Loads a file, off the UI thread.
     *
     * @throws IOException if it does not load
     */
    public static Analysis analysis(IFile file, String task, IProgressMonitor progress) throws IOException {
        MarkovResource resource = WorkspaceModels.load(file);
        if (resource.model().isEmpty()) {
            Problem fault = Problem.ofLoading(resource).get(0);
            throw new IOException(
                    file.getName() + (fault.line() > 0 ? ":" + fault.line() : "") + ": " + fault.message());
        }
        return Analysis.of(
                resource.model().get(), WorkspaceModels.options().withMonitor(new JobMonitor(task, progress)));
    }
}
