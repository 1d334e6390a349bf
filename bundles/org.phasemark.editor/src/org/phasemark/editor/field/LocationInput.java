package org.phasemark.editor.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.widget.InputRules;

/** The path of another file, relative to the model's. It proposes the files of the same project. */
final class LocationInput implements InputRules {
    private final ChoiceInput files;

    /** @param models whether to propose models, or all other files */
    LocationInput(ModelDocument model, boolean models) {
        files = new ChoiceInput(() -> WorkspaceModels.file(model.resource().getURI()).stream()
                .flatMap(own -> files(own, models).stream())
                .sorted(Comparator.comparing((String path) -> path.startsWith(".."))
                        .thenComparing(path -> path))
                .map(path -> ChoiceInput.of(path, "", Optional.empty()))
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
