package org.phasemark.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Monitor;
import org.phasemark.analysis.Options;
import org.phasemark.analysis.ResultCache;
import org.phasemark.model.MarkovSystem;

/** Reads evaluated models with nothing but EMF. */
class EvaluatedModelTest {
    private static final String UNIT = """
            <parameters id='lambda' name='lambda' expression='1e-3' source='Field data' description='First line&#xA;second'/>
            <systems xsi:type='markov:Chain' id='Unit' name='Unit' description='A unit'>
              <states id='up' name='Up'><labels>Good</labels></states><states id='down' name='Down' kind='dangerous'/>
              <transitions source='up' target='down' rate='lambda' description='It breaks'/>
            </systems>
            """;

    @TempDir
    Path folder;

    private final ResourceSet stock = StockObject.newResourceSet();
    private List<String> warnings;

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(SampleFiles.EXAMPLES)) {
            return files.filter(file -> file.toString().endsWith(".markov"))
                    .sorted()
                    .toList();
        }
    }

    private Path out() {
        return folder.resolve("the out/R&D #1.xmi");
    }

    private StockObject export(Analysis analysis) throws IOException {
        warnings = ExportFormat.EVALUATED.write(analysis, Optional.empty(), out());
        StockObject root = StockObject.load(stock, out());
        Path metamodel = folder.resolve("markov.ecore");
        ExportFormat.ECORE.write(metamodel);
        for (Path file : ExportFormat.ECORE.files(metamodel)) {
            EPackage part = (EPackage) StockObject.load(stock, file).object();
            stock.getPackageRegistry().put(part.getNsURI(), part);
        }
        assertEquals(Map.of(), EcoreUtil.UnresolvedProxyCrossReferencer.find(root.object()));
        assertEquals(List.of(), Diagnostician.INSTANCE.validate(root.object()).getChildren());
        return root;
    }

    private StockObject export(String content) throws IOException {
        return export(Analysis.load(
                SampleFiles.write(folder, "Störung & Co.markov", SampleFiles.model(content)), Options.DEFAULT));
    }

    private StockObject example(String name) throws IOException {
        return export(Analysis.load(SampleFiles.EXAMPLES.resolve(name + ".markov"), Options.DEFAULT));
    }

    @Test
    void aValueThatWasSetHasItsOwnExpressionAndNoSource() throws IOException {
        Path file = SampleFiles.write(
                folder, "m.markov", SampleFiles.model("<parameters name='l' expression='1e-5' source='Data sheet'/>"));
        StockObject parameter = export(Analysis.load(file, Options.DEFAULT.withSetting("l", "1e-9")))
                .at("parameterValues[l]");
        assertEquals("1e-9", parameter.text("expression"));
        assertNull(parameter.get("dataSource"));
    }

    private static List<String> steps(StockObject owner, String feature, String weight) {
        return owner.all(feature).stream()
                .map(step -> step.text("sourceState.name") + ">" + step.text("targetState.name") + " "
                        + step.get(weight + ".value"))
                .toList();
    }

    private static List<String> names(StockObject owner, String feature) {
        return owner.all(feature).stream().map(each -> each.text("name")).toList();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleIsExportedAlwaysWithTheSameBytes(Path example) throws IOException {
        Options cached = Options.DEFAULT.withCache(new ResultCache());
        Analysis analysis = Analysis.load(example, cached);
        StockObject root = export(analysis);
        // These repeat a boundary rule for ever.
        List<String> endless = example.endsWith("trip-system.markov") ? List.of("Learning", "Partial") : List.of();
        assertEquals(endless.size(), warnings.size(), warnings.toString());
        assertEquals(true, root.get("valid"));
        assertEquals(
                analysis.model().getSystems().stream()
                        .map(MarkovSystem::getName)
                        .toList(),
                names(root, "systems"));
        for (StockObject system : root.all("systems")) {
            assertEquals(!endless.contains(system.text("name")), system.get("complete"), system.text("omission"));
            assertEquals(system.get("name"), system.get("origin.name"));
            assertEquals(system.get("description"), system.get("origin.description"));
        }
        for (StockObject measure : root.all("measures")) {
            assertTrue(measure.number("amount.lower") <= measure.number("amount.upper"));
        }
        String first = Files.readString(out());
        ExportFormat.EVALUATED.write(Analysis.load(example, cached), Optional.empty(), out());
        assertEquals(first, Files.readString(out()));
    }

    @Test
    void theMetamodelIsValidAndNeedsNoModel() throws IOException {
        Path alone = folder.resolve("alone.ecore");
        ExportFormat.EVALUATED_ECORE.write(alone);
        assertEquals(
                Diagnostic.OK,
                Diagnostician.INSTANCE
                        .validate(StockObject.load(stock, alone).object())
                        .getSeverity());
        export(UNIT);
        assertEquals(Files.readString(alone), Files.readString(out().resolveSibling("R&D #1.ecore")));
        assertThrows(ExportException.class, () -> ExportFormat.EVALUATED.write(out()));
    }

    @Test
    void aChainKeepsItsWordsAndHasNumbersWithBounds() throws IOException {
        StockObject root = export(UNIT);
        assertEquals("Field data", root.get("parameterValues[lambda].dataSource"));
        assertEquals("First line\nsecond", root.get("parameterValues[lambda].description"));
        assertEquals("1e-3", root.get("parameterValues[lambda].origin.expression"));
        StockObject chain = root.at("systems[Unit]");
        assertEquals(List.of("Up>Down 0.001"), steps(chain, "transitions", "rate"));
        assertTrue(new BigDecimal(chain.number("transitions[0].rate.lower")).compareTo(new BigDecimal("0.001")) < 0);
        assertTrue(new BigDecimal(chain.number("transitions[0].rate.upper")).compareTo(new BigDecimal("0.001")) > 0);
        assertEquals("It breaks", chain.get("transitions[0].description"));
        assertEquals("lambda", chain.get("transitions[0].origin.rate"));
        assertEquals(1, chain.number("states[Up].initialProbability"));
        assertEquals(List.of("Good"), chain.get("states[Up].labels"));
        assertEquals("dangerous", chain.get("states[Down].kind"));
    }

    @Test
    void fragmentsAreUnfolded() throws IOException {
        StockObject chain = export("""
                <systems xsi:type='markov:Chain' name='Spares'><counters id='k' name='k' initial='2'/><states id='s' name='S'/>
                  <transitions source='s' target='s' rate='k/4'><steps counter='k' change='-1'/></transitions>
                </systems>
                """).at("systems[0]");
        assertEquals(
                List.of("S[k == 2]>S[k == 1] 0.5", "S[k == 1]>S[k == 0] 0.25"), steps(chain, "transitions", "rate"));
        assertEquals(List.of("k"), chain.get("counterNames"));
        assertEquals(List.of(1), chain.get("states[1].counterValues"));
        assertEquals("S", chain.get("states[2].origin.name"));
    }

    @Test
    void aRateThatDependsOnTheAgeHasNoNumber() throws IOException {
        StockObject root = example("process/wear-out");
        StockObject valve = root.at("systems[Valve]");
        assertEquals(true, valve.get("dependsOnAge"));
        assertEquals(1, valve.get("transitionCount"));
        assertNull(valve.get("transitions[0].rate"));
        assertEquals("lambdaRandom + weibullRate(shape, life)", valve.get("transitions[0].ageingRate"));
        StockObject cycle = root.at("systems[Maintained].stages[0]");
        assertEquals(true, cycle.get("forever"));
        assertEquals(4, cycle.number("stages[Years].runs"));

        StockObject tested = cycle.at("stages[Years].stages[Tested]");
        assertEquals(8760, tested.number("duration.value"));
        assertEquals(1 / 24.0, tested.number("transitions[1].rate.value"));
        assertEquals(
                List.of("Tested>Tested false", "Tested>Overhauled false", "Overhauled>Tested true"),
                root.all("systems[Maintained].connections").stream()
                        .map(each -> each.text("endingPhase.name") + ">" + each.text("nextPhase.name") + " "
                                + each.get("renewsAge"))
                        .toList());
        assertEquals(
                List.of("Working>Working 1.0", "Stuck>Repair 1.0", "Repair>Repair 1.0"),
                steps(root.at("systems[Maintained].connections[0]"), "entries", "probability"));
    }

    @Test
    void aParameterThatDependsOnTheAgeHasNoNumber() throws IOException {
        StockObject parameter =
                export(UNIT.replace("1e-3", "weibullRate(2, 1 y)")).at("parameterValues[0]");
        assertEquals(true, parameter.get("dependsOnAge"));
        assertNull(parameter.get("amount"));
    }

    @Test
    void aReducedRateSaysWhereItComesFromAndHowLongItHolds() throws IOException {
        StockObject root = export(UNIT + """
                <systems xsi:type='markov:Chain' name='Top'><states id='a' name='A'/><states id='b' name='B' kind='hazard'/>
                  <transitions source='a' target='b' rate='2*hazardRate(Unit, 100 h)'/>
                </systems>
                """);
        StockObject rate = root.at("systems[Top].transitions[0].rate");
        assertEquals(2e-3, rate.number("value"), 1e-12);
        assertEquals(List.of("hazardRate(Unit, 100 h)"), rate.get("reducedFrom"));
        assertEquals(100, rate.number("validUntil"));
        assertEquals(100, root.number("systems[Top].validUntil"));
        assertNull(root.get("systems[Unit].transitions[0].rate.validUntil"));
    }

    @Test
    void phasesWithRulesAreWrittenRunByRun() throws IOException {
        StockObject system = export(UNIT + """
                <systems xsi:type='markov:PhasedSystem' name='Growth' count='3'>
                  <stages xsi:type='markov:Phase' name='Run' chain='Unit' duration='100 h'>
                    <rules parameter='lambda' expression='lambda*atEnd(Up)'/>
                  </stages>
                </systems>
                """).at("systems[Growth]");
        assertEquals(List.of("Run", "Run", "Run", "null"), names(system, "stages"));
        assertEquals("lambda*atEnd(Up)", system.get("stages[0].boundaryRules[lambda].expression"));
        assertEquals(1e-3 * Math.exp(-0.1), system.number("stages[1].transitions[0].rate.value"), 1e-17);
        assertEquals(system.get("stages[1]"), system.get("connections[0].nextPhase"));
        assertEquals(0, system.number("stages[1].states[Up].initialProbability"));
        assertEquals(true, system.get("stages[3].terminal"));
        assertEquals(true, system.get("complete"));
    }

    @Test
    void observationsForEverAreCutOffAndSaySo() throws IOException {
        StockObject system = export(UNIT + """
                <systems xsi:type='markov:PhasedSystem' name='Watched' forever='true'>
                  <stages xsi:type='markov:Phase' name='Run' chain='Unit' duration='1 h'><observation event='Up'/></stages>
                </systems>
                """).at("systems[Watched]");
        assertEquals(
                List.of(true, false),
                system.all("stages[0].states").stream()
                        .map(state -> state.get("observed"))
                        .toList());
        assertEquals(101, system.all("stages").size());
        assertEquals(false, system.get("complete"));
        assertTrue(warnings.get(0).contains("later phases are left out"), warnings.toString());
    }

    @Test
    void blocksAndEventsReferToTheirSystemsWithTheirOwnValues() throws IOException {
        StockObject root = export(UNIT + """
                <systems xsi:type='markov:VotingGroup' name='Vote' needed='all' beta='5 %'>
                  <blocks name='Plain' system='Unit' count='2'/><blocks name='None' system='Unit' count='0'/>
                  <blocks name='Weak' system='Unit'><overrides parameter='lambda' expression='4*lambda'/></blocks>
                </systems>
                <systems xsi:type='tree:FaultTree' name='Tree'>
                  <gates name='Top' type='atLeast' atLeast='1 + 1'><inputs node='e'/><inputs node='f'/><inputs node='g'/><inputs node='h'/></gates>
                  <events id='e' name='E' law='system' system='Unit(lambda = 4e-3).Down'/>
                  <events id='f' name='F' law='tested' rate='lambda' testInterval='1 d' commonCause='c' source='Handbook'/>
                  <events id='g' name='G' law='tested' rate='lambda' testInterval='1 d' commonCause='c'/>
                  <events id='h' name='H' law='house' condition='lambda > 0'/>
                  <commonCauses id='c' name='C'><factors expression='0.125'/></commonCauses>
                </systems>
                """);
        StockObject group = root.at("systems[Vote]");
        assertEquals(List.of("Plain", "Weak"), names(group, "blocks"));
        assertEquals(
                List.of(3, 3, 2),
                List.of(group.get("needed"), group.get("blockCount"), group.get("blocks[Plain].copies")));
        assertEquals(0.05, group.number("beta.value"));
        assertEquals(root.get("systems[Unit]"), group.get("blocks[Plain].evaluatedSystem"));
        assertEquals(4e-3, group.number("blocks[Weak].evaluatedSystem.transitions[0].rate.value"));
        assertEquals(4e-3, group.number("blocks[Weak].evaluatedSystem.parameterValues[lambda].amount.value"));
        StockObject tree = root.at("systems[Tree]");
        assertEquals(List.of("E", "F", "G", "H"), names(tree, "topGate.inputs"));
        assertEquals(2, tree.get("topGate.threshold"));
        assertEquals(4e-3, tree.number("events[E].evaluatedSystem.transitions[0].rate.value"));
        assertEquals(24, tree.number("events[F].testInterval.value"));
        assertEquals("Handbook", tree.get("events[F].dataSource"));
        assertEquals(true, tree.get("events[H].holds"));
        assertEquals(List.of("F", "G"), names(tree, "commonCauses[C].members"));
        assertEquals(0.125, tree.number("commonCauses[C].factors[0].value"));
    }

    @Test
    void aDeviceHasWhatItTakesFromItsDataSheet() throws IOException {
        StockObject subsystem = export("""
                <systems xsi:type='function:SafetyFunction' name='Trip'>
                  <subsystems name='Valves' needed='1' beta='0.1' betaD='0' mttr='8' proofTestInterval='1 y'>
                    <channels name='Line' count='2'><devices name='Valve' dataSheet='v'/></channels>
                  </subsystems>
                </systems>
                <dataSheets id='v' name='V1' lambdaD='1000 FIT' diagnosticCoverage='75 %' type='A' source='Certificate'/>
                """).at("systems[Trip].subsystems[Valves]");
        assertEquals(List.of(1, 2), List.of(subsystem.get("needed"), subsystem.get("channelCount")));
        assertEquals(8760, subsystem.number("proofTestInterval.value"));
        StockObject device = subsystem.at("channels[Line].devices[Valve]");
        assertEquals(2.5e-7, device.number("lambdaDU.value"));
        assertEquals(7.5e-7, device.number("lambdaDD.value"));
        assertEquals(
                List.of("V1", "Certificate", "A"),
                List.of(device.get("dataSheet"), device.get("dataSource"), device.get("deviceType")));
    }

    @Test
    void whatIsImportedIsThereToo() throws IOException {
        SampleFiles.write(folder, "lib.markov", SampleFiles.model(UNIT));
        StockObject root = export("""
                <imports location='lib.markov' alias='lib'/>
                <requirements xsi:type='markov:SilRequirement' name='Target' system='lib.Unit' sil='1'/>
                """);
        assertEquals("violated", root.get("requirements[Target].verdict"));
        assertEquals(
                List.of(1, 0),
                List.of(root.get("requirements[0].requiredSil"), root.get("requirements[0].reachedSil")));
        assertEquals(root.get("usedSystems[Unit]"), root.get("requirements[0].about[0]"));
        assertEquals("Field data", root.get("parameterValues[lambda].dataSource"));
        assertEquals(false, root.get("passes"));
    }

    @Test
    void whatCannotBeComputedHasNoNumberAndSaysWhy() throws IOException {
        StockObject root = export(UNIT.replace("rate='lambda'", "rate='-lambda'") + """
                <systems xsi:type='markov:VotingGroup' id='loop' name='Loop' needed='1'><blocks system='loop'/></systems>
                <measures name='Typo' expression='lamda'/><measures name='Life' expression='mttf(Unit)'/>
                <requirements xsi:type='markov:LimitRequirement' name='Long' measure='Life' comparison='above' limit='1 h'/>
                """);
        assertEquals(false, root.get("valid"));
        assertEquals(
                List.of(false, false),
                root.all("systems").stream().map(each -> each.get("complete")).toList());
        assertTrue(root.text("systems[Unit].omission").contains("not negative"));
        assertNull(root.get("measures[Life].amount"));
        assertTrue(root.text("measures[Typo].omission").contains("lamda"));
        assertEquals("undecided", root.get("requirements[Long].verdict"));
        assertTrue(warnings.get(0).contains("has errors"));
    }

    @Test
    void anUndecidedRequirementHasNoMargin() throws IOException {
        StockObject requirement = export(UNIT + """
                <systems xsi:type='markov:VotingGroup' name='Pair' needed='1'><blocks system='Unit' count='2'/></systems>
                <systems xsi:type='markov:Chain' name='Top'><states id='a' name='A'/><states id='b' name='B' kind='hazard'/>
                  <transitions source='a' target='b' rate='1e-9/mttf(Pair)'/>
                </systems>
                <requirements xsi:type='markov:SilRequirement' name='Target' system='Top' sil='1'/>
                """).at("requirements[0]");
        assertEquals("undecided", requirement.get("verdict"));
        assertNull(requirement.get("margin"));
        assertNull(requirement.get("reachedSil"));
        assertNotEquals(List.of(), requirement.get("about[0].warnings"));
    }

    @Test
    void aChainThatIsTooLargeKeepsOnlyItsCounts() throws IOException {
        StockObject root = export("""
                <systems xsi:type='markov:Chain' name='Long'><counters id='k' name='k' initial='100000'/><states id='s' name='S'/>
                  <transitions source='s' target='s' guard='k > 0' rate='1'><steps counter='k' change='-1'/></transitions>
                </systems>
                """ + UNIT);
        assertEquals(false, root.get("systems[Long].complete"));
        assertEquals(100_001, root.get("systems[Long].stateCount"));
        assertEquals(List.of(), root.get("systems[Long].states"));
        assertTrue(warnings.get(0).contains("200,001"), warnings.toString());
        assertEquals(true, root.get("systems[Unit].complete"));
    }

    @Test
    void aFileThatIsNoModelHasNoOrigins() throws IOException {
        Path table = SampleFiles.write(folder, "pump.csv", "from,to,rate¶Up,Down,0.5¶");
        ImportOptions linked = ImportOptions.DEFAULT.withStorage(ImportOptions.Storage.LINK);
        Imported imported = new Importer(new ChainFiles())
                .read(SampleFiles.uri(table), SampleFiles.uri(table), linked, Monitor.NONE);
        StockObject chain = export(SampleFiles.analysis(imported)).at("systems[0]");
        assertEquals(List.of("Up>Down 0.5"), steps(chain, "transitions", "rate"));
        assertNull(chain.get("origin"));
    }
}
