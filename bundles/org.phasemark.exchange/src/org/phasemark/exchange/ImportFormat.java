package org.phasemark.exchange;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.phasemark.exchange.internal.explicit.DrnReader;
import org.phasemark.exchange.internal.explicit.PrismExplicitReader;
import org.phasemark.exchange.internal.explicit.StormExplicitReader;
import org.phasemark.exchange.internal.ode.OdeReader;
import org.phasemark.exchange.internal.psa.OpenPsaReader;
import org.phasemark.exchange.internal.read.FileContent;
import org.phasemark.exchange.internal.read.InputFile;
import org.phasemark.exchange.internal.read.JsonChainReader;
import org.phasemark.exchange.internal.table.DotReader;
import org.phasemark.exchange.internal.table.TableReader;

/** The formats that can be read. The ids are stable; more formats may be added. */
public enum ImportFormat {
    TABLE(
            "table",
            "Table of transitions, rates, parameters or safety functions",
            TableReader::read,
            "csv",
            "tsv",
            "tab",
            "txt",
            "xlsx",
            "xlsm"),
    PRISM_EXPLICIT(
            "prism-explicit", "PRISM explicit files", PrismExplicitReader::read, "tra", PrismExplicitReader.COMBINED),
    STORM_EXPLICIT("storm-explicit", "Storm explicit files", StormExplicitReader::read, "tra"),
    DRN("drn", "Storm DRN", DrnReader::read, "drn"),
    JSON("json", "Chain in JSON", JsonChainReader::read, "json"),
    OPEN_PSA("open-psa", "Open-PSA fault tree", OpenPsaReader::read, "xml", "opsa"),
    DOT("dot", "Graphviz DOT", DotReader::read, "dot", "gv"),
    ODE("ode", "Open Dependability Exchange (ODE)", OdeReader::read, "ddi", "ode", "model", "xmi", "xml");

    private interface Reader {
        FileContent read(InputFile source) throws IOException;
    }

    private final String id;
    private final String title;
    private final Reader reader;
    private final List<String> extensions;

    ImportFormat(String id, String title, Reader reader, String... extensions) {
        this.id = id;
        this.title = title;
        this.reader = reader;
        this.extensions = List.of(extensions);
    }

    public static Optional<ImportFormat> withId(String id) {
        return Arrays.stream(values())
                .filter(format -> format.id.equalsIgnoreCase(id))
                .findFirst();
    }

    /** The name on the command line and in an external chain's {@code format}. */
    public String id() {
        return id;
    }

    /** The name for a menu. */
    public String title() {
        return title;
    }

    /** The usual extensions, without the dot. */
    public List<String> extensions() {
        return extensions;
    }

    /** The format of a file, by its extension and, where two share that, its first word. */
    static ImportFormat of(InputFile source) throws IOException {
        String extension = source.extension();
        if (STORM_EXPLICIT.extensions.contains(extension) && StormExplicitReader.recognises(source)) {
            return STORM_EXPLICIT;
        }
        if (OPEN_PSA.extensions.contains(extension) && OdeReader.recognises(source)) {
            return ODE;
        }
        for (ImportFormat format : values()) {
            if (format.extensions.contains(extension)) {
                return format;
            }
        }
        throw source.refusal(0, "The format is not known: " + advice(extension));
    }

    private static String advice(String extension) {
        return switch (extension) {
            case "lab", "sta" -> "name the .tra file beside this one";
            case "sm", "prism" -> "let PRISM write explicit files, with -exportmodel chain.tra,lab,sta";
            case "xls", "xlsb", "ods", "numbers" -> "save the sheet as xlsx or CSV";
            default ->
                Arrays.stream(values())
                        .flatMap(format -> format.extensions.stream())
                        .distinct()
                        .collect(Collectors.joining(" .", "a model ends in .markov, and other files in one of .", ""));
        };
    }

    FileContent read(InputFile source) throws IOException {
        return reader.read(source);
    }
}
