package org.phasemark.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasemark.analysis.ExplicitChain;
import org.phasemark.exchange.internal.read.DecimalNumbers;
import org.phasemark.model.Chain;
import org.phasemark.model.StateKind;

class ExplicitFilesTest {
    static final String PRISM = "# Transitions (CTMC)¶3 5¶0 0 1¶1 0 1/3 fail¶2 1 0.5¶2 1 0.25 other¶1 2 2e1¶";
    static final String PRISM_LABELS = "# Labels¶0=\"init\" 1=\"deadlock\" 2=\"up\"¶0: 1¶1: 2¶2: 0 2¶";
    static final String STORM = "ctmc¶0 0 1¶1 0 1/3¶2 1 0.5¶2 1 0.25¶1 2 20¶";
    static final String STORM_LABELS = "#DECLARATION¶init deadlock¶up¶#END¶0 deadlock¶1 up¶2 init up¶";
    static final String DRN = """
        // A comment: with a colon
        @type: CTMC
        @value_type: double
        @parameters

        @reward_models
        cost time
        @nr_states
        3
        @nr_choices
        3
        @model
        state 0 !1 [0, 1] deadlock
        \taction 0 [0, 0]
        \t\t0 : 1
        state 1 !20.3333 [1, 1] up
        //[x=1]
        \taction __NOLABEL__
        \t\t0 : 1/3
        \t\t2 : 20
        state 2 !0.75 [1, 1] init "up"
        \taction 0
        \t\t1 : 0.75
        """;

    @TempDir
    Path folder;

    private Path files(String transitions, String labels) throws IOException {
        SampleFiles.write(folder, "m.lab", labels);
        return SampleFiles.write(folder, "m.tra", transitions);
    }

    /** From 2 the chain takes 4/3 h to 1, and visits each 61 times, staying 3/61 h in 1. */
    private static void assertSample(Path file) throws IOException {
        for (ImportOptions.Storage storage : ImportOptions.Storage.values()) {
            Imported imported = SampleFiles.read(
                    file, ImportOptions.DEFAULT.withStorage(storage).withRoles(SampleFiles.dangerous("!up")));
            assertEquals(
                    61 * 4.0 / 3 + 3,
                    SampleFiles.analysis(imported)
                            .evaluate("mttf(Chain)")
                            .quantity()
                            .value(),
                    1e-12);
        }
    }

    @Test
    void readsTheSameChainFromEveryForm() throws IOException {
        assertSample(files(PRISM, PRISM_LABELS));
        assertSample(files("\uFEFF" + PRISM.replace("¶", " \r\n"), PRISM_LABELS.replace('¶', '\r')));
        assertSample(files("3 5¶0 1:0¶1 1/3:0:fail 20:2¶2 0.5:1 0.25:1:other", PRISM_LABELS));
        assertSample(files(STORM, STORM_LABELS));
        assertSample(SampleFiles.write(folder, "m.drn", DRN));
    }

    @Test
    void describesStatesByTheirValues() throws IOException {
        SampleFiles.write(folder, "m.sta", "# States¶(n,on)¶0:(0,false)¶1:(1,true)¶2:(2,true)¶");
        Chain chain = (Chain) SampleFiles.read(files(PRISM, PRISM_LABELS))
                .model()
                .getSystems()
                .get(0);
        assertEquals("n=1, on=true", chain.getStates().get(1).getDescription());
    }

