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
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.ExplicitChain;
import org.phasemark.analysis.Monitor;
import org.phasemark.analysis.Options;
import org.phasemark.model.NamedElement;

class ExportTest {
    private static final String ODD_NAMES = """
        <systems xsi:type="markov:Chain" name="module">
          <states id="a" name="=cmd|'/c calc'!A1" labels="init"/>
          <states id="b" name="say &quot;λ&quot;,\\N &amp;lt;" kind="safe"><labels>@two words</labels></states>
          <states id="c" name="#1" kind="hazard"/>
          <transitions source="a" target="b" rate="1"/><transitions source="b" target="c" rate="2"/>
        </systems>\
        """;

    private static final String FRAGMENTS = """
        <parameters id="l" name="λ" expression="500 FIT" description="first&#10;second"/>
        <parameters name="twice" expression="2*λ"/><parameters name="N" expression="2"/>
        <systems xsi:type="markov:Chain" name="Spares">
          <overrides parameter="l" expression="λ*k"/>
          <counters id="k" name="k" initial="N"/>
          <states id="up" name="Up"><kindRules condition="k == 0" kind="hazard"/></states>
          <transitions source="up" target="up" rate="twice"><steps counter="k" change="-1"/></transitions>
        </systems>
        <measures name="risk" expression="unreliability(Spares, N*1 y)"/>
        <measures name="double" expression="2*risk"/>
        <measures name="better" expression="mttf(Spares(λ = 1 FIT))"/>
        <measures name="left" expression="probability(Spares.Up[k == 1], 1 y)"/>
        <requirements xsi:type="markov:LimitRequirement" name="Low" measure="double" limit="0.1"/>\
        """;

    @TempDir
    Path folder;

    private Analysis model(String content, Options options) throws IOException {
        String root = "<markov:Model xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
                + " xmlns:markov='urn:phasemark:markov:1'>";
        return Analysis.load(
                Files.writeString(folder.resolve("m.markov"), root + content + "</markov:Model>"), options);
    }

    private Path out(ExportFormat format) {
        return folder.resolve("out." + format.extension());
    }

    private String export(ExportFormat format, String content, Options options) throws IOException {
        format.write(model(content, options), Optional.empty(), out(format));
        return Files.readString(out(format));
    }

