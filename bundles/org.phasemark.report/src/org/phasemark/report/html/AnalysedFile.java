package org.phasemark.report.html;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.phasemark.analysis.Results;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.Model;
import org.phasemark.report.input.ReportedFile;

/** A reported model with its results. */
record AnalysedFile(ReportedFile.Loaded input, Results results, SourceFiles sources) implements FileOutcome {
    Model model() {
        return input.analysis().model();
    }

    @Override
    public String name() {
        return sources.name(model());
    }

    @Override
    public List<FileHash> hashes() {
        return sources.hashes();
    }

    /** The sentences on what makes this analysis differ from one of the files as they are. */
    List<String> cautions(Set<URI> edited) {
        String settings = input.analysis().options().settings().stream()
                .map(setting -> setting.name() + " = " + setting.expression().strip())
                .collect(Collectors.joining("; "));
        return Stream.of(
                        ModelWords.optional("Computed with settings that are not in the files: ", settings, ""),
                        ModelWords.optional(
                                "What was analysed differs from what is saved in ",
                                String.join(", ", sources.unsaved()),
                                "."),
                        ModelWords.optional(
                                "There are unsaved edits to ",
                                String.join(", ", sources.namesAmong(edited)),
                                ". This report is of the saved files, and does not include them."))
                .filter(sentence -> !sentence.isEmpty())
                .toList();
    }
}
