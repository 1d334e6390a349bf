package org.phasemark.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.exchange.SampleFiles.analysis;
import static org.phasemark.exchange.SampleFiles.value;
import static org.phasemark.exchange.SampleFiles.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Monitor;
import org.phasemark.analysis.Options;
import org.phasemark.exchange.ImportOptions.Storage;
import org.phasemark.model.Chain;
import org.phasemark.model.ExternalChain;

/**
 * The samples hold one chain: 0 → 1 at the rate 1, 1 → 0 at 3, and a self-loop of 1 at 2. Its limit is (3/4, 1/4). With 8
 * per hour in the state 1, 10 for each return and 1 for each loop, it earns (8 + 30 + 2)/4 = 10 per hour.
 */
class RewardExchangeTest {
    private static final String PRISM = "# Transitions (CTMC)¶2 3¶0 1 1¶1 0 3¶1 1 2¶";
    private static final String LABELS = "0=\"init\" 1=\"down\"¶0: 0¶1: 1¶";
    private static final ImportOptions NAMED =
            ImportOptions.DEFAULT.withStorage(Storage.WITH_REWARDS).withRoles(SampleFiles.dangerous("down"));

    @TempDir
    Path folder;

    private Path prism() throws IOException {
        write(folder, "m.lab", LABELS);
        return write(folder, "m.tra", PRISM);
    }

