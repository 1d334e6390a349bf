package org.phasemark.design.ui;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IEditorAssociationOverride;
import org.eclipse.ui.ide.ResourceUtil;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.design.sirius.SiriusSession;
import org.phasemark.editor.MarkovEditor;

/** Where Sirius is installed, opening a model or one of its problems leads to the diagram, not to the tables. */
public final class DiagramEditorOverride implements IEditorAssociationOverride {
    @Override
    public IEditorDescriptor overrideDefaultEditor(IEditorInput input, IContentType type, IEditorDescriptor usual) {
        IFile file = ResourceUtil.getFile(input);
        return WorkspaceModels.isModel(file)
                        && SiriusSession.isInstalled()
                        && (usual == null || usual.getId().equals(MarkovEditor.ID))
                ? PlatformUI.getWorkbench().getEditorRegistry().findEditor(RelayEditor.ID)
                : usual;
    }

    @Override
    public IEditorDescriptor overrideDefaultEditor(String fileName, IContentType type, IEditorDescriptor usual) {
        return usual;
    }

    @Override
    public IEditorDescriptor[] overrideEditors(IEditorInput input, IContentType type, IEditorDescriptor[] usual) {
        return usual;
    }

    @Override
    public IEditorDescriptor[] overrideEditors(String fileName, IContentType type, IEditorDescriptor[] usual) {
        return usual;
    }
}
