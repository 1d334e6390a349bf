package org.phasemark.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
import org.phasemark.analysis.Options;
import org.phasemark.model.Chain;
import org.phasemark.model.State;

/** Chains and fault trees in the Open Dependability Exchange. */
class OdeTest {
    private static final String NAMESPACES =
            " xmlns:xmi='http://www.omg.org/XMI' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
                    + " xmlns:f='http://www.deis-project.eu/ode/failureLogic' xmlns:i='http://www.deis-project.eu/ode/integration'";

    /** Several roots with ids and positions. The top is Power or (Motor and Valve), and Power is a chain. */
    static final String PLANT = "<xmi:XMI" + NAMESPACES + ">" + """
        <f:FaultTree name='Plant'>
        <failures xmi:id='motor' name='Motor' failureRate='1.0E-4'/>
        <causes xsi:type='f:Gate' name='Lost' gateType='OutputEvent' causes='/0/@causes.1'/>
        <causes xsi:type='f:Gate' name='Any' causes='both /0/@causes.3'/>
        <causes xsi:type='f:Gate' xmi:id='both' name='Both' gateType='AND' causes='/0/@causes.4 /1/@causes.0'/>
        <causes name='Power' causeType='BasicEvent'><failure href='#/2/@failures.0'/></causes>
        <causes name='Motor' causeType='BasicEvent' failure='motor'/>
        </f:FaultTree>
        <f:FaultTree name='Part'>
        <failures name='Valve'><failureProbDistribution type='Fit'><parameters name='Value' value='2000'/></failureProbDistribution></failures>
        <causes xsi:type='f:Gate' name='Stuck' gateType='OutputEvent' causes='/1/@causes.1'/>
        <causes name='Valve' causeType='BasicEvent' failure='/1/@failures.0'/>
        </f:FaultTree>
        <f:MarkovChain name='Supply'>
        <failures name='Off'/>
        <transitions transition='1.0E-5' fromStates='up' toStates='down'/>
        <transitions transition='0.125' fromStates='down' toStates='up'/>
        <states xmi:id='down' name='Down' isFailState='true' failState='/2/@failures.0'/>
        <states xmi:id='up' name='Up' isInitialState='true'/>
        </f:MarkovChain></xmi:XMI>
        """;

    private static final String SUPPLY = """
        <parameters id='l' name='l' expression='1e-4'/>
        <systems xsi:type='markov:Chain' name='Supply'>
          <states id='a' name='Up' description='&lt;b&gt; &amp; "x"'/><states id='b' name='Weak'><labels>bad</labels></states>
          <states id='c' name="It's &lt;off&gt;" kind='safe'/><states id='d' name='Low' kind='dangerous'><labels>bad</labels></states>
          <states id='e' name='High' kind='hazard'/>
          <transitions source='a' target='b' rate='2*l'/><transitions source='b' target='c' rate='1/8 h'/>
          <transitions source='c' target='a' rate='1/3 d'/><transitions source='b' target='d' rate='l'/>
          <transitions source='d' target='a' rate='0.01'/><transitions source='b' target='e' rate='l/3'/>
        </systems>
        """;

    @TempDir
    Path folder;

    private Path write(String text) throws IOException {
        return SampleFiles.write(folder, "m.ddi", text);
    }

    private static String plant(String old, String replacement) {
        assertTrue(PLANT.contains(old), old);
        return PLANT.replace(old, replacement);
    }

    private Analysis source(String content) throws IOException {
        return Analysis.load(SampleFiles.write(folder, "m.markov", SampleFiles.model(content)), Options.DEFAULT);
    }

    private Imported roundTrip(Analysis source, Optional<String> system) throws IOException {
        ExportFormat.ODE.write(source, system, folder.resolve("out.ddi"));
        return SampleFiles.read(folder.resolve("out.ddi"));
    }

