package org.phasemark.ui.internal.results;

import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.ui.IEditorPart;
import org.phasemark.builder.LiveAnalysis;
import org.phasemark.builder.WorkspaceModels;
import org.phasemark.ui.internal.ActiveModel;
import org.phasemark.ui.internal.editor.MarkovEditor;

/** Where the results of an editor's model come from: a live analysis, or else the saved file in the workspace. */
record Source(URI model, Optional<LiveAnalysis> live) {
    static Optional<Source> of(IEditorPart editor) {
        return ActiveModel.of(editor)
                .map(file -> new Source(WorkspaceModels.uri(file), LiveAnalysis.leading(file)))
                .or(() -> outsideTheWorkspace(editor));
    }

    private static Optional<Source> outsideTheWorkspace(IEditorPart editor) {
        return editor instanceof MarkovEditor own
                ? LiveAnalysis.in(own.getEditingDomain().getResourceSet())
                        .map(live -> new Source(live.resource().getURI(), Optional.of(live)))
                : Optional.empty();
    }

    String name() {
        return URI.decode(model.lastSegment());
    }
}
