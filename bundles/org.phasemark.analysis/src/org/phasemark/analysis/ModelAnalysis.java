package org.phasemark.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.analysis.internal.function.BuiltinFunctions;
import org.phasemark.analysis.internal.function.CurveSampler;
import org.phasemark.analysis.internal.function.MeasuredSystem;
import org.phasemark.analysis.internal.function.ReductionComparison;
import org.phasemark.analysis.internal.function.SolvedTree;
import org.phasemark.analysis.internal.function.StateTable;
import org.phasemark.analysis.internal.language.CompiledTerms;
import org.phasemark.analysis.internal.language.DefinitionGraph;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.ExpressionAttributes;
import org.phasemark.analysis.internal.language.MeasureUnit;
import org.phasemark.analysis.internal.language.ParameterBindings;
import org.phasemark.analysis.internal.language.SystemUsage;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.language.TermEvaluator;
import org.phasemark.analysis.internal.subsystem.DesignDescription;
import org.phasemark.analysis.internal.system.BoundInstance;
import org.phasemark.analysis.internal.system.CountedStates;
import org.phasemark.analysis.internal.system.FunctionInstance;
import org.phasemark.analysis.internal.system.ResolvedSystem;
import org.phasemark.analysis.internal.system.SystemInstances;
import org.phasemark.analysis.internal.system.TreeInstance;
import org.phasemark.analysis.internal.unfolding.ElementFrame;
import org.phasemark.analysis.internal.validation.ModelValidation;
import org.phasemark.analysis.internal.validation.ProblemCollector;
import org.phasemark.analysis.internal.validation.WellFormednessRules;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Dimension;
import org.phasemark.analysis.internal.value.ElementNames;
import org.phasemark.analysis.internal.value.EvaluationFactory;
import org.phasemark.analysis.internal.value.Memo;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.verdict.RequirementJudge;
import org.phasemark.model.Chain;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Measure;
import org.phasemark.model.Model;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Parameter;
import org.phasemark.model.ParameterOverride;
import org.phasemark.model.Requirement;
import org.phasemark.model.Transition;
import org.phasemark.model.function.Subsystem;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.number.Interval;

/** Wires the engine's parts together for one model. */
final class ModelAnalysis implements Analysis {
    private final Model model;
    private final Options options;
    private final Memo<Model, Engine> engine = new Memo<>();

    /** The parts are made on first use, so that a bad setting is reported like any other fault. */
    private static final class Engine {
        private final CompiledTerms terms;
        private final DefinitionGraph dependencies;
        private final TermEvaluator evaluator;
        private final SystemInstances systems;

        Engine(Model model, Options options) {
            terms = new CompiledTerms(model, BuiltinFunctions.SIGNATURES, options.settings());
            dependencies = new DefinitionGraph(terms, definition -> WellFormednessRules.within(definition, terms));
            evaluator = new TermEvaluator(terms, dependencies, this::call);
            systems = new SystemInstances(
                    terms,
                    dependencies,
                    evaluator,
                    options,
                    options.cache().map(ResultCache::solutions),
                    this::resolve);
        }

        private ResolvedSystem resolve(Term.SystemUse system, EvaluationFrame frame) {
            return new MeasuredSystem(system, frame, system.place(), systems);
        }

        private BoundedValue call(Term.Call call, EvaluationFrame frame) {
            return BuiltinFunctions.apply(call, frame, systems);
        }

        Evaluation evaluate(Term term, EvaluationFrame frame) {
            // A branch that is never evaluated may hide a cycle.
            DefinitionGraph.named(term).stream()
                    .filter(named -> !(named instanceof MarkovSystem))
                    .forEach(dependencies::direct);
            return EvaluationFactory.of(evaluator.value(term, frame), term.place());
        }

        RequirementJudge judge() {
            return new RequirementJudge(terms, systems);
        }
    }

    ModelAnalysis(Model model, Options options) {
        this.model = Objects.requireNonNull(model);
        this.options = Objects.requireNonNull(options);
    }

