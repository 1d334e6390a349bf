package org.phasemark.analysis.internal.language;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.internal.value.Basis;
import org.phasemark.analysis.internal.value.Memo;
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.model.NamedElement;
import org.phasemark.model.expression.Unit;

/**
 * The unit in which to show a value. Parameters carry none, so it is given only where it is certain: for a measure
 * function, a number written with one, and sums and choices of those.
 */
public record Units(Terms terms, Memo<NamedElement, String> known) {
    public Units(Terms terms) {
        this(terms, new Memo<>());
    }

    public String of(Term term) {
        if (term instanceof Term.Constant constant) {
            return constant.unit();
        }
        if (term instanceof Term.Reference reference) {
            return known.get(reference.definition(), () -> of(terms.defining(reference.definition())));
        }
        if (term instanceof Term.Call call) {
            boolean extreme = Set.of("min", "max").contains(call.function().name());
            return extreme ? common(call.arguments()) : call.function().unit();
        }
        if (term instanceof Term.Conditional choice) {
            return common(List.of(choice.then(), choice.otherwise()));
        }
        return term instanceof Term.Binary binary ? of(binary) : "";
    }

    private String of(Term.Binary binary) {
        return switch (binary.operator()) {
            case ADD, SUBTRACT -> common(binary.parts());
            case DIVIDE ->
                binary.left() instanceof Term.Constant number
                                && number.unit().isEmpty()
                                && of(binary.right()).equals("h")
                        ? "/h"
                        : "";
            default -> "";
        };
    }

    private String common(List<Term> parts) {
        Set<String> units = parts.stream().map(this::of).collect(Collectors.toSet());
        return units.size() == 1 ? units.iterator().next() : "";
    }

    /**
     * What to multiply a value by to show it in a unit that a measure asks for. That is 1 where the two units do not
     * convert, and the asked one is a mere label.
     */
    public static Num factor(String own, String asked) {
        boolean per = asked.startsWith("/") || asked.startsWith("1/");
        Optional<Unit> unit =
                Unit.ofSymbol(per ? asked.substring(asked.indexOf('/') + 1).strip() : asked);
        if (unit.isEmpty()) {
            return Num.ONE;
        }
        BigFraction size = new BigFraction(unit.get().numerator(), unit.get().denominator());
        boolean converts =
                switch (unit.get()) {
                    case PERCENT -> !per && own.isEmpty();
                    case FIT -> !per && own.equals("/h");
                    default -> own.equals(per ? "/h" : "h");
                };
        return converts ? Num.of(per ? size : size.reciprocal(), Basis.PLAIN) : Num.ONE;
    }
}
