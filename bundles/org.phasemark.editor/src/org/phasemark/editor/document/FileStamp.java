package org.phasemark.editor.document;

import java.io.File;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.emf.common.util.URI;
import org.phasemark.builder.workspace.WorkspaceModels;

/** Which version of its file a document knows: the one that was last read, written or asked about. For any thread. */
public final class FileStamp {
    private final Supplier<URI> place;
    private volatile long known;
    private volatile boolean held;

    FileStamp(Supplier<URI> place) {
        this.place = place;
        accept();
    }

    /** Takes the file as it is now for known. */
    public void accept() {
        known = stamp();
    }

    /** Whether the workspace has seen the file change or go since. */
    public boolean isOutdated() {
        return stamp() != known;
    }

    public boolean isDeleted() {
        return stamp() == IResource.NULL_STAMP;
    }

    /** Whether the file has content that the user has not been told of, even if the workspace has missed it. */
    public boolean hasChanged() {
        return isOutdated() && !isDeleted()
                || file().filter(file -> file.exists() && !file.isSynchronized(IResource.DEPTH_ZERO))
                        .isPresent();
    }

    /** Whether changes are to be ignored for now, because the file is being written or asked about. */
    public boolean isHeld() {
        return held;
    }

    public void setHeld(boolean held) {
        this.held = held;
    }

    private Optional<IFile> file() {
        return Optional.of(place.get()).filter(URI::isPlatformResource).flatMap(WorkspaceModels::file);
    }

    private long stamp() {
        return file().map(IResource::getModificationStamp).orElseGet(() -> {
            File local = new File(place.get().toFileString());
            return local.exists() ? local.lastModified() : IResource.NULL_STAMP;
        });
    }
}
