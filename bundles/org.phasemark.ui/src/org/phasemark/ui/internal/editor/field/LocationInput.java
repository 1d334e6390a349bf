package org.phasemark.ui.internal.editor.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.phasemark.builder.WorkspaceModels;
import org.phasemark.ui.internal.editor.document.OpenModel;
import org.phasemark.ui.internal.editor.widget.Input;

/** The path of another file, relative to the model's. It proposes the files of the same project. */
final class LocationInput implements Input {
    private final Choices files;

    /** @param models whether to propose models, or all other files */
    LocationInput(OpenModel model, boolean models) {
        files = new Choices(() -> WorkspaceModels.file(model.resource().getURI()).stream()
                .flatMap(own -> files(own, models).stream())
                .sorted(Comparator.comparing((String path) -> path.startsWith(".."))
                        .thenComparing(path -> path))
                .map(path -> Choices.of(path, "", Optional.empty()))
                .toList());
    }

    @Override
    public List<Proposal> proposals(String text, int caret) {
        return files.proposals(text, caret);
    }

    @Override
    public boolean isChoice() {
        return true;
    }

    private static List<String> files(IFile own, boolean models) {
        List<String> paths = new ArrayList<>();
        try {
            own.getProject().accept(member -> {
                boolean hidden = member.getName().startsWith(".");
                if (member instanceof IFile
                        && !hidden
                        && !member.equals(own)
                        && WorkspaceModels.isModel(member) == models) {
                    paths.add(member.getFullPath()
                            .makeRelativeTo(own.getParent().getFullPath())
                            .toString());
                }
                return !hidden || member instanceof IProject;
            });
        } catch (CoreException closed) {
            return List.of();
        }
        return paths;
    }
}
