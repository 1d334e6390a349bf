package org.phasemark.exchange.internal.evaluated;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Judgement;
import org.phasemark.analysis.Monitor;
import org.phasemark.analysis.Options;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Results;
import org.phasemark.analysis.Severity;
import org.phasemark.analysis.SystemMentions;
import org.phasemark.analysis.Verdict;
import org.phasemark.exchange.ExportFormat;
import org.phasemark.exchange.internal.write.ExportRequest;
import org.phasemark.exchange.internal.write.MetamodelWriter;
import org.phasemark.exchange.internal.write.OutputDocument;
import org.phasemark.model.Element;
import org.phasemark.model.LimitRequirement;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Measure;
import org.phasemark.model.Model;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Parameter;
import org.phasemark.model.Requirement;
import org.phasemark.model.SilRequirement;
import org.phasemark.model.expression.Names;

/** Writes a model in numbers, with its results, and the metamodel beside it. */
public final class EvaluatedModelWriter {
    private final ExportRequest request;
    private final Analysis analysis;
    private final Results results;
    private final EvaluatedDocument document;
    private final EvaluatedSystems systems;
    private final SystemMentions mentions = new SystemMentions();

    private EvaluatedModelWriter(ExportRequest request, EvaluatedDocument document) {
        this.request = request;
        analysis = request.analysis();
        this.document = document;
        results = analysis.run();
        systems = new EvaluatedSystems(analysis, document);
    }

    public static List<OutputDocument> write(ExportRequest request) {
        EvaluatedDocument document = new EvaluatedDocument(
                ExportFormat.EVALUATED.files(Path.of(request.destination().toFileString())),
                request.analysis().options().monitor());
        EvaluatedModelWriter writer = new EvaluatedModelWriter(request, document);
        writer.fill();
        if (!writer.results.isValid()) {
            request.warn("The model has errors, which are among the findings of the export");
        }
        writer.systems.limitsReached().forEach(request::warn);
        return List.of(document.text(), metamodel().get(0));
    }

    /** A model that is not valid, and holds nothing but the reason why it has no numbers. */
    public static List<OutputDocument> withoutResults(Path main, String reason) {
        EvaluatedDocument document = new EvaluatedDocument(ExportFormat.EVALUATED.files(main), Monitor.NONE);
        document.root()
                .add(
                        "findings",
                        List.of(document.create("Finding")
                                .text("severity", word(Severity.ERROR))
                                .text("text", reason)));
        return List.of(document.text(), metamodel().get(0));
    }

    public static List<OutputDocument> metamodel() {
        return List.of(MetamodelWriter.copy(EvaluatedDocument.class, EvaluatedDocument.METAMODEL));
    }

    private void fill() {
        Model model = analysis.model();
        document.describe(document.root(), model)
                .flag("valid", results.isValid())
                .flag("passes", results.passes())
                .add(
                        "settings",
                        analysis.options().settings().stream()
                                .map(this::setting)
                                .toList())
                .add(
                        "parameterValues",
                        results.parameters().stream().map(this::parameter).toList())
                .add(
                        "parameterValues",
                        importedParameters().stream().map(this::parameter).toList())
                .add("systems", model.getSystems().stream().map(systems::own).toList())
                .add("measures", results.measures().stream().map(this::measure).toList())
                .add(
                        "requirements",
                        results.requirements().stream().map(this::requirement).toList())
                .add("findings", results.problems().stream().map(this::finding).toList());
        systems.fillAll();
    }

    private EvaluatedObject setting(Options.Setting setting) {
        return document.create("Assignment").text("name", setting.name()).text("expression", setting.expression());
    }

    /** In the order of their names. One that is at fault is among the findings of what uses it. */
    private List<Results.Value<Parameter>> importedParameters() {
        Model model = analysis.model();
        Stream<String> expressions = Stream.concat(
                Stream.of(model.getParameters(), model.getSystems(), model.getMeasures())
                        .<NamedElement>flatMap(List::stream)
                        .map(NamedElement::getName)
                        .filter(Objects::nonNull)
                        .map(Names::quote),
                results.requirements().stream().map(Judgement::expression));
        return expressions
                .flatMap(expression -> unlessFaulty(() -> analysis.parametersOf(expression)).orElse(List.of()).stream())
                .distinct()
                .filter(parameter -> parameter.eContainer() != model)
                .sorted(Comparator.comparing(Parameter::getName)
                        .thenComparing(
                                parameter -> parameter.eResource().getURI().toString()))
                .map(parameter ->
                        new Results.Value<>(parameter, evaluate(parameter).flatMap(value -> value)))
                .toList();
    }

