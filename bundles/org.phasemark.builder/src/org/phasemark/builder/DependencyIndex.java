package org.phasemark.builder;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.phasemark.builder.workspace.FileDependencies;
import org.phasemark.model.resource.AtomicFiles;

/** What each model of a project needed when it was last built. It lasts over a restart; a model that it lacks is built. */
final class DependencyIndex {
    private final IProject project;
    private final Map<IFile, FileDependencies> entries = new HashMap<>();
    private boolean changed;

    private DependencyIndex(IProject project) {
        this.project = project;
    }

    static DependencyIndex read(IProject project) {
        DependencyIndex index = new DependencyIndex(project);
        try (InputStream input = Files.newInputStream(index.store())) {
            Properties stored = new Properties();
            stored.load(input);
            for (String path : stored.stringPropertyNames()) {
                index.entries.put(
                        project.getWorkspace().getRoot().getFile(IPath.fromPortableString(path)),
                        new FileDependencies(
                                Set.copyOf(stored.getProperty(path).lines().toList())));
            }
        } catch (IOException | IllegalArgumentException missingOrDamaged) {
            index.entries.clear();
        }
        return index;
    }

    void write() {
        if (!changed) {
            return;
        }
        Properties stored = new Properties();
        entries.forEach((file, needs) ->
                stored.setProperty(file.getFullPath().toPortableString(), String.join("\n", needs.paths())));
        try {
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            stored.store(content, null);
            AtomicFiles.write(store(), content.toByteArray());
            changed = false;
        } catch (IOException failure) {
            store().toFile().delete();
            ILog.of(DependencyIndex.class).warn("Cannot keep the dependencies of " + project.getName(), failure);
        }
    }

    Optional<FileDependencies> of(IFile model) {
        return Optional.ofNullable(entries.get(model));
    }

    void put(IFile model, FileDependencies needs) {
        changed |= !needs.equals(entries.put(model, needs));
    }

    void remove(IFile model) {
        changed |= entries.remove(model) != null;
    }

    void retain(Collection<IFile> models) {
        changed |= entries.keySet().retainAll(new HashSet<>(models));
    }

    /** The projects, present or not, in which the models need files. */
    List<IProject> otherProjects() {
        return entries.values().stream()
                .flatMap(needs -> needs.projects().stream())
                .distinct()
                .map(project.getWorkspace().getRoot()::getProject)
                .filter(other -> !other.equals(project))
                .toList();
    }

    private Path store() {
        return project.getWorkingLocation("org.phasemark.builder")
                .append("dependencies.properties")
                .toPath();
    }
}
