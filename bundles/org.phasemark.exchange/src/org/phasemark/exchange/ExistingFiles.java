package org.phasemark.exchange;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.phasemark.analysis.Monitor;
import org.phasemark.exchange.internal.explicit.RewardFiles;
import org.phasemark.exchange.internal.read.InputFile;
import org.phasemark.exchange.internal.write.OutputFile;
import org.phasemark.exchange.internal.write.RootElement;
import org.phasemark.model.MarkovPackage;

/** The files that are there before an export. It replaces an earlier export, and nobody's own work unasked. */
final class ExistingFiles {
    private static final String OUR_NAMESPACES = "urn:phasemark:";

    private ExistingFiles() {}

    /** Refuses to put something else in the place of a model, or to replace a file of the user's that was not named. */
    static void check(ExportFormat format, List<Path> files, List<? extends OutputFile> contents) throws IOException {
        Path main = files.get(0);
        if (format != ExportFormat.FLAT && RootElement.of(main).namespace().equals(MarkovPackage.eNS_URI)) {
            throw new ExportException(main.getFileName()
                    + " is a model, which the export would destroy: choose another name for the output");
        }
        for (int index = 1; index < files.size(); index++) {
            Path file = files.get(index);
            if (Files.isRegularFile(file) && Files.size(file) > 0 && !isOfExport(file, main, contents.get(index))) {
                throw new ExportException(
                        "The format " + format.id() + " also writes " + file.getFileName()
                                + ", which exists and holds something else: choose another name for the output, or delete that file");
            }
        }
    }

    /** A metamodel says whose it is. Any other file belongs to the main file beside it, if there is one. */
    private static boolean isOfExport(Path file, Path main, OutputFile content) throws IOException {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".ecore")) {
            return RootElement.of(file).defined().startsWith(OUR_NAMESPACES);
        }
        if (Files.exists(main)) {
            return true;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        content.writeBytes(bytes);
        return Files.size(file) == bytes.size() && Arrays.equals(Files.readAllBytes(file), bytes.toByteArray());
    }

    /** Warnings of the files of rewards beside a {@code .tra}, whose numbers of states are those of another chain. */
    static List<String> leftRewards(Path transitions) {
        InputFile file = new InputFile(
                URI.createFileURI(transitions.toAbsolutePath().toString()),
                URIConverter.INSTANCE,
                Monitor.NONE,
                Optional.empty(),
                Optional.empty());
        return RewardFiles.beside(file).stream()
                .map(rewards -> URI.decode(rewards.uri().lastSegment())
                        + " is not of this export, but would be read with it: delete it unless it fits the new states")
                .toList();
    }
}
