package org.phasemark.editor;

import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.Saveable;
import org.phasemark.editor.document.ModelDocument;

/** Is equal for all editors of one open model, from which the workbench knows to ask only when the last one closes. */
final class ModelSaveable extends Saveable {
    private final ModelDocument model;
    private final boolean onlyTyping;

    private ModelSaveable(ModelDocument model, boolean onlyTyping) {
        this.model = model;
        this.onlyTyping = onlyTyping;
    }

    static Saveable of(ModelDocument model) {
        return new ModelSaveable(model, false);
    }

    /** All that an editor of the model holds. A shared domain stands for the edits, but knows nothing of typed text. */
    static Saveable[] all(ModelDocument model) {
        return model.shared()
                .map(shared -> new Saveable[] {new ModelSaveable(model, true), shared.saveable()})
                .orElseGet(() -> new Saveable[] {of(model)});
    }

    @Override
    public String getName() {
        return URI.decode(model.resource().getURI().lastSegment());
    }

    @Override
    public String getToolTipText() {
        URI uri = model.resource().getURI();
        return uri.isPlatformResource() ? uri.toPlatformString(true) : uri.toFileString();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return PlatformUI.getWorkbench()
                .getEditorRegistry()
                .findEditor(MarkovEditor.ID)
                .getImageDescriptor();
    }

    @Override
    public boolean isDirty() {
        return onlyTyping ? model.typing().isPresent() : editors().anyMatch(MarkovEditor::isDirty);
    }

    @Override
    public void doSave(IProgressMonitor progress) {
        editors()
                .filter(MarkovEditor::isDirty)
                .min(Comparator.comparing(editor -> editor.getSite().getPage().getActiveEditor() != editor))
                .ifPresent(editor -> editor.doSave(progress));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ModelSaveable same && same.model == model && same.onlyTyping == onlyTyping;
    }

    @Override
    public int hashCode() {
        return Objects.hash(model, onlyTyping);
    }

    private Stream<MarkovEditor> editors() {
        return model.editors().stream().map(MarkovEditor.class::cast);
    }
}
