package org.phasemark.chart;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Sequence;
import org.phasemark.model.expression.Expression;
import org.phasemark.model.expression.ExpressionException;
import org.phasemark.model.expression.ExpressionParser;
import org.phasemark.model.scope.ModelScope;
import org.phasemark.model.scope.SystemStructure;

/** What the choice of a chart needs to know of systems. A fault in the model gives no answer rather than an error. */
final class ChartedSystems {
    private final Analysis analysis;
    private final ModelScope scope;

    ChartedSystems(Analysis analysis) {
        this.analysis = analysis;
        scope = ModelScope.of(analysis.model());
    }

    static Optional<Expression> parse(String text) {
        try {
            return text == null || text.isBlank() ? Optional.empty() : Optional.of(ExpressionParser.parse(text));
        } catch (ExpressionException e) {
            return Optional.empty();
        }
    }

    /** The system that an expression names, with or without overrides and narrowing. */
    Optional<MarkovSystem> named(String system) {
        return parse(system).flatMap(this::named);
    }

    /** The value of an expression, if that is a time above zero. */
    OptionalDouble time(String expression) {
        try {
            return positive(analysis.evaluate(expression).quantity().value());
        } catch (AnalysisException e) {
            return OptionalDouble.empty();
        }
    }

    /** How long the phases last, of a system or of its blocks, if what repeats for ever runs so many times. */
    OptionalDouble span(MarkovSystem system, int cycles) {
        return SystemStructure.withComponents(system).stream()
                .filter(Sequence.class::isInstance)
                .mapToDouble(part -> span((Sequence) part, cycles))
                .filter(hours -> positive(hours).isPresent())
                .max();
    }

    private double span(Sequence sequence, int cycles) {
        double once = sequence.getStages().stream()
                .mapToDouble(stage -> stage instanceof Sequence inner
                        ? span(inner, cycles)
                        : value(stage, MarkovPackage.Literals.PHASE__DURATION, Double.NaN))
                .sum();
        return once
                * (sequence.isForever()
                        ? cycles
                        : value((Element) sequence, MarkovPackage.Literals.SEQUENCE__COUNT, 1));
    }

    private double value(Element element, EAttribute attribute, double fallback) {
        try {
            return analysis.evaluate(element, attribute)
                    .map(value -> value.quantity().value())
                    .orElse(fallback);
        } catch (AnalysisException e) {
            return Double.NaN;
        }
    }

    private Optional<MarkovSystem> named(Expression expression) {
        if (expression instanceof Expression.Name name) {
            return lookUp(scope, name.name());
        }
        Optional<MarkovSystem> imported =
                expression instanceof Expression.Member member && member.owner() instanceof Expression.Name alias
                        ? scope.aliased(alias.name()).flatMap(other -> lookUp(other, member.name()))
                        : Optional.empty();
        return imported.or(() -> expression.children().stream().findFirst().flatMap(this::named));
    }

    private static Optional<MarkovSystem> lookUp(ModelScope scope, String name) {
        return scope.lookup(name).stream()
                .filter(MarkovSystem.class::isInstance)
                .map(MarkovSystem.class::cast)
                .findFirst();
    }

    private static OptionalDouble positive(double value) {
        return value > 0 && Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
