package org.phasemark.design.ui;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.EditorPart;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.design.live.UiThread;

/**
 * Stands for the diagram wherever Eclipse wants an editor on the model file: in Open With, and when a problem is
 * opened. It closes itself at once and opens the diagram, whose input is the representations file. A file
 * that does not load opens in the table editor instead, which shows its text at the error.
 */
public final class RelayEditor extends EditorPart implements IGotoMarker {
    static final String ID = "org.phasemark.design.editor";

    private Optional<IMarker> marker = Optional.empty();

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (ResourceUtil.getFile(input) == null) {
            throw new PartInitException("Only a file in the workspace has diagrams");
        }
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public void createPartControl(Composite parent) {
        // The marker, if there is one, comes in between.
        UiThread.later(this::relay);
    }

    @Override
    public void gotoMarker(IMarker target) {
        marker = Optional.of(target);
    }

    private void relay() {
        IFile file = ResourceUtil.getFile(getEditorInput());
        IWorkbenchPage page = getSite().getPage();
        if (page.getReference(this) == null) {
            return;
        }
        page.closeEditor(this, false);
        Optional<String> element = marker.map(target ->
                URI.createURI(target.getAttribute(EValidator.URI_ATTRIBUTE, "")).fragment());
        if (!loads(file)
                || element.map(id -> RepresentationOpener.reveal(file, id))
                        .orElseGet(() -> RepresentationOpener.open(file))
                        .isEmpty()) {
            try {
                IEditorPart tables = OpenTablesHandler.open(page, file);
                marker.ifPresent(target -> IDE.gotoMarker(tables, target));
            } catch (PartInitException failure) {
                ILog.of(RelayEditor.class).log(failure.getStatus());
            }
        }
    }

    /** A file without content becomes an empty model when its diagram opens. */
    private static boolean loads(IFile file) {
        return WorkspaceModels.load(file).model().isPresent()
                || file.getLocation() != null
                        && file.exists()
                        && file.getLocation().toFile().length() == 0;
    }

    @Override
    public void setFocus() {}

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor progress) {}

    @Override
    public void doSaveAs() {}
}