    private static void assertHolds(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), part + " in\n" + text);
        }
    }

    @Test
    void prismKeepsParametersOverridesAndCounters() throws IOException {
        assertHolds(
                export(ExportFormat.PRISM, FRAGMENTS, Options.DEFAULT.withSetting("N", "N+1")),
                "const int N = 3;",
                "const double lambda = 5e-7; // first second\n",
                "formula lambda_2 = lambda*k;",
                "formula twice = 2*lambda_2;",
                "k : [0..N] init N;",
                "[] s=0 & !(k=0) & twice>0 -> twice : (k'=k - 1);",
                "label \"kind_hazard\" = s=0 & k=0;");
        assertHolds(
                Files.readString(folder.resolve("out.props")),
                "\"risk\": P=? [ F<=26280.0 (\"kind_dangerous\" | \"kind_hazard\") ];",
                "// better: mttf(Spares(λ = 1 FIT))\n// PRISM has no property for this.");
    }

    @Test
    void prismAppliesAUnitToTheWholePower() throws IOException {
        assertHolds(
                export(ExportFormat.PRISM, FRAGMENTS.replace("2*λ", "1/10^N d + 10^-N/y"), Options.DEFAULT),
                "twice = 1/(pow(10.0, N)*24) + pow(10.0, -N)/8760;");
    }

    @Test
    void prismGetsNumbersWhereItsArithmeticWouldLoseDigits() throws IOException {
        String text = export(ExportFormat.PRISM, FRAGMENTS.replace("2*λ", "1 - exp(-λ*1e-7)"), Options.DEFAULT);
        assertHolds(text, "written as numbers", "[] s=0 -> 9.9999999999995e-14 : (s'=1);");
    }

    @Test
    void usersTextStaysText() throws IOException {
        assertHolds(
                export(ExportFormat.PRISM, ODD_NAMES, Options.DEFAULT),
                "\nmodule module_\n",
                "label \"two_words\" = s=1;");
        assertHolds(export(ExportFormat.DOT, ODD_NAMES, Options.DEFAULT), "label=\"say \\\"λ\\\",\\\\N &amp;lt;\"");
        String table = export(ExportFormat.CSV, ODD_NAMES, Options.DEFAULT);
        assertFalse(table.matches("(?s)(.*[\\n,])?\"?[=+@-].*"), table);
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "JSON"})
    void namesLabelsAndInitialProbabilitiesComeBack(ExportFormat format) throws IOException {
        String content = ODD_NAMES
                .replace("id=\"a\"", "id=\"a\" initial=\"0.75\"")
                .replace("id=\"b\"", "id=\"b\" initial=\"0.25\"");
        export(format, content, Options.DEFAULT);
        ExplicitChain back = SampleFiles.linked(out(format), StateRoles.NONE);
        assertEquals(
                SampleFiles.transitions(
                        model(content, Options.DEFAULT).unfold("module").chain()),
                SampleFiles.transitions(back));
        assertEquals(List.of("init", "@two words"), back.labels());
        assertEquals(
                List.of(0.75, 0.25, 0.0),
                IntStream.range(0, 3).mapToObj(back::initial).toList());
        for (ExportFormat other : List.of(ExportFormat.PRISM, ExportFormat.PRISM_EXPLICIT, ExportFormat.DRN)) {
            assertHolds(
                    assertThrows(ExportException.class, () -> export(other, content, Options.DEFAULT))
                            .getMessage(),
                    "the initial probabilities of module");
        }
    }

    @Test
    void aFlatModelKeepsOnlyWhatMeansTheSame() throws IOException {
        Analysis source = model(FRAGMENTS, Options.DEFAULT);
        List<String> warnings = ExportFormat.FLAT.write(source, Optional.empty(), out(ExportFormat.FLAT));
        assertHolds(warnings.toString(), "are left out: better, left");
        Analysis flat = Analysis.load(out(ExportFormat.FLAT), Options.DEFAULT);
        assertEquals(
                List.of("risk", "double"),
                flat.model().getMeasures().stream().map(NamedElement::getName).toList());
        assertTrue(flat.run().passes());
        assertEquals(
                source.evaluate("double").quantity().value(),
                flat.evaluate("double").quantity().value(),
                1e-18);
    }

    @Test
    void aFlatModelKeepsEveryVerdictThatItHolds() throws IOException {
        String parts = """
        <parameters name="demand" expression="1/y"/>
        <parameters name="average" expression="pfh(C, 20 y)"/>
        <systems xsi:type="markov:Chain" name="C">
          <states id="up" name="Up"/><states id="off" name="Off" kind="safe" retired="true"/>
          <states id="lost" name="Lost" kind="hazard"/>
          <transitions source="up" target="off" rate="1e-3"/><transitions source="up" target="lost" rate="1e-6"/>
        </systems>
        <requirements xsi:type="markov:LimitRequirement" name="Kept" measure="demand*pfdAvg(C, 20 y)" limit="1e-6/h"/>
        <requirements xsi:type="markov:LimitRequirement" name="Open" measure="average*40 y" limit="0.1"/>
        """;
        ExportFormat.FLAT.write(model(parts, Options.DEFAULT), Optional.empty(), out(ExportFormat.FLAT));
        Analysis flat = Analysis.load(out(ExportFormat.FLAT), Options.DEFAULT);
        assertEquals(
                List.of("Kept"),
                flat.model().getRequirements().stream()
                        .map(NamedElement::getName)
                        .toList());
        assertTrue(flat.run().passes());
    }

    @Test
    void noRequirementRestsOnAReducedRateWithoutItsLimit() throws IOException {
        Analysis source = Analysis.load(SampleFiles.EXAMPLES.resolve("railway/level-crossing.markov"), Options.DEFAULT);
        assertHolds(
                ExportFormat.FLAT
                        .write(source, Optional.empty(), out(ExportFormat.FLAT))
                        .toString(),
                "only up to its limit");
        Analysis flat = Analysis.load(out(ExportFormat.FLAT), Options.DEFAULT);
        assertEquals(List.of(), flat.model().getImports());
        assertEquals(List.of(), flat.model().getRequirements());
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "RESULTS.*|EVALUATED.*|ECORE.*|FUNCTION_CSV|XLSX|OPEN_PSA")
    void phasesAreRefusedByName(ExportFormat format) {
        Analysis source = Analysis.load(SampleFiles.EXAMPLES.resolve("process/proof-test.markov"), Options.DEFAULT);
        ExportException refusal = assertThrows(
                ExportException.class, () -> format.write(source, Optional.of("ProofTested"), out(format)));
        assertHolds(refusal.getMessage(), "the phases of ProofTested");
        assertFalse(Files.exists(out(format)));
    }

    @Test
    void aCancelOrFailureAtTheLastFileLeavesAllOldOnesWhole() throws IOException {
        ExportFormat format = ExportFormat.PRISM_EXPLICIT;
        List<Path> files = format.files(out(format));
        for (Path file : files) {
            Files.writeString(file, "old");
        }
        Monitor cancelsLate = new Monitor() {
            private boolean late;

            @Override
            public boolean isCanceled() {
                return late;
            }

            @Override
            public void step(String name, int done, int total) {
                late |= name.endsWith(".lab");
            }
        };
        assertThrows(
                CancellationException.class, () -> export(format, FRAGMENTS, Options.DEFAULT.withMonitor(cancelsLate)));
        Files.delete(files.get(2));
        Files.createDirectory(files.get(2));
        assertThrows(IOException.class, () -> export(format, FRAGMENTS, Options.DEFAULT));
        assertEquals("oldold", Files.readString(files.get(0)) + Files.readString(files.get(1)));
        try (Stream<Path> left = Files.list(folder)) {
            assertEquals(4, left.count());
        }
    }
}
