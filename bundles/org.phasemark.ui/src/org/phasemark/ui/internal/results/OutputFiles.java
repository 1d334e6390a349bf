package org.phasemark.ui.internal.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.phasemark.ui.internal.BackgroundTask;

/** Files that the user saves, inside the workspace or outside. */
public final class OutputFiles {
    /** Writes one file atomically. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Path file) throws IOException;
    }

    private static final int LONGEST_NAME = 60;

    private static String lastFolder;

    private OutputFiles() {}

    /** A model's place and name, without the extension. */
    public static Path beside(IFile model) {
        return Objects.requireNonNullElse(model.getLocation(), IPath.fromOSString(model.getName()))
                .removeFileExtension()
                .toPath();
    }

    /** A file name made of a title. */
    static Path named(String title) {
        String name = title.replaceAll("[^A-Za-z0-9]+", "-");
        return Path.of(name.substring(0, Math.min(name.length(), LONGEST_NAME)));
    }

    /** Asks for a file. A name without one of the extensions gets that of the chosen filter. */
    public static Optional<Path> ask(Shell shell, String title, Path proposal, List<String> extensions) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        dialog.setFilterPath(Objects.toString(proposal.getParent(), lastFolder));
        dialog.setFileName(proposal.getFileName().toString());
        dialog.setFilterExtensions(
                extensions.stream().map(extension -> "*." + extension).toArray(String[]::new));
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        boolean complete = extensions.stream()
                .anyMatch(extension -> chosen.toLowerCase(Locale.ROOT).endsWith("." + extension));
        Path file = Path.of(complete ? chosen : chosen + "." + extensions.get(Math.max(0, dialog.getFilterIndex())));
        lastFolder = dialog.getFilterPath();
        return Optional.of(file).filter(wanted -> mayWrite(shell, List.of(wanted)));
    }

    /** Asks before files are replaced. */
    public static boolean mayWrite(Shell shell, List<Path> files) {
        List<String> existing = files.stream()
                .filter(Files::exists)
                .map(file -> String.valueOf(file.getFileName()))
                .toList();
        return existing.isEmpty()
                || MessageDialog.openQuestion(shell, "Replace", "Replace " + String.join(", ", existing) + "?");
    }

    /** Writes in a job, and tells the user of a failure. */
    public static void write(Path file, Content content) {
        BackgroundTask<Path> writing = progress -> {
            content.writeTo(file);
            refresh(file);
            return file;
        };
        BackgroundTask.start("Saving " + file.getFileName(), writing, written -> {});
    }

    /** Shows a written file in the workspace, if it lies there. */
    public static void refresh(Path file) throws CoreException {
        for (IFile known : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
            known.refreshLocal(IResource.DEPTH_ZERO, null);
        }
    }
}
