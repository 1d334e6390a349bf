package org.phasemark.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Model;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Requirement;
import org.phasemark.model.expression.Expression;
import org.phasemark.model.expression.ExpressionException;
import org.phasemark.model.expression.ExpressionParser;
import org.phasemark.model.scope.ModelScope;

/**
 * Says which systems an element is about: those that its expression names, itself or through parameters and measures,
 * in any file. It only reads names, so it answers at once, even for a model with errors. It remembers the scopes that it
 * has seen: make a new one after an edit.
 */
public final class SystemMentions {
    private static final List<EAttribute> SUBJECTS = List.of(
            Literals.TRANSITION__RATE,
            Literals.PARAMETER__EXPRESSION,
            Literals.MEASURE__EXPRESSION,
            Literals.LIMIT_REQUIREMENT__MEASURE,
            Literals.SIL_REQUIREMENT__SYSTEM);

    private final Map<Model, ModelScope> scopes = new HashMap<>();

    /** For a transition, parameter, measure or requirement, the nearest first. Empty for anything else. */
    public List<MarkovSystem> systems(Element element) {
        return reached(element).stream()
                .filter(MarkovSystem.class::isInstance)
                .map(MarkovSystem.class::cast)
                .toList();
    }

    /** The requirements of a system's own file that are about it. */
    public List<Requirement> requirements(MarkovSystem system) {
        return system.eContainer() instanceof Model model
                ? model.getRequirements().stream()
                        .filter(requirement -> systems(requirement).contains(system))
                        .toList()
                : List.of();
    }

    /** The system that an expression in a file names, with or without overrides and narrowing. */
    public Optional<MarkovSystem> system(String expression, Model model) {
        return parse(expression).flatMap(tree -> system(tree, model));
    }

    Optional<MarkovSystem> system(Expression expression, Model model) {
        return named(expression, model).stream()
                .filter(MarkovSystem.class::isInstance)
                .map(MarkovSystem.class::cast)
                .findFirst()
                .or(() -> expression.children().stream().findFirst().flatMap(first -> system(first, model)));
    }

    /** The element, and then the parameters, measures and systems that it names, directly or not. */
    List<Element> reached(Element first) {
        List<Element> reached = new ArrayList<>(List.of(first));
        Set<Element> seen = new HashSet<>(reached);
        for (int i = 0; i < reached.size(); i++) {
            if (EcoreUtil.getRootContainer(reached.get(i)) instanceof Model model) {
                parse(text(reached.get(i))).stream()
                        .flatMap(SystemMentions::parts)
                        .flatMap(part -> named(part, model).stream())
                        .filter(seen::add)
                        .forEach(reached::add);
            }
        }
        return reached;
    }

    /** What a name, or an alias and a name, means in a file. Nothing for any other expression. */
    private List<NamedElement> named(Expression expression, Model model) {
        ModelScope scope = scopes.computeIfAbsent(model, ModelScope::of);
        if (expression instanceof Expression.Member member && member.owner() instanceof Expression.Name alias) {
            return scope.aliased(alias.name())
                    .map(other -> other.lookup(member.name()))
                    .orElse(List.of());
        }
        return expression instanceof Expression.Name name ? scope.lookup(name.name()) : List.of();
    }

    /** The expression that says what the element is about; empty if it has none. */
    static String text(Element element) {
        return SUBJECTS.stream()
                .filter(attribute -> attribute.getEContainingClass().isInstance(element))
                .findFirst()
                .map(attribute -> (String) element.eGet(attribute))
                .orElse("");
    }

    static Optional<Expression> parse(String text) {
        try {
            return text.isBlank() ? Optional.empty() : Optional.of(ExpressionParser.parse(text));
        } catch (ExpressionException reportedByValidation) {
            return Optional.empty();
        }
    }

    /** The expression and all inside it, in the order of the text. */
    static Stream<Expression> parts(Expression expression) {
        List<Expression> parts = new ArrayList<>();
        Deque<Expression> pending = new ArrayDeque<>(List.of(expression));
        while (!pending.isEmpty()) {
            Expression next = pending.pop();
            parts.add(next);
            List<Expression> children = next.children();
            for (int i = children.size() - 1; i >= 0; i--) {
                pending.push(children.get(i));
            }
        }
        return parts.stream();
    }
}
