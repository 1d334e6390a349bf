package org.phasemark.model.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.model.Chain;
import org.phasemark.model.Counter;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Model;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Observation;
import org.phasemark.model.Parameter;
import org.phasemark.model.ParameterOverride;
import org.phasemark.model.Phase;
import org.phasemark.model.expression.ArgumentKind;
import org.phasemark.model.expression.Expression;
import org.phasemark.model.expression.ExpressionException;
import org.phasemark.model.expression.ExpressionParser;
import org.phasemark.model.expression.Span;
import org.phasemark.model.expression.SystemCondition;
import org.phasemark.model.scope.ModelScope;
import org.phasemark.model.scope.TextAttributes;

/** Finds the names in expressions, each with what any name would mean in its place. */
final class NameUses {
    /** What a name means in some place; more than one element if it is ambiguous or shared. */
    interface Meaning {
        List<NamedElement> of(String name);

        default Meaning orElse(Meaning outer) {
            return name -> {
                List<NamedElement> inner = of(name);
                return inner.isEmpty() ? outer.of(name) : inner;
            };
        }

        default Meaning only(Class<? extends NamedElement> type) {
            return name -> of(name).stream().filter(type::isInstance).toList();
        }
    }

    /** An attribute that holds an expression. */
    record Site(Element element, EAttribute attribute) {
        String text() {
            return (String) element.eGet(attribute);
        }

        /** Whether the name is a word of this attribute, as long as no element has it. */
        boolean hasWord(String name) {
            return attribute == MarkovPackage.Literals.VOTING_GROUP__NEEDED && name.equals(VoteText.ALL);
        }
    }

    record Use(Site site, Span span, String name, Meaning meaning) {}

    private final Map<Model, ModelScope> scopes = new HashMap<>();
    private final List<Use> uses = new ArrayList<>();
    private final List<Use> aliasUses = new ArrayList<>();
    private final Map<Span, Integer> callees = new HashMap<>();

    /** The names of elements. */
    List<Use> uses() {
        return uses;
    }

    /** The names that stand for an import of the expression's own file. */
    List<Use> aliasUses() {
        return aliasUses;
    }

    /** For the name in each assignment, where its call starts. It makes sense for a single expression only. */
    Map<Span, Integer> callees() {
        return callees;
    }

    /** Forgets the expressions, but not the scopes. */
    void clear() {
        uses.clear();
        aliasUses.clear();
        callees.clear();
    }

    /** Takes in an expression as if the site held it. */
    void add(Site site, Expression expression) {
        visit(site, expression, meaningIn(site.element()));
    }

