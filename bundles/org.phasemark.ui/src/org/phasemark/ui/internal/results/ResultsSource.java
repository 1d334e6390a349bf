package org.phasemark.ui.internal.results;

import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.ui.IEditorPart;
import org.phasemark.builder.live.LiveAnalysis;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.editor.MarkovEditor;
import org.phasemark.ui.internal.ActiveModel;

/** Where the results of an editor's model come from: a live analysis, or else the saved file in the workspace. */
record ResultsSource(URI model, Optional<LiveAnalysis> live) {
    static Optional<ResultsSource> of(IEditorPart editor) {
        return ActiveModel.of(editor)
                .map(file -> new ResultsSource(WorkspaceModels.uri(file), LiveAnalysis.leading(file)))
                .or(() -> outsideTheWorkspace(editor));
    }

    private static Optional<ResultsSource> outsideTheWorkspace(IEditorPart editor) {
        return editor instanceof MarkovEditor own
                ? LiveAnalysis.in(own.getEditingDomain().getResourceSet())
                        .map(live -> new ResultsSource(live.resource().getURI(), Optional.of(live)))
                : Optional.empty();
    }

    String name() {
        return URI.decode(model.lastSegment());
    }
}
