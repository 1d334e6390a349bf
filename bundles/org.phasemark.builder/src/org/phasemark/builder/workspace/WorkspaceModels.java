package org.phasemark.builder.workspace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.URI;
import org.phasemark.analysis.Options;
import org.phasemark.analysis.ResultCache;
import org.phasemark.exchange.ChainFiles;
import org.phasemark.model.resource.MarkovResource;
import org.phasemark.model.resource.ModelFiles;

/** Model files as the workspace has them, and what all their analyses share. */
public final class WorkspaceModels {
    /** The id of the nature of a project whose models are analysed on every save. */
    public static final String NATURE = "org.phasemark.builder.nature";

    private static final ChainFiles CHAINS = new ChainFiles();
    private static final Options OPTIONS =
            Options.DEFAULT.withCache(new ResultCache()).withReader(CHAINS);

    private WorkspaceModels() {}

    /** The one result cache and the one reader of external chains. Add a monitor. */
    public static Options options() {
        return OPTIONS;
    }

    public static ChainFiles chains() {
        return CHAINS;
    }

    /** False for a project that is closed or gone. */
    public static boolean hasNature(IProject project) {
        try {
            return project.hasNature(NATURE);
        } catch (CoreException closed) {
            return false;
        }
    }

    public static boolean isModel(IResource resource) {
        return resource instanceof IFile && ModelFiles.EXTENSION.equals(resource.getFileExtension());
    }

    /** The models in a container, at any depth, without the copies that builders make. */
    public static List<IFile> in(IContainer container) throws CoreException {
        List<IFile> models = new ArrayList<>();
        container.accept(
                proxy -> {
                    if (!proxy.isDerived() && proxy.requestResource() instanceof IFile file && isModel(file)) {
                        models.add(file);
                    }
                    return !proxy.isDerived();
                },
                IResource.NONE);
        return models;
    }

    public static URI uri(IFile file) {
        return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
    }

    /** The workspace file at a URI, which need not exist. Empty for a place outside the workspace. */
    public static Optional<IFile> file(URI uri) {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        if (uri.isPlatformResource()) {
            return Optional.of(IPath.fromPortableString(uri.toPlatformString(true)))
                    .filter(path -> path.segmentCount() >= 2)
                    .map(root::getFile);
        }
        return uri.isFile() && !uri.isRelative()
                ? Arrays.stream(root.findFilesForLocationURI(
                                IPath.fromOSString(uri.toFileString()).toFile().toURI()))
                        .findFirst()
                : Optional.empty();
    }

    /** The saved file in a resource set of its own. If it does not load, the resource's errors say why. */
    public static MarkovResource load(IFile file) {
        return ModelFiles.load(ModelFiles.newResourceSet(), uri(file));
    }
}
