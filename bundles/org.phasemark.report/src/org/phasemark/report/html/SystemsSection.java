package org.phasemark.report.html;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.phasemark.analysis.Analysis;
import org.phasemark.diagram.Diagram;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.Chain;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.scope.SystemStructure;

/**
 * Every system of a model and of its imports, as a picture and in tables.
 *
 * @param reported the files that have a chapter of their own, so that their systems need not be repeated
 */
record SystemsSection(
        HtmlPage page, AnalysedFile file, ModelFindings findings, ReportOutline outline, Set<String> reported) {
    /** @param number that of the section */
    void write(String number) {
        Analysis analysis = file.input().analysis();
        SourceFiles sources = file.sources();
        SectionContext context = new SectionContext(
                page,
                analysis,
                sources,
                new SavedDrawings(sources),
                file.results().requirementsBySystem(),
                file.results().isValid(),
                findings);
        Map<Boolean, List<MarkovSystem>> elsewhere = sources.systems().stream()
                .collect(Collectors.partitioningBy(system -> !context.isOwn(system)
                        && !context.judgements().containsKey(system)
                        && reported.contains(sources.name(system))));
        List<MarkovSystem> systems = elsewhere.get(false);
        page.paragraph(
                "note",
                ModelWords.optional(
                        "The systems that are imported from ",
                        elsewhere.get(true).stream()
                                .map(sources::name)
                                .distinct()
                                .collect(Collectors.joining(", ")),
                        " are shown in the section on their own file."));
        if (sources.systems().isEmpty()) {
            page.paragraph("plain", "There are none.");
            return;
        }
        if (systems.stream().anyMatch(Chain.class::isInstance)) {
            page.paragraph(
                    "note",
                    "In a chain, operational states are round and green, safe ones rectangular and blue, dangerous ones"
                            + " pointed and orange, and hazard states octagonal and red. A dot marks an initial state, and a"
                            + " dashed arrow steps a counter.");
        }
        if (analysis.model().getSystems().stream()
                .anyMatch(system -> !analysis.uses(system).isEmpty())) {
            context.figure("Which system uses which", analysis.model(), () -> Diagram.ofHierarchy(analysis));
        }
        for (int i = 0; i < systems.size(); i++) {
            MarkovSystem system = systems.get(i);
            analysis.options().monitor().step("Drawing " + ModelWords.name(system), i, systems.size());
            String title = ModelWords.capitalized(SystemStructure.of(system).noun()) + " " + ModelWords.name(system)
                    + (context.isOwn(system) ? "" : ", from " + sources.name(system));
            page.section(3, outline.add(number + "." + (i + 1), title), () -> {
                page.description(system);
                SystemSection.KINDS.apply(system).write(context);
            });
        }
    }
}
