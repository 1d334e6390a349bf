package org.phasemark.editor.document;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/**
 * Applies an {@link ImporterRewrite} to the saved importers and to the open models of those that have unsaved edits, so
 * that neither the rename nor the edits are lost. Both editors save through it, on any thread.
 */
public final class ImporterUpdate {
    private final URI renamed;
    private final ImporterRewrite rewrite;
    private final List<ModelDocument> edited;

    private ImporterUpdate(URI renamed, ImporterRewrite rewrite, List<ModelDocument> edited) {
        this.renamed = renamed;
        this.rewrite = rewrite;
        this.edited = edited;
    }

    /** Changes no file. */
    public static ImporterUpdate none() {
        return new ImporterUpdate(URI.createURI(""), ImporterRewrite.none(), List.of());
    }

    /**
     * Works out the changes. The files that are edited in the same domain are left out: the rename has reached them.
     *
     * @param before the earlier content of the files that have been written already
     * @throws EditRefusedException if a new name would change the meaning of an importing file
     */
    public static ImporterUpdate plan(
            ModelDocument document, Map<String, String> renames, Map<URI, byte[]> before, IProgressMonitor progress)
            throws CoreException, IOException {
        if (renames.isEmpty()) {
            return none();
        }
        List<URI> together = OpenModels.all().stream()
                .filter(other -> other.domain() == document.domain())
                .map(other -> other.resource().getURI())
                .toList();
        Map<URI, byte[]> contents = new HashMap<>();
        List<ModelDocument> edited = display().syncCall(() -> {
            List<ModelDocument> others = OpenModels.all().stream()
                    .filter(other -> other.domain() != document.domain())
                    .toList();
            others.forEach(ModelDocument::finishTyping);
            List<ModelDocument> unsaved = others.stream()
                    .filter(other -> other.hasUnsavedEdits() && other.model().isPresent())
                    .toList();
            for (ModelDocument other : unsaved) {
                ByteArrayOutputStream content = new ByteArrayOutputStream();
                other.resource().doSave(content, null);
                contents.put(other.resource().getURI(), content.toByteArray());
            }
            return unsaved;
        });
        URI renamed = document.resource().getURI();
        return new ImporterUpdate(
                renamed, ImporterRewrite.plan(renamed, renames, before, contents, together, progress), edited);
    }

    /** The saved files that change. */
    public List<URI> files() {
        return rewrite.files();
    }

    /** Call it in the workspace operation that writes the renamed file. */
    public void write() throws IOException {
        List<ModelDocument> rewritten = edited.stream()
                .filter(other -> files().contains(other.resource().getURI())
                        && !other.stamp().hasChanged())
                .toList();
        try {
            rewrite.write();
        } finally {
            rewritten.forEach(ModelDocument::keepEditsOverFile);
            if (!edited.isEmpty()) {
                display().syncExec(() -> edited.forEach(this::carryInto));
            }
        }
    }

    private void carryInto(ModelDocument other) {
        other.edit("Rename from " + URI.decode(renamed.lastSegment()), edit -> {
            for (ImporterRewrite.Change change :
                    rewrite.changesToUnsaved(other.resource().getURI())) {
                Optional<EObject> element = Optional.ofNullable(other.resource().getEObject(change.id()));
                element.filter(found -> !Objects.equals(found.eGet(change.attribute()), change.text()))
                        .ifPresent(found ->
                                edit.run(new SetCommand(edit.domain(), found, change.attribute(), change.text())));
            }
        });
    }

    private static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }
}
