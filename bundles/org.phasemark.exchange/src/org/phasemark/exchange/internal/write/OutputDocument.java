package org.phasemark.exchange.internal.write;

import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.phasemark.analysis.Monitor;
import org.phasemark.model.resource.AtomicFiles;

/** The text of a file, made while it is written. Lines end in LF. */
@FunctionalInterface
public interface OutputDocument {
    void writeTo(Writer out) throws IOException;

    /** Writes each file inside the writing of the one before, so that all are complete when the first is renamed. */
    static void writeAll(List<Path> files, List<OutputDocument> documents, Monitor monitor) throws IOException {
        if (files.isEmpty()) {
            return;
        }
        AtomicFiles.write(files.get(0), file -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(
                    watched(file, "Writing " + files.get(0).getFileName(), monitor), StandardCharsets.UTF_8));
            documents.get(0).writeTo(out);
            out.flush();
            writeAll(files.subList(1, files.size()), documents.subList(1, documents.size()), monitor);
        });
    }

    private static OutputStream watched(OutputStream file, String step, Monitor monitor) {
        return new FilterOutputStream(file) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                if (monitor.isCanceled()) {
                    throw new CancellationException();
                }
                monitor.step(step, 0, 1);
                out.write(bytes, offset, length);
            }
        };
    }
}
