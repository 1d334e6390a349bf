package org.phasemark.design.ui;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.design.live.InformationDialog;

/** Opens the diagram of each selected model file, or else of the one in the active editor. */
public final class OpenDiagramHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        files(event).forEach(RepresentationOpener::open);
        return null;
    }

    /** The files selected in a view, or else that of the editor in front, which the toolbar always means. */
    static List<IFile> files(ExecutionEvent event) {
        List<IFile> selected = HandlerUtil.getActivePart(event) instanceof IEditorPart
                ? List.of()
                : models(HandlerUtil.getCurrentStructuredSelection(event).stream());
        List<IFile> edited =
                models(Stream.of(HandlerUtil.getActiveEditor(event), HandlerUtil.getActiveEditorInput(event)));
        boolean byButton = event.getTrigger() instanceof Event click && click.widget instanceof ToolItem;
        List<IFile> files = byButton && !edited.isEmpty() || selected.isEmpty() ? edited : selected;
        if (files.isEmpty()) {
            InformationDialog.show("Select a .markov file in the workspace first.");
        }
        return files;
    }

    private static List<IFile> models(Stream<?> objects) {
        return objects.map(object -> Adapters.adapt(object, IFile.class))
                .filter(WorkspaceModels::isModel)
                .distinct()
                .toList();
    }
}
