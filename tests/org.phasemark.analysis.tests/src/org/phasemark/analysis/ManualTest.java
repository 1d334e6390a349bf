package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.phasemark.analysis.AnalysisAssertions.assertContains;
import static org.phasemark.analysis.AnalysisAssertions.messages;
import static org.phasemark.analysis.ModelNotation.analysis;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasemark.analysis.example.SafetyCheck;

/** Keeps the manual's reference pages complete, and their examples working. */
class ManualTest {
    private static final List<String> MODELLING =
            List.of("modelling", "phases", "voting-groups", "hierarchy", "requirements");

    /** An expression and its value, as in "`99 %` is 0.99". */
    private static final Pattern QUOTED_VALUE = Pattern.compile("`([^`\\n]+)`\\sis\\s(\\d+(?:\\.\\d+)?(?:e-?\\d+)?)");

    static String page(String name) throws IOException {
        return text(ModelNotation.ROOT.resolve("docs/" + name + ".md"));
    }

    private static String text(Path file) throws IOException {
        return Files.readString(file).replace("\r\n", "\n");
    }

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<String> code(String language, String page) throws IOException {
        return matches("(?s)```" + language + "\n(.*?)```", page(page));
    }

    @Test
    void everyRuleIsListedUnderItsSeverity() throws IOException {
        String[] parts = page("validation").split("## Warnings");
        for (Severity severity : Severity.values()) {
            assertEquals(
                    Arrays.stream(Rule.values())
                            .filter(rule -> rule.severity() == severity)
                            .map(Rule::id)
                            .sorted()
                            .toList(),
                    matches("(?m)^\\| `(.*?)`", parts[severity == Severity.ERROR ? 0 : 1]).stream()
                            .sorted()
                            .toList());
        }
    }

    @Test
    void everyFunctionIsListed() throws IOException {
        String page = page("expressions");
        Functions.all()
                .forEach(function -> assertContains("`" + function.name() + "(" + function.parameters() + ")`", page));
    }

    /** The one model that the XML of some pages forms. */
    private static Analysis modelOf(List<String> pages) throws IOException {
        List<String> pieces = new ArrayList<>();
        for (String page : pages) {
            pieces.addAll(code("xml", page));
        }
        return analysis(String.join("", pieces)
                .replace("xsi:type=\"tree:", "xmlns:tree='urn:phasemark:tree:1' xsi:type=\"tree:"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"modelling", "phases", "voting-groups", "hierarchy", "expressions", "fault-trees"})
    void theQuotedValuesAreRightToTheirLastDigit(String page) throws IOException {
        Analysis model = modelOf(page.equals("fault-trees") ? List.of(page) : MODELLING);
        List<MatchResult> quotes = QUOTED_VALUE.matcher(page(page)).results().toList();
        assertFalse(quotes.isEmpty());
        for (MatchResult quote : quotes) {
            BigDecimal shown = new BigDecimal(quote.group(2));
            assertEquals(
                    shown.doubleValue(),
                    model.evaluate(quote.group(1)).quantity().value(),
                    shown.signum() * shown.ulp().doubleValue() / 2,
                    quote.group());
        }
    }

    @Test
    void thePiecesOfTheModellingReferenceFormAModel() throws IOException {
        Results results = modelOf(MODELLING).run();
        assertEquals(List.of(), messages(results.problems()));
        assertEquals(2, results.requirements().size());
    }

    @Test
    void thePiecesOfTheFaultTreePageFormAModel() throws IOException {
        Results results = modelOf(List.of("fault-trees")).run();
        assertEquals(
                List.of(Verdict.MET, Verdict.VIOLATED),
                results.requirements().stream().map(Judgement::verdict).toList());
        assertEquals(1, results.problems().size());
        assertContains(
                "Pumps (Pump1, Pump2), Power alone", results.problems().get(0).message());
    }

    @Test
    void thePiecesOfTheAgeingPageFormAModel() throws IOException {
        Results results = analysis(code("xml", "ageing").toArray(String[]::new)).run();
        assertEquals(List.of(), messages(results.problems()));
        assertEquals(Verdict.MET, results.requirements().get(0).verdict());
    }

    @Test
    void theLibraryExamplePrintsWhatIsShown() throws IOException {
        String source = text(ModelNotation.DATA.resolveSibling("src/org/phasemark/analysis/example/SafetyCheck.java"));
        assertEquals(List.of(source.substring(source.indexOf("import"))), code("java", "library"));

        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            SafetyCheck.main(new String[] {
                ModelNotation.ROOT
                        .resolve("examples/railway/two-out-of-two.markov")
                        .toString()
            });
        } finally {
            System.setOut(console);
        }
        assertEquals(
                code("console", "library").get(0).lines().skip(1).toList(),
                printed.toString(StandardCharsets.UTF_8).lines().toList());
    }
}
