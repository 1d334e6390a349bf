package org.phasemark.design.ui;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.EditorPart;
import org.phasemark.design.live.UiThread;

/**
 * Stands for the diagram wherever Eclipse wants an editor on the model file: in Open With, and when a problem is
 * opened. It closes itself at once and opens the diagram, whose input is the representations file.
 */
public final class RelayEditor extends EditorPart implements IGotoMarker {
    static final String ID = "org.phasemark.design.editor";

    private String element;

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
    public void gotoMarker(IMarker marker) {
        element =
                URI.createURI(marker.getAttribute(EValidator.URI_ATTRIBUTE, "")).fragment();
    }

    private void relay() {
        IFile file = ResourceUtil.getFile(getEditorInput());
        getSite().getPage().closeEditor(this, false);
        if (element == null) {
            RepresentationOpener.open(file);
        } else {
            RepresentationOpener.reveal(file, element);
        }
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
