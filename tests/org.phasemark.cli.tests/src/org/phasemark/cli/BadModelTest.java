package org.phasemark.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasemark.cli.command.ExitStatus;

/** Every command gives a damaged model the status 2 and a clear message, and leaves old outputs whole. */
class BadModelTest {
    private static final String MODEL = """
            <?xml version="1.0" encoding="UTF-8"?>
            <markov:Model xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:markov="urn:phasemark:markov:1">
              <parameters name="lambda" expression="1e-6">
                <uncertainty xsi:type="markov:LogNormalDistribution" errorFactor="3"/>
              </parameters>
              <systems xsi:type="markov:Chain" name="Pump">
                <states id="up" name="Up"/>
                <states id="lost" name="Lost" kind="hazard"/>
                <transitions source="up" target="lost" rate="lambda"/>
              </systems>
              <requirements xsi:type="markov:SilRequirement" name="Target" system="Pump" sil="1" missionTime="1 y"/>
            </markov:Model>
            """;
    private static final List<String> CALLS = List.of(
            "analyze MODEL",
            "eval MODEL mttf(Pump)",
            "reduce MODEL Pump",
            "report MODEL -o OUT",
            "export MODEL -o OUT",
            "sweep MODEL --vary lambda=1e-6,2e-6 --csv OUT",
            "sensitivity MODEL --csv OUT",
            "uncertainty MODEL --samples 2 --csv OUT",
            "seek MODEL --vary lambda --csv OUT");

    @TempDir
    Path folder;

    private CommandRun run(String call) {
        return CommandRun.of(Stream.of(call.split(" "))
                .map(word -> switch (word) {
                    case "MODEL" -> folder.resolve("m.markov");
                    case "OUT" -> folder.resolve("out.csv");
                    default -> word;
                })
                .toArray());
    }

    @Test
    void theWholeModelPassesEveryCall() throws IOException {
        Files.writeString(folder.resolve("m.markov"), MODEL);
        CALLS.forEach(call -> assertEquals(ExitStatus.FINE, run(call).status(), call));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        </markov:Model>  | ''                                     | cut off
        <systems         | '¶<<<<<<< HEAD¶<systems'               | merge-conflict
        <states id="up"  | <state id="up"                         | Unknown element
        target="lost"    | target="gone"                          | gone
        markov:1         | markov:2                               | format version 2
        ?>               | ?><!DOCTYPE a [<!ENTITY b "c">]>       | DOCTYPE
        <parameters      | <imports location="none.markov"/><parameters | none.markov
        <parameters      | <imports location="m.markov"/><parameters    | cycle
        rate="lambda"    | rate="lambda*"                         | ends too early
        rate="lambda"    | rate="-lambda"                         | negative
        """)
    void isRefusedByEveryCall(String part, String damaged, String message) throws IOException {
        Files.writeString(folder.resolve("m.markov"), MODEL.replace(part, damaged.replace('¶', '\n')));
        Path out = Files.writeString(folder.resolve("out.csv"), "old");
        for (String call : CALLS) {
            CommandRun run = run(call);
            String shown = call + " gave " + run;
            assertEquals(ExitStatus.BAD_INPUT, run.status(), shown);
            assertTrue(
                    run.err().matches("(?s).*m\\.markov(:\\d+)?: error: .*")
                            && run.err().contains(message),
                    shown);
            assertFalse(run.err().contains("Exception") || run.err().contains("\tat "), shown);
            assertEquals("old", Files.readString(out), shown);
        }
    }
}