    private static void assertSame(Analysis source, String before, Analysis copy, String after) {
        double expected = SampleFiles.value(source, before);
        assertTrue(expected > 0, before);
        assertEquals(expected, SampleFiles.value(copy, after), 1e-12 * expected, before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.ddi", "m.xml", "m.model", "m.xmi"})
    void componentTreesOverAChainAreOneTree(String name) throws IOException {
        Imported imported = SampleFiles.read(SampleFiles.write(folder, name, PLANT));
        double power = 1e-5 / 0.12501 * -Math.expm1(-0.12501 * 100);
        double both = Math.expm1(-1e-2) * Math.expm1(-2e-4);
        Analysis analysis = SampleFiles.analysis(imported);
        assertEquals(power + both - power * both, SampleFiles.value(analysis, "pfd(Tree, 100)"), 1e-16);
        assertEquals(1e5, SampleFiles.value(analysis, "mttf(Chain)"), 1e-7);
        assertEquals(1, imported.warnings().size());
        SampleFiles.assertWarned(imported, "The file states no unit");
    }

    @Test
    void causesWithOneFailureAreOneEventAndNamesakesAreTwo() throws IOException {
        Analysis same =
                SampleFiles.analysis(SampleFiles.read(write(plant("failure='/1/@failures.0'", "failure='motor'"))));
        assertEquals(-Math.expm1(-1e-2), SampleFiles.value(same, "pfd(Tree.Both, 100)"), 1e-16);
        Analysis two = SampleFiles.analysis(SampleFiles.read(write(plant("Valve", "Motor"))));
        assertEquals(-Math.expm1(-2e-4), SampleFiles.value(two, "pfd(Tree.Motor_2, 100)"), 1e-18);
    }

    @Test
    void anEventWithoutAFailureGetsThatOfItsNameWithAWarning() throws IOException {
        Imported imported = SampleFiles.read(write(plant(" failure='motor'", "")));
        SampleFiles.assertWarned(imported, "The event \"Motor\" refers to no failure");
        assertEquals(
                -Math.expm1(-1e-2), SampleFiles.value(SampleFiles.analysis(imported), "pfd(Tree.Motor, 100)"), 1e-16);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Fixed       | Unavailability=0.25             | 0.25
        Exponential | lambda=0.01                     | 0.6321205588285577
        Constant    | Failure Rate=0.01;Repair Rate=0 | 0.6321205588285577
        MTTFMTTR    | MTTF=300;MTTR=100               | 0.1841007154710683
        Weibull     | scale=200;shape=2;unit=h        | 0.22119921692859512
        """)
    void distributionsOfOtherTools(String type, String parameters, double expected) throws IOException {
        String xml = ("<parameters name='" + parameters + "'/>")
                .replace(";", "'/><parameters name~'")
                .replaceAll("=(?!')", "' value='")
                .replace('~', '=');
        Path file = write(plant("'Fit'><parameters name='Value' value='2000'/>", "'" + type + "'>" + xml));
        assertEquals(
                expected,
                SampleFiles.value(SampleFiles.analysis(SampleFiles.read(file)), "pfd(Tree.Valve, 100)"),
                1e-14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'AND' | 'PAND' | m.ddi:5: The gate "Both" has the dynamic type PAND
        'AND' | 'VOTE' | does not say how many of its 2 inputs
        'AND' | 'NAND' | has the type "NAND"
        'AND' | 'NOT' | NOT takes one
        'AND' | 'InputEvent' | does not say how they combine
        ` causes='both /0/@causes.3'` | `` | The gate "Any" has no inputs
        'both /0/@causes.3' | 'both /0/@causes.9' | leads to nothing
        'both /0/@causes.3' | 'both f:Gate other.ddi#//@causes.0' | the other file "other.ddi"
        'both /0/@causes.3' | 'both /0/@causes.3 /0/@causes.0' | cycle
        name='Any' | name='Any' failure='motor' | has inputs, and also a failure with a rate
        ` failureRate='1.0E-4'` | `` | its failure "Motor" has no rate or probability
        '1.0E-4' | '1,0E-4' | not a plain number
        '1.0E-4' | '1.0E-4' unavailability='0.1' | has "unavailability", which is not supported
        '1.0E-4' | '1.0E-4' ccfFailures='/1/@failures.0' | common cause
        '1.0E-4'/> | '1.0E-4'><keyValueMaps key='unit'><values value='1/y'/></keyValueMaps></failures> | has the unit "1/y"
        <failures name='Valve' | <failures name='Valve' failureRate='1' | a distribution that does not have that rate
        'Fit' | 'Dormant' | The failure "Valve" has the distribution "Dormant"
        'Fit' | 'Constant' | has the distribution "Constant" with "Value"
        '2000'/> | '2000'/><parameters name='T' value='1'/> | with "Value", "T"
        name='Off' | name='Off' failureRate='1' | also has a rate
        transition='0.125' | `` | from "Down" to "Up" has no rate
        fromStates='up' | fromStates='up down' | only one is supported
        <states xmi:id='down' | <transitions transition='0.875' fromStates='down' toStates='down'/><states xmi:id='down' | probabilities for each step
        ` isInitialState='true'` | `` | has no initial state
        name='Down' | name='Down' isInitialState='true' | has 2 initial states
        ` isFailState='true'` | `` | is no fail state
        xmi:id='up' | xmi:id='down' | Two elements have the xmi:id
        <xmi:XMI | <!DOCTYPE x [<!ENTITY e 'e'>]><xmi:XMI | DOCTYPE
        deis-project.eu | example.org | is no ODE model
        """)
    void whatCannotBeReadFaithfullyIsRefusedByName(String old, String replacement, String message) throws IOException {
        SampleFiles.assertRefused(write(plant(old, replacement)), message);
    }

    @Test
    void otherContentIsNamedAndLimitsHold() throws IOException {
        SampleFiles.assertWarned(
                SampleFiles.read(write(plant("</xmi:XMI>", "<f:FMEA name='Table'/></xmi:XMI>"))),
                "\"Table\" is no Markov chain");
        SampleFiles.assertRefused(write("<i:DDIPackage" + NAMESPACES + "/>"), "holds no Markov chain");
        SampleFiles.assertRefused(
                write(plant("</xmi:XMI>", "<f:FaultTree/>".repeat(1000) + "</xmi:XMI>")),
                "more than 1,000 chains and fault trees");
        SampleFiles.assertRefused(write(plant("</xmi:XMI>", "<a>".repeat(70))), "more than 64 levels");
        SampleFiles.assertRefused(
                write(plant("'both /0", "'" + "both ".repeat(150_000) + "/0")), "has more references");
    }

    @Test
    void aChainKeepsItsKindsLabelsAndTexts() throws IOException {
        Analysis source = source(SUPPLY);
        Imported imported = roundTrip(source, Optional.empty());
        assertEquals(List.of(), imported.warnings());
        for (String measure : List.of(
                "mttf(#)", "unavailability(#, 1 y)", "probability(#.bad, 1 y)", "probability(#.'It''s <off>', 1 y)")) {
            assertSame(
                    source,
                    measure.replace("#", "Supply"),
                    SampleFiles.analysis(imported),
                    measure.replace("#", "Chain"));
        }
        List<State> states = ((Chain) imported.model().getSystems().get(0)).getStates();
        assertEquals("<b> & \"x\"", states.get(0).getDescription());
        assertEquals(
                "[operational, operational, safe, dangerous, hazard]",
                states.stream().map(State::getKind).toList().toString());
    }

    @Test
    void treesKeepTheirGatesLawsAndSharedSystems() throws IOException {
        Analysis source = source(SUPPLY + """
            <systems xsi:type='tree:FaultTree' name='Inner'>
              <gates name='Top'><inputs node='p'/><inputs node='q'/></gates>
              <events id='p' name='Power' law='system' system='Supply.bad'/><events id='q' name='Q' probability='0.01'/>
            </systems>
            <systems xsi:type='tree:FaultTree' name='Outer'>
              <gates name='Top' type='atLeast' atLeast='2'><inputs node='g'/><inputs node='i'/><inputs node='s'/><inputs node='t'/><inputs node='k'/></gates>
              <gates id='g' name='G' type='and'><inputs node='n'/><inputs node='h'/><inputs node='x'/></gates>
              <gates id='n' name='N' type='not'><inputs node='r'/></gates>
              <gates id='x' name='X' type='xor'><inputs node='w'/><inputs node='z'/></gates>
              <events id='i' name='I' law='system' system='Inner'/><events id='s' name='S' law='system' system='Supply.bad'/>
              <events id='k' name='K' law='system' system='Supply' independent='true'><overrides parameter='l' expression='3e-3'/></events>
              <events id='h' name='H' law='house' condition='l > 0'/><events id='z' name='Z' law='exponential' rate='l'/>
              <events id='r' name='R' law='repairable' rate='l' repairRate='0.01' probability='0.1'/>
              <events id='w' name='W' law='weibull' scale='2 y' shape='2' shift='10'/>
              <events id='t' name='T' law='tested' rate='l' testInterval='700' firstTest='990' testDuration='20' repairRate='0.1' detection='0.9' unavailableDuringTest='true'/>
            </systems>
            """);
        Imported imported = roundTrip(source, Optional.empty());
        assertEquals(List.of(), imported.warnings());
        for (String measure : List.of(
                "pfd(Outer, 1000)", "pfd(Outer, 1 y)", "pfd(Inner, 1 y)", "cutSetCount(Outer)", "mttf(Supply)")) {
            assertSame(source, measure, SampleFiles.analysis(imported), measure);
        }
        assertSame(
                source,
                "pfd(Outer, 1 y)",
                SampleFiles.analysis(roundTrip(source, Optional.of("Outer"))),
                "pfd(Tree, 1 y)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <events id='x' name='X' probability='0.1' commonCause='g'/><events name='Y' probability='0.1' commonCause='g'/><commonCauses id='g' name='Pumps'><factors expression='0.1'/></commonCauses> | the common-cause group Pumps
        <events id='x' name='X' law='system' system='Supply.Weak'/> | the event X: it is Supply.Weak
        <events id='x' name='X' law='system' system='Supply[Low or High]'/> | The event X is Supply[Low or High]
        """)
    void whatOdeCannotExpressIsRefusedByName(String events, String message) throws IOException {
        Analysis source =
                source(SUPPLY + "<systems xsi:type='tree:FaultTree' name='T'><gates name='G'><inputs node='x'/></gates>"
                        + events + "</systems>");
        ExportException refusal = assertThrows(ExportException.class, () -> roundTrip(source, Optional.of("T")));
        assertTrue(refusal.getMessage().contains(message), refusal.getMessage());
        assertFalse(Files.exists(folder.resolve("out.ddi")));
    }
}
