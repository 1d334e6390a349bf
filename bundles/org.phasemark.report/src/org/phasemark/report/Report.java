package org.phasemark.report;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.phasemark.analysis.Analysis;
import org.phasemark.model.ExternalChain;
import org.phasemark.model.Parameter;
import org.phasemark.report.html.ReportDocument;
import org.phasemark.report.input.DocumentBlock;
import org.phasemark.report.input.ReportedFile;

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

        /** The model of an analysis that was made from these inputs, as one file of a report. */
        public ReportedFile.Loaded of(Analysis analysis) {
            return new ReportedFile.Loaded(analysis, files, parameters, warnings);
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
        return html(DocumentBlock.EMPTY, List.of(inputs.of(analysis)), files, Set.of());
    }

    /**
     * The same for saved files while editors are open. The report says first which of its files have unsaved edits.
     *
     * @param edited the files whose unsaved edits the analysis does not include
     */
    public static String htmlOfSaved(Analysis analysis, Function<ExternalChain, List<URI>> files, Set<URI> edited) {
        return html(DocumentBlock.EMPTY, List.of(new ReportedFile.Loaded(analysis)), files, edited);
    }

    /**
     * The report on one file or on several, with a document block. Several files are put in the order of their paths, each
     * in a chapter, after a summary of all requirements. If any of them does not load, cannot be analysed or has errors,
     * the first page says so, and none of that file's requirements counts as met.
     *
     * @param reported at least one
     * @param files gives the files that are read for an external chain
     * @param edited the files whose unsaved edits the analyses do not include
     * @throws org.phasemark.analysis.AnalysisException if there is only one file, and a setting names no parameter of it
     */
    public static String html(
            DocumentBlock block,
            List<ReportedFile> reported,
            Function<ExternalChain, List<URI>> files,
            Set<URI> edited) {
        if (reported.isEmpty()) {
            throw new IllegalArgumentException("A report needs at least one file");
        }
        return new ReportDocument(block, reported, files, edited).write();
    }
}
