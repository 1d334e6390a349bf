package org.phasemark.model.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
    @ParameterizedTest
    @CsvSource({
        "Lambda, lambda",
        "lamda, lambda",
        "lmabda, lambda",
        "λ, lambda",
        "mu, μ",
        "\u00B5, μ",
        "lambdaDU, λ_DU",
        "omega, ω",
        "t, T",
        "DUPLEX, Duplex",
        "x,",
        "coverage,"
    })
    void suggestsTheNearestName(String written, String meant) {
        assertEquals(
                Optional.ofNullable(meant),
                Names.nearest(written, List.of("lambda", "μ", "λ_DU", "λ_DD", "ω", "T", "Duplex")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "λ_DU", "state 1", "1", "if", "it's", "'", "a.b", "x²", "\u00B5"})
    void aQuotedNameParsesToItself(String name) {
        String quoted = Names.quote(name);
        assertEquals(
                new Expression.Name(Names.normalize(name), new Span(0, quoted.length())),
                ExpressionParser.parse(quoted));
        assertEquals(Names.isValid(name), quoted.equals(name));
    }

    @Test
    void onlyIdentifiersAreValid() {
        assertEquals(
                List.of("_a1", "Ausfall_ü", "min"),
                Stream.of(null, "", "_a1", "1a", "a b", "Ausfall_ü", "and", "min")
                        .filter(Names::isValid)
                        .toList());
    }
}
