package org.phasemark.design.ui;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.handlers.HandlerUtil;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.design.live.InformationDialog;

/** Opens the diagram of each selected model file, or else of the one in the active editor. */
public final class OpenDiagramHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        List<IFile> files = models(HandlerUtil.getCurrentStructuredSelection(event).stream());
        if (files.isEmpty()) {
            files = models(Stream.of(HandlerUtil.getActiveEditor(event), HandlerUtil.getActiveEditorInput(event)));
        }
        if (files.isEmpty()) {
            InformationDialog.show("Select a .markov file first.");
        }
        files.forEach(RepresentationOpener::open);
        return null;
    }

    private static List<IFile> models(Stream<?> objects) {
        return objects.map(object -> Adapters.adapt(object, IFile.class))
                .filter(WorkspaceModels::isModel)
                .distinct()
                .toList();
    }
}