    /** Takes in the expressions of one element. */
    private void addAll(Element element) {
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
            if (TextAttributes.isExpression(attribute) && element.eGet(attribute) instanceof String text) {
                parse(text).ifPresent(tree -> add(new Site(element, attribute), tree));
            }
        }
    }

    /** The chains of the system that an expression would name at a site. */
    List<Chain> chains(Site site, Expression expression) {
        return SystemMembers.chains(systems(site, expression));
    }

    /** The systems that an expression would name at a site. */
    List<MarkovSystem> systems(Site site, Expression expression) {
        return systems(site, expression, meaningIn(site.element()));
    }

    /** The file that an expression would name at a site, as an alias. */
    Optional<ModelScope> file(Site site, Expression expression) {
        return aliased(site, expression, meaningIn(site.element()));
    }

    /** The uses in all open models. An expression that does not parse has none. */
    static NameUses around(EObject anchor) {
        NameUses finder = new NameUses();
        // Scopes load imports, and an imported file may be the link between two open ones.
        ReferenceSearch.elements(anchor, Model.class).forEach(finder::scope);
        ReferenceSearch.elements(anchor, Element.class).forEach(finder::addAll);
        return finder;
    }

    static Optional<Expression> parse(String text) {
        try {
            return Optional.of(ExpressionParser.parse(text));
        } catch (ExpressionException reportedByValidation) {
            return Optional.empty();
        }
    }

    private Meaning meaningIn(Element element) {
        List<Chain> chains = enclosingChain(element);
        Meaning counters = name -> SystemMembers.counters(chains, name);
        return element instanceof Observation
                ? inStates(chains, inFileOf(element))
                : counters.orElse(inFileOf(element));
    }

    /** In a condition on states, the counters come first, then the states and labels. */
    private static Meaning inStates(List<Chain> chains, Meaning outer) {
        Meaning counters = name -> SystemMembers.counters(chains, name);
        return counters.orElse(name -> SystemMembers.states(chains, name)).orElse(outer);
    }

    /** The chain whose counters the element's expressions see: they are inside it, or at the end of its phase. */
    static List<Chain> enclosingChain(Element element) {
        if (element instanceof Counter) {
            return List.of();
        }
        for (EObject owner = element.eContainer(); owner != null; owner = owner.eContainer()) {
            if (owner instanceof Chain chain) {
                return List.of(chain);
            }
            if (owner instanceof Phase phase && phase.getChain() != null && !(element instanceof ParameterOverride)) {
                return List.of(phase.getChain());
            }
        }
        return List.of();
    }

    private void visit(Site site, Expression expression, Meaning meaning) {
        if (expression instanceof Expression.Name name) {
            uses.add(new Use(site, name.span(), name.name(), meaning));
        } else if (expression instanceof Expression.Member member) {
            if (aliased(site, member.owner(), meaning).isEmpty()) {
                visit(site, member.owner(), meaning);
            } else {
                Expression first = member.owner();
                while (first instanceof Expression.Member inner) {
                    first = inner.owner();
                }
                aliasUses.add(new Use(site, first.span(), ((Expression.Name) first).name(), meaning));
            }
            uses.add(new Use(site, member.nameSpan(), member.name(), membersOf(site, member.owner(), meaning)));
        } else if (expression instanceof Expression.Filter filter) {
            visit(site, filter.owner(), meaning);
            visit(
                    site,
                    filter.condition(),
                    inStates(SystemMembers.chains(systems(site, filter.owner(), meaning)), meaning));
        } else if (expression instanceof Expression.Call call) {
            visitCall(site, call, meaning);
        } else {
            expression.children().forEach(child -> visit(site, child, meaning));
        }
    }

    private void visitCall(Site site, Expression.Call call, Meaning meaning) {
        // A function takes arguments; a system takes only assignments.
        if (call.arguments().isEmpty() || !(call.callee() instanceof Expression.Name)) {
            visit(site, call.callee(), meaning.only(MarkovSystem.class));
        }
        boolean atEnd =
                call.callee() instanceof Expression.Name callee && callee.name().equals("atEnd");
        Meaning inside = atEnd ? inStates(enclosingChain(site.element()), meaning) : meaning;
        for (int position = 0; position < call.arguments().size(); position++) {
            visit(site, call.arguments().get(position), inArgument(site, call, position, inside));
        }
        List<MarkovSystem> called = systems(site, call.callee(), meaning);
        Meaning parameters = name -> called.stream()
                .flatMap(system -> inFileOf(system).of(name).stream())
                .toList();
        for (Expression.Assignment assignment : call.assignments()) {
            uses.add(new Use(site, assignment.nameSpan(), assignment.name(), parameters.only(Parameter.class)));
            callees.put(assignment.nameSpan(), call.span().start());
            visit(site, assignment.value(), meaning);
        }
    }

    /** A reward names the states of the system that its function measures. */
    private Meaning inArgument(Site site, Expression.Call call, int position, Meaning outer) {
        ArgumentKind kind = call.callee() instanceof Expression.Name function
                ? ArgumentKind.of(function.name(), position)
                : ArgumentKind.PLAIN;
        if (kind == ArgumentKind.PLAIN) {
            return outer;
        }
        List<MarkovSystem> measured = systems(site, call.arguments().get(0), outer);
        if (kind == ArgumentKind.OF_STATES && measured.stream().anyMatch(SystemCondition::applyTo)) {
            return name -> SystemCondition.named(name).isPresent() ? List.of() : outer.of(name);
        }
        return kind == ArgumentKind.PHASE
                ? name -> SystemMembers.phases(measured, name)
                : inStates(SystemMembers.chains(measured), outer);
    }

    private Meaning membersOf(Site site, Expression owner, Meaning meaning) {
        Optional<ModelScope> aliased = aliased(site, owner, meaning);
        if (aliased.isPresent()) {
            return aliased.get()::lookup;
        }
        List<MarkovSystem> owners = systems(site, owner, meaning);
        return name -> SystemMembers.members(owners, name);
    }

    /** The file that the expression names as an alias; a system of the same name comes first. */
    private Optional<ModelScope> aliased(Site site, Expression expression, Meaning meaning) {
        if (expression instanceof Expression.Member member) {
            return aliased(site, member.owner(), meaning).flatMap(scope -> scope.aliased(member.name()));
        }
        if (expression instanceof Expression.Name name
                && meaning.only(MarkovSystem.class).of(name.name()).isEmpty()) {
            return scope(site.element()).flatMap(scope -> scope.aliased(name.name()));
        }
        return Optional.empty();
    }

    /** The systems that the expression names, narrows or overrides. */
    private List<MarkovSystem> systems(Site site, Expression expression, Meaning meaning) {
        List<NamedElement> named = List.of();
        if (expression instanceof Expression.Name name) {
            named = meaning.of(name.name());
        } else if (expression instanceof Expression.Member member) {
            Optional<ModelScope> aliased = aliased(site, member.owner(), meaning);
            if (aliased.isEmpty()) {
                return systems(site, member.owner(), meaning);
            }
            named = aliased.get().lookup(member.name());
        } else if (expression instanceof Expression.Filter filter) {
            return systems(site, filter.owner(), meaning);
        } else if (expression instanceof Expression.Call call) {
            return systems(site, call.callee(), meaning);
        }
        return named.stream()
                .filter(MarkovSystem.class::isInstance)
                .map(MarkovSystem.class::cast)
                .toList();
    }

    private Meaning inFileOf(EObject element) {
        Optional<ModelScope> scope = scope(element);
        return name -> scope.map(file -> file.lookup(name)).orElse(List.of());
    }

    Optional<ModelScope> scope(EObject element) {
        return EcoreUtil.getRootContainer(element) instanceof Model model
                ? Optional.of(scopes.computeIfAbsent(model, ModelScope::of))
                : Optional.empty();
    }
}
