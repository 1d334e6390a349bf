package org.phasemark.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that look like another chain than their author meant. Each is read rightly, refused, or doubted aloud. */
class MisreadFilesTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return SampleFiles.write(folder, text.startsWith("digraph") ? "g.dot" : "t.csv", text);
    }

    private Path workbook(String cell, String format, String settings) throws IOException {
        return Files.write(
                folder.resolve("w.xlsx"),
                SampleWorkbooks.formatted(
                        format,
                        settings,
                        SampleWorkbooks.sheet(SampleWorkbooks.HEADER + SampleWorkbooks.row("A", "B", cell))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    from,to,rate (10⁻⁶/h)¶A,B,200
    from,to,rate (x10^-6/h)¶A,B,200
    from,to,rate (per 10⁶ h)¶A,B,200
    from,to,rate (%/1000 h)¶A,B,20
    digraph { "" [shape=none]; "" -> A; A -> B [label="2e-4"] }
    digraph { node [shape=plaintext]; s [label=""]; s -> A; A -> B [label="2e-4"] }
    """)
    void isReadAsItWasMeant(String text) throws IOException {
        assertEquals("A>B 2.0E-4", SampleFiles.transitions(file(text)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    from,to,rate¶A,B,2.10^-4                       | may have a point for "times"
    from,to,rate¶A,B,3*2.10^(-4)                   | may have a point for "times"
    Q =¶¶1.0e-03 *¶¶-0.2 0.2¶0.1 -0.1              | :3: This line is a factor for all numbers
    from to rate¶1 A B 2e-4                        | if the rows are numbered
    digraph { A -> B [style=invis, label=1] }      | is invisible, and yet has a rate
    digraph { node [shape=none]; A -> B }          | The edge has no rate
    """)
    void isRefused(String text, String message) throws IOException {
        SampleFiles.assertRefused(file(text), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    Time unit: years¶from,to,rate¶A,B,2                 | speaks of "unit: years"
    Rates [yr-1]¶from,to,rate¶A,B,2                     | speaks of "yr-1"
    Rates p.a.¶from,to,rate¶A,B,2                       | speaks of "p.a."
    All times 1.0E-06¶from,to,rate¶A,B,2                | speaks of "1.0E-06"
    Mean times in hours¶from,to,value¶A,B,2             | speaks of "Mean times"
    Mean transition times¶,A,B¶A,,2¶B,3,                | are read as rates
    Transition probabilities¶,A,B¶A,,0.2¶B,0.3,         | speaks of "probabilities"
    digraph { /* per year */ A -> B [label=2] }         | comment speaks of "per year"
    digraph { A -> B [label=2, xlabel=FIT] }            | xlabel speaks of "FIT"
    digraph { B [class="red Hazard"]; A -> B [label=2] } | starts in "B" only because
    from,to,rate,from kind¶S,A,1,safe¶A,S,1,            | starts in "S" only because
    """)
    void isDoubted(String text, String message) throws IOException {
        SampleFiles.assertWarned(SampleFiles.read(file(text)), message);
    }

    @Test
    void aColumnOfRatesTakesNoStep() throws IOException {
        Path file = file("from,to,rate¶A,B,0.1");
        ImportException refusal = assertThrows(
                ImportException.class, () -> SampleFiles.read(file, ImportOptions.DEFAULT.withStep("1 d")));
        assertTrue(refusal.getMessage().contains("holds rates: give no step"), refusal.getMessage());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    "1/"0" h"     | 5000
    0 [$FIT]      | 200000
    [$-409]0.0000 | 2E-4
    """)
    void aNumberCountsAsItsFormatShowsIt(String format, String stored) throws IOException {
        assertEquals("A>B 2.0E-4", SampleFiles.transitions(workbook("<c s='2'><v>" + stored + "</v></c>", format, "")));
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsNotZero() throws IOException {
        String formula = "<c><f>A1*2</f><v>0</v></c>";
        SampleFiles.assertRefused(workbook(formula, "0", "<calcPr fullCalcOnLoad='1'/>"), "a formula without a value");
        assertEquals(
                1,
                SampleFiles.read(workbook(formula, "0", "<calcPr/>"))
                        .model()
                        .getSystems()
                        .size());
    }
}
