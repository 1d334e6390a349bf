package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phasemark.analysis.AnalysisAssertions.assertContains;
import static org.phasemark.analysis.AnalysisAssertions.messages;
import static org.phasemark.analysis.ModelNotation.analysis;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.phasemark.analysis.example.SafetyCheck;

/** Keeps the manual's reference pages complete, and their examples working. */
class ManualTest {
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

    @Test
    void thePiecesOfTheModellingReferenceFormAModel() throws IOException {
        List<String> pieces = new ArrayList<>();
        for (String page : List.of("modelling", "phases", "voting-groups", "hierarchy", "requirements")) {
            pieces.addAll(code("xml", page));
        }
        Results results = analysis(pieces.toArray(String[]::new)).run();
        assertEquals(List.of(), messages(results.problems()));
        assertEquals(2, results.requirements().size());
    }

    @Test
    void thePiecesOfTheFaultTreePageFormAModel() throws IOException {
        Results results = analysis(String.join("", code("xml", "fault-trees"))
                        .replace("xsi:type=\"tree:", "xmlns:tree='urn:phasemark:tree:1' xsi:type=\"tree:"))
                .run();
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
