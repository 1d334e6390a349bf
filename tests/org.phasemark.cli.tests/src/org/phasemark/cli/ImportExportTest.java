package org.phasemark.cli;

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
import org.phasemark.cli.command.ExitStatus;

class ImportExportTest {
    @TempDir
    Path folder;

    private Path table;
    private Path model;

    @BeforeEach
    void writeTable() throws IOException {
        table = Files.writeString(folder.resolve("my pump #1.csv"), "from,to,rate\nUp,Weak,0.5\nWeak,Lost,0.25\n");
        model = folder.resolve("models/pump.markov");
    }

    @Test
    void importsAModelAndKeepsOneThatExists() throws IOException {
        CommandRun run = CommandRun.of("import", table, "-o", model, "--hazard", "Lost");
        assertEquals(new CommandRun(0, "Wrote " + model + ": 3 states, 2 transitions\n", ""), run);
        String first = Files.readString(model);
        assertTrue(CommandRun.of("import", table, "-o", model).err().contains("add --force"));
        assertEquals(6, CommandRun.of("eval", model, "mttf(Chain)", "--json").value(0), 1e-12);
        assertEquals(
                0,
                CommandRun.of("import", table, "-o", model, "--hazard", "Lost", "--force")
                        .status());
        assertEquals(first, Files.readString(model));
    }

    @Test
    void anEvaluatedModelHasItsMetamodelBesideItAndTellsOfSettings() throws IOException {
        Path out = folder.resolve("2oo2.xmi");
        assertEquals(
                new CommandRun(0, "Wrote " + out + ", " + folder.resolve("2oo2.ecore") + "\n", ""),
                CommandRun.of(
                        "export",
                        CommandRun.example("railway/two-out-of-two.markov"),
                        "--format",
                        "evaluated",
                        "-o",
                        out,
                        "--set",
                        "lambda=0.125"));
        assertTrue(Files.readString(out).contains("<settings name=\"lambda\" expression=\"0.125\"/>"));
        assertTrue(Files.readString(out).contains("<rate value=\"0.25\""));
    }

    @Test
    void onlyAMetamodelNeedsNoFile() throws IOException {
        Path out = folder.resolve("m.ecore");
        assertEquals(
                new CommandRun(0, "Wrote " + out + "\n", ""),
                CommandRun.of("export", "--format", "evaluated-ecore", "-o", out));
        assertTrue(Files.readString(out).contains("urn:phasemark:evaluated:1"));
        assertEquals(0, CommandRun.of("export", "-o", out).status());
        assertTrue(Files.exists(folder.resolve("m-tree.ecore")));
        for (String format : List.of("evaluated", "svg")) {
            CommandRun run = CommandRun.of("export", "--format", format, "-o", folder.resolve("x"));
            assertEquals(2, run.status());
            assertTrue(run.err().contains("needs a model"), run.err());
        }
    }

    @Test
    void safetyFunctionsAndTreesGoOutByTheirExtension() throws IOException {
        Files.writeString(table, "function,subsystem,vote,lambdaDU,MTTR,T1\nTrip,Valve,1oo1,2e-6,8,1 y\n");
        assertEquals(
                new CommandRun(0, "Wrote " + model + ": 1 safety function with 1 subsystem\n", ""),
                CommandRun.of("import", table, "-o", model));
        Path workbook = folder.resolve("trip.xlsx");
        assertEquals(0, CommandRun.of("export", model, "-o", workbook).status());
        assertEquals(
                2e-6 * (4380 + 8),
                CommandRun.of("eval", workbook, "iec61508Pfd(Trip)", "--json").value(0),
                1e-15);
        assertTrue(CommandRun.of("eval", table, "1", "--hazard", "Valve").err().contains("holds no chain"));

        Path tree = Files.writeString(folder.resolve("in.xml"), """
            <opsa-mef><define-fault-tree name="T"><define-gate name="G"><not><event name="E"/></not></define-gate>
            <define-basic-event name="E"><parameter name="q"/></define-basic-event>
            <define-parameter name="q"><float value="0.5"/></define-parameter></define-fault-tree></opsa-mef>
            """);
        Path out = folder.resolve("out.xml");
        assertEquals(
                0, CommandRun.of("export", tree, "-o", out, "--set", "q=0.25").status());
        assertEquals(0.75, CommandRun.of("eval", out, "pfd(Tree, 1)", "--json").value(0), 1e-15);
    }

    @Test
    void aStepIsForAnImportedMatrix() throws IOException {
        Files.writeString(table, "0.99,0.01\n0,1\n");
        assertEquals(
                200,
                CommandRun.of("eval", table, "mttf(Chain)", "--hazard", "S2", "--step", "2 h", "--json")
                        .value(0),
                1e-10);
        CommandRun.of("import", table, "-o", model, "--step", "2 h");
        assertTrue(CommandRun.of("eval", model, "1", "--step", "2 h").err().contains("is a model"));
    }

    @Test
    void aLinkedChainFollowsItsFileWhichNoOutputReplaces() throws IOException {
        CommandRun.of("import", table, "-o", model, "--hazard", "Lost", "--link");
        assertTrue(Files.readString(model).contains("location=\"../my pump #1.csv\""));
        Files.writeString(table, "from,to,rate\nUp,Lost,0.125\n");
        assertEquals(8, CommandRun.of("eval", model, "mttf(Chain)", "--json").value(0), 1e-12);
        assertTrue(CommandRun.of("export", model, "-o", table).err().contains("is an input"));
    }

