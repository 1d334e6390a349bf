package org.phasemark.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.phasemark.analysis.Severity;
import org.phasemark.exchange.Imported;
import org.phasemark.exchange.Remark;
import org.phasemark.model.Parameter;
import org.phasemark.report.Report;

/** What came of reading files of other formats for one model: the chain's file, and the tables of parameters. */
public final class ImportedFiles {
    /** A parameter to which a table gives a value. */
    record Given(Parameter parameter, String table, int line) {}

    private final List<URI> files = new ArrayList<>();
    private final List<Remark> remarks = new ArrayList<>();
    private final List<ConsoleDiagnostic> warnings = new ArrayList<>();
    private final List<Given> given = new ArrayList<>();

    void add(Imported imported, String file) {
        files.addAll(imported.files());
        remarks.addAll(imported.warnings());
        imported.warnings().forEach(remark -> warnings.add(ConsoleDiagnostic.of(file, remark, Severity.WARNING)));
    }

    void addTable(Imported imported, String table) {
        add(imported, table);
        imported.model().getParameters().stream()
                .filter(parameter -> parameter.getExpression() != null)
                .forEach(parameter ->
                        given.add(new Given(parameter, table, imported.lines().get(parameter))));
    }

    List<URI> files() {
        return List.copyOf(files);
    }

    public List<ConsoleDiagnostic> warnings() {
        return List.copyOf(warnings);
    }

    /** In the order of the tables and their rows. */
    List<Given> given() {
        return List.copyOf(given);
    }

    Report.Inputs forReport() {
        return new Report.Inputs(
                files,
                given.stream().map(Given::parameter).toList(),
                remarks.stream().map(Remark::toString).toList());
    }
}
