package org.phasemark.exchange.internal.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Options;
import org.phasemark.analysis.Unfolding;
import org.phasemark.exchange.ExportException;
import org.phasemark.model.Chain;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Parameter;
import org.phasemark.model.State;
import org.phasemark.model.expression.Expression;
import org.phasemark.model.expression.ExpressionException;
import org.phasemark.model.expression.ExpressionParser;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;
import org.phasemark.model.scope.ModelScope;
import org.phasemark.model.scope.SystemStructure;

/** One export: what is asked for, and the warnings so far. */
public final class ExportRequest {
    private final String format;
    private final Analysis analysis;
    private final Optional<String> system;
    private final Path file;
    private final ModelScope scope;
    private final Set<String> warnings = new LinkedHashSet<>();
    private boolean doubted;

    public ExportRequest(String format, Analysis analysis, Optional<String> system, Path file) {
        this.format = format;
        this.analysis = analysis;
        this.system = system.map(String::strip);
        this.file = file;
        scope = ModelScope.of(analysis.model());
    }

    /** The element that a name, or {@code alias.name}, stands for in a scope. */
    public static Optional<NamedElement> lookUp(ModelScope scope, Expression expression) {
        List<NamedElement> found = List.of();
        if (expression instanceof Expression.Name name) {
            found = scope.lookup(name.name());
        } else if (expression instanceof Expression.Member member && member.owner() instanceof Expression.Name alias) {
            found = scope.aliased(alias.name())
                    .map(imported -> imported.lookup(member.name()))
                    .orElse(List.of());
        }
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** Empty for a text that is missing or malformed, which the analysis reports where it matters. */
    public static Optional<Expression> parse(String text) {
        try {
            return Optional.of(ExpressionParser.parse(text));
        } catch (ExpressionException malformed) {
            return Optional.empty();
        }
    }

    /** The last setting that gives a parameter another expression for this export. */
    public Optional<Options.Setting> settingOf(Parameter parameter) {
        return analysis.options().settings().stream()
                .filter(setting -> parse(asExpression(setting.name()))
                        .flatMap(parsed -> lookUp(scope(), parsed))
                        .equals(Optional.of(parameter)))
                .reduce((earlier, later) -> later);
    }

    /** The name of a setting, in quotes if it needs them. */
    public static String asExpression(String name) {
        return parse(name).isPresent() ? name : Names.quote(name);
    }

    public Analysis analysis() {
        return analysis;
    }

    public ModelScope scope() {
        return scope;
    }

    public URI destination() {
        return URI.createFileURI(file.toAbsolutePath().normalize().toString());
    }

    /** The system that is named, else all of the model's own. */
    public List<String> systems() {
        return system.map(List::of)
                .orElseGet(() -> analysis.model().getSystems().stream()
                        .map(own -> Names.quote(own.getName()))
                        .toList());
    }

    /** The one system to export, unfolded. */
    public ExportedChain unfolded() throws ExportException {
        List<String> systems = systems();
        if (systems.size() != 1) {
            throw systems.isEmpty() ? new ExportException("The model has no system to export") : nameOneOf(systems);
        }
        return unfold(systems.get(0));
    }

    public ExportException nameOneOf(Collection<String> systems) {
        return new ExportException(
                "The format " + format + " holds one system: name one of " + String.join(", ", systems));
    }

    /** The system that an expression is the plain name of. */
    public Optional<MarkovSystem> named(String expression) {
        return parse(expression).flatMap(this::system);
    }

    /** Whether there is a system to export, and each is of this kind. */
    boolean isAllOf(Class<? extends MarkovSystem> kind) {
        return !systems().isEmpty()
                && systems().stream()
                        .allMatch(each -> named(each).filter(kind::isInstance).isPresent());
    }

    /** For a format that holds one kind: the system that is named, else all of that kind, by their expressions. */
    public <T extends MarkovSystem> Map<String, T> systemsOf(Class<T> kind, String noun) throws ExportException {
        Map<String, T> found = new LinkedHashMap<>();
        List<String> others = new ArrayList<>();
        for (String expression : systems()) {
            named(expression)
                    .filter(kind::isInstance)
                    .ifPresentOrElse(each -> found.put(expression, kind.cast(each)), () -> others.add(expression));
        }
        if (found.isEmpty()) {
            throw new ExportException("The format " + format + " holds only a " + noun + ", and "
                    + system.map(name -> name + " is not the name of one"
                                    + (name.endsWith(")") ? ": give other values with --set" : ""))
                            .orElse("the model has none"));
        }
        if (!others.isEmpty()) {
            warn("The format " + format + " holds only a " + noun + ", so these are not written as systems: "
                    + String.join(", ", others));
        }
        return found;
    }

    /** The value of an attribute's expression, unless that is empty. Its doubts become warnings. */
    public OptionalDouble number(Element element, EAttribute attribute) {
        Optional<Evaluation> evaluation = analysis.evaluate(element, attribute);
        evaluation.ifPresent(value -> value.warnings().forEach(doubt -> doubt(doubt.message())));
        return evaluation.stream()
                .mapToDouble(value -> value.quantity().value())
                .findFirst();
    }

    public ExportedChain unfold(String expression) throws ExportException {
        Optional<Expression> parsed = parse(expression);
        Optional<MarkovSystem> element = parsed.flatMap(this::system);
        Optional<MarkovSystem> overridden = parsed.filter(Expression.Call.class::isInstance)
                .flatMap(call -> system(((Expression.Call) call).callee()));
        Optional<MarkovSystem> base = element.or(() -> overridden);
        if (base.isPresent()) {
            refuseObstacles(base.get());
        }
        Unfolding unfolding = analysis.unfold(expression);
        if (base.isEmpty()) {
            throw new ExportException("Only a whole system can be exported, and " + expression + " is none");
        }
        unfolding.warnings().forEach(doubt -> doubt(doubt.message()));
        warnOfReductions(base.get());
        ExportPlan.of(base.get()).drawn().ifPresent(chain -> warnOfUnreachable(chain, unfolding));
        return new ExportedChain(base.get().getName(), element, unfolding);
    }

    private Optional<MarkovSystem> system(Expression expression) {
        return lookUp(scope, expression).filter(MarkovSystem.class::isInstance).map(MarkovSystem.class::cast);
    }

    private void refuseObstacles(MarkovSystem whole) throws ExportException {
        for (MarkovSystem part : SystemStructure.withComponents(whole)) {
            Optional<ExportPlan.Obstacle> obstacle = ExportPlan.of(part).obstacle();
            if (obstacle.isPresent()) {
                throw cannotSay(
                        obstacle.get().what() + (part == whole ? "" : ", a block of " + whole.getName()),
                        obstacle.get().cure());
            }
        }
    }

    /** A reduced rate is pessimistic only up to its limit time, and no format can say that. */
    void warnOfReductions(MarkovSystem whole) {
        warnOfReductions(whole, whole, new HashSet<>());
    }

    public void warnOfReduction(MarkovSystem whole, MarkovSystem used) {
        doubt("The rates of " + whole.getName() + " hold results of " + used.getName()
                + " as plain numbers: a time-limited rate is pessimistic only up to its limit");
    }

    private void warnOfReductions(MarkovSystem whole, MarkovSystem part, Set<MarkovSystem> seen) {
        if (seen.add(part)) {
            List<MarkovSystem> parts = ExportPlan.of(part).merged();
            parts.forEach(inner -> warnOfReductions(whole, inner, seen));
            analysis.uses(part).stream()
                    .filter(used -> !parts.contains(used))
                    .forEach(used -> warnOfReduction(whole, used));
        }
    }

    private void warnOfUnreachable(Chain chain, Unfolding unfolding) {
        Set<State> reached =
                unfolding.origins().stream().map(Unfolding.Origin::state).collect(Collectors.toSet());
        String missing = Chains.states(chain).stream()
                .filter(state -> !reached.contains(state))
                .map(State::getName)
                .collect(Collectors.joining(", "));
        if (!missing.isEmpty()) {
            warn("These states of " + chain.getName() + " cannot be reached: " + missing);
        }
    }

    /** The one state in which a chain starts, for a format that knows no initial probabilities. */
    public int onlyInitial(ExportedChain chain) throws ExportException {
        int[] initial =
                chain.states().filter(state -> chain.chain().initial(state) > 0).toArray();
        if (initial.length != 1) {
            throw cannotSay(
                    "the initial probabilities of " + chain.name() + ", which starts in " + initial.length + " states",
                    "csv, json and flat can");
        }
        return initial[0];
    }

    public ExportException cannotSay(String what, String cure) {
        return new ExportException("The format " + format + " cannot express " + what + ": " + cure);
    }

    private void doubt(String message) {
        doubted = true;
        warn(message);
    }

    /** Whether rates that were unfolded hold only under a condition, which their numbers do not show. */
    boolean hasDoubts() {
        return doubted;
    }

    public void warn(String message) {
        warnings.add(message);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
