package org.phasemark.design.session;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.design.live.InformationDialog;
import org.phasemark.editor.document.EditRefusedException;
import org.phasemark.editor.document.ImporterUpdate;
import org.phasemark.editor.document.ModelDocument;

/** Saves a session, and carries its renames into the files that import its models. It can ask nothing: locks are held. */
final class SessionSave {
    private SessionSave() {}

    static void run(List<ModelDocument> documents, List<Resource> files, Consumer<List<Resource>> write) {
        List<Resource> writable = new ArrayList<>(files);
        Map<ModelDocument, Map<String, String>> renames = new LinkedHashMap<>();
        Map<URI, byte[]> before = new HashMap<>();
        for (ModelDocument document : documents) {
            Resource model = document.resource();
            if (document.model().isEmpty()) {
                writable.remove(model);
            } else if (model.isModified()) {
                // Sirius would pass over a file that it cannot write, and call it saved.
                try {
                    IFile file = WorkspaceModels.file(model.getURI()).orElseThrow();
                    if (file.isReadOnly()) {
                        throw new IOException(file.getName() + " is read-only, so it was not saved.");
                    }
                    document.resource().doSave(OutputStream.nullOutputStream(), null);
                    renames.put(document, document.renames());
                    if (!renames.get(document).isEmpty() && file.exists()) {
                        before.put(model.getURI(), file.readAllBytes());
                    }
                } catch (IOException | CoreException refusal) {
                    writable.remove(model);
                    renames.remove(document);
                    InformationDialog.show(refusal.getMessage());
                }
            }
        }
        List<ModelDocument> current = documents.stream()
                .filter(document -> !document.stamp().isOutdated())
                .toList();
        write.accept(writable);
        // Sirius also writes a file that only refers to an edited one.
        current.forEach(document -> document.stamp().accept());
        renames.forEach((document, names) -> {
            if (!document.resource().isModified() || isStored(document)) {
                document.markSaved();
                carry(document, names, before);
            } else {
                InformationDialog.show(name(document) + " could not be saved: see the Error Log.");
            }
        });
    }

    /** Sirius does not write a file whose edits cancel out. */
    private static boolean isStored(ModelDocument document) {
        try {
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            document.resource().doSave(content, null);
            return Arrays.equals(
                    content.toByteArray(),
                    WorkspaceModels.file(document.resource().getURI())
                            .orElseThrow()
                            .readAllBytes());
        } catch (IOException | CoreException unreadable) {
            return false;
        }
    }

    private static void carry(ModelDocument document, Map<String, String> renames, Map<URI, byte[]> before) {
        try {
            ImporterUpdate.plan(document, renames, before, new NullProgressMonitor())
                    .write();
        } catch (IOException | CoreException | EditRefusedException obstacle) {
            InformationDialog.show(name(document) + " was saved, but the files that import it keep the old names.\n\n"
                    + obstacle.getMessage());
        }
    }

    private static String name(ModelDocument document) {
        return URI.decode(document.resource().getURI().lastSegment());
    }
}
