package org.phasemark.report.input;

import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.phasemark.analysis.Analysis;
import org.phasemark.model.Parameter;

/** One of the files that a report is about. */
public sealed interface ReportedFile {
    /**
     * A model that is loaded. It may still have errors.
     *
     * @param otherFiles the files of other formats that were read to make the model or its settings; their hashes are listed
     * @param tabled the rows of tables that became settings; their sources are cited
     * @param warnings what was noticed on reading those files
     */
    record Loaded(Analysis analysis, List<URI> otherFiles, List<Parameter> tabled, List<String> warnings)
            implements ReportedFile {
        public Loaded {
            otherFiles = List.copyOf(otherFiles);
            tabled = List.copyOf(tabled);
            warnings = List.copyOf(warnings);
        }

        /** A model for which no file of another format was read. */
        public Loaded(Analysis analysis) {
            this(analysis, List.of(), List.of(), List.of());
        }
    }

    /** A file that could not be loaded. The report names it in its summary, and does not pass. */
    record Unloaded(URI file, List<Reason> reasons) implements ReportedFile {
        public Unloaded {
            reasons = List.copyOf(reasons);
        }
    }

    /**
     * Why a file did not load.
     *
     * @param line 0 if unknown
     */
    record Reason(int line, String message) {}
}
