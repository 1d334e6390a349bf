package org.phasemark.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Options;
import org.phasemark.analysis.ResultCache;
import org.phasemark.model.Element;
import org.phasemark.model.Model;
import org.phasemark.model.State;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ReportTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("phasemark.root"), "examples");

    private static final String TWO_OUT_OF_TWO = "railway/two-out-of-two.markov";

    private static String html(Analysis analysis) {
        return Report.html(analysis, external -> List.of());
    }

    private static Document parse(String html) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(html)));
    }

    @Test
    void aRetiredStateIsListedAsAnAssumption(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("trip.markov"), """
        <markov:Model xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:markov="urn:phasemark:markov:1">
          <systems xsi:type="markov:Chain" name="Trip">
            <states id="up" name="Up"/><states id="off" name="Off" kind="safe" retired="true"/>
            <transitions source="up" target="off" rate="1e-3"/>
          </systems>
        </markov:Model>
        """);
        String text = parse(html(Analysis.load(file, Options.DEFAULT)))
                .getDocumentElement()
                .getTextContent();
        assertTrue(
                text.substring(text.indexOf("Assumptions"))
                        .contains("Trip is taken out of use for good in the state Off"),
                text);
    }

    private static String header(String html) throws Exception {
        return parse(html).getElementsByTagName("header").item(0).getTextContent();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleHasAWholeReportWithItsHash(String file) throws Exception {
        String html = html(example(file));
        String text = parse(html).getDocumentElement().getTextContent();
        byte[] hash = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(EXAMPLES.resolve(file)));
        assertTrue(text.contains(HexFormat.of().formatHex(hash)));
        for (String blemish :
                List.of("null", "NaN", "cannot be", "left out", "No reduction", "No average", "differs from")) {
            assertFalse(text.contains(blemish), blemish);
        }
        assertFalse(html.contains(" src=") || html.contains("url("));
    }

    @Test
    void anotherFolderAndLocaleGiveTheSameBytes(@TempDir Path folder) throws Exception {
        String here = html(example("railway/level-crossing.markov"));
        assertTrue(here.contains(">crossing-controller.markov<"));
        Path other = Files.createDirectory(folder.resolve("a b"));
        for (String name : List.of("level-crossing.markov", "crossing-controller.markov")) {
            Files.copy(EXAMPLES.resolve("railway").resolve(name), other.resolve(name));
        }
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertEquals(here, html(Analysis.load(other.resolve("level-crossing.markov"), Options.DEFAULT)));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void theVerdictComesFirstWithAnySetting() throws Exception {
        Model model = example(TWO_OUT_OF_TWO).model();
        assertTrue(header(html(Analysis.of(model))).contains("0 of 1 requirement met, 1 violated."));
        String html = html(Analysis.of(model, Options.DEFAULT.withSetting("lambda", "lambda/80")));
        assertTrue(
                header(html).contains("1 of 1 requirement met.") && header(html).contains("lambda = lambda/80"));
        assertTrue(html.contains(">1.25e-7<"), "the value that was used");
    }

    @Test
    void errorsAndUnsavedEditsAreToldAtTheTop() throws Exception {
        Model model = example(TWO_OUT_OF_TWO).model();
        model.getParameters().get(0).setExpression("1 +");
        String header = header(html(Analysis.of(model)));
        assertTrue(
                header.contains("The model has errors") && header.contains("saved in two-out-of-two.markov"), header);
    }

    @Test
    void whatUsersWroteStaysText() throws Exception {
        String markup = "</title></text><b title=\"x\">&amp; ]]> <!--";
        Model model = example(TWO_OUT_OF_TWO).model();
        model.setName(markup);
        model.getRequirements().get(0).setName(markup);
        model.getParameters().get(0).setSource(markup);
        for (EObject element : (Iterable<EObject>) model::eAllContents) {
            ((Element) element).setDescription(markup);
            if (element instanceof State state) {
                state.setName("<b>" + state.getName());
            }
        }
        Document page = parse(html(Analysis.of(model)));
        assertEquals(0, page.getElementsByTagName("b").getLength());
        assertEquals(markup, page.getElementsByTagName("h1").item(0).getTextContent());
    }

    /** The workbench asks for a report of whatever is in the editor. */
    @ParameterizedTest
    @ValueSource(strings = {"process/proof-test.markov", "railway/nmr.markov"})
    void aModelThatLacksEveryValueOfOneFeatureStillHasAReport(String file) throws Exception {
        Set<EStructuralFeature> features = new LinkedHashSet<>();
        example(file)
                .model()
                .eAllContents()
                .forEachRemaining(element -> element.eClass().getEAllStructuralFeatures().stream()
                        .filter(feature -> !feature.isMany()
                                && element.eIsSet(feature)
                                && feature != element.eClass().getEIDAttribute())
                        .forEach(features::add));
        Options options = Options.DEFAULT.withCache(new ResultCache());
        for (EStructuralFeature feature : features) {
            Model model = example(file).model();
            List<EObject> elements = new ArrayList<>();
            model.eAllContents().forEachRemaining(elements::add);
            elements.stream()
                    .filter(feature.getEContainingClass()::isInstance)
                    .forEach(element -> element.eUnset(feature));
            assertTrue(header(html(Analysis.of(model, options))).contains("differs from"), feature.getName());
        }
    }

    @Test
    void aValueNearOneIsNotWrittenAsOne() {
        Model model = example(TWO_OUT_OF_TWO).model();
        model.getMeasures().get(0).setUnit(null);
        model.getMeasures().get(0).setExpression("1 - 1e-7");
        assertTrue(html(Analysis.of(model)).contains("<td class=\"number\">0.9999999<small>"));
    }

    static List<String> examples() throws IOException {
        try (Stream<Path> files = Files.walk(EXAMPLES)) {
            return files.map(file -> EXAMPLES.relativize(file).toString())
                    .filter(name -> name.endsWith(".markov"))
                    .sorted()
                    .toList();
        }
    }

    private static Analysis example(String name) {
        return Analysis.load(EXAMPLES.resolve(name), Options.DEFAULT);
    }
}
