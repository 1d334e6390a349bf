package org.phasemark.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;

/** One small chain as textbooks, R, Graphviz and PRISM write it, and the slips that must not pass in silence. */
class OtherToolsTest {
    static final String DOT = "digraph P { // a pump¶node [shape=box]; i [shape=point]; b [label=\"Down\", class=safe]¶"
            + "i -> A; A -> b [label=\"2e-3\"]; subgraph s { edge [label=\"1/8 h\"] b:n -> A } /* end */ }";
    static final String COMBINED = "# Transitions (CTMC)¶3 2¶- 2 1¶1 0 0.01¶2 1 0.02¶¶# States¶(n,on)¶0:(0,false)¶"
            + "1:(1,true)¶2:(2,true)¶¶# Labels¶0=\"init\" 1=\"lost\"¶0: 1¶2: 0¶¶# Reward structure \"cost\"¶3 1¶1 3¶";

    @TempDir
    Path folder;

    private Path table(String text) throws IOException {
        return SampleFiles.write(folder, "t.txt", text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        "","V1","V2"¶"a",-0.002,0.002¶"b",0.125,-0.125                     | a       | b
        "","State.1","X2"¶"State 1",-0.002,0.002¶"2",0.125,-0.125          | State 1 | 2
        `     [,1]  [,2]¶[1,] -0.002 0.002¶[2,] 0.125 -0.125`              | S1      | S2
        `   State 1 State 2¶State 1 -0.002 0.002¶State 2 0.125 -0.125`     | State 1 | State 2
        from,to,rate¶A,A,-0.002¶A,B,0.002¶B,A,0.125¶B,B,-0.125             | A       | B
        from,to,mean time¶A,B,500¶B,A,8 hrs                                | A       | B
        from,to,rate¶A,B,2 x 10^-3¶B,A,1.25·10⁻¹                           | A       | B
        from,to,rate¶A,B,17.52 x 10^0/year¶B,A,21/(1 week)                 | A       | B
        name,value¶λ,1e-3¶¶,A,B¶A,-2λ,2 λ¶B,25(4λ+λ),-125λ                 | A       | B
        rates 1e-6/h,A,B¶A,,2000¶B,125000,                                 | A       | B
        ,From¶To,A,B¶A,,0.125¶B,0.002,                                     | A       | B
        ,To¶From,A,B¶A,,0.002¶B,0.125,                                     | A       | B
        Columns are from-states¶,A,B¶A,,0.125¶B,0.002,                     | A       | B
        """)
    void readsEveryUsualFormAlike(String text, String first, String second) throws IOException {
        assertEquals(
                Set.of(first + ">" + second + " 0.002", second + ">" + first + " 0.125"),
                Set.of(SampleFiles.transitions(table(text)).split(", ")));
    }

    @Test
    void aBareGeneratorMayStartWithItsAbsorbingState() throws IOException {
        assertEquals(
                "S2>S1 0.3, S3>S2 0.2",
                SampleFiles.transitions(SampleFiles.linked(table("0,0,0¶0.3,-0.3,0¶0,0.2,-0.2"), StateRoles.NONE)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.996,0.004¶0.25,0.75",
                "name,value¶p,0.002¶¶,S1,S2¶S1,1-2*p,2*p¶S2,25 %,75 %",
                "from,to,probability¶S1,S1,0.996¶S1,S2,0.004¶S2,S1,0.25"
            })
    void probabilitiesNeedTheirStep(String text) throws IOException {
        Path file = table(text);
        SampleFiles.assertRefused(file, "--step '1 h'");
        Imported imported = SampleFiles.read(file, ImportOptions.DEFAULT.withStep("120 min"));
        SampleFiles.assertWarned(imported, "P = I + Q·step");
        assertEquals(
                "S1>S2 0.002, S2>S1 0.125",
                SampleFiles.transitions(
                        SampleFiles.analysis(imported).unfold("Chain").chain()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ,A,B¶A,-1,1¶B,0,0                  | 1 h | the matrix holds rates
        ,A,B¶A,0.9,0.05¶B,0,1              | 1 h | is not 1 minus the sum
        ,A,B,C¶A,,0.7,0.7¶B,0,1,0¶C,0,0,1  | 1 h | sum to more than 1
        ,A,B¶A,0.9,0.1¶B,0,1               | 0   | is no time above 0
        name,value¶x,1                     | 1 h | the file holds none
        """)
    void aStepNeedsProbabilities(String text, String step, String message) throws IOException {
        Path file = table(text);
        String refusal = assertThrows(
                        ImportException.class, () -> SampleFiles.read(file, ImportOptions.DEFAULT.withStep(step)))
                .getMessage();
        assertTrue(refusal.contains(message), refusal);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ,A,B,C¶A,-0.12500010,0.1250000,¶B,,,¶C,,,         | "-0.12500010" is not minus the sum
        ,A,B,C¶A,-(μ+1e-9),μ,¶B,,,¶C,,,                   | is not minus the sum
        from,to,rate¶A,A,-0.3¶A,B,0.2                     | :2: The diagonal entry "-0.3" is not minus the sum
        ,A,B¶A,1-λ,λ¶B,0,1                                | --step
        from,to,rate¶UP,Weak,1¶Weak,Up,1¶Up,Lost,1        | :2: Nothing leads to "UP": if it means "Up"
        To,A,B¶A,,1¶B,2,                                  | It is not clear whether a row or a column
        ,From¶From,A,B¶A,,1¶B,2,                          | It is not clear whether a row or a column
        FIT values,A,B¶A,,1¶B,2,                          | The unit "FIT values" is not known
        from,to,rate¶A,B,1¶Total,,1                       | :3: "Total" is a row of totals
        ,A,B¶A,,1¶B,2,¶Sum,2,1                            | :4: "Sum" is a row of totals
        ,A,B,Total¶A,,1,1¶B,2,,2                          | "Total" is a column of totals
        from,to,rate¶A,B,2.5E-6¹                          | may mark a footnote
        from,to,rate¶A,B,1/2λ                             | is no number or expression
        from,to,mean time¶A,B,0                           | is no mean time
        from,to,mean time¶A,B,2/h                         | is not given as a time
        """)
    void refusesWhatCouldBeMisread(String text, String message) throws IOException {
        SampleFiles.assertRefused(table(text), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ,A,B,C¶A,-0.1251,0.125,¶B,,,¶C,,,                                  | unless those were rounded, a rate is missing
        All rates in failures/year¶from,to,rate¶A,B,1                      | :1: This line speaks of "/year"
        from,to,rate,unit¶A,B,2000,FIT¶B,C,1000,                           | :3: The unit is empty, so "1000" is not in "FIT"
        Annual failure rates¶from,to,rate¶A,B,1                            | speaks of "Annual"
        from,to,rate¶A,B,1¶¶Rates per 1000 hours                           | :4: This line speaks of "per 1000 hours"
        from,to,rate,note¶A,B,0.5,per month                                | :2: The text beside "0.5" speaks of "per month"
        name,value,description¶x,500,failure rate in FIT                   | :2: The text beside "500" speaks of "FIT"
        """)
    void warnsOfWhatMayBeASlip(String text, String message) throws IOException {
        SampleFiles.assertWarned(SampleFiles.read(table(text)), message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Rates in FIT¶from,to,rate (FIT),note¶A,B,500,500 FIT by the maker",
                ",A,B,C¶A,-0.125,0.125,1e-6¶B,0.0416666667,-0.0833333333,0.0416666667¶C,,,"
            })
    void whatAgreesNeedsNoWarning(String text) throws IOException {
        assertEquals(
                List.of(),
                SampleFiles.read(table(text), ImportOptions.DEFAULT.withRoles(SampleFiles.dangerous("!A")))
                        .warnings());
    }

    @Test
    void readsAGraphAndOurOwn() throws IOException {
        Path file = SampleFiles.write(folder, "g.dot", DOT);
        assertEquals("A>Down 0.002, Down>A 0.125", SampleFiles.transitions(file));
        Path again = folder.resolve("again.dot");
        ExportFormat.DOT.write(SampleFiles.analysis(SampleFiles.read(file)), Optional.empty(), again);
        assertEquals(
                0.002 / 0.127 * -Math.expm1(-0.127),
                SampleFiles.value(SampleFiles.analysis(SampleFiles.read(again)), "unavailability(Chain, 1)"),
                1e-15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        graph { A -- B }                                   | the word digraph
        digraph { A -> B }                                 | :1: The edge has no rate
        digraph { A -> B [label=1, dir=both] }             | in its own direction only
        digraph { A -> {B C} [label=1] }                   | one node at the end of the edge
        digraph { A [label=B]; A -> B [label=1] }          | Two nodes are labelled "B"
        digraph { A -> B [label=<1>] }                     | no HTML
        digraph { A -> B [label=1]                         | the end of the file
        strict digraph { A -> B -> A -> B [label=1] }      | A strict graph
        """)
    void refusesAGraphThatIsNoChain(String text, String message) throws IOException {
        SampleFiles.assertRefused(SampleFiles.write(folder, "g.gv", text), message);
    }

    @ParameterizedTest
    @CsvSource({"lost,150", "n=0,150", "n<2,50", "on=true & n!=2,50", "!n>=1,150"})
    void statesOfTheCombinedFileAreChosenByLabelOrVariable(String selector, double mttf) throws IOException {
        for (ImportOptions.Storage storage : ImportOptions.Storage.values()) {
            Imported imported = SampleFiles.read(
                    SampleFiles.write(folder, "m.pexp", COMBINED),
                    ImportOptions.DEFAULT
                            .withRoles(SampleFiles.dangerous(selector))
                            .withStorage(storage));
            assertEquals(mttf, SampleFiles.value(SampleFiles.analysis(imported), "mttf(Chain)"), 1e-10);
        }
    }

    @ParameterizedTest
    @CsvSource({"m=0,has no variable", "n=7,No state meets", "on=1,cannot be compared"})
    void aConditionMustFit(String selector, String message) throws IOException {
        Path file = SampleFiles.write(folder, "m.pexp", COMBINED);
        String refusal = assertThrows(
                        ImportException.class, () -> SampleFiles.linked(file, SampleFiles.dangerous(selector)))
                .getMessage();
        assertTrue(refusal.contains(message), refusal);
    }

    @Test
    void aLineOfStormCountsOnce() throws IOException {
        SampleFiles.write(folder, "m.lab", "#DECLARATION¶init \" lost¶#END¶0 init¶");
        SampleFiles.assertRefused(
                SampleFiles.write(folder, "m.tra", "ctmc¶0 1 2¶1 0 3¶0 1 2¶"), ":4: Line 2 is the same");
        SampleFiles.assertWarned(
                SampleFiles.read(SampleFiles.write(folder, "m.tra", "ctmc¶0 1 2¶1 0 3¶0 1 4¶")),
                ":4: Line 2 joins the same states");
    }

    @Test
    void prismGetsFilesThatStartWithData() throws IOException {
        Path main = folder.resolve("out.tra");
        ExportFormat.PRISM_EXPLICIT.write(
                SampleFiles.analysis(SampleFiles.read(table("from,to,rate¶A,B,2"))), Optional.empty(), main);
        List<String> first = new ArrayList<>();
        for (Path file : ExportFormat.PRISM_EXPLICIT.files(main)) {
            first.add(Files.readAllLines(file).get(0).split("=")[0]);
        }
        assertEquals(List.of("2 2", "0", "(s)"), first);
    }

    private Path packed(String name, String text, int times) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (int i = 0; i < times; i++) {
                out.write(text.replace('¶', '\n').getBytes(StandardCharsets.UTF_8));
            }
        }
        return folder.resolve(name);
    }

    @Test
    void readsPackedFilesWithinTheLimits() throws IOException {
        packed("m.lab.gz", "0=\"init\"¶1: 0¶", 1);
        Path file = packed("m.tra.gz", "2 1¶1 0 0.5¶", 1);
        assertEquals("s1>s0 0.5", SampleFiles.transitions(file));
        byte[] whole = Files.readAllBytes(file);
        SampleFiles.assertRefused(Files.write(file, Arrays.copyOf(whole, whole.length - 4)), "damaged or cut off");
        SampleFiles.assertRefused(packed("t.csv.gz", " ".repeat(1 << 20), 65), "more than 64 MiB when unpacked");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Chain[1]", "Chain[not 0]", "Chain['1' or 2]"})
    void aNumberIsNoConditionOnStates(String system) throws IOException {
        Analysis analysis = SampleFiles.analysis(SampleFiles.read(table("from,to,rate¶0,1,1¶1,0,3")));
        String refusal = assertThrows(AnalysisException.class, () -> analysis.evaluate("probability(" + system + ")"))
                .getMessage();
        assertTrue(refusal.contains("a number is not a condition"), refusal);
        assertEquals(0.25, SampleFiles.value(analysis, "probability(Chain['1' and true])"), 1e-15);
    }
}
