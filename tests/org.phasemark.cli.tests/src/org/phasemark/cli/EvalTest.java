package org.phasemark.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasemark.cli.command.ExitStatus;

class EvalTest {
    private static final Path RAILWAY = CommandRun.example("railway/two-out-of-two.markov");

    @TempDir
    Path folder;

    @Test
    void answersInTheOrderAskedWithBounds() {
        CommandRun run = CommandRun.of("eval", "--json", RAILWAY, "hazardRate(TwoOutOfTwo, 20 y)", "-1", "2*lambda");
        JsonObject first = run.json().getAsJsonArray("results").get(0).getAsJsonObject();
        assertEquals("hazardRate(TwoOutOfTwo, 20 y)", first.get("expression").getAsString());
        assertEquals(3.754057014e-6, run.value(0), 1e-15);
        assertTrue(first.get("lower").getAsDouble() <= run.value(0)
                && run.value(0) <= first.get("upper").getAsDouble());
        assertEquals("proven", first.get("bound").getAsString());
        assertEquals(-1, run.value(1));
        assertEquals(2e-5, run.value(2));
    }

    @Test
    void takesATableWithParametersAndKinds() throws IOException {
        Path table = Files.writeString(folder.resolve("pump.csv"), "from,to,rate\nUp,Down,λ\nDown,Up,μ\n");
        Path values = Files.writeString(folder.resolve("values.csv"), "name;value;unit\nλ;500;FIT\nμ;1;1/d\n");
        CommandRun run = CommandRun.of(
                "eval",
                table,
                "mttf(Chain)",
                "λ",
                "--dangerous",
                "!Up",
                "--parameters",
                values,
                "--set",
                "λ=2*λ",
                "--json");
        assertEquals(new CommandRun(0, run.out(), ""), run);
        assertEquals(1e6, run.value(0), 1e-6);
        assertTrue(run.out().contains("\"expression\": \"λ\""), run.out());
    }

    @Test
    void aParameterTableSetsTheParametersOfAModel() throws IOException {
        Path values = Files.writeString(folder.resolve("values.csv"), "name,value\nlambda,3e-7\n");
        assertEquals(
                3e-7,
                CommandRun.of("eval", RAILWAY, "lambda", "--parameters", values, "--json")
                        .value(0));
    }

    @Test
    void pointsAtAnUnknownNameInAParameterTable() throws IOException {
        Path values = Files.writeString(folder.resolve("values.csv"), "name,value\nmu,1\nlamda,3e-7\n");
        CommandRun run = CommandRun.of("eval", RAILWAY, "lambda", "--parameters", values);
        assertEquals(ExitStatus.BAD_INPUT, run.status());
        assertTrue(run.err().startsWith(values + ":3: error: ") && run.err().contains("lambda"), run.err());
    }

    @Test
    void warnsIfNothingFailsAndWritesInfinityAsText() throws IOException {
        Path table = Files.writeString(folder.resolve("ring.csv"), "from,to,rate\nA,B,1\nB,A,1\n");
        CommandRun run = CommandRun.of("eval", table, "mttf(Chain)", "--json");
        assertTrue(run.out().contains("\"value\": \"Infinity\""), run.out());
        assertTrue(run.err().contains("warning: Every state is operational"), run.err());
    }

    @Test
    void reducesWithAProbabilityLimit() {
        JsonObject reduced = CommandRun.of("reduce", RAILWAY, "TwoOutOfTwo", "--probability", "10 %", "--json")
                .json();
        double time = reduced.getAsJsonObject("time").get("value").getAsDouble();
        double rate = reduced.getAsJsonObject("rate").get("value").getAsDouble();
        assertEquals(0.1, -Math.expm1(-rate * time), 1e-9);
        assertFalse(reduced.getAsJsonArray("comparison").isEmpty());
        reduced.getAsJsonArray("comparison")
                .forEach(row -> assertTrue(row.getAsJsonObject()
                                .getAsJsonObject("pessimism")
                                .get("upper")
                                .getAsDouble()
                        >= 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        analyse                                          | There is no command analyse
        analyze                                          | Missing required parameter: 'FILE'
        eval MODEL                                       | Missing required parameter: 'EXPR'
        eval MODEL lambda --jsn                          | Unknown option: '--jsn'
        eval MODEL 1 lamda                               | lambda
        eval MODEL 1+                                    | ends too early
        eval MODEL 1 --set lambda                        | --set needs NAME=EXPR
        eval MODEL 1 --set lamda=1                       | lamda
        eval MODEL 1 --hazard Safe                       | are for imported files
        eval MODEL 1 --parameters none.csv               | none.csv: error: There is no such file
        eval MODEL 1 --parameters a.csv --encoding ebdic | There is no encoding ebdic
        eval . 1                                         | This is not a plain file
        eval MODEL \uFFFD                                | cannot decode
        reduce MODEL TwoOutOfTwo --time 1 --rate 1       | only one of
        reduce MODEL Nothing                             | Nothing
        export MODEL -o out.xyz                          | tells no format
        export MODEL -o out --format pdf                 | There is no format pdf
        export MODEL -o MODEL                            | is an input of this command
        import MODEL -o out.markov                       | is a model already
        import a.csv -o out.xml                          | ends in .markov
        ide                                              | only the command line
        """)
    void refusesABadCallWithoutAStackTrace(String call, String message) throws IOException {
        Path model = Files.copy(RAILWAY, folder.resolve("model.markov"));
        CommandRun run = CommandRun.of(Arrays.stream(call.split(" "))
                .map(word -> word.equals("MODEL") ? model : word)
                .toArray());
        assertEquals(new CommandRun(ExitStatus.BAD_INPUT, "", run.err()), run);
        assertTrue(run.err().contains(message), run.err());
        assertFalse(run.err().contains("Exception") || run.err().contains("\tat "), run.err());
    }

    @Test
    void theHelpListsEveryCommand() {
        CommandRun run = CommandRun.of("--help");
        assertEquals(ExitStatus.FINE, run.status());
        for (String command : "analyze eval reduce report sweep sensitivity uncertainty import export ide".split(" ")) {
            assertTrue(run.out().contains("\n  " + command + " "), command);
            assertEquals(ExitStatus.FINE, CommandRun.of(command, "--help").status());
        }
    }

    @Test
    void resultsThatCannotBeWrittenAreNoSuccess() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        assertEquals(
                ExitStatus.BAD_INPUT, Main.run(full, new ByteArrayOutputStream(), "eval", RAILWAY.toString(), "1"));
    }

    @Test
    void runningOutOfMemoryGivesAdvice() {
        OutputStream exhausted = new ByteArrayOutputStream() {
            private boolean thrown;

            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                if (!thrown) {
                    thrown = true;
                    throw new OutOfMemoryError();
                }
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertEquals(ExitStatus.BAD_INPUT, Main.run(exhausted, err, "analyze", RAILWAY.toString()));
        assertTrue(err.toString(StandardCharsets.UTF_8).contains("PHASEMARK_OPTS=-Xmx"), err::toString);
    }
}
