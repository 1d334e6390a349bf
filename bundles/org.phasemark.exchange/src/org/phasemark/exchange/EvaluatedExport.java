package org.phasemark.exchange;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.phasemark.analysis.Analysis;
import org.phasemark.exchange.internal.evaluated.EvaluatedModelWriter;
import org.phasemark.exchange.internal.write.ExportRequest;
import org.phasemark.exchange.internal.write.OutputDocument;
import org.phasemark.exchange.internal.write.RootElement;
import org.phasemark.model.resource.AtomicFiles;

/**
 * The files of an {@linkplain ExportFormat#EVALUATED evaluated model} that is written again and again without anybody
 * being asked. A file is replaced only if it is of that format, and only if its content changes.
 */
public final class EvaluatedExport {
    private static final String NAMESPACE = "urn:phasemark:evaluated:1";

    private final Path main;

    /** @param main the file of the evaluated model */
    public EvaluatedExport(Path main) {
        this.main = main;
    }

    /** The file of the model, and that of its metamodel. */
    public List<Path> files() {
        return ExportFormat.EVALUATED.files(main);
    }

    /** Those of the files that exist and hold something else. They are left alone. */
    public List<Path> foreignFiles() throws IOException {
        List<Path> foreign = new ArrayList<>();
        for (Path file : files()) {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isOfFormat(file)) {
                foreign.add(file);
            }
        }
        return foreign;
    }

    /** @throws org.phasemark.analysis.AnalysisException if a setting names no parameter */
    public void update(Analysis analysis) throws IOException {
        write(EvaluatedModelWriter.write(
                new ExportRequest(ExportFormat.EVALUATED.id(), analysis, Optional.empty(), main)));
    }

    /** Replaces the numbers and verdicts by an error that says why there are none. */
    public void withdraw(String reason) throws IOException {
        write(EvaluatedModelWriter.withoutResults(main, reason));
    }

    private void write(List<OutputDocument> documents) throws IOException {
        for (int index = 0; index < documents.size(); index++) {
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            documents.get(index).writeBytes(content);
            Path file = files().get(index);
            List<Path> foreign = foreignFiles();
            if (!foreign.contains(main) && !foreign.contains(file) && !holds(file, content.toByteArray())) {
                AtomicFiles.write(file, content.toByteArray());
            }
        }
    }

    private static boolean holds(Path file, byte[] content) throws IOException {
        return Files.exists(file)
                && Files.size(file) == content.length
                && Arrays.equals(Files.readAllBytes(file), content);
    }

    private boolean isOfFormat(Path file) throws IOException {
        RootElement root = RootElement.of(file);
        return NAMESPACE.equals(file.equals(main) ? root.namespace() : root.defined());
    }
}
