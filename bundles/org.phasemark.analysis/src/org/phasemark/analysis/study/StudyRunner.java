package org.phasemark.analysis.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.ChainReader;
import org.phasemark.analysis.ExplicitChain;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Monitor;
import org.phasemark.analysis.Options;
import org.phasemark.analysis.Options.Setting;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.ResultCache;
import org.phasemark.analysis.Rule;
import org.phasemark.model.ExternalChain;
import org.phasemark.model.Model;

/** Computes the outputs of a study under other values of parameters, with one analysis for each point. */
final class StudyRunner {
    /** Faults that no other value of a parameter mends. */
    private static final Set<Rule> FIXED_FAULTS = Set.of(
            Rule.UNREADABLE_FILE,
            Rule.BROKEN_IMPORT,
            Rule.BROKEN_REFERENCE,
            Rule.MISSING_VALUE,
            Rule.DUPLICATE_NAME,
            Rule.SYNTAX,
            Rule.UNKNOWN_NAME,
            Rule.WRONG_TYPE,
            Rule.CYCLE);

    private static final double SMALLEST = 1e-300;
    private static final int ALL_DIGITS = 17;

    private final Model model;
    private final Options options;
    private final Analysis nominal;
    private final List<Output> outputs;
    private final ParallelEvaluation workers;
    private final StudyParameters variables;

    StudyRunner(Analysis analysis, List<Output> outputs) {
        this(analysis, outputs, ParallelEvaluation.onAllCores(analysis.options().monitor()));
    }

    StudyRunner(Analysis analysis, List<Output> outputs, ParallelEvaluation workers) {
        if (outputs.isEmpty()) {
            throw refusal(Rule.MISSING_VALUE, "There is nothing to study: name a measure or a requirement");
        }
        Options given = analysis.options();
        Options cached = given.withCache(given.cache().orElseGet(ResultCache::new));
        model = analysis.model();
        options = given.reader().map(reader -> cached.withReader(once(reader))).orElse(cached);
        nominal = Analysis.of(model, options);
        this.outputs = List.copyOf(outputs);
        this.workers = workers;
        variables = new StudyParameters(nominal);
        touch(model);
    }

    static AnalysisException refusal(Rule rule, String message) {
        return new AnalysisException(
                new Problem(rule, message, Optional.empty(), Optional.empty(), Optional.empty(), 0, List.of()));
    }

    /** A number as an expression. One that is too small for that, but not zero, is raised to the least. */
    static String written(double value) {
        return Figures.of(
                value != 0 && Math.abs(value) < SMALLEST ? Math.copySign(SMALLEST, value) : value, ALL_DIGITS);
    }

    /** Gives a parameter a number, in the unit that its own value has. */
    Setting setting(String parameter, double value) {
        try {
            return new Setting(parameter, nominal.inUnitOf(variables.reference(parameter), written(value)));
        } catch (AnalysisException ownValueAtFault) {
            return new Setting(parameter, written(value));
        }
    }

    Analysis nominal() {
        return nominal;
    }

    StudyParameters variables() {
        return variables;
    }

    void requireSize(long points, int parameters) {
        if (points > Trial.MAX_COUNT) {
            throw refusal(
                    Rule.TOO_LARGE, "The study has " + points + " points; at most " + Trial.MAX_COUNT + " are allowed");
        }
        long figures = points * (parameters + outputs.size());
        if (figures > Trial.MAX_FIGURES) {
            throw refusal(
                    Rule.TOO_LARGE,
                    "The study has " + figures + " figures (points times parameters and outputs); at most "
                            + Trial.MAX_FIGURES + " are allowed: ask for fewer points or outputs");
        }
    }

    /** The outcomes at the model's own values. A fault that every point would have, such as a typing error, is thrown. */
    List<Outcome> baseline() {
        List<Outcome> outcomes = outcomes(nominal);
        for (int i = 0; i < outputs.size(); i++) {
            if (outcomes.get(i).value().isEmpty()) {
                try {
                    outputs.get(i).requireValue(nominal);
                } catch (AnalysisException e) {
                    if (FIXED_FAULTS.contains(e.problem().rule())) {
                        throw e;
                    }
                }
            }
        }
        return outcomes;
    }

