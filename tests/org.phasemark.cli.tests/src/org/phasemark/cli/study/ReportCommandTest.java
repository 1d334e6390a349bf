package org.phasemark.cli.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasemark.cli.CommandRun;

class ReportCommandTest {
    private static final String MODEL = """
            <markov:Model xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:markov="urn:phasemark:markov:1">
              <parameters name="x" expression="1"/>
              <requirements xsi:type="markov:LimitRequirement" name="R" measure="x" limit="2"/>
            </markov:Model>
            """;

    @TempDir
    private Path folder;

    private Path plant;
    private Path out;

    @BeforeEach
    void writeProject() throws IOException {
        plant = folder.resolve("plant");
        out = folder.resolve("out.html");
        Files.writeString(Files.createDirectories(plant.resolve("unit")).resolve("b.markov"), MODEL);
        Files.writeString(plant.resolve("a.markov"), MODEL);
        Files.writeString(Files.createDirectories(plant.resolve(".history")).resolve("old.markov"), "");
    }

    @Test
    void aFolderAndItsFilesInAnyOrderGiveTheSameBytes() throws IOException {
        assertEquals(0, CommandRun.of("report", plant, "-o", out).status());
        String html = Files.readString(out);
        assertTrue(html.contains("2 of 2 requirements met.") && html.contains(">unit/b.markov<"), html);
        CommandRun.of(
                "report", plant.resolve("unit"), plant.resolve("a.markov"), plant.resolve("unit/b.markov"), "-o", out);
        assertEquals(html, Files.readString(out));
    }

    @Test
    void aMissingOrBrokenFileReplacesAPassedReportAndGivesStatusTwo() throws IOException {
        CommandRun.of("report", plant, "-o", out);
        Files.writeString(
                plant.resolve("c.markov"),
                MODEL.replace("<parameters", "<imports location=\"gone.markov\"/><parameters"));
        Files.writeString(plant.resolve("d.markov"), "<");
        assertEquals(
                2,
                CommandRun.of("report", plant, plant.resolve("none.markov"), "-o", out)
                        .status());
        String html = Files.readString(out);
        assertTrue(html.contains("Not passed: 3 of 5 files") && html.contains("There is no such file"), html);
        assertFalse(html.contains(folder.getFileName().toString()), "no path of the machine");
    }

    @Test
    void noInputIsOverwrittenAndAnEmptyFolderIsRefused() throws IOException {
        Path broken = Files.writeString(plant.resolve("d.markov"), "<");
        assertTrue(CommandRun.of("report", plant, "-o", broken).err().contains("is an input"));
        assertEquals("<", Files.readString(broken));
        assertEquals(
                2,
                CommandRun.of("report", Files.createDirectory(folder.resolve("empty")), "-o", out)
                        .status());
        assertFalse(Files.exists(out));
    }

    @Test
    void theDocumentBlockComesFromAFileAndFromOptions() throws IOException {
        Path saved = Files.writeString(
                folder.resolve("block.prefs"), "eclipse.preferences.version=1\nauthor=Åsa\nrevision=A\n");
        assertEquals(
                0,
                CommandRun.of("report", plant, "--document", saved, "--revision", "B", "--date", "1 May", "-o", out)
                        .status());
        String html = Files.readString(out);
        for (String row : List.of("<th>Author</th><td>Åsa<", "<th>Revision</th><td>B<", "<th>Date</th><td>1 May<")) {
            assertTrue(html.contains(row), row);
        }
        Files.writeString(saved, "revison=A");
        assertTrue(CommandRun.of("report", plant, "--document", saved, "-o", out)
                .err()
                .contains("no field revison"));
    }
}
