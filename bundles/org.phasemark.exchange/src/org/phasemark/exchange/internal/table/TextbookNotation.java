package org.phasemark.exchange.internal.table;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasemark.model.expression.Names;
import org.phasemark.model.expression.Unit;

/** Rewrites what textbooks and data sheets print into the language of expressions. */
final class TextbookNotation {
    private static final String RAISED = "[⁰¹²³⁴-⁹]{1,3}+";

    /** Without a factor, only a negative raised power is one: the 2 of 10² may mark a footnote. */
    private static final Pattern POWER_OF_TEN = Pattern.compile("(-?)(?:(\\d[\\d.,]*+) ?[xX×*·⋅] ?|(?=10⁻))10"
            + "(?:([⁻⁺]?" + RAISED + ")| ?\\^ ?(?:([-+]?\\d{1,3}+)|[({]([-+]?\\d{1,3}+)[)}]))(?! ?[\\^.,\\d])");

    private static final Pattern TIMES_TEN = Pattern.compile("(?<=\\d) ?[xX] ?(?=10 ?\\^)");

    /** After a slash or a power it is open how far a product reaches, as in 1/2λ. */
    private static final Pattern PRODUCT =
            Pattern.compile("(^|[-+*(] ?)(?<![\\d.][eE][-+])(\\d++(?:\\.\\d*+)?+(?:[eE][-+]?\\d++)?+) ?"
                    + "(?=\\(|\\p{IsGreek}|µ|(?:lambda|mu|beta|gamma|delta|rho|nu|sigma|theta))");

    private static final Pattern WORD_AFTER_NUMBER = Pattern.compile(
            "(?<![\\p{L}\\p{N}_.^]|\\^[-+])(\\d++(?:\\.\\d*+)?+(?:[eE][-+]?\\d++)?+) ?([A-Za-z]++)(?![\\p{L}\\p{N}_(])");

    private static final Pattern RAISED_AFTER_TEN = Pattern.compile("(?<=10)(?=[⁻⁰¹²³⁴-⁹])");

    private TextbookNotation() {}

    /** A unit in which 10⁶ is 10^⁶, so that it does not become 106 once the digits are plain. */
    static String withCarets(String unit) {
        return RAISED_AFTER_TEN.matcher(unit).replaceAll("^");
    }

    /** A cell that starts as {@code 4 x 10^-5} or {@code 4·10⁻⁵} does, with that number written as {@code 4e-5}. */
    static String withExponent(String cell) {
        Matcher power = POWER_OF_TEN.matcher(cell);
        if (!cell.contains("10") || !power.lookingAt()) {
            return cell;
        }
        String exponent = power.group(3) != null
                ? Names.normalize(power.group(3)).replace('−', '-')
                : Objects.requireNonNullElse(power.group(4), power.group(5));
        return power.group(1) + Objects.requireNonNullElse(power.group(2), "1") + "e" + exponent
                + cell.substring(power.end());
    }

    /** A formula in which {@code 2λ} is a product, and {@code 6 weeks} a time. */
    static String asExpression(String formula) {
        if (formula.indexOf('\'') >= 0) {
            return formula;
        }
        String products = PRODUCT.matcher(TIMES_TEN.matcher(formula).replaceAll("*"))
                .replaceAll(product -> formula.matches("(?s).*[/^] ?[-+]\\d.*") ? "$0" : "$1$2*");
        return WORD_AFTER_NUMBER
                .matcher(products)
                .replaceAll(found -> TableUnit.of(found.group(2))
                        .filter(unit ->
                                unit.isTime() && Unit.ofSymbol(found.group(2)).isEmpty())
                        .map(unit -> "(" + unit.ofNumber("$1") + ")")
                        .orElse("$0"));
    }
}