    private Engine engine() {
        return engine.get(model, () -> new Engine(model, options));
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public Results run() {
        return run(true);
    }

    @Override
    public Results runWithoutLives() {
        return run(false);
    }

    private Results run(boolean withLives) {
        ProblemCollector findings = new ProblemCollector(model);
        ModelValidation validation = new ModelValidation(model, engine().terms, engine().systems, findings);
        List<NamedElement> steps = Stream.of(
                        model.getParameters(), model.getSystems(), model.getMeasures(), model.getRequirements())
                .<NamedElement>flatMap(List::stream)
                .toList();
        List<Results.Value<Parameter>> parameters = new ArrayList<>();
        List<Results.Value<Measure>> measures = new ArrayList<>();
        List<Judgement> judgements = new ArrayList<>();
        validation.checkText();
        for (int done = 0; done < steps.size(); done++) {
            NamedElement step = steps.get(done);
            engine().systems.progress().checkCanceled();
            options.monitor().step(ElementNames.name(step), done, steps.size());
            if (step instanceof Parameter parameter) {
                parameters.add(new Results.Value<>(parameter, valueOf(parameter, "", findings)));
            } else if (step instanceof Measure measure) {
                measures.add(new Results.Value<>(
                        measure,
                        valueOf(measure, Objects.toString(measure.getUnit(), "").strip(), findings)));
            } else if (step instanceof Requirement requirement) {
                RequirementJudge.Outcome outcome = engine().judge().judge(requirement, withLives);
                judgements.add(outcome.judgement());
                findings.addAll(outcome.problems(), requirement);
            } else {
                validation.check((MarkovSystem) step);
            }
        }
        return new Results(findings.sorted(), List.copyOf(parameters), List.copyOf(measures), List.copyOf(judgements));
    }

    /** @param unit the one to show it in; empty for its own */
    private Optional<Evaluation> valueOf(NamedElement definition, String unit, ProblemCollector findings) {
        Optional<BoundedValue> number = findings.attempt(
                        definition, () -> engine().evaluator.value(definition, ParameterBindings.NONE))
                .filter(value -> value.ageing().isEmpty());
        Optional<Evaluation> evaluation = number.flatMap(value -> findings.attempt(definition, () -> {
            Term term = engine().terms.defining(definition);
            String own = value.dimension().unit();
            Optional<MeasureUnit> shown =
                    definition instanceof Measure measure ? MeasureUnit.of(measure, term) : Optional.empty();
            return EvaluationFactory.of(
                    shown.map(asked -> asked.convert(value)).orElse(value), unit.isEmpty() ? own : unit, term.place());
        }));
        evaluation.ifPresent(found -> findings.addAll(found.warnings(), definition));
        return evaluation;
    }

    private Term given(String title, String expression) {
        return engine().terms.number(ProblemLocation.given(title, Objects.toString(expression, "")));
    }

    @Override
    public Evaluation evaluate(String expression) {
        return engine().evaluate(given("The expression", expression), EvaluationFrame.TOP);
    }

    @Override
    public Optional<Evaluation> evaluate(Element element, EAttribute attribute) {
        if (!ExpressionAttributes.of(element).contains(attribute) || ExpressionAttributes.namesSystem(attribute)) {
            return Optional.empty();
        }
        if (!ExpressionAttributes.isSet(element, attribute) && !(element instanceof Parameter)) {
            return Optional.empty();
        }
        Term term = engine().terms.of(element, attribute);
        engine().dependencies
                .parameters(
                        element instanceof Parameter || element instanceof Measure
                                ? new Term.Reference((NamedElement) element, term.place())
                                : term);
        EvaluationFrame frame = ElementFrame.of(element, engine().systems.newReading());
        boolean mayAge = element instanceof Parameter
                || element instanceof ParameterOverride
                || attribute == Literals.TRANSITION__RATE;
        if (mayAge && engine().evaluator.valueOrAgeing(term, frame).ageing().isPresent()) {
            return Optional.empty();
        }
        return Optional.of(engine().evaluate(term, frame));
    }

    @Override
    public String inUnitOf(String expression, String number) {
        Dimension dimension = engine().evaluator
                .value(given("The expression", expression), EvaluationFrame.TOP)
                .dimension();
        if (dimension.slack() > 1) {
            return number;
        }
        if (dimension.isPresumably(Dimension.TIME)) {
            return number + " h";
        }
        if (dimension.isPresumably(Dimension.RATE)) {
            return number + "/(1 h)";
        }
        return dimension.isCertainly(Dimension.PURE) ? number + "*100 %" : number;
    }

    @Override
    public Judgement judge(Requirement requirement) {
        return engine().judge().judge(requirement, false).judgement();
    }

    private <T> T withSystem(String system, Function<MeasuredSystem, T> question) {
        ProblemLocation place = ProblemLocation.given("The system", Objects.toString(system, ""));
        try {
            return question.apply(
                    new MeasuredSystem(engine().terms.system(place), EvaluationFrame.TOP, place, engine().systems));
        } catch (SolverException | ArithmeticException failure) {
            throw place.fault(Rule.UNSOLVABLE, failure.getMessage());
        }
    }

    @Override
    public BoundSystem bind(MarkovSystem system) {
        SystemInstances systems = engine().systems;
        return new BoundInstance(systems, engine()::resolve, systems.use(system, ParameterBindings.NONE));
    }

    @Override
    public Unfolding unfold(String system) {
        return withSystem(
                system,
                subject -> subject.instance()
                        .asChain()
                        .orElseThrow(() -> ProblemLocation.given(system, system)
                                .fault(
                                        Rule.WRONG_TYPE,
                                        subject.instance() instanceof TreeInstance
                                                ? "a fault tree is not one chain; take the system of one of its events"
                                                : "it has phases, so it is not one chain; take the chain of a phase"))
                        .unfolding(subject.definition()));
    }

    @Override
    public List<Trace.Point> trace(Trace kind, String system, double horizon, int points, boolean logarithmic) {
        return withSystem(system, subject -> new CurveSampler(subject, kind).trace(horizon, points, logarithmic));
    }

    @Override
    public List<Trace.Point> accumulated(
            String system, String reward, double horizon, int points, boolean logarithmic) {
        ProblemLocation place = ProblemLocation.given("The reward", Objects.toString(reward, ""));
        return withSystem(
                system,
                subject -> new CurveSampler(subject, Trace.REWARD)
                        .accumulated(
                                engine().terms.reward(place, subject.use().system()), horizon, points, logarithmic));
    }

    @Override
    public List<StateFigures> states(String system, String time) {
        return states(system, time, stateListing(system, time).names());
    }

    @Override
    public StateListing stateListing(String system, String time) {
        Term term = given("The time", time);
        return withSystem(
                system,
                subject -> new StateTable(subject)
                        .listing(time, engine().evaluator.value(term, EvaluationFrame.TOP), term.place()));
    }

    @Override
    public boolean hasFailureRate(String system) {
        return withSystem(system, subject -> subject.instance().hasExactLifetime(subject.event(CountedStates.FAILED)));
    }

    @Override
    public RateAtAge rateAtAge(Chain chain, Transition transition, double age) {
        Term term = engine().terms.of(transition, Literals.TRANSITION__RATE);
        engine().dependencies.parameters(term);
        BoundedValue rate = engine().evaluator
                .valueOrAgeing(
                        term, ElementFrame.ofChain(chain, engine().systems.newReading()));
        try {
            return new RateAtAge(
                    rate.ageing()
                            .map(formula -> BoundedValue.of(formula.range(Interval.of(age))))
                            .orElse(rate)
                            .quantity(),
                    rate.ageing().isPresent());
        } catch (SolverException | ArithmeticException failure) {
            throw term.place().fault(Rule.UNSOLVABLE, failure.getMessage());
        }
    }

    @Override
    public List<StateFigures> states(String system, String time, List<String> names) {
        Term term = given("The time", time);
        return withSystem(
                system,
                subject -> new StateTable(subject)
                        .upTo(names, engine().evaluator.value(term, EvaluationFrame.TOP), term.place()));
    }

    @Override
    public double[] rewards(String system, String reward) {
        ProblemLocation place = ProblemLocation.given("The reward", Objects.toString(reward, ""));
        return withSystem(
                system,
                subject -> new StateTable(subject)
                        .rewards(engine().terms.reward(place, subject.use().system())));
    }

    @Override
    public Reduced reduce(String system, Reduced.Limit kind, String limit) {
        Supplier<BoundedValue> value = () -> engine().evaluator.value(given("The limit", limit), EvaluationFrame.TOP);
        return withSystem(
                system,
                subject -> ReductionComparison.reduce(subject, kind, value, ProblemLocation.given("The limit", "")));
    }

    @Override
    public FunctionDesign design(String system) {
        return withSystem(system, subject -> {
            FunctionInstance function = subject.safetyFunction();
            return DesignDescription.of(function.function(), function.values(subject.event(CountedStates.FAILED)));
        });
    }

    @Override
    public MarkovEquivalent asMarkovModel(Subsystem subsystem) {
        SystemInstances systems = engine().systems;
        SystemInstances.Use use = systems.use((MarkovSystem) subsystem.eContainer(), ParameterBindings.NONE);
        return ((FunctionInstance) systems.instance(use))
                .asMarkovModel(subsystem, engine().terms.scopeOf(model).names());
    }

    @Override
    public TreeResults tree(String system, String time) {
        Optional<Term> term =
                Optional.ofNullable(time).filter(text -> !text.isBlank()).map(text -> given("The time", text));
        return withSystem(
                system,
                subject -> new SolvedTree(
                        subject,
                        term.map(known -> engine().evaluator.value(known, EvaluationFrame.TOP)),
                        ProblemLocation.given("The time", "")));
    }

    @Override
    public List<MarkovSystem> uses(MarkovSystem system) {
        return SystemUsage.systemsUsedBy(system, engine().terms);
    }

    @Override
    public List<Parameter> parametersOf(String expression) {
        Term term = engine().terms
                .numberOrSystem(ProblemLocation.given("The expression", Objects.toString(expression, "")));
        return List.copyOf(engine().dependencies.parameters(term));
    }
}
