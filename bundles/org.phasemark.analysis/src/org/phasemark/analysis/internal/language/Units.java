package org.phasemark.analysis.internal.language;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.value.Basis;
import org.phasemark.analysis.internal.value.Memo;
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.analysis.internal.value.Place;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Measure;
import org.phasemark.model.NamedElement;
import org.phasemark.model.expression.Expression;
import org.phasemark.model.expression.Unit;

/**
 * The unit in which to show a value. Parameters carry none, so it is given only where it is certain: for a measure
 * function, a number written with one, and sums and choices of those.
 */
public final class Units {
    public static final String TIME = "h";
    public static final String RATE = "/h";

    private final Terms terms;
    private final Dependencies dependencies;
    private final Memo<NamedElement, String> known = new Memo<>();

    public Units(Terms terms, Dependencies dependencies) {
        this.terms = terms;
        this.dependencies = dependencies;
    }

    /** Refuses a time where a rate is wanted, and the reverse. */
    public void require(Term term, String wanted) {
        String own = of(term);
        if (!own.isEmpty() && !wanted.isEmpty() && !own.equals(wanted)) {
            String text = term.place().excerpt();
            throw term.place()
                    .fault(
                            Rule.WRONG_TYPE,
                            text + " is " + noun(own) + ", but " + noun(wanted)
                                    + " is needed; for its inverse write 1/(" + text + ")");
        }
    }

    private static String noun(String unit) {
        return unit.equals(TIME) ? "a time" : "a rate";
    }

    public String of(Term term) {
        if (term instanceof Term.Constant constant) {
            return constant.unit();
        }
        if (term instanceof Term.Reference reference) {
            // A branch that is never evaluated may hide a cycle.
            dependencies.direct(reference.definition());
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
                                && of(binary.right()).equals(TIME)
                        ? RATE
                        : "";
            default -> "";
        };
    }

    /** No stream: this recursion is as deep as the line of definitions, and must fit the stack. */
    private String common(List<Term> parts) {
        Set<String> units = new HashSet<>();
        for (Term part : parts) {
            units.add(of(part));
        }
        return units.size() == 1 ? units.iterator().next() : "";
    }

    /**
     * What to multiply a measure by to show it in the unit that it asks for. Values are in hours and per hour, so they
     * are always converted, unless the expression ends by dividing by a number with a unit. Any other unit is a label.
     */
    public Num factor(Measure measure) {
        String asked = Objects.toString(measure.getUnit(), "").strip();
        boolean per = asked.startsWith("/") || asked.startsWith("1/");
        Optional<Unit> unit =
                Unit.ofSymbol(per ? asked.substring(asked.indexOf('/') + 1).strip() : asked);
        Term term = terms.defining(measure);
        if (unit.isEmpty() || !per && isConverted(term)) {
            return Num.ONE;
        }
        String base =
                switch (unit.get()) {
                    case PERCENT -> "";
                    case FIT -> RATE;
                    default -> per ? RATE : TIME;
                };
        String own = of(term);
        if (!own.isEmpty() && !own.equals(base)) {
            throw Place.of(measure, Literals.MEASURE__UNIT)
                    .fault(
                            Rule.WRONG_TYPE,
                            noun(own) + " cannot be shown in " + asked + "; choose another unit, or none");
        }
        BigFraction size = new BigFraction(unit.get().numerator(), unit.get().denominator());
        return Num.of(per ? size : size.reciprocal(), Basis.PLAIN);
    }

    private static boolean isConverted(Term term) {
        return term instanceof Term.Binary binary
                && binary.operator() == Expression.BinaryOperator.DIVIDE
                && binary.right() instanceof Term.Constant divisor
                && !divisor.unit().isEmpty();
    }
}
