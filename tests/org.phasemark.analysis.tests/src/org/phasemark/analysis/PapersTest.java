package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.analysis.AnalysisAssertions.value;
import static org.phasemark.analysis.ModelNotation.example;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds our figures on docs/papers.md true, to the digits that they show. */
class PapersTest {
    private static final Pattern EXAMPLE = Pattern.compile("Example:\\s+\\[.*?]\\(\\.\\./examples/(.*?)\\)");

    /** A column is ours if its head is "Ours", or an expression in which the first column's head stands for its cells. */
    static List<Arguments> figures() throws IOException {
        List<Arguments> figures = new ArrayList<>();
        Named<Analysis> analysis = null;
        for (String paragraph : ManualTest.page("papers").split("\n\n")) {
            Matcher link = EXAMPLE.matcher(paragraph);
            if (link.find()) {
                analysis = Named.of(link.group(1), example(link.group(1)));
            }
            List<String[]> rows = paragraph
                    .lines()
                    .filter(line -> line.startsWith("| "))
                    .map(line -> line.substring(1).strip().split(" ?\\| ?"))
                    .toList();
            for (String[] row : rows.stream().skip(1).toList()) {
                String[] heads = rows.get(0);
                for (int column = 1; column < heads.length; column++) {
                    if (heads[column].equals("Ours") || heads[column].startsWith("`")) {
                        String expression = heads[column].equals("Ours")
                                ? row[0]
                                : heads[column].replaceAll("\\b" + heads[0] + "\\b", row[0]);
                        figures.add(Arguments.of(analysis, expression.replace("`", ""), row[column]));
                    }
                }
            }
        }
        assertTrue(figures.size() >= 70, figures.size() + " figures were found");
        return figures;
    }

    @ParameterizedTest
    @MethodSource("figures")
    void isWhatTheExampleGives(Analysis analysis, String expression, BigDecimal shown) {
        assertEquals(
                Figures.of(shown.doubleValue(), shown.precision()),
                Figures.of(value(analysis, expression), shown.precision()));
    }
}