    @Test
    void aDoubtOnALinkedFileIsToldOnceInEveryRun() throws IOException {
        CommandRun.of("import", table, "-o", model, "--hazard", "Lost", "--link");
        Files.writeString(
                table, "from,to,rate\nUp,Lost,1\n" + "Up,Weak,0\n".repeat(1000).replaceFirst("0", "0.000"));
        for (CommandRun run : List.of(
                CommandRun.of("analyze", model),
                CommandRun.of("eval", model, "mttf(Chain)"),
                CommandRun.of("eval", table, "mttf(Chain)", "--hazard", "Lost"))) {
            assertEquals(ExitStatus.FINE, run.status());
            assertEquals(
                    1,
                    run.err()
                            .lines()
                            .filter(line -> line.contains(".csv:3: ") && line.contains("rounded"))
                            .count(),
                    run.err());
        }
    }

    @Test
    void noOutputReplacesATableOfParametersOrALabelFile() throws IOException {
        Path values = Files.writeString(folder.resolve("values.csv"), "name,value\nlambda,1e-6\n");
        CommandRun run = CommandRun.of(
                "export", CommandRun.example("railway/two-out-of-two.markov"), "--parameters", values, "-o", values);
        assertTrue(run.err().contains("is an input"), run.err());
        Path transitions = folder.resolve("pump.tra");
        CommandRun.of("export", table, "--hazard", "Lost", "-o", transitions);
        run = CommandRun.of("export", transitions, "--format", "storm-explicit", "-o", folder.resolve("pump.storm"));
        assertTrue(run.err().contains("pump.lab is an input"), run.err());
    }

    @Test
    void aReportTellsOfAllThatWasImported() throws IOException {
        Path transitions = Files.writeString(folder.resolve("pump.tra"), "2 1\n0 1 0.5");
        Files.writeString(folder.resolve("pump.lab"), "0=\"init\"\n0: 0\n");
        Path report = folder.resolve("report.html");
        CommandRun.of("report", transitions, "--hazard", "1", "-o", report);
        String html = Files.readString(report);
        assertTrue(html.contains(">pump.tra:2: The last line has no line end"), html);
        assertTrue(html.contains(">pump.lab<"), html);
        assertFalse(html.contains("no warnings"));
    }

    @Test
    void aReportCitesTheSourceOfTheValueThatWasUsed() throws IOException {
        Path values = Files.writeString(
                folder.resolve("values.csv"), "name,value,source\nlife,2 y,Contract\nparts.coverage,0.9,FMEA\n");
        Path report = folder.resolve("report.html");
        CommandRun.of(
                "report",
                CommandRun.example("railway/level-crossing.markov"),
                "--parameters",
                values,
                "--set",
                "life=3 y",
                "-o",
                report);
        String html = Files.readString(report);
        assertTrue(html.matches("(?s).*>FMEA<small>set to 0.9 in [^<]*values.csv<.*"), html);
        assertTrue(html.contains(">set for this report<small>to 3 y<"), html);
        assertFalse(html.contains("Contract"));
    }

    @Test
    void aBadFileWritesNothing() throws IOException {
        Files.writeString(table, "from,to,rate\nUp,Weak,0.5\nWeak,Lost,-1\n");
        CommandRun run = CommandRun.of("import", table, "-o", model);
        assertEquals(new CommandRun(2, "", table + ":3: error: The rate \"-1\" is negative\n"), run);
        assertFalse(Files.exists(model));
    }

    @Test
    void exportsByExtensionWithTheFilesBeside() {
        CommandRun run = CommandRun.of("export", table, "--hazard", "Lost", "-o", folder.resolve("out.tra"));
        assertTrue(run.out().endsWith("out.sta\n"), run.toString());
        assertEquals(
                2,
                CommandRun.of("eval", folder.resolve("out.tra"), "mttf(Chain)", "--dangerous", "Weak", "--json")
                        .value(0),
                1e-12);
    }

    @Test
    void exportsADiagramOfPhasesWhichOtherFormatsRefuse() throws IOException {
        Path phased = CommandRun.example("process/proof-test.markov");
        Path out = Files.writeString(folder.resolve("out"), "old");
        assertTrue(CommandRun.of("export", phased, "--format", "svg", "-o", out)
                .err()
                .contains("name one of Channel, ProofTested"));
        CommandRun refused = CommandRun.of("export", phased, "--format", "prism", "--system", "ProofTested", "-o", out);
        assertEquals(ExitStatus.BAD_INPUT, refused.status());
        assertTrue(refused.err().contains("cannot express the phases of ProofTested"), refused.err());
        assertEquals("old", Files.readString(out));
        CommandRun.of("export", phased, "--format", "svg", "--system", "ProofTested", "-o", out);
        assertTrue(Files.readString(out).contains("<svg"));
    }

    @Test
    void saysWhyAFileCannotBeWritten() {
        CommandRun run = CommandRun.of("export", table, "--hazard", "Lost", "-o", table.resolve("out.dot"));
        assertEquals(ExitStatus.BAD_INPUT, run.status());
        assertTrue(run.err().contains("The file cannot be written"), run.err());
    }
}
