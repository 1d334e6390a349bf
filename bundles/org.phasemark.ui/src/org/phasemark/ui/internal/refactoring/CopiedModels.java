package org.phasemark.ui.internal.refactoring;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourceAttributes;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;

/** Makes copies stand alone: their links lead to what was copied with them, and otherwise where the originals' lead. */
final class CopiedModels {
    private CopiedModels() {}

    /** Call it after the copying. No original is changed. Returns the layouts that it has copied besides. */
    static List<IFile> complete(Relocation copied) throws CoreException {
        CompanionFiles companions = new CompanionFiles(copied, new RefactoringStatus());
        Map<IFile, IFile> layouts = companions.layouts();
        for (Map.Entry<IFile, IFile> layout : layouts.entrySet()) {
            layout.getKey().copy(layout.getValue().getFullPath(), true, null);
        }
        Relocation made = copied.with(layouts);
        Relocation links = made.with(companions.modelsOfCopiedLayouts());
        for (IPath path : made.places().keySet()) {
            IResource top = ResourcesPlugin.getWorkspace().getRoot().findMember(path);
            for (IFile original : top == null ? List.<IFile>of() : LinkUpdate.candidates(top)) {
                update(made.apply(original), original, links);
            }
        }
        return List.copyOf(layouts.values());
    }

    private static void update(IFile copy, IFile original, Relocation links) throws CoreException {
        Optional<LinkUpdate> update;
        try {
            update = LinkUpdate.of(copy, original, links);
        } catch (IOException broken) {
            // The copy is as broken as its original, and is marked so.
            return;
        }
        if (update.isPresent()) {
            // A copy of a read-only layout would otherwise go on editing the original.
            Optional<ResourceAttributes> readOnly =
                    Optional.ofNullable(copy.getResourceAttributes()).filter(ResourceAttributes::isReadOnly);
            if (readOnly.isPresent()) {
                readOnly.get().setReadOnly(false);
                copy.setResourceAttributes(readOnly.get());
            }
            copy.setContents(new ByteArrayInputStream(update.get().after()), IResource.FORCE, null);
        }
    }
}
