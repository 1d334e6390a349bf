package org.phasemark.report;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.phasemark.analysis.Analysis;
import org.phasemark.model.ExternalChain;
import org.phasemark.model.Parameter;
import org.phasemark.report.html.ReportDocument;

/** The report for an assessor. */
public final class Report {
    /**
     * What was read from files of other formats to make a model or its settings.
     *
     * @param files their hashes are listed
     * @param parameters rows of tables that became settings; their sources are cited
     * @param warnings each names its file and line
     */
    public record Inputs(List<URI> files, List<Parameter> parameters, List<String> warnings) {
        public Inputs {
            files = List.copyOf(files);
            parameters = List.copyOf(parameters);
            warnings = List.copyOf(warnings);
        }
    }

    private Report() {}

    /**
     * One self-contained HTML document, to be saved as UTF-8. It depends on the files, the settings and the version of
     * Phasemark, and on nothing else. A model with errors gets a report that says so first. The analysis's monitor
     * follows the work and can cancel it.
     *
     * @param files gives the files that are read for an external chain, whose hashes the report lists
     * @throws org.phasemark.analysis.AnalysisException if a setting names no parameter
     */
    public static String html(Analysis analysis, Function<ExternalChain, List<URI>> files) {
        return html(analysis, files, new Inputs(List.of(), List.of(), List.of()));
    }

    /** The same for a model or settings that come from files of other formats. */
    public static String html(Analysis analysis, Function<ExternalChain, List<URI>> files, Inputs inputs) {
        return new ReportDocument(analysis, files, inputs.files(), inputs.parameters(), inputs.warnings(), Set.of())
                .write();
    }

    /**
     * The same for saved files while editors are open. The report says first which of its files have unsaved edits.
     *
     * @param edited the files whose unsaved edits the analysis does not include
     */
    public static String htmlOfSaved(Analysis analysis, Function<ExternalChain, List<URI>> files, Set<URI> edited) {
        return new ReportDocument(analysis, files, List.of(), List.of(), List.of(), edited).write();
    }
}