    /** Empty if the parameter is at fault, and holding an empty value if it depends on the age. */
    private Optional<Optional<Evaluation>> evaluate(Parameter parameter) {
        return unlessFaulty(() -> analysis.evaluate(parameter, Literals.PARAMETER__EXPRESSION));
    }

    private static <T> Optional<T> unlessFaulty(Supplier<T> question) {
        try {
            return Optional.of(question.get());
        } catch (AnalysisException amongTheFindings) {
            return Optional.empty();
        }
    }

    private EvaluatedObject parameter(Results.Value<Parameter> value) {
        Parameter parameter = value.element();
        EvaluatedObject object = document.create("EvaluatedParameter", parameter);
        // The source that the model cites does not vouch for a value that was set.
        request.settingOf(parameter)
                .ifPresentOrElse(
                        setting -> object.text("expression", setting.expression()),
                        () -> object.text("expression", parameter.getExpression())
                                .text("dataSource", parameter.getSource()));
        return value.evaluation().isEmpty()
                        && evaluate(parameter).filter(Optional::isEmpty).isPresent()
                ? EvaluatedSystems.ageing(object)
                : withValue(object, parameter, value.evaluation());
    }

    private EvaluatedObject measure(Results.Value<Measure> value) {
        return withValue(document.create("EvaluatedMeasure", value.element()), value.element(), value.evaluation())
                .text("expression", value.element().getExpression());
    }

    private EvaluatedObject requirement(Judgement judgement) {
        Requirement requirement = judgement.requirement();
        EvaluatedObject object = withValue(
                        document.create("EvaluatedRequirement", requirement), requirement, judgement.measured())
                .text("expression", judgement.expression())
                .text("verdict", word(judgement.verdict()))
                .text("explanation", judgement.message())
                .texts("assumptions", judgement.assumptions())
                .add(
                        "about",
                        mentions.systems(requirement).stream()
                                .distinct()
                                .map(systems::of)
                                .toList());
        judgement.limit().ifPresent(limit -> object.refer("limit", document.amount(limit)));
        judgement.decidedMargin().ifPresent(margin -> object.number("margin", margin));
        if (judgement.verdict() != Verdict.UNDECIDED) {
            judgement.sil().ifPresent(sil -> object.number("reachedSil", sil));
        }
        judgement.longestLife().ifPresent(life -> object.refer("longestLife", document.amount(life)));
        if (requirement instanceof SilRequirement target) {
            object.number("requiredSil", target.getSil())
                    .text("demand", target.getDemand().getLiteral());
        } else if (requirement instanceof LimitRequirement limit) {
            object.text("comparison", limit.getComparison().getLiteral());
        }
        return object;
    }

    private EvaluatedObject withValue(EvaluatedObject object, Element element, Optional<Evaluation> evaluation) {
        return evaluation
                .map(value -> object.refer("amount", document.amount(value.quantity()))
                        .text("unit", value.unit())
                        .text("method", value.method())
                        .texts("warnings", EvaluatedDocument.messages(value.warnings())))
                .orElseGet(() -> object.text("omission", fault(element)));
    }

    private String fault(Element element) {
        return results.faults(Severity.ERROR).stream()
                .filter(problem -> problem.element().equals(Optional.of(element)))
                .map(Problem::message)
                .findFirst()
                .orElse("It rests on something that has an error: see the findings.");
    }

    private EvaluatedObject finding(Problem problem) {
        EvaluatedObject object = document.create("Finding")
                .text("severity", word(problem.severity()))
                .text("ruleId", problem.rule().id())
                .text("text", problem.message());
        problem.element().ifPresent(element -> document.link(object, element));
        return object;
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
