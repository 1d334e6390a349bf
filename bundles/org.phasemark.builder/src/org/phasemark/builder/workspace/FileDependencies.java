package org.phasemark.builder.workspace;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.phasemark.exchange.ChainFiles;
import org.phasemark.model.ExternalChain;
import org.phasemark.model.Import;
import org.phasemark.model.resource.ModelFiles;

/** The paths of the workspace files on which an analysis rests, the missing ones too. */
public record FileDependencies(Set<String> paths) {
    private static final int CHANGES = IResourceDelta.CONTENT | IResourceDelta.REPLACED | IResourceDelta.LOCAL_CHANGED;

    /** Of a resource set in which a model has been analysed, so that it holds every model that was needed. */
    public static FileDependencies of(ResourceSet resources) {
        List<URI> uris = new ArrayList<>();
        for (Resource resource : resources.getResources()) {
            uris.add(resource.getURI());
            resource.getAllContents().forEachRemaining(element -> uris.addAll(named(element)));
        }
        return new FileDependencies(uris.stream()
                .flatMap(uri -> WorkspaceModels.file(uri).stream())
                .map(FileDependencies::path)
                .collect(Collectors.toCollection(TreeSet::new)));
    }

    private static List<URI> named(EObject element) {
        if (element instanceof Import imported && imported.getLocation() != null) {
            return ModelFiles.locate(element.eResource().getURI(), imported.getLocation()).stream()
                    .toList();
        }
        return element instanceof ExternalChain external ? ChainFiles.files(external) : List.of();
    }

    /** The files that were added, removed or given other content. */
    public static List<IFile> changedFiles(IResourceDelta delta) {
        List<IFile> files = new ArrayList<>();
        if (delta.getResource() instanceof IFile file
                && (delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & CHANGES) != 0)) {
            files.add(file);
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            files.addAll(changedFiles(child));
        }
        return files;
    }

    public boolean includeAny(Collection<IFile> files) {
        return files.stream().map(FileDependencies::path).anyMatch(paths::contains);
    }

    /** The names of the projects in which the files lie. */
    public List<String> projects() {
        return paths.stream()
                .map(path -> IPath.fromPortableString(path).segment(0))
                .distinct()
                .toList();
    }

    private static String path(IResource file) {
        return file.getFullPath().toPortableString();
    }
}
