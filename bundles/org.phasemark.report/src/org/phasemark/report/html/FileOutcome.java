package org.phasemark.report.html;

import java.util.List;

/** What came of one reported file. */
sealed interface FileOutcome permits AnalysedFile, FailedFile {
    /** Its path, as seen from the {@link ReportFolder}. */
    String name();

    /** Of the file and of all that was read for it. */
    List<FileHash> hashes();
}