    /** For each point, the outcome of each output. */
    List<List<Outcome>> run(String step, List<List<Setting>> points) {
        return workers.map(step, points, (settings, monitor) -> outcomes(at(settings, monitor)));
    }

    /** The same, with the values that some parameters come to have; NaN for one that has none. */
    List<Trial> sample(List<String> parameters, List<List<Setting>> points) {
        return workers.map("Sampling", points, (settings, monitor) -> {
            Analysis analysis = at(settings, monitor);
            List<Double> values = parameters.stream()
                    .map(name -> Output.of(variables.reference(name)).compute(analysis))
                    .map(outcome -> outcome.value().map(Quantity::value).orElse(Double.NaN))
                    .toList();
            return new Trial(values, outcomes(analysis));
        });
    }

    /** The same for points that give a number to each of some parameters. */
    List<Trial> run(String step, List<String> parameters, List<List<Double>> points) {
        List<List<Outcome>> outcomes = run(
                step,
                points.stream()
                        .map(values -> IntStream.range(0, values.size())
                                .mapToObj(i -> setting(parameters.get(i), values.get(i)))
                                .toList())
                        .toList());
        return IntStream.range(0, points.size())
                .mapToObj(i -> new Trial(points.get(i), outcomes.get(i)))
                .toList();
    }

    /**
     * Whether a parameter takes only whole numbers. Parameters have no types, so this is found by trial: its value is
     * whole, and an output that can be computed there cannot be just below nor just above.
     */
    boolean isWhole(String parameter) {
        double value = variables.value(parameter);
        if (value != Math.rint(value)) {
            return false;
        }
        double step = Math.min(0.25, Math.max(1, Math.abs(value)) / 1000);
        List<Outcome> here = baseline();
        List<Trial> beside =
                run("Trying " + parameter, List.of(parameter), List.of(List.of(value - step), List.of(value + step)));
        return IntStream.range(0, outputs.size())
                .anyMatch(i -> here.get(i).value().isPresent()
                        && beside.stream()
                                .allMatch(
                                        trial -> trial.outcomes().get(i).value().isEmpty()));
    }

    private Analysis at(List<Setting> settings, Monitor monitor) {
        Options changed = options.withMonitor(monitor);
        for (Setting setting : settings) {
            changed = changed.withSetting(setting.name(), setting.expression());
        }
        return Analysis.of(model, changed);
    }

    private List<Outcome> outcomes(Analysis analysis) {
        return outputs.stream().map(output -> output.compute(analysis)).toList();
    }

    /** A reader need not be thread-safe, and a file need not be looked at for every point. */
    private static ChainReader once(ChainReader reader) {
        Map<ExternalChain, ExplicitChain> chains = new HashMap<>();
        return (element, monitor) -> {
            synchronized (chains) {
                if (!chains.containsKey(element)) {
                    chains.put(element, reader.read(element, monitor));
                }
                return chains.get(element);
            }
        };
    }

    /** EMF creates lists, resolves proxies and loads files on first use, which is safe on one thread only. */
    private static void touch(Model model) {
        Resource own = model.eResource();
        if (own == null || own.getResourceSet() == null) {
            touchTree(model);
            return;
        }
        List<Resource> resources = own.getResourceSet().getResources();
        for (int i = 0; i < resources.size(); i++) {
            resources.get(i).getErrors();
            resources.get(i).getContents().stream()
                    .filter(Model.class::isInstance)
                    .forEach(StudyRunner::touchTree);
        }
    }

    private static void touchTree(EObject element) {
        element.eClass().getEAllStructuralFeatures().forEach(element::eGet);
        element.eClass().getEAllAttributes();
        element.eCrossReferences().forEach(EObject::eResource);
        element.eContents().forEach(StudyRunner::touchTree);
    }
}