    private static void assertEarns(double expected, Path file, String reward) throws IOException {
        assertEquals(
                expected, value(analysis(SampleFiles.read(file, NAMED)), "expected(Chain, " + reward + ")"), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 2¶1 1 1¶1 0 10¶", "# Transition rewards¶2 2¶0¶1 10:0 1:1¶"})
    void readsPrismsFiles(String ofTransitions) throws IOException {
        write(folder, "m.srew", "# Reward structure \"cost\"¶# State rewards¶2 1¶1 8¶");
        write(folder, "m.trew", ofTransitions);
        assertEarns(10, prism(), "cost");
        assertEarns(19, prism(), "2*cost - 4*down");
        Analysis model = analysis(SampleFiles.read(prism(), NAMED));
        assertEquals(40 * (0.5 + Math.expm1(-8) / 16), value(model, "accumulated(Chain, cost, 2)"), 1e-12);
    }

    @Test
    void transitionsBetweenTheSameStatesEarnInTheirOrder() throws IOException {
        Path file = write(folder, prism().getFileName().toString(), "2 3¶0 1 1¶1 0 1 slow¶1 0 2 fast¶");
        write(folder, "m.trew", "2 2¶1 0 20¶1 0 10¶");
        assertEarns(10, file, "reward");
        assertEquals(List.of(), SampleFiles.read(file, NAMED).warnings());
        write(folder, "m.trew", "2 1¶1 0 20¶");
        assertEarns(15, file, "reward");
        SampleFiles.assertWarned(SampleFiles.read(file, NAMED), "The 2 transitions from 1 to 0 have one reward");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "// Exported by prism | a cost | 1 | let it write .tra and .trew files",
                "// Exported by storm | ' cost' | 0 | name each reward"
            })
    void unclearRewardsOfADrnFileAreLeftOut(String comment, String names, int ofAction, String warning)
            throws IOException {
        Path drn = write(
                folder,
                "m.drn",
                comment + "¶@type: CTMC¶@reward_models¶" + names
                        + "¶@nr_states¶2¶@model¶state 0 !1 [0, 1] init¶action 0 [0, " + ofAction + "]¶1 : 1¶"
                        + "state 1 !3 [8, 1] down¶action 0 [0, 0]¶0 : 3¶");
        SampleFiles.assertWarned(SampleFiles.read(drn), warning);
        assertEquals(List.of(), SampleFiles.linked(drn, StateRoles.NONE).rewards());
    }

    @Test
    void aVotingGroupHasPropertiesForItsFrequencies() throws IOException {
        Path model = write(folder, "m.markov", SampleFiles.model("""
    <systems xsi:type="markov:Chain" id="p" name="P">
      <states id="u" name="Up"/><states id="d" name="Down" kind="dangerous"/>
      <transitions source="u" target="d" rate="0.5"/><transitions source="d" target="u" rate="3"/>
    </systems>
    <systems xsi:type="markov:VotingGroup" name="G" needed="2"><blocks name="B" system="p" count="2"/></systems>
    <measures name="f" expression="frequency(G)"/>
    """));
        ExportFormat.PRISM.write(Analysis.load(model, Options.DEFAULT), Optional.of("G"), folder.resolve("out.sm"));
        assertTrue(Files.readString(folder.resolve("out.props")).contains("\"f\": R{\"reward1\"}=? [ S ];"));
        assertTrue(Files.readString(folder.resolve("out.sm"))
                .matches("(?s).*rewards \"reward1\"\n  s=\\d : 1;\nendrewards.*"));
    }

    @Test
    void numberedFilesAreSeveralRewards() throws IOException {
        write(folder, "m1.srew", "# Reward structure \"down\"¶2 1¶1 8¶");
        write(folder, "m3.trew", "2 1¶0 1 -4¶");
        assertEarns(2, prism(), "down_reward");
        assertEarns(0.25, prism(), "down");
        assertEarns(-3, prism(), "reward2");
    }

    @Test
    void readsPrismsCombinedFile() throws IOException {
        Path file = write(
                folder,
                "m.pexp",
                PRISM + "¶# Labels¶" + LABELS
                        + "¶# Reward structure \"cost\"¶# State rewards¶2 1¶1 8¶¶# Reward structure \"cost\"¶# Transition rewards¶2 2¶1 0 10¶1 1 1¶"
                        + "¶# Reward structure¶# State rewards¶2 1¶0 4¶¶# Reward structure¶# Transition rewards¶2 1¶0 1 4¶");
        assertEarns(10, file, "cost");
        assertEarns(6, file, "reward2");
    }

    @Test
    void readsStormsFiles() throws IOException {
        write(folder, "m.lab", "#DECLARATION¶init down¶#END¶0 init¶1 down¶");
        write(folder, "m.state.rew", "1 8¶");
        write(folder, "m.trew", "1 0 10¶1 1 1¶");
        assertEarns(10, write(folder, "m.tra", "ctmc¶0 1 1¶1 0 3¶1 1 2¶"), "reward");
        Path drn = write(
                folder,
                "m.drn",
                "@type: CTMC¶@reward_models¶cost time¶@nr_states¶2¶@model¶state 0 !1 [0, 1] init¶action 0 [0, 0]¶1 : 1¶"
                        + "state 1 !5 [8, 1] down¶action 0 [6.4, 0]¶0 : 3¶1 : 2¶");
        assertEarns(10, drn, "cost");
        assertEarns(1, drn, "time");
    }

    @Test
    void aCopyKeepsThemAsMeasures() throws IOException {
        write(folder, "m.srew", "# Reward structure \"cost\"¶2 2¶0 -4¶1 8¶");
        assertEquals(-1, value(analysis(SampleFiles.read(prism())), "cost_per_hour"), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 2¶1 0 10¶ | cut off", "3 1¶1 0 10¶ | another number", "2 1¶0 0 10¶ | no transition from 0 to 0",
                "2 2¶1 0 10¶1 0 10¶ | given twice", "2 1¶1 0 much¶ | Expected a reward", "2 1¶1 7 1¶ | no state"
            })
    void aFaultLeavesAllRewardsOut(String ofTransitions, String warning) throws IOException {
        write(folder, "m.srew", "2 1¶1 8¶");
        write(folder, "m.trew", ofTransitions);
        SampleFiles.assertWarned(SampleFiles.read(prism()), warning);
        assertEquals(List.of(), SampleFiles.linked(prism(), StateRoles.NONE).rewards());
    }

    @Test
    void aNewRewardFileIsNoticed() throws IOException {
        Imported imported = SampleFiles.read(prism(), NAMED.withStorage(Storage.LINK));
        ExternalChain link = ((Chain) imported.model().getSystems().get(0)).getExternal();
        ChainFiles files = new ChainFiles();
        Object before = files.read(link, Monitor.NONE);
        Path rewards = write(folder, "m.srew", "2 1¶1 8¶");
        assertNotSame(before, files.read(link, Monitor.NONE));
        assertTrue(ChainFiles.files(link).contains(SampleFiles.uri(rewards)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "expected(P, 5*Down + k); R{\"reward1\"}=? [ S ]; k=1 : 1/k=1 : 6",
                "expected(P.Down, 7, 1 d); R{\"reward1\"}=? [ I=24 ]; s=1 & k=1 : 7",
                "accumulated(P, 2*Up - 9*Down, 10); (R{\"reward1\"}=? [ C<=10 ]) - (R{\"reward2\"}=? [ C<=10 ]); s=0 & k=1 : 2/s=1 & k=1 : 9",
                "accumulatedToFailure(P, Up); R{\"reward1\"}=? [ F (\"kind_dangerous\" | \"kind_hazard\") ]; s=0 & k=1 : 1",
                "300*transitions(P, Down, Up, 10) + 1; ((300) * (R{\"reward1\"}=? [ C<=10 ])) + (1); s=1 & k=1 : 3",
                "entries(P.Down, 10); R{\"reward1\"}=? [ C<=10 ]; s=0 & k=1 : 0.5",
                "mtbf(P); 1 / (R{\"reward1\"}=? [ S ]); s=0 & k=1 : 0.5",
                "meanDownTime(P); (R{\"reward1\"}=? [ S ]) / (R{\"reward2\"}=? [ S ]); s=1 & k=1 : 1/s=0 & k=1 : 0.5",
                "firstFailure(P.Down, 10); P=? [ !(\"kind_dangerous\" | \"kind_hazard\") U<=10 (\"Down\" & (\"kind_dangerous\" | \"kind_hazard\")) ]; true : 1"
            })
    void exportsThemToPrism(String measure, String property, String items) throws IOException {
        Path model = write(
                folder, "m.markov", SampleFiles.model("""
            <systems xsi:type="markov:Chain" name="P">
              <counters name="k" initial="1"/><states id="u" name="Up"/><states id="d" name="Down" kind="dangerous"/>
              <transitions source="u" target="d" rate="0.5"/><transitions source="d" target="u" rate="3"/>
            </systems>
            """ + "<measures name='cost' expression='" + measure + "'/>"));
        ExportFormat.PRISM.write(Analysis.load(model, Options.DEFAULT), Optional.empty(), folder.resolve("out.sm"));
        String properties = Files.readString(folder.resolve("out.props"));
        assertTrue(properties.contains("\"cost\": " + property + ";"), properties);
        String program = Files.readString(folder.resolve("out.sm"));
        for (String item : items.split("/")) {
            assertTrue(program.contains(item + ";"), program);
        }
    }
}
