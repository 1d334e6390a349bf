package org.phasemark.report.html;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.phasemark.diagram.text.ModelWords;

/** The innermost folder that holds all reported files. Files are named as seen from it, so a report shows no path of a machine. */
record ReportFolder(Optional<URI> folder) {
    static ReportFolder around(List<URI> files) {
        return new ReportFolder(files.stream()
                .filter(file -> file.isHierarchical() && file.segmentCount() > 0)
                .map(file -> file.trimSegments(1))
                .reduce(ReportFolder::common)
                .map(common -> common.appendSegment("")));
    }

    private static URI common(URI one, URI other) {
        int shared = 0;
        while (shared < Math.min(one.segmentCount(), other.segmentCount())
                && one.segment(shared).equals(other.segment(shared))) {
            shared++;
        }
        return one.trimSegments(one.segmentCount() - shared);
    }

    String name(URI file) {
        URI relative =
                folder.map(base -> file.deresolve(base, true, true, false)).orElse(file);
        String name = relative.hasRelativePath() && !relative.isEmpty() ? relative.toString() : file.lastSegment();
        return URI.decode(ModelWords.orElse(name, "."));
    }

    /** A message of the system, in which a file may have its whole path. */
    String shortened(String message) {
        return folder.filter(base -> base.segmentCount() > 1)
                .map(base -> message.replace(base.toString(), "")
                        .replace(base.isFile() ? base.toFileString() : URI.decode(base.toString()), ""))
                .orElse(message);
    }
}
