package org.phasemark.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.phasemark.builder.workspace.FileDependencies;

/** Notices that a file which a study has read has changed since the study began. Any thread may call it. */
final class StudyInputListener implements IResourceChangeListener {
    private final Runnable outdated;
    private final List<IFile> changed = new ArrayList<>();
    private Optional<FileDependencies> read = Optional.empty();

    /** Starts to watch. Which files count is known only at the study's end, so until then all changes are kept. */
    StudyInputListener(Runnable outdated) {
        this.outdated = outdated;
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    }

    synchronized void studyHasRead(FileDependencies files) {
        read = Optional.of(files);
        check();
    }

    @Override
    public synchronized void resourceChanged(IResourceChangeEvent event) {
        changed.addAll(FileDependencies.changedFiles(event.getDelta()));
        check();
    }

    private void check() {
        read.ifPresent(files -> {
            if (files.includeAny(changed)) {
                outdated.run();
            }
            changed.clear();
        });
    }

    void close() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
    }
}
