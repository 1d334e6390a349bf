package org.phasemark.editor.document;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.common.util.URI;
import org.phasemark.builder.workspace.WorkspaceModels;

/**
 * The one open model of each file. It stays open for as long as a table editor shows it or a {@link SharedDomain} holds
 * it. Any thread may look one up.
 */
public final class OpenModels {
    private static final List<ModelDocument> OPEN = new CopyOnWriteArrayList<>();

    private OpenModels() {}

    public static List<ModelDocument> all() {
        return List.copyOf(OPEN);
    }

    public static Optional<ModelDocument> of(IFile file) {
        return of(WorkspaceModels.uri(file));
    }

    public static Optional<ModelDocument> of(URI file) {
        return OPEN.stream()
                .filter(document -> document.resource().getURI().equals(file))
                .findFirst();
    }

    /** The open model, which is read if there is none. Attach an editor to it, or let it join a domain, at once. */
    public static ModelDocument open(URI file) {
        return of(file).orElseGet(() -> {
            ModelDocument document = new ModelDocument(file);
            OPEN.add(document);
            return document;
        });
    }

    static void closed(ModelDocument document) {
        OPEN.remove(document);
    }
}
