package org.phasemark.ui.internal.exchange;

import java.io.IOException;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.osgi.service.prefs.BackingStoreException;
import org.phasemark.report.input.DocumentBlock;
import org.phasemark.report.input.DocumentBlock.Field;
import org.phasemark.ui.internal.BackgroundTask;

/** The document block of a project's last report. It is a file in the project's settings, so a team can share it. */
record SavedDocumentBlock(IProject project) {
    private static final String NODE = "org.phasemark.report";

    /** Before the first report, only the project has a name. */
    DocumentBlock read() {
        DocumentBlock block = DocumentBlock.EMPTY;
        for (Field field : Field.values()) {
            block = block.with(field, node().get(field.key(), field == Field.PROJECT ? project.getName() : ""));
        }
        return block;
    }

    BackgroundTask<DocumentBlock> write(DocumentBlock block) {
        return progress -> {
            IEclipsePreferences node = node();
            Stream.of(Field.values()).forEach(field -> node.put(field.key(), block.get(field)));
            try {
                node.flush();
            } catch (BackingStoreException failure) {
                throw new IOException(
                        "The fields of the report cannot be saved in " + project.getName() + ": "
                                + failure.getMessage(),
                        failure);
            }
            return block;
        };
    }

    private IEclipsePreferences node() {
        return new ProjectScope(project).getNode(NODE);
    }
}
