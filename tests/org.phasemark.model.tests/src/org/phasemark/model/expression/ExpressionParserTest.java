package org.phasemark.model.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1 + 2*3                     | (ADD 1 (MULTIPLY 2 3))
            a - b - c                   | (SUBTRACT (SUBTRACT a b) c)
            a / b * c                   | (MULTIPLY (DIVIDE a b) c)
            2^3^4                       | (POWER 2 (POWER 3 4))
            -2^2                        | (NEGATE (POWER 2 2))
            2^-1*3                      | (MULTIPLY (POWER 2 (NEGATE 1)) 3)
            a*-b + +c                   | (ADD (MULTIPLY a (NEGATE b)) c)
            1/24 h                      | (DIVIDE 1 24h)
            1/10^3 d                    | (DIVIDE 1 (MULTIPLY (POWER 10 3) 1d))
            -10^-3 h                    | (NEGATE (MULTIPLY (POWER 10 (NEGATE 3)) 1h))
            2^+3^-2h                    | (MULTIPLY (POWER 2 (POWER 3 (NEGATE 2))) 1h)
            x^f(1 y) FIT                | (MULTIPLY (POWER x f{1y}) 1FIT)
            2^(3 h)                     | (POWER 2 3h)
            2^(2^3 h) d                 | (MULTIPLY (POWER 2 (MULTIPLY (POWER 2 3) 1h)) 1d)
            2^if a then 1 else 2        | (POWER 2 (if a 1 2))
            50 %^2                      | (POWER 50% 2)
            1e-5/h                      | (DIVIDE 0.00001 h)
            1e−2 + .5 + 5.              | (ADD (ADD 0.01 0.5) 5)
            99% * 10FIT                 | (MULTIPLY 99% 10FIT)
            min(5 min, 2d)              | min{5min 2d}
            max(1,5)                    | max{1 5}
            f()                         | f{}
            not a < b and c or false    | (OR (AND (NOT (LESS a b)) c) false)
            a ≤ b and a ≥ b             | (AND (LESS_OR_EQUAL a b) (GREATER_OR_EQUAL a b))
            a ≠ b or a <> b or a != b   | (OR (OR (NOT_EQUAL a b) (NOT_EQUAL a b)) (NOT_EQUAL a b))
            a × b · c ÷ d − e           | (SUBTRACT (DIVIDE (MULTIPLY (MULTIPLY a b) c) d) e)
            k = 2                       | (EQUAL k 2)
            if(k = 1, a, b) * 2         | (MULTIPLY (if (EQUAL k 1) a b) 2)
            if k > 0 then 1 h else 2+3  | (if (GREATER k 0) 1h (ADD 2 3))
            if (max(a, b)) > 1 then 1 else 0 | (if (GREATER max{a b} 1) 1 0)
            lib.S.X[k = 2]              | lib.S.X[(EQUAL k 2)]
            f(D(λ = 2, c = k = 1).X, t) | f{D{λ:2 c:(EQUAL k 1)}.X t}
            f((k = 1), k == 1)          | f{(EQUAL k 1) (EQUAL k 1)}
            Chain.'state 1' + 'it''s'   | (ADD Chain.state 1 it's)
            'if' + '+' + S.true         | (ADD (ADD if +) S.true)
            \u00B5 + λ₁                 | (ADD \u03BC λ1)
            """)
    void buildsTheTree(String text, String tree) {
        assertEquals(tree, show(ExpressionParser.parse(text)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2 lambda          | 3 | `2 * lambda`
            2λ                | 2 | `2 * λ`
            2(1 - c)          | 2 | `2 * (`
            2 min(a, b)       | 3 | `2 * min`
            1,5e-6            | 2 | `1.5e-6`
            8,760 h           | 2 | `8760`
            2*(0,5)           | 5 | `0.5`
            max(0,05, x)      | 6 | `0.05`
            S(c = 0,9)        | 8 | `0.9`
            1 000             | 3 | remove the space
            1.2.3             | 4 | one decimal point
            2 * (a + b        | 5 | never closed
            f(                | 2 | never closed
            S[k > 1)          | 8 | `]` must come
            a + b)            | 6 | closes nothing
            20 yeras          | 4 | `20 y`
            10 fit            | 4 | `10 FIT`
            8 hr              | 3 | `8 h`
            T h               | 3 | must follow a number
            1/(10^3) d        | 10 | `(… * 1 d)`
            0.125 h^-1        | 8 | no powers
            10^-6 h^-1        | 8 | no powers
            10^2 %^2          | 7 | no powers
            10^3 h h          | 8 | must follow a number
            10^3 min(a, b)    | 6 | operator is missing
            10^               | 4 | ends too early
            2^if a then 1 else 2 h | 22 | exponent in brackets
            1e                | 2 | exponent has no digits
            a < b < c         | 7 | do not chain
            a +               | 4 | ends too early
            a * / b           | 5 | missing before `/`
            1 + not a         | 5 | brackets
            a AND b           | 3 | lower case
            a && b            | 3 | `and`
            2**3              | 2 | ^
            x²                | 2 | ^
            if(a, b)          | 8 | if(condition, a, b)
            if a then b       | 12 | `else` is missing
            S(a = 1, a = 2)   | 10 | twice
            S.1               | 2 | single quotes
            S.                | 3 | follow the dot
            a + 'b            | 5 | never closed
            𝜆 + $             | 5 | Unexpected character
            1e308             | 1 | out of range
            0.01e-306         | 1 | out of range
            1e99999999999     | 1 | out of range
            """)
    void pointsAtTheFaultAndGivesTheCure(String text, int column, String cure) {
        ExpressionException error = refusal(text);
        assertTrue(error.getMessage().contains(cure), error.getMessage());
        assertEquals(column, error.span().column(text));
    }

    @Test
    void refusesNothing() {
        assertTrue(refusal(null).getMessage().contains("empty"));
        assertTrue(refusal(" \n").getMessage().contains("empty"));
    }

    @Test
    void spansCoverBracketsInsideANodeOnly() {
        Expression product = ExpressionParser.parse(" (a + b) * (S.X) ");
        assertEquals(new Span(1, 16), product.span());
        assertEquals(new Span(2, 7), product.children().get(0).span());
        assertEquals(new Span(14, 15), ((Expression.Member) product.children().get(1)).nameSpan());
    }

    @Test
    void aUnitAfterAPowerHasItsOwnSpan() {
        Expression product = ExpressionParser.parse("1/(1+1)^(3) y").children().get(1);
        assertEquals(new Span(2, 13), product.span());
        assertEquals(new Span(2, 11), product.children().get(0).span());
        assertEquals(new Span(12, 13), product.children().get(1).span());
    }

    @Test
    void keepsNumbersAndUnitsExact() {
        assertEquals(
                new Expression.Literal(new BigDecimal("1e-307"), Unit.SECOND, new Span(0, 8)),
                ExpressionParser.parse("1e-307 s"));
        assertEquals(
                List.of("1/1", "1/3600", "1/60", "1/1", "24/1", "8760/1", "1/1000000000", "1/100"),
                Stream.of(Unit.values())
                        .map(unit -> unit.numerator() + "/" + unit.denominator())
                        .toList());
        assertEquals(Optional.empty(), Unit.ofSymbol(""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "-", "not ", "a^", "2^-", "a+", "a.", "f(", "a[", "if ", "if(", "f(a="})
    void refusesAbsurdDepth(String piece) {
        assertTrue(refusal(piece.repeat(2000) + "a").getMessage().contains("200 levels"));
    }

    @Test
    void limitsAreExact() {
        assertInstanceOf(Expression.Binary.class, ExpressionParser.parse("a+".repeat(199) + "a"));
        assertTrue(refusal("a+".repeat(200) + "a").getMessage().contains("200 levels"));
        assertInstanceOf(Expression.Name.class, ExpressionParser.parse("a".repeat(10_000)));
        assertTrue(refusal("a".repeat(10_001)).getMessage().contains("10000"));
    }

    @Test
    void mutantsGiveATreeOrAnErrorInsideTheText() {
        List<String> seeds = List.of(
                "hazardRate(lib.D(λ = 2e-5, c = 99 %).'a b'[k ≤ 2], 20 y)",
                "if not a and b then -2^-1 else if(k = 1, 1/24 h, min(.5 min, 3))", "1,5");
        String alphabet = "()[],.'=<>+-*/^%eE019 ahλ²\0\uD835";
        Random random = new Random(1);
        int trees = 0;
        for (int i = 0; i < 50_000; i++) {
            StringBuilder mutant = new StringBuilder(seeds.get(i % seeds.size()));
            for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
                int at = random.nextInt(mutant.length() + 1);
                int removed = random.nextInt(10) == 0 ? random.nextInt(60) : random.nextInt(2);
                int letter = random.nextInt(alphabet.length());
                mutant.replace(at, at + removed, alphabet.substring(letter, letter + random.nextInt(2)));
            }
            Span whole = new Span(0, mutant.length());
            try {
                checkSpans(ExpressionParser.parse(mutant.toString()), whole);
                trees++;
            } catch (ExpressionException error) {
                assertTrue(contains(whole, error.span()), mutant::toString);
            }
        }
        assertTrue(trees > 1000 && trees < 49_000, "trees: " + trees);
    }

    private static void checkSpans(Expression expression, Span outer) {
        assertTrue(contains(outer, expression.span()), expression::toString);
        expression.children().forEach(child -> checkSpans(child, expression.span()));
    }

    private static boolean contains(Span outer, Span inner) {
        return outer.start() <= inner.start() && inner.start() <= inner.end() && inner.end() <= outer.end();
    }

    private static ExpressionException refusal(String text) {
        return assertThrows(ExpressionException.class, () -> ExpressionParser.parse(text));
    }

    private static String show(Expression expression) {
        List<String> parts =
                expression.children().stream().map(ExpressionParserTest::show).toList();
        if (expression instanceof Expression.Literal literal) {
            return literal.value().toPlainString() + literal.unit().symbol();
        } else if (expression instanceof Expression.Truth truth) {
            return String.valueOf(truth.value());
        } else if (expression instanceof Expression.Name name) {
            return name.name();
        } else if (expression instanceof Expression.Member member) {
            return parts.get(0) + "." + member.name();
        } else if (expression instanceof Expression.Filter) {
            return parts.get(0) + "[" + parts.get(1) + "]";
        } else if (expression instanceof Expression.Call call) {
            return Stream.concat(
                            call.arguments().stream().map(ExpressionParserTest::show),
                            call.assignments().stream().map(each -> each.name() + ":" + show(each.value())))
                    .collect(Collectors.joining(" ", parts.get(0) + "{", "}"));
        }
        Object head = expression instanceof Expression.Unary unary
                ? unary.operator()
                : expression instanceof Expression.Binary binary ? binary.operator() : "if";
        return "(" + head + " " + String.join(" ", parts) + ")";
    }
}
