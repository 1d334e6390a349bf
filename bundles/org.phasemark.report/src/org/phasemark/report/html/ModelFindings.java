package org.phasemark.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Assumptions;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Judgement;
import org.phasemark.analysis.Results;
import org.phasemark.analysis.Severity;
import org.phasemark.analysis.Verdict;
import org.phasemark.analysis.VerdictSummary;
import org.phasemark.analysis.study.Output;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Model;
import org.phasemark.model.Parameter;
import org.phasemark.model.SilRequirement;
import org.phasemark.model.function.Device;
import org.phasemark.model.scope.DataSheets;
import org.phasemark.model.scope.SystemKinds;
import org.phasemark.model.scope.SystemStructure;
import org.phasemark.model.tree.BasicEvent;
import org.phasemark.model.tree.EventLaw;
import org.phasemark.report.html.OpenPoints.Kind;

/** Finds what one model adds to the {@link OpenPoints}. */
final class ModelFindings {
    /** A source with such a word vouches for nothing. */
    private static final Pattern ASSUMED =
            Pattern.compile("\\b(assum|estimat|placeholder|guess)", Pattern.CASE_INSENSITIVE);

    private final OpenPoints points;
    private final AnalysedFile file;
    private final Analysis analysis;
    private final SourceFiles sources;
    private final Set<String> estimated = new LinkedHashSet<>();

    ModelFindings(OpenPoints points, AnalysedFile file) {
        this.points = points;
        this.file = file;
        analysis = file.input().analysis();
        sources = file.sources();
    }

    /** What holds for every model. */
    static void general(OpenPoints points) {
        Stream.of(
                        "The time to each transition is exponentially distributed, unless its rate depends on the age. Times are in hours, rates are per"
                                + " hour, and a year has 8760 hours.",
                        "Failure is the first entry into a dangerous or hazard state.",
                        "A requirement is met only if the unfavourable bound of its measure meets the limit, also for the time in"
                                + " service, and every reduction in it is known to be pessimistic. Undecided is not a pass.",
                        "Bounds cover the error of the computation, not that of the model or its parameters. Proven"
                                + " bounds rest on a theorem that covers truncation and rounding; estimated ones on an"
                                + " error estimate.")
                .forEach(sentence -> points.add(Kind.ASSUMPTION, "", sentence));
    }

    /** All that the model and its results show. */
    void collect() {
        problems();
        for (Judgement judgement : file.results().requirements()) {
            if (judgement.verdict() == Verdict.UNDECIDED) {
                points.add(Kind.UNDECIDED, file.name(), judgement.message());
            }
            judgement
                    .measured()
                    .filter(value -> !value.quantity().proven())
                    .ifPresent(value -> points.add(
                            Kind.ESTIMATED,
                            file.name(),
                            "The verdict on "
                                    + Output.of(judgement.requirement()).name()
                                    + " rests on bounds that are estimated, not proven."));
        }
        file.results()
                .measures()
                .forEach(measure -> measure.evaluation()
                        .filter(value -> !value.quantity().proven())
                        .ifPresent(value -> estimated.add("the measure " + ModelWords.name(measure.element()))));
        sources.models().forEach(this::values);
        sources.systems().stream()
                .sorted(Comparator.comparingInt(system -> SystemKinds.all().indexOf(system.eClass())))
                .forEach(this::assumptions);
        file.results().requirements().forEach(this::assumptions);
        if (file.results().requirements().stream()
                .anyMatch(judgement -> judgement.requirement() instanceof SilRequirement)) {
            points.add(
                    Kind.ASSUMPTION,
                    file.name(),
                    VerdictSummary.SIL_SCOPE + " A value on a limit is in the lower SIL.");
        }
    }

    /**
     * A warning that validation may have given already.
     *
     * @param lead says what it is about; may be empty
     */
    void warning(String lead, String sentence) {
        if (!points.tells(Kind.WARNING, file.name(), sentence)) {
            points.add(Kind.WARNING, file.name(), lead + sentence);
        }
    }

    /** A note below a chart, which tells of a doubt or of what the chart lacks. */
    void remark(String chart, String note) {
        if (!points.tells(Kind.WARNING, file.name(), note)) {
            points.add(Kind.CHART, file.name(), chart, note);
        }
    }

