package org.phasemark.analysis.internal.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.InputNumber;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Reservations;
import org.phasemark.analysis.Rule;

/** Hands numbers to the caller. */
public final class EvaluationFactory {
    private EvaluationFactory() {}

    public static InputNumber input(BoundedValue value) {
        return new InputNumber(
                value.ageing().isPresent() ? Optional.empty() : Optional.of(value.quantity()),
                reservations(value.basis()));
    }

    public static Reservations reservations(ValueBasis basis) {
        return new Reservations(
                basis.contributions().stream()
                        .map(each -> each.measurement().call().excerpt())
                        .distinct()
                        .toList(),
                basis.limit().doubleValue(),
                List.copyOf(basis.warnings()));
    }

    public static Evaluation of(BoundedValue value, ProblemLocation place) {
        return of(value, value.dimension().unit(), place);
    }

    /** @param place where to warn of wide bounds */
    public static Evaluation of(BoundedValue value, String unit, ProblemLocation place) {
        List<Problem> warnings = new ArrayList<>(value.basis().warnings());
        if (value.isWide() && warnings.stream().noneMatch(warning -> warning.rule() == Rule.WIDE_BOUNDS)) {
            boolean sided =
                    value.basis().worse() == Direction.UP || value.basis().worse() == Direction.DOWN;
            warnings.add(place.problem(
                    Rule.WIDE_BOUNDS,
                    "it is only known to lie within " + value + ", and the "
                            + (sided ? "unfavourable end" : value.bounds().isFinite() ? "middle" : "upper end")
                            + " is shown; rely on the bounds"));
        }
        return new Evaluation(
                value.quantity(), unit, String.join(". ", value.basis().methods()), List.copyOf(warnings));
    }
}
