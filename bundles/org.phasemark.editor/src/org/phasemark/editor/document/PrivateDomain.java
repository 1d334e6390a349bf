package org.phasemark.editor.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.phasemark.builder.snapshot.ModelCopy;
import org.phasemark.model.resource.MarkovResource;

/** The editing domain of a file that is in no {@link SharedDomain}. What the file imports is read-only in it. */
final class PrivateDomain extends AdapterFactoryEditingDomain {
    /** Each step that is handed over costs a copy of the model, so older ones are joined into one. */
    private static final int MOST_STEPS = 25;

    /** The content after one step of the undo history. */
    record Step(String label, MarkovResource content) {}

    private final MarkovResource file;

    PrivateDomain(AdapterFactory providers, MarkovResource file) {
        super(providers, new BasicCommandStack(), file.getResourceSet());
        this.file = file;
        resourceSet.eAdapters().add(new EditingDomainProvider(this));
    }

    @Override
    public boolean isReadOnly(Resource other) {
        return other != null && other != file;
    }

    BasicCommandStack stack() {
        return (BasicCommandStack) commandStack;
    }

    /**
     * Undoes the edits since the last save and returns them, oldest first. The first leads from the saved file to its
     * content even if undo does not lead back there.
     */
    List<Step> unwind(boolean differsFromFile) {
        List<Step> steps = new ArrayList<>();
        while (stack().isSaveNeeded() && stack().canUndo() && steps.size() < MOST_STEPS) {
            steps.add(step(stack().getUndoCommand().getLabel()));
            stack().undo();
        }
        if (differsFromFile || stack().isSaveNeeded()) {
            steps.add(step("Earlier Edits"));
        }
        Collections.reverse(steps);
        return steps;
    }

    /** Drops the imported files, which are read again when they are next needed. */
    void forgetImports(FileMoves moves) {
        for (Resource other : List.copyOf(resourceSet.getResources())) {
            if (other != file) {
                other.setURI(moves.apply(other.getURI()));
                other.unload();
                resourceSet.getResources().remove(other);
            }
        }
        moves.redirect(file);
    }

    /** Turns all elements into proxies, which is how those who hold one learn that it has been replaced. */
    void unload() {
        forgetImports(FileMoves.NONE);
        file.unload();
    }

    private Step step(String label) {
        return new Step(label, ModelCopy.of(file, List.of()));
    }
}
