package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.analysis.AnalysisAssertions.value;
import static org.phasemark.analysis.ModelNotation.example;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds our figures on docs/papers.md true, and as close to the published ones as the page says. */
class PapersTest {
    private static final Pattern EXAMPLE = Pattern.compile("Example:\\s+\\[.*?]\\(\\.\\./examples/(.*?)\\)");
    private static final Pattern SHARE = Pattern.compile("([+−])([\\d.]+) %");
    private static final String NOT_REPRODUCED = "not reproduced";

    /** The page may not call a greater difference an agreement. */
    private static final double GREATEST_SHARE = 0.13;

    record Published(BigDecimal value, String within) {}

    record Figure(Analysis analysis, String expression, BigDecimal ours, Optional<Published> published) {
        @Override
        public String toString() {
            return expression;
        }
    }

    static List<Figure> figures() throws IOException {
        List<Figure> figures = new ArrayList<>();
        Analysis analysis = null;
        for (String paragraph : ManualTest.page("papers").split("\n\n")) {
            Matcher link = EXAMPLE.matcher(paragraph);
            if (link.find()) {
                analysis = example(link.group(1));
            }
            List<String[]> rows = paragraph
                    .lines()
                    .filter(line -> line.startsWith("| "))
                    .map(line -> line.substring(1).strip().split(" ?\\| ?", -1))
                    .toList();
            for (String[] row : rows.stream().skip(1).toList()) {
                figures.addAll(figuresOf(analysis, rows.get(0), row));
            }
        }
        return figures;
    }

    /**
     * A column is ours if its head is "Ours", or an expression in which the first column's head stands for its cells. A
     * published figure stands to its left, and the stated difference to its right.
     */
    private static List<Figure> figuresOf(Analysis analysis, String[] heads, String[] row) {
        List<Figure> figures = new ArrayList<>();
        for (int column = 1; column < heads.length; column++) {
            if (heads[column].equals("Ours") || heads[column].startsWith("`")) {
                String expression = heads[column].equals("Ours")
                        ? row[0]
                        : heads[column].replaceAll("\\b" + heads[0] + "\\b", row[0]);
                Optional<Published> published = heads[column - 1].startsWith("Published") && !row[column - 1].isEmpty()
                        ? Optional.of(new Published(new BigDecimal(row[column - 1]), row[column + 1]))
                        : Optional.empty();
                figures.add(new Figure(analysis, expression.replace("`", ""), new BigDecimal(row[column]), published));
            }
        }
        return figures;
    }

    @Test
    void thePageIsReadInFullAndOnlyTwoFiguresAreNotReproduced() throws IOException {
        List<Figure> figures = figures();
        List<Published> published =
                figures.stream().flatMap(figure -> figure.published().stream()).toList();
        assertTrue(figures.size() >= 79, figures.size() + " figures were found");
        assertTrue(published.size() >= 65, published.size() + " published figures were found");
        assertEquals(
                List.of(23.85e-6, 1.4553e-5),
                published.stream()
                        .filter(figure -> figure.within().equals(NOT_REPRODUCED))
                        .map(figure -> figure.value().doubleValue())
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("figures")
    void isWhatTheExampleGivesAndAsCloseToThePublishedFigureAsStated(Figure figure) {
        double found = value(figure.analysis(), figure.expression());
        assertRoundsTo(figure.ours(), found);
        figure.published().ifPresent(published -> assertWithin(published, found));
    }

    private static void assertWithin(Published published, double found) {
        double difference = found / published.value().doubleValue() - 1;
        String message = found + " against " + published;
        switch (published.within()) {
            case "same digits" -> assertRoundsTo(published.value(), found);
            case NOT_REPRODUCED -> assertTrue(Math.abs(difference) > GREATEST_SHARE, message);
            default -> {
                Matcher stated = SHARE.matcher(published.within());
                assertTrue(stated.matches(), message);
                double share = Double.parseDouble(stated.group(2)) / 100;
                double towardsTheSign = stated.group(1).equals("+") ? difference : -difference;
                assertTrue(towardsTheSign >= 0 && towardsTheSign <= share && share <= GREATEST_SHARE, message);
            }
        }
    }

    private static void assertRoundsTo(BigDecimal shown, double found) {
        assertEquals(Figures.of(shown.doubleValue(), shown.precision()), Figures.of(found, shown.precision()));
    }
}
