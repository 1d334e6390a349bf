package org.phasemark.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.analysis.internal.function.Builtins;
import org.phasemark.analysis.internal.function.Reducer;
import org.phasemark.analysis.internal.function.Subject;
import org.phasemark.analysis.internal.function.Tracer;
import org.phasemark.analysis.internal.language.Bindings;
import org.phasemark.analysis.internal.language.Dependencies;
import org.phasemark.analysis.internal.language.Evaluator;
import org.phasemark.analysis.internal.language.Frame;
import org.phasemark.analysis.internal.language.MeasureUnit;
import org.phasemark.analysis.internal.language.Sites;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.language.Terms;
import org.phasemark.analysis.internal.language.Usage;
import org.phasemark.analysis.internal.system.Systems;
import org.phasemark.analysis.internal.unfolding.Surroundings;
import org.phasemark.analysis.internal.validation.Findings;
import org.phasemark.analysis.internal.validation.Structure;
import org.phasemark.analysis.internal.validation.Validation;
import org.phasemark.analysis.internal.value.Dimension;
import org.phasemark.analysis.internal.value.Evaluations;
import org.phasemark.analysis.internal.value.Memo;
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.analysis.internal.value.Place;
import org.phasemark.analysis.internal.value.Subjects;
import org.phasemark.analysis.internal.verdict.Judge;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Measure;
import org.phasemark.model.Model;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Parameter;
import org.phasemark.model.Requirement;
import org.phasemark.solver.SolverException;

/** Wires the engine's parts together for one model. */
final class ModelAnalysis implements Analysis {
    private final Model model;
    private final Options options;
    private final Memo<Model, Engine> engine = new Memo<>();

    /** The parts are made on first use, so that a bad setting is reported like any other fault. */
    private static final class Engine {
        private final Terms terms;
        private final Dependencies dependencies;
        private final Evaluator evaluator;
        private final Systems systems;

        Engine(Model model, Options options) {
            terms = new Terms(model, Builtins.SIGNATURES, options.settings());
            dependencies = new Dependencies(terms, definition -> Structure.within(definition, terms));
            evaluator = new Evaluator(terms, dependencies, this::call);
            systems = new Systems(
                    terms, dependencies, evaluator, options, options.cache().map(ResultCache::solutions));
        }

        private Num call(Term.Call call, Frame frame) {
            return Builtins.apply(call, frame, systems);
        }

        Evaluation evaluate(Term term, Frame frame) {
            // A branch that is never evaluated may hide a cycle.
            Dependencies.named(term).stream()
                    .filter(named -> !(named instanceof MarkovSystem))
                    .forEach(dependencies::direct);
            return Evaluations.of(evaluator.value(term, frame), term.place());
        }

        Judge judge() {
            return new Judge(terms, systems);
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
        Findings findings = new Findings(model);
        Validation validation = new Validation(model, engine().terms, engine().systems, findings);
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
            options.monitor().step(Subjects.name(step), done, steps.size());
            if (step instanceof Parameter parameter) {
                parameters.add(new Results.Value<>(parameter, valueOf(parameter, "", findings)));
            } else if (step instanceof Measure measure) {
                measures.add(new Results.Value<>(
                        measure,
                        valueOf(measure, Objects.toString(measure.getUnit(), "").strip(), findings)));
            } else if (step instanceof Requirement requirement) {
                Judge.Outcome outcome = engine().judge().judge(requirement, true);
                judgements.add(outcome.judgement());
                findings.addAll(outcome.problems(), requirement);
            } else {
                validation.check((MarkovSystem) step);
            }
        }
        return new Results(findings.sorted(), List.copyOf(parameters), List.copyOf(measures), List.copyOf(judgements));
    }

    /** @param unit the one to show it in; empty for its own */
    private Optional<Evaluation> valueOf(NamedElement definition, String unit, Findings findings) {
        Optional<Evaluation> evaluation = findings.attempt(definition, () -> {
            Num value = engine().evaluator.value(definition, Bindings.NONE);
            Term term = engine().terms.defining(definition);
            String own = value.dimension().unit();
            Optional<MeasureUnit> shown =
                    definition instanceof Measure measure ? MeasureUnit.of(measure, term) : Optional.empty();
            return Evaluations.of(
                    shown.map(asked -> asked.convert(value)).orElse(value), unit.isEmpty() ? own : unit, term.place());
        });
        evaluation.ifPresent(found -> findings.addAll(found.warnings(), definition));
        return evaluation;
    }

    private Term given(String title, String expression) {
        return engine().terms.number(Place.given(title, Objects.toString(expression, "")));
    }

    @Override
    public Evaluation evaluate(String expression) {
        return engine().evaluate(given("The expression", expression), Frame.TOP);
    }

    @Override
    public Optional<Evaluation> evaluate(Element element, EAttribute attribute) {
        if (!Sites.of(element).contains(attribute) || attribute == Literals.SIL_REQUIREMENT__SYSTEM) {
            return Optional.empty();
        }
        if (!Sites.isSet(element, attribute) && !(element instanceof Parameter)) {
            return Optional.empty();
        }
        Term term = engine().terms.of(element, attribute);
        engine().dependencies
                .parameters(
                        element instanceof Parameter || element instanceof Measure
                                ? new Term.Reference((NamedElement) element, term.place())
                                : term);
        return Optional.of(engine().evaluate(
                        term, Surroundings.of(element, engine().systems.newReading())));
    }

    @Override
    public String inUnitOf(String expression, String number) {
        Dimension dimension = engine().evaluator
                .value(given("The expression", expression), Frame.TOP)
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

    private <T> T withSystem(String system, Function<Subject, T> question) {
        Place place = Place.given("The system", Objects.toString(system, ""));
        try {
            return question.apply(new Subject(engine().terms.system(place), Frame.TOP, place, engine().systems));
        } catch (SolverException | ArithmeticException failure) {
            throw place.fault(Rule.UNSOLVABLE, failure.getMessage());
        }
    }

    @Override
    public Unfolding unfold(String system) {
        return withSystem(
                system,
                subject -> subject.instance()
                        .asChain()
                        .orElseThrow(() -> Place.given(system, system)
                                .fault(
                                        Rule.WRONG_TYPE,
                                        "it has phases, so it is not one chain; take the chain of a phase"))
                        .unfolding(subject.definition()));
    }

    @Override
    public List<Trace.Point> trace(Trace kind, String system, double horizon, int points, boolean logarithmic) {
        return withSystem(system, subject -> new Tracer(subject, kind).trace(horizon, points, logarithmic));
    }

    @Override
    public Reduced reduce(String system, Reduced.Limit kind, String limit) {
        Supplier<Num> value = () -> engine().evaluator.value(given("The limit", limit), Frame.TOP);
        return withSystem(system, subject -> Reducer.reduce(subject, kind, value, Place.given("The limit", "")));
    }

    @Override
    public List<MarkovSystem> uses(MarkovSystem system) {
        return Usage.systemsUsedBy(system, engine().terms);
    }

    @Override
    public List<Parameter> parametersOf(String expression) {
        Term term = engine().terms.numberOrSystem(Place.given("The expression", Objects.toString(expression, "")));
        return List.copyOf(engine().dependencies.parameters(term));
    }
}
