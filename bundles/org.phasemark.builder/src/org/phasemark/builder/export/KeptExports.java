package org.phasemark.builder.export;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.exchange.ExportFormat;

/** The evaluated models that are written again after each build. They are a setting of the project that holds them. */
public final class KeptExports {
    /** In this node each key is the path of an export, and its value that of the model. Both are relative to the project. */
    private static final String NODE = "org.phasemark.builder.exports";

    private static final Map<IFile, ExportUpdate> UPDATES = new ConcurrentHashMap<>();

    private KeptExports() {}

    /** Why an export of a model cannot be kept up to date in a file, as a sentence. */
    public static Optional<String> obstacle(IFile model, Optional<IFile> export) {
        if (!WorkspaceModels.hasNature(model.getProject())) {
            return Optional.of(
                    "The models of this project are not analysed on each save, so no export of them can be kept up to date.");
        }
        return export.filter(file -> fits(file, model.getProject())).isPresent()
                ? Optional.empty()
                : Optional.of("An export that is kept up to date must lie in the model's project, and end in ."
                        + ExportFormat.EVALUATED.extension() + ".");
    }

    private static boolean fits(IFile export, IProject project) {
        return export.getProject().equals(project)
                && ExportFormat.EVALUATED.extension().equals(export.getFileExtension());
    }

    /** @throws IllegalArgumentException if there is an {@link #obstacle} */
    public static void keep(IFile export, IFile model) throws CoreException {
        obstacle(model, Optional.of(export)).ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
        node(export.getProject()).put(key(export), key(model));
        store(export);
    }

    /** Leaves the file as it is from now on. */
    public static void release(IFile export) throws CoreException {
        if (modelOf(export).isPresent()) {
            node(export.getProject()).remove(key(export));
            store(export);
        }
    }

    /** The model of which a file is kept up to date. It need not exist. */
    public static Optional<IFile> modelOf(IFile export) {
        return Optional.ofNullable(in(export.getProject()).get(export));
    }

    public static List<IFile> of(IFile model) {
        return in(model.getProject()).entrySet().stream()
                .filter(kept -> kept.getValue().equals(model))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** For the builder, once it has marked a model. It returns at once. */
    public static void modelBuilt(IFile model) {
        of(model).forEach(export -> update(export).request(true));
    }

    /**
     * For the builder, at its end. It returns at once.
     *
     * @param unfinished the models that were due and have not been analysed
     */
    public static void buildEnded(IProject project, Collection<IFile> unfinished) {
        in(project).forEach((export, model) -> {
            if (unfinished.contains(model) || !model.exists()) {
                update(export).request(false);
            }
        });
    }

    private static ExportUpdate update(IFile export) {
        return UPDATES.computeIfAbsent(export, file -> new ExportUpdate(file, () -> modelOf(file)));
    }

    /** The models by their exports, in the order of the paths. An entry that leads out of the project is ignored. */
    private static Map<IFile, IFile> in(IProject project) {
        Map<IFile, IFile> kept = new LinkedHashMap<>();
        try {
            Preferences node = node(project);
            for (String key : project.isAccessible() ? new TreeSet<>(List.of(node.keys())) : Set.<String>of()) {
                file(project, key)
                        .filter(export -> fits(export, project))
                        .ifPresent(
                                export -> file(project, node.get(key, "")).ifPresent(model -> kept.put(export, model)));
            }
        } catch (BackingStoreException | IllegalStateException projectGone) {
            kept.clear();
        }
        return kept;
    }

    private static Optional<IFile> file(IProject project, String key) {
        return Optional.of(IPath.fromPortableString(key))
                .filter(path -> path.segmentCount() > 0 && !path.segment(0).equals(".."))
                .map(project::getFile);
    }

    private static Preferences node(IProject project) {
        return new ProjectScope(project).getNode(NODE);
    }

    private static String key(IFile file) {
        return file.getProjectRelativePath().toPortableString();
    }

    private static void store(IFile export) throws CoreException {
        try {
            node(export.getProject()).flush();
        } catch (BackingStoreException failure) {
            throw new CoreException(
                    Status.error("The settings of " + export.getProject().getName() + " cannot be saved", failure));
        }
        update(export).request(true);
    }
}