    @Test
    void rolesNameStatesNumbersAndLabelsAndTheWorstKindWins() throws IOException {
        ExplicitChain chain = SampleFiles.linked(
                files(PRISM, PRISM_LABELS), new StateRoles(List.of("up"), List.of("!init"), List.of(), List.of("0")));
        assertEquals(
                List.of(StateKind.HAZARD, StateKind.SAFE, StateKind.OPERATIONAL),
                IntStream.range(0, 3).mapToObj(chain::kind).toList());
        assertEquals(
                List.of(0.0, 0.5, 0.5),
                IntStream.range(0, 3).mapToObj(chain::initial).toList());
        ImportException unknown = assertThrows(
                ImportException.class, () -> SampleFiles.linked(folder.resolve("m.tra"), SampleFiles.dangerous("!Up")));
        assertTrue(unknown.getMessage().endsWith("did you mean up?"), unknown.getMessage());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        `# Transitions (DTMC)¶2 1¶0 1 1` | 0="init"¶0: 0          | m.tra:1: The model is of type DTMC
        2 2 2¶0 0 1 1                  | 0="init"¶0: 0          | the model is not a CTMC
        dtmc¶0 1 1                     | 0="init"¶0: 0          | only a CTMC has rates
        2 2¶0 1 1¶                     | 0="init"¶0: 0          | ends after 1 of its 2 transitions
        2 1¶0 1 1¶1 0 1                | 0="init"¶0: 0          | m.tra:3: The file has more than the 1
        2 1¶0 2 1                      | 0="init"¶0: 0          | m.tra:2: There is no state "2"
        2 1¶0 1                        | 0="init"¶0: 0          | The rate is missing
        2 1¶0 1 0,5                    | 0="init"¶0: 0          | The rate "0,5" is not a number
        2 1¶0 1 1 000                  | 0="init"¶0: 0          | the line goes on with "000"
        2 1¶0 1 -1                     | 0="init"¶0: 0          | is negative
        2 1¶0 1 1/0                    | 0="init"¶0: 0          | is not a number
        2 1¶0 1 1e-999                 | 0="init"¶0: 0          | outside the range
        2 1¶0 1 1e999                  | 0="init"¶0: 0          | outside the range
        5000001 1¶0 1 1                | 0="init"¶0: 0          | more than 5,000,000 states
        2 99999999999¶0 1 1            | 0="init"¶0: 0          | more than 20,000,000 transitions
        ctmc¶0 4294967297 1            | 0="init"¶0: 0          | more than 5,000,000 states
        2 1¶0 1 1                      | 0="up"¶0: 0            | No state is labelled init in m.lab
        2 1¶0 1 1                      | 0="init"¶0: 0¶1: 0     | 2 states are labelled init
        2 1¶0 1 1                      | 0="init"¶0: 1          | m.lab:2: The label 1 is not declared
        2 1¶0 1 1                      | 0="init"¶2: 0          | m.lab:2: There is no state "2"
        ctmc¶0 1 1                     | #DECLARATION¶init      | has no #END
        """, quoteCharacter = '`')
    void refusesWhatIsNoCompleteChain(String transitions, String labels, String message) throws IOException {
        SampleFiles.assertRefused(files(transitions, labels), message);
    }

    @ParameterizedTest
    @CsvSource({
        "CTMC,MDP,only a CTMC has rates",
        "@parameters,@parameters¶p,has parameters",
        "1 : 0.75,1 : 1,m.drn:21: The rates of the state 2 sum to 1",
        "state 1,state 2,Expected the state 1",
        "states¶3,states¶4,ends after 3 of its 4 states",
        "2 : 20,action 1,a choice of actions"
    })
    void refusesADamagedDrn(String old, String replacement, String message) throws IOException {
        SampleFiles.assertRefused(
                SampleFiles.write(folder, "m.drn", DRN.replace(old.replace('¶', '\n'), replacement)), message);
    }

    @Test
    void warnsOfWhatLooksLikeProbabilities() throws IOException {
        SampleFiles.assertWarned(
                SampleFiles.read(files("2 3¶0 0 0.9¶0 1 0.1¶1 1 1", "0=\"init\"¶0: 0")),
                "not a chain in discrete time");
    }

    @Test
    void warnsOfAFileThatMayBeCutOff() throws IOException {
        ImportOptions options = ImportOptions.DEFAULT.withRoles(SampleFiles.dangerous("0"));
        assertEquals(
                List.of(), SampleFiles.read(files(PRISM, PRISM_LABELS), options).warnings());
        Imported cut = SampleFiles.read(files(PRISM.replace("2e1¶", "2"), PRISM_LABELS.replace("0 2¶", "0")), options);
        SampleFiles.assertWarned(cut, "m.tra:7: The last line has no line end");
        SampleFiles.assertWarned(cut, "m.lab:5: The last line has no line end");
    }

    @Test
    void aLargeChainStaysInItsFile() throws IOException {
        int size = 30_000;
        String lines = IntStream.range(1, size)
                .mapToObj(to -> (to - 1) + " " + to + " 0." + to + "\r\n")
                .collect(Collectors.joining());
        Path file = files(size + " " + (size - 1) + "¶" + lines, "0=\"init\"¶0: 0");
        assertNotNull(((Chain) SampleFiles.read(file).model().getSystems().get(0)).getExternal());
        ExplicitChain chain = SampleFiles.linked(file, StateRoles.NONE);
        for (int i = 0; i < size - 1; i++) {
            assertEquals(Double.parseDouble("0." + (i + 1)), chain.rate(i));
        }
        SampleFiles.assertRefused(files(size + " " + size + "¶" + lines + "0 1 x", ""), "m.tra:" + (size + 1) + ":");
    }

    @Test
    void everyDecimalAndFractionIsTheNearestDouble() {
        Random random = new Random(1);
        for (int i = 0; i < 100_000; i++) {
            String digits = random.ints(1 + random.nextInt(22), 0, 10)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining());
            int point = random.nextInt(digits.length() + 1);
            String text = digits.substring(0, point) + "." + digits.substring(point)
                    + (i % 3 == 0 ? "" : "e" + (random.nextInt(70) - 35));
            assertEquals(Double.parseDouble(text), DecimalNumbers.parse(text), text);
            if (i % 50 == 0) {
                BigDecimal quotient = new BigDecimal(text).divide(BigDecimal.valueOf(i + 3), new MathContext(900));
                assertEquals(Double.parseDouble(quotient.toString()), DecimalNumbers.parse(text + "/" + (i + 3)), text);
            }
        }
        for (String text : List.of("", ".", "1e", "1e+", "e5", "1.2.3", "1f", "0x10", "NaN", "1/", "1/2/3", "--1")) {
            assertEquals(Double.NaN, DecimalNumbers.parse(text), text);
        }
    }
}
