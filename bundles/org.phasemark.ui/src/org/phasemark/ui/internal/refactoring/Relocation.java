package org.phasemark.ui.internal.refactoring;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.URI;
import org.phasemark.builder.workspace.WorkspaceModels;

/** Files, folders and projects that are moved or copied together: their new paths in the workspace, by the old ones. */
record Relocation(Map<IPath, IPath> places) {
    IFile apply(IFile file) {
        IPath path = file.getFullPath();
        return places.keySet().stream()
                .filter(old -> old.isPrefixOf(path))
                .max(Comparator.comparingInt(IPath::segmentCount))
                .map(old -> file(places.get(old).append(path.removeFirstSegments(old.segmentCount()))))
                .orElse(file);
    }

    /** Where a link should lead. It stays if it would lead from a model to a file that is none, or the other way. */
    URI apply(URI link) {
        return WorkspaceModels.file(link)
                .flatMap(old -> Optional.of(apply(old))
                        .filter(moved ->
                                !moved.equals(old) && WorkspaceModels.isModel(moved) == WorkspaceModels.isModel(old)))
                .map(WorkspaceModels::uri)
                .orElse(link);
    }

    boolean moves(IFile file) {
        return !apply(file).equals(file);
    }

    Relocation with(Map<IFile, IFile> files) {
        Map<IPath, IPath> all = new LinkedHashMap<>(places);
        files.forEach((from, to) -> all.put(from.getFullPath(), to.getFullPath()));
        return new Relocation(all);
    }

    Relocation inverse() {
        Map<IPath, IPath> back = new LinkedHashMap<>();
        places.forEach((from, to) -> back.put(to, from));
        return new Relocation(back);
    }

    static IFile file(IPath path) {
        return ResourcesPlugin.getWorkspace().getRoot().getFile(path);
    }
}
