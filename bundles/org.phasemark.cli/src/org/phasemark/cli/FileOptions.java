package org.phasemark.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.phasemark.analysis.Severity;
import org.phasemark.exchange.ChainFiles;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.ImportOptions;
import org.phasemark.exchange.ImportOptions.Storage;
import org.phasemark.exchange.Imported;
import org.phasemark.exchange.Importer;
import org.phasemark.exchange.Remark;
import org.phasemark.exchange.StateRoles;
import org.phasemark.model.Parameter;
import org.phasemark.model.expression.Names;
import picocli.CommandLine.Option;

/** The options that say how a file of another format is read. */
final class FileOptions {
    @Option(
            names = "--parameters",
            paramLabel = "TABLE",
            description = "Takes the values of parameters from a table. Repeatable.")
    private List<String> tables = new ArrayList<>();

    @Option(
            names = "--initial",
            paramLabel = "STATE",
            description = "In an imported file: the initial state or label. !LABEL is the complement. Repeatable.")
    private List<String> initial = new ArrayList<>();

    @Option(names = "--safe", paramLabel = "STATE", description = "Likewise: down, with safety kept.")
    private List<String> safe = new ArrayList<>();

    @Option(names = "--dangerous", paramLabel = "STATE", description = "Likewise: safety lost; may be repaired.")
    private List<String> dangerous = new ArrayList<>();

    @Option(names = "--hazard", paramLabel = "STATE", description = "Likewise: safety lost for good.")
    private List<String> hazard = new ArrayList<>();

    @Option(names = "--encoding", paramLabel = "NAME", description = "The code page of a table, such as windows-1250.")
    private String encoding;

    StateRoles roles() {
        return new StateRoles(initial, safe, dangerous, hazard);
    }

    /** Imports a file with the states' roles and the tables' parameters, and adds to a list of warnings. */
    Imported importFile(
            Importer importer,
            String file,
            URI destination,
            Storage storage,
            Terminal terminal,
            List<Finding> warnings) {
        Imported imported = read(
                importer, file, destination, withEncoding().withRoles(roles()).withStorage(storage), terminal);
        warnings.addAll(warnings(imported, file));
        List<Parameter> own = imported.model().getParameters();
        for (Parameter given : parameters(terminal, warnings)) {
            own.removeIf(parameter -> Names.normalize(parameter.getName()).equals(Names.normalize(given.getName())));
            own.add(given);
        }
        return imported;
    }

    /** The parameters to which the tables give a value, in their order. */
    List<Parameter> parameters(Terminal terminal, List<Finding> warnings) {
        List<Parameter> parameters = new ArrayList<>();
        for (String table : tables) {
            Imported imported =
                    read(new Importer(new ChainFiles()), table, FileNames.uri(table), withEncoding(), terminal);
            if (!imported.model().getSystems().isEmpty()) {
                throw new Refusal(List.of(
                        Finding.error(table, 0, "--parameters needs a table of names and values, not a chain")));
            }
            warnings.addAll(warnings(imported, table));
            imported.model().getParameters().stream()
                    .filter(parameter -> parameter.getExpression() != null)
                    .forEach(parameters::add);
        }
        return parameters;
    }

    private ImportOptions withEncoding() {
        try {
            return encoding == null
                    ? ImportOptions.DEFAULT
                    : ImportOptions.DEFAULT.withEncoding(Charset.forName(encoding));
        } catch (IllegalArgumentException unknown) {
            throw new Refusal("There is no encoding " + encoding + ": give one such as UTF-8 or windows-1250");
        }
    }

    private static Imported read(
            Importer importer, String file, URI destination, ImportOptions options, Terminal terminal) {
        try {
            return importer.read(FileNames.uri(file), destination, options, terminal);
        } catch (ImportException failure) {
            throw new Refusal(List.of(finding(failure.remark(), file, Severity.ERROR)));
        } catch (IOException failure) {
            throw new Refusal(List.of(Finding.error(file, 0, "The file cannot be read: " + failure.getMessage())));
        }
    }

    private static List<Finding> warnings(Imported imported, String file) {
        return imported.warnings().stream()
                .map(remark -> finding(remark, file, Severity.WARNING))
                .toList();
    }

    private static Finding finding(Remark remark, String file, Severity severity) {
        return new Finding(
                FileNames.shown(remark.file(), file), remark.line(), severity, remark.message(), Optional.empty());
    }
}
