package org.phasemark.ui.internal.wizard;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.phasemark.ui.internal.WorkbenchUi;

/** The models that a new file can start as. Each is the file of its name under {@code templates/}. */
enum ModelTemplate {
    EMPTY("Empty", "A model with nothing in it."),
    TWO_OUT_OF_TWO(
            "Two out of two",
            "Two channels that compare their results and shut down safely when they differ."
                    + " Judged by its hazard rate, as is usual in railway signalling."),
    PROOF_TEST(
            "k out of n with proof test",
            "Redundant channels whose hidden faults a periodic proof test reveals, with a common cause."
                    + " Judged by PFDavg, as is usual in the process industry."),
    FRAGMENTS(
            "Fragments",
            "Software whose defects are removed one by one. One fragment is drawn, and a counter unfolds the others."),
    PHASES(
            "Phases",
            "A system that alternates between operation and maintenance, with a connection matrix between them.");

    private final String label;
    private final String description;

    ModelTemplate(String label, String description) {
        this.label = label;
        this.description = description;
    }

    String label() {
        return label;
    }

    String description() {
        return description;
    }

    void create(IFile file) throws CoreException {
        String path = "templates/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".markov";
        try (InputStream content =
                Platform.getBundle(WorkbenchUi.BUNDLE).getEntry(path).openStream()) {
            ProjectFiles.createFile(file, content);
        } catch (IOException failure) {
            throw new CoreException(Status.error("Cannot read the template " + label, failure));
        }
    }
}
