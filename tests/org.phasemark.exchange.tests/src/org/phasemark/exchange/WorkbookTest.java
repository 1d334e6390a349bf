package org.phasemark.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phasemark.exchange.SampleWorkbooks.HEADER;
import static org.phasemark.exchange.SampleWorkbooks.row;
import static org.phasemark.exchange.SampleWorkbooks.sheet;
import static org.phasemark.exchange.SampleWorkbooks.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    @TempDir
    Path folder;

    private Path workbook(String... sheets) throws IOException {
        return Files.write(folder.resolve("w.xlsx"), SampleWorkbooks.of(sheets));
    }

    @Test
    void readsStoredValues() throws IOException {
        assertEquals(SampleFiles.PUMP, SampleFiles.transitions(workbook(sheet(SampleWorkbooks.PUMP))));
    }

    @Test
    void takesAUnitFromTheNumberFormatAndNeverDoubtsAStoredNumber() throws IOException {
        Path file = workbook(sheet(HEADER
                + row("A", "B", "<c s='2'><v>500</v></c>")
                + row("B", "C", "<c><v>1.125</v></c>")
                + row("C", "A", text("0,5"))));
        assertEquals("A>B 5.0E-7, B>C 1.125, C>A 0.5", SampleFiles.transitions(file));
    }

    @Test
    void joinsSheetsAndNamesThoseThatItIgnores() throws IOException {
        Path file = workbook(
                sheet(row("Notes", "", "")),
                sheet(row("name", "value", "") + row("λ", "1e-4", "")),
                sheet(HEADER + row("hidden", "B", text("1"))),
                sheet(HEADER + row("A", "B", text("2*λ"))));
        assertEquals("A>B 2.0E-4", SampleFiles.transitions(file));
        SampleFiles.assertWarned(SampleFiles.read(file), "\"Tab0\" has no table");
        SampleFiles.assertWarned(SampleFiles.read(file), "\"Tab2\" is hidden");
        SampleFiles.assertRefused(workbook(sheet(SampleWorkbooks.PUMP), sheet(SampleWorkbooks.PUMP)), "A second chain");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        <c s="1"><v>45315</v></c>        | w.xlsx:3: The rate is formatted as a date
        <c s="4"><v>45315</v></c>        | formatted as a date
        <c><f>A1</f></c>                 | a formula without a value
        <c t="e"><v>#REF!</v></c>        | the spreadsheet's error
        <c t="b"><v>1</v></c>            | is not a number
        <c t="s"><v>9</v></c>            | damaged
        <c r="A3"><v>1</v></c>           | damaged
        <c><v>1</c>                      | damaged
        """)
    void refusesACellWithoutARate(String cell, String message) throws IOException {
        SampleFiles.assertRefused(workbook(sheet(HEADER + row("A", "B", cell))), message);
    }

    @Test
    void refusesADoctypeAndWhatIsPastTheLimits() throws IOException {
        SampleFiles.assertRefused(
                workbook("<!DOCTYPE w [<!ENTITY r '1'>]>" + sheet(HEADER + row("A", "B", text("&r;")))), "DOCTYPE");
        SampleFiles.assertRefused(workbook(sheet("<row a='" + "x".repeat(2_000_000) + "'/>")), "characters in a tag");
        SampleFiles.assertRefused(workbook(sheet("<a>".repeat(100) + "</a>".repeat(100))), "damaged");
    }

    @Test
    void refusesOtherKindsOfFile() throws IOException {
        Path file = workbook(sheet(SampleWorkbooks.PUMP));
        SampleFiles.assertRefused(Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 300)), "cut off");
        SampleFiles.assertRefused(
                Files.write(file, new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}), "old xls");
        SampleFiles.assertRefused(Files.move(file, folder.resolve("w.ods")), "save the sheet as xlsx or CSV");
    }
}
