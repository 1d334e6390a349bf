package org.phasemark.cli.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasemark.cli.CommandRun;

class StudyCommandsTest {
    private static final Path RAILWAY = CommandRun.example("railway/two-out-of-two.markov");
    private static final Path PROOF_TEST = CommandRun.example("process/proof-test.markov");

    @TempDir
    Path folder;

    private static JsonObject first(JsonObject owner, String member) {
        return owner.getAsJsonArray(member).get(0).getAsJsonObject();
    }

    @Test
    void aSweepGivesTheNumbersOfEvalAndWarnsOfAFailedPoint() throws IOException {
        Path csv = folder.resolve("sweep.csv");
        Path chart = folder.resolve("sweep.svg");
        CommandRun run = CommandRun.of(
                "sweep",
                RAILWAY,
                "MTTF",
                "--vary",
                "lambda=1e-6:min(1e-4, 1):3:log",
                "--vary",
                "c=max(0, 90 %),2",
                "--json",
                "--csv",
                csv,
                "--chart",
                chart);
        assertEquals(0, run.status(), run.err());
        JsonArray points = run.json().getAsJsonArray("points");
        double expected = CommandRun.of("eval", RAILWAY, "MTTF", "--set", "c=0.9", "--json")
                .value(0);
        assertEquals(
                expected,
                first(points.get(1).getAsJsonObject(), "results").get("value").getAsDouble());
        assertTrue(
                first(points.get(3).getAsJsonObject(), "results").get("value").isJsonNull());
        assertTrue(run.err().contains("MTTF cannot be computed at 3 of 6 points"), run.err());
        assertEquals(expected, Double.parseDouble(Files.readAllLines(csv).get(2).split(",")[2]));
        assertTrue(Files.readString(chart).contains("cannot be computed"));
    }

    @Test
    void thePfdIsNearlyProportionalToTheFailureRate() {
        JsonObject top =
                first(CommandRun.of("sensitivity", PROOF_TEST, "--json").json(), "parameters");
        assertEquals("lambdaDU", top.get("name").getAsString());
        // PFDavg is x/2 − x²/6 + … for x = lambdaDU·tau, so its elasticity is 1 − x/3 + ….
        assertEquals(
                1 - 2.5e-6 * 8760 / 3,
                top.getAsJsonObject("elasticity").get("value").getAsDouble(),
                1e-4);
    }

    /** The requirement is met up to one value of a log-normal parameter, so the probability is known from that. */
    @Test
    void seekAndUncertaintyAgreeWithAnalyze() {
        double limit = CommandRun.of("seek", PROOF_TEST, "--vary", "lambdaDU", "--json")
                .json()
                .get("value")
                .getAsDouble();
        assertEquals(
                0,
                CommandRun.of("analyze", PROOF_TEST, "--set", "lambdaDU=" + limit)
                        .status());
        assertEquals(
                1,
                CommandRun.of("analyze", PROOF_TEST, "--set", "lambdaDU=" + limit * 1.00001)
                        .status());
        CommandRun run = CommandRun.of(
                "uncertainty", PROOF_TEST, "Shutdown", "--set", "lambdaDU=" + limit / 3, "--samples", 200, "--json");
        JsonObject met = first(run.json(), "results").getAsJsonObject("probabilityMet");
        assertTrue(
                met.get("lower").getAsDouble() < 0.95 && 0.95 < met.get("upper").getAsDouble(), met::toString);
    }

    @Test
    void seekFailsIfNoValueMeetsTheRequirement() {
        CommandRun run = CommandRun.of("seek", RAILWAY, "--vary", "c=0:1");
        assertEquals(1, run.status());
        assertTrue(run.out().startsWith("Interlocking is met at none of"), run.out());
    }

    @Test
    void aModelWithErrorsLeavesTheOldReport() throws IOException {
        Path report = folder.resolve("report.html");
        assertEquals(0, CommandRun.of("report", RAILWAY, "-o", report).status());
        String old = Files.readString(report);
        assertTrue(old.contains("1 violated"));
        assertEquals(
                2,
                CommandRun.of("report", RAILWAY, "-o", report, "--set", "c=2").status());
        assertEquals(old, Files.readString(report));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sweep --vary lambda                          | --vary needs",
                "sweep --vary c=0:1:2.5                       | --vary needs",
                "sweep --vary c=0,,1                          | --vary needs",
                "sweep --vary lamda=1:2                       | did you mean lambda",
                "sweep --vary c=0:1:999 --vary mu=1:2:999     | at most 100000",
                "sweep --vary c=0,1 --chart c.pdf             | must end in",
                "sweep MTTF --vary c=2,3                      | at 2 of 2 points",
                "uncertainty --percentiles 100                | below 100",
                "uncertainty mu                               | has a distribution",
                "seek Nothing --vary c                        | name one of Interlocking",
                "seek --vary c=1                              | --vary needs"
            })
    void aBadCallGetsItsReason(String call, String reason) {
        List<Object> arguments = new ArrayList<>(List.of(call.split(" ")));
        arguments.add(1, RAILWAY);
        CommandRun run = CommandRun.of(arguments.toArray());
        assertEquals(2, run.status());
        assertTrue(run.err().contains(reason), run.err());
        assertFalse(run.err().contains("has a fault"));
    }
}
