package org.phasemark.design.live;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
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

/** The systems that an element's expression names, itself or through parameters and measures. */
public final class Mentions {
    private final Set<NamedElement> found = new LinkedHashSet<>();

    private Mentions() {}

    /** For a transition, parameter, measure or requirement, in the order of the text. Empty for anything else. */
    public static List<MarkovSystem> systems(Element element) {
        Mentions mentions = new Mentions();
        mentions.follow(element);
        return mentions.found.stream()
                .filter(MarkovSystem.class::isInstance)
                .map(MarkovSystem.class::cast)
                .toList();
    }

    /** The requirements of a system's own file that are about it. */
    public static List<Requirement> requirements(MarkovSystem system) {
        return system.eContainer() instanceof Model model
                ? model.getRequirements().stream()
                        .filter(requirement -> systems(requirement).contains(system))
                        .toList()
                : List.of();
    }

    private void follow(Element first) {
        Deque<Element> pending = new ArrayDeque<>(List.of(first));
        while (!pending.isEmpty()) {
            Element element = pending.remove();
            if (EcoreUtil.getRootContainer(element) instanceof Model model) {
                tree(element).ifPresent(tree -> visit(tree, ModelScope.of(model), pending));
            }
        }
    }

    private void visit(Expression expression, ModelScope scope, Deque<Element> pending) {
        List<NamedElement> named = List.of();
        if (expression instanceof Expression.Name name) {
            named = scope.lookup(name.name());
        } else if (expression instanceof Expression.Member member && member.owner() instanceof Expression.Name alias) {
            named = scope.aliased(alias.name())
                    .map(other -> other.lookup(member.name()))
                    .orElse(List.of());
        }
        named.stream().filter(found::add).forEach(pending::add);
        expression.children().forEach(child -> visit(child, scope, pending));
    }

    static Optional<Expression> tree(Element element) {
        try {
            return text(element).map(ExpressionParser::parse);
        } catch (ExpressionException reportedByValidation) {
            return Optional.empty();
        }
    }

    private static Optional<String> text(Element element) {
        return Stream.of(
                        Literals.TRANSITION__RATE,
                        Literals.PARAMETER__EXPRESSION,
                        Literals.MEASURE__EXPRESSION,
                        Literals.LIMIT_REQUIREMENT__MEASURE,
                        Literals.SIL_REQUIREMENT__SYSTEM)
                .filter(attribute -> attribute.getEContainingClass().isInstance(element))
                .findFirst()
                .map(attribute -> (String) element.eGet(attribute));
    }
}
