package org.phasemark.design.ui;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.IEditorPart;
import org.phasemark.design.live.OpenRepresentations;
import org.phasemark.design.sirius.SiriusSession;

/** Tells the model file behind an editor of Sirius, so that the Results view can follow it. */
public final class ModelFileAdapters implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object editor, Class<T> type) {
        return SiriusSession.representation((IEditorPart) editor)
                .flatMap(OpenRepresentations::file)
                .filter(type::isInstance)
                .map(type::cast)
                .orElse(null);
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IFile.class};
    }
}
