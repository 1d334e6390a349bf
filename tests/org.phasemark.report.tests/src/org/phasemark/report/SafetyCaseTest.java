package org.phasemark.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.eclipse.emf.common.util.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Options;
import org.phasemark.report.input.DocumentBlock;
import org.phasemark.report.input.DocumentBlock.Field;
import org.phasemark.report.input.ReportedFile;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** What makes a report a document: its block, its contents, its one list, and the summary of several files. */
class SafetyCaseTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("phasemark.root"), "examples");
    private static final String MET =
            "<requirements xsi:type='markov:LimitRequirement' name='R' measure='1' limit='2'/>";

    @TempDir
    private Path folder;

    private ReportedFile model(String name, String content, Options options) throws IOException {
        Path file = Files.writeString(
                folder.resolve(name),
                "<markov:Model xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:markov='urn:phasemark:markov:1'>"
                        + content + "</markov:Model>");
        return new ReportedFile.Loaded(Analysis.load(file, options));
    }

    private ReportedFile model(String name, String content) throws IOException {
        return model(name, content, Options.DEFAULT);
    }

    private static ReportedFile example(String name) {
        return new ReportedFile.Loaded(Analysis.load(EXAMPLES.resolve(name), Options.DEFAULT));
    }

    private static Document report(DocumentBlock block, ReportedFile... files) throws Exception {
        String html = Report.html(block, List.of(files), external -> List.of(), Set.of());
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(html)));
    }

    private static List<String> texts(Document page, String path) throws Exception {
        NodeList nodes = (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, page, XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    private static String points(Document page, String kind) throws Exception {
        return String.join("\n", texts(page, "//section[@id='warnings']//tr[td[2]='" + kind + "']/td[3]"));
    }

    @Test
    void whatIsTypedIntoTheBlockStaysTextAlsoInTheRunningHead() throws Exception {
        String typed = "</style><b>'; } \" \\ &amp; url(x)";
        DocumentBlock block = DocumentBlock.EMPTY;
        for (Field field : Field.values()) {
            block = block.with(field, typed);
        }
        Document page = report(block, model("a.markov", MET), model("b'; }.markov", MET));
        assertEquals(List.of(), texts(page, "//b"));
        assertEquals(
                Field.values().length,
                texts(page, "//header//*[self::td or self::h1]").stream()
                        .filter(typed::equals)
                        .count());
        String style = texts(page, "//style").get(0);
        assertTrue(style.contains("@top-left { content: '\\3c \\2f style\\3e "), style);
        assertFalse(style.contains("url(") || style.contains("b';"), style);
    }

    @Test
    void theContentsListEverySectionInItsOrder() throws Exception {
        ReportedFile valve = example("process/proof-test.markov");
        for (Document page : List.of(
                report(DocumentBlock.EMPTY, valve),
                report(DocumentBlock.EMPTY, valve, example("railway/en50129.markov")))) {
            assertEquals(texts(page, "//section/*[1]"), texts(page, "//nav//a"));
            assertEquals(
                    texts(page, "//section/@id").stream().map(id -> "#" + id).toList(), texts(page, "//nav//a/@href"));
            assertTrue(
                    texts(page, "//nav//a").stream().anyMatch(entry -> entry.endsWith(".2 Phased system ProofTested")));
        }
    }

    @Test
    void noFaultyFileLetsAProjectPass() throws Exception {
        ReportedFile good = model("good.markov", MET);
        assertEquals(
                List.of("2 of 2 requirements met."),
                texts(report(DocumentBlock.EMPTY, good, model("b.markov", MET)), "//header/p[@class='banner met']"));
        for (ReportedFile faulty : List.of(
                model("z.markov", MET + "<parameters name='p' expression='1 +'/>"),
                model("y.markov", MET, Options.DEFAULT.withSetting("unknown", "1")),
                new ReportedFile.Unloaded(
                        URI.createFileURI(folder.resolve("x.markov").toString()), List.of()))) {
            Document page = report(DocumentBlock.EMPTY, faulty, good);
            assertEquals(
                    List.of("Not passed: 1 of 2 files could not be analysed or has errors."),
                    texts(page, "//header/p[contains(@class, 'banner')]"));
            assertEquals(
                    List.of("1 of 1 requirement met", "met"),
                    texts(page, "//section[@id='verdicts']//td[@class='verdict met']"));
            assertEquals(List.of(), texts(page, "//section[@id='section-4']//*[contains(@class, ' met')]"));
            assertFalse(points(page, "error").isEmpty());
        }
    }

    @Test
    void theWorstVerdictOfAnyFileIsThatOfTheProject() throws Exception {
        Document page = report(
                DocumentBlock.EMPTY,
                model("a.markov", MET),
                model("b.markov", MET.replace("'1'", "'3'")),
                model("c.markov", ""));
        assertEquals(
                List.of("1 of 2 requirements met, 1 violated."), texts(page, "//header/p[@class='banner violated']"));
    }

    @Test
    void theSummaryIsNeverCut() throws Exception {
        String many = IntStream.range(0, 1001)
                .mapToObj(i -> MET.replace("'R'", "'R" + i + "'"))
                .collect(Collectors.joining());
        Document page =
                report(DocumentBlock.EMPTY, model("a.markov", many), model("b.markov", MET.replace("'1'", "'3'")));
        assertEquals(
                1002, texts(page, "//table[caption='Requirements']/tbody/tr").size());
    }

    @Test
    void oneListHoldsWhatIsAssumedEstimatedAndUndecided() throws Exception {
        Document page = report(
                DocumentBlock.EMPTY,
                example("process/wear-out.markov"),
                example("process/pressure-trip.markov"),
                example("railway/replacement.markov"));
        assertTrue(points(page, "estimated").contains("The verdict on Shutdown rests on bounds that are estimated"));
        assertTrue(points(page, "estimated").contains("the measure Cost"));
        assertTrue(points(page, "assumed value").contains("lambdaRandom, shape, life, mttr, years"));
        assertTrue(points(page, "assumption").contains("Rates of Valve depend on its age"));
        assertTrue(points(page, "warning").contains("The formula of Annex B"));
        Analysis trip = Analysis.load(EXAMPLES.resolve("process/pressure-trip.markov"), Options.DEFAULT);
        for (String assumption : trip.design("Trip").assumptions()) {
            assertTrue(points(page, "assumption").contains(assumption), assumption);
        }
        assertEquals(
                1,
                texts(page, "//section[@id='warnings']//td[starts-with(., 'Phases have fixed')]")
                        .size());
    }

    @Test
    void whatOnlyAVerdictAssumesIsListed() throws Exception {
        ReportedFile untyped = model("a.markov", """
                <systems xmlns:function='urn:phasemark:function:1' xsi:type='function:SafetyFunction' name='Trip'>
                  <subsystems name='Sensors' needed='1' mttr='8 h' proofTestInterval='1 y'>
                    <channels name='Line'><devices name='Sensor' lambdaDU='300 FIT'/></channels>
                  </subsystems>
                </systems>
                <requirements xsi:type='markov:SilRequirement' name='R' system='Trip' sil='2' demand='low' missionTime='2 y'/>
                """);
        String listed = points(report(DocumentBlock.EMPTY, untyped), "assumption");
        assertTrue(
                listed.contains("Route 1H or 2H is shown elsewhere to allow this SIL, since no device has a type."
                        + "a.markov (the verdict on R)"),
                listed);
    }

    @Test
    void undecidedRequirementsAndThoseOfAnImportAreListed() throws Exception {
        ReportedFile library = model("lib.markov", MET.replace("'1'", "'3'") + "<parameters name='p' expression='1'/>");
        ReportedFile user = model(
                "user.markov",
                "<imports location='lib.markov'/>"
                        + "<requirements xsi:type='markov:LimitRequirement' name='Close' measure='exp(1)' limit='exp(1)'/>");
        Document alone = report(DocumentBlock.EMPTY, user);
        assertTrue(points(alone, "undecided").contains("Close"));
        assertTrue(points(alone, "not judged").contains("does not judge the 1 requirement"));
        assertEquals("No source is given for p.lib.markov", points(alone, "no source"));
        assertEquals("", points(report(DocumentBlock.EMPTY, user, library), "not judged"));
    }
}