    /** @param what a table or a chart whose bounds are not proven, as it is called inside a sentence */
    void estimated(String what) {
        estimated.add(what);
    }

    /** To be called once the model's chapter is written. */
    void finish() {
        if (!estimated.isEmpty()) {
            points.add(
                    Kind.ESTIMATED,
                    file.name(),
                    "These have bounds that are estimated, not proven: " + String.join("; ", estimated) + ".");
        }
    }

    private void problems() {
        Results results = file.results();
        Stream<Evaluation> values = Stream.concat(
                results.measures().stream().flatMap(measure -> measure.evaluation().stream()),
                results.requirements().stream().flatMap(judgement -> judgement.measured().stream()));
        Stream.concat(results.problems().stream(), values.flatMap(value -> value.warnings().stream()))
                .filter(problem -> !problem.rule().isVerdict())
                .forEach(problem -> points.add(
                        problem.severity() == Severity.ERROR ? Kind.ERROR : Kind.WARNING,
                        problem.element().map(sources::name).orElse(file.name()),
                        problem.line() > 0 ? "line " + problem.line() : "",
                        sources.folder().shortened(problem.message()) + " ["
                                + problem.rule().id() + "]"));
        file.input().warnings().forEach(sentence -> warning("", sentence));
    }

    private void values(Model model) {
        ParameterSources cited = new ParameterSources(analysis, file.input().tabled(), sources);
        List<String> unsourced = new ArrayList<>();
        Map<String, List<String>> assumed = new LinkedHashMap<>();
        BiConsumer<String, String> value = (name, source) -> {
            if (source == null || source.isBlank()) {
                unsourced.add(name);
            } else if (ASSUMED.matcher(source).find()) {
                assumed.computeIfAbsent(source.strip(), key -> new ArrayList<>())
                        .add(name);
            }
        };
        for (Parameter parameter : model.getParameters()) {
            value.accept(ModelWords.name(parameter), cited.vouching(parameter));
            if (parameter.getUncertainty() != null) {
                points.add(
                        Kind.ASSUMPTION,
                        sources.name(model),
                        "All results are at the parameters' stated values. Their distributions are not used here.");
            }
        }
        model.eAllContents().forEachRemaining(element -> {
            if (element instanceof Device device) {
                value.accept(
                        "the device " + ModelWords.device(device),
                        DataSheets.holder(device, MarkovPackage.Literals.FAILURE_DATA__SOURCE)
                                .getSource());
            } else if (element instanceof BasicEvent event && event.getLaw() != EventLaw.SYSTEM) {
                value.accept("the event " + ModelWords.name(event), event.getSource());
            }
        });
        String place = sources.name(model);
        assumed.forEach((source, names) -> points.add(
                Kind.ASSUMED_VALUE,
                place,
                "The source of " + String.join(", ", names) + " is given as “" + source + "”."));
        if (!unsourced.isEmpty()) {
            points.add(Kind.NO_SOURCE, place, "No source is given for " + String.join(", ", unsourced) + ".");
        }
    }

    private void assumptions(Judgement judgement) {
        String verdict = "the verdict on " + Output.of(judgement.requirement()).name();
        judgement.assumptions().forEach(sentence -> points.add(Kind.ASSUMPTION, file.name(), verdict, sentence));
    }

    private void assumptions(MarkovSystem system) {
        SystemSection.KINDS
                .apply(system)
                .assumptions(analysis)
                .forEach(sentence ->
                        points.add(Kind.ASSUMPTION, sources.name(system), ModelWords.name(system), sentence));
        Assumptions.of(system)
                .forEach(sentence ->
                        points.add(Kind.ASSUMPTION, sources.name(system), ModelWords.name(system), sentence));
        List<MarkovSystem> parts = SystemStructure.of(system).parts();
        String measured = analysis.uses(system).stream()
                .filter(used -> !parts.contains(used))
                .map(ModelWords::name)
                .collect(Collectors.joining(", "));
        if (!measured.isEmpty()) {
            points.add(
                    Kind.ASSUMPTION,
                    sources.name(system),
                    ModelWords.name(system) + " takes values from " + measured
                            + ". Each of those is solved on its own, so nothing that happens in "
                            + ModelWords.name(system) + " affects it.");
        }
    }
}
