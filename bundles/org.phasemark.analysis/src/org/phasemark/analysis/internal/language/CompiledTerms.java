package org.phasemark.analysis.internal.language;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Options;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.value.Memo;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Model;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Observation;
import org.phasemark.model.Parameter;
import org.phasemark.model.VotingGroup;
import org.phasemark.model.expression.ExpressionParser;
import org.phasemark.model.expression.SystemCondition;
import org.phasemark.model.function.SafetyFunction;
import org.phasemark.model.scope.ModelScope;
import org.phasemark.model.scope.SystemStructure;

/** The terms of a model's expressions, each compiled once, with the caller's settings in place of the model's own. */
public final class CompiledTerms {
    private final Model model;
    private final List<FunctionSignature> functions;
    private final Map<Model, ModelScope> scopes = new HashMap<>();
    private final Map<MarkovSystem, LocalNames> vocabularies = new HashMap<>();
    private final Memo<Site, Term> compiled = new Memo<>();
    private final Map<Parameter, Term> settings = new HashMap<>();

    private record Site(Element element, EAttribute attribute) {}

    /** @throws AnalysisException if a setting is at fault */
    public CompiledTerms(Model model, List<FunctionSignature> functions, List<Options.Setting> given) {
        this.model = model;
        this.functions = functions;
        given.forEach(this::set);
    }

    private void set(Options.Setting setting) {
        ProblemLocation name = ProblemLocation.given("The setting of " + setting.name(), setting.name());
        Parameter parameter = parameterNamed(name);
        TermCompiler compiler = new TermCompiler(
                this,
                scopeOf(model),
                ProblemLocation.given(name.title(), setting.expression()),
                definition -> definition == parameter
                        ? Optional.of(of(parameter, Literals.PARAMETER__EXPRESSION))
                        : Optional.empty());
        Term term = compiler.number(compiler.parse(), LocalNames.EMPTY);
        if (term.depth(1) > ExpressionParser.MAX_DEPTH) {
            throw name.fault(Rule.TOO_LARGE, "the settings of this parameter nest too deeply");
        }
        settings.put(parameter, term);
    }

    private Parameter parameterNamed(ProblemLocation name) {
        List<NamedElement> literal = scopeOf(model).lookup(name.text());
        NamedElement named = literal.size() == 1
                ? literal.get(0)
                : number(name) instanceof Term.Reference reference ? reference.definition() : null;
        if (named instanceof Parameter parameter) {
            return parameter;
        }
        throw name.fault(Rule.WRONG_TYPE, "only a parameter can be set");
    }

    List<FunctionSignature> functions() {
        return functions;
    }

    /** The names of the file that holds an element. */
    public ModelScope scopeOf(Element element) {
        return scopes.computeIfAbsent(
                ExpressionAttributes.around(element, Model.class).orElse(model), ModelScope::of);
    }

    LocalNames vocabulary(MarkovSystem system) {
        return vocabularies.computeIfAbsent(
                system,
                key -> system instanceof SafetyFunction function
                        ? LocalNames.ofParts(function.getSubsystems())
                        : LocalNames.of(SystemStructure.of(system).chains()));
    }

    /** The names that a reward has from its system. */
    LocalNames inRewardOf(MarkovSystem system) {
        return SystemCondition.applyTo(system) ? LocalNames.CONDITIONS : vocabulary(system);
    }

    private TermCompiler compiler(Element in, ProblemLocation place) {
        return new TermCompiler(this, scopeOf(in), place, definition -> Optional.empty());
    }

    /** The term of an attribute that must not be empty. */
    public Term of(Element element, EAttribute attribute) {
        Term setting = attribute == Literals.PARAMETER__EXPRESSION ? settings.get(element) : null;
        return setting != null
                ? setting
                : compiled.get(new Site(element, attribute), () -> compile(element, attribute));
    }

    private Term compile(Element element, EAttribute attribute) {
        if (attribute == Literals.VOTING_GROUP__NEEDED && AllBlocks.areNeeded((VotingGroup) element)) {
            return AllBlocks.count((VotingGroup) element, this);
        }
        TermCompiler compiler = compiler(element, ProblemLocation.of(element, attribute));
        if (ExpressionAttributes.namesSystem(attribute)) {
            return compiler.system(compiler.parse(), LocalNames.EMPTY);
        }
        LocalNames local =
                ExpressionAttributes.fragmentOf(element).map(this::vocabulary).orElse(LocalNames.EMPTY);
        return compiler.number(compiler.parse(), element instanceof Observation ? local : local.countersOnly());
    }

    /** The term of an attribute, unless that is empty. */
    public Optional<Term> optional(Element element, EAttribute attribute) {
        return ExpressionAttributes.isSet(element, attribute) ? Optional.of(of(element, attribute)) : Optional.empty();
    }

    /** The term of an attribute, unless that is at fault. */
    Optional<Term> attempt(Element element, EAttribute attribute) {
        return unlessFaulty(() -> of(element, attribute));
    }

    /** The model's own term for a parameter that has a setting, unless that term is at fault. */
    public Optional<Term> replaced(Parameter parameter) {
        return settings.containsKey(parameter)
                ? unlessFaulty(() -> compile(parameter, Literals.PARAMETER__EXPRESSION))
                : Optional.empty();
    }

    private static Optional<Term> unlessFaulty(Supplier<Term> term) {
        try {
            return Optional.of(term.get());
        } catch (AnalysisException reportedByValidation) {
            return Optional.empty();
        }
    }

    /** What defines a parameter or a measure. */
    public Term defining(NamedElement definition) {
        return of(
                definition,
                definition instanceof Parameter ? Literals.PARAMETER__EXPRESSION : Literals.MEASURE__EXPRESSION);
    }

    /** A caller's expression for a number. */
    public Term number(ProblemLocation given) {
        TermCompiler compiler = compiler(model, given);
        return compiler.number(compiler.parse(), LocalNames.EMPTY);
    }

    /** A caller's expression for a reward, which may name the states and counters of a system. */
    public Term reward(ProblemLocation given, MarkovSystem system) {
        TermCompiler compiler = compiler(model, given);
        return compiler.number(compiler.parse(), inRewardOf(system));
    }

    /** A caller's expression for a system. */
    public Term.SystemUse system(ProblemLocation given) {
        TermCompiler compiler = compiler(model, given);
        return compiler.system(compiler.parse(), LocalNames.EMPTY);
    }

    public Term numberOrSystem(ProblemLocation given) {
        return unlessFaulty(() -> system(given)).orElseGet(() -> number(given));
    }

    /** The form of a function that takes so many arguments. */
    public FunctionSignature function(String name, int arguments) {
        return functions.stream()
                .filter(function -> function.name().equals(name) && function.accepts(arguments))
                .findFirst()
                .orElseThrow();
    }
}
