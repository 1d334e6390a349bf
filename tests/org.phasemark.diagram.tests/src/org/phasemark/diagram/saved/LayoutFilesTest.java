package org.phasemark.diagram.saved;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Monitor;
import org.phasemark.analysis.Options;
import org.phasemark.diagram.Box;
import org.phasemark.diagram.Diagram;
import org.phasemark.diagram.Drawing;
import org.phasemark.diagram.Picture;
import org.phasemark.diagram.Point;
import org.phasemark.diagram.TextMetrics;
import org.phasemark.diagram.UnusableDrawingException;
import org.phasemark.model.MarkovSystem;

/** However a layout is damaged, it gives a picture that shows everything, or a reason why not. */
class LayoutFilesTest {
    private static final int ROUNDS = Integer.getInteger("phasemark.mutations", 150);
    private static final Path ROOT = Path.of(System.getProperty("phasemark.root"));
    private static final URI FILE = URI.createURI("platform:/resource/p/m/two-out-of-two.aird");
    private static final Pattern VALUE =
            Pattern.compile("(?<= (?:x|y|width|height|source|target|element|id)=\")[^\"]*|-?\\d+(?=[,\\]])");
    private static final List<String> TOKENS =
            List.of("", "0", "-1", "99999", "1e999", "NaN", "(9,9)", "<", "\"", "&x;", "\0", "λ", "\" visible=\"false");

    @ParameterizedTest
    @ValueSource(
            strings = {"railway/two-out-of-two", "railway/level-crossing", "process/voting", "reactor/macro-model"})
    void damagedLayouts(String name) throws Exception {
        Analysis analysis = Analysis.load(ROOT.resolve("examples/" + name + ".markov"), Options.DEFAULT);
        URI file = LayoutFiles.beside(analysis.model().eResource().getURI());
        String whole = sample(name);
        List<Diagram> diagrams = new ArrayList<>();
        List<Picture> automatic = new ArrayList<>();
        for (Drawing drawing : LayoutFiles.read(file, whole.getBytes(UTF_8))) {
            Diagram diagram =
                    analysis.model().eResource().getEObject(drawing.subject().fragment()) instanceof MarkovSystem system
                            ? Diagram.of(analysis, system)
                            : Diagram.ofHierarchy(analysis);
            diagrams.add(diagram);
            automatic.add(diagram.layOut(TextMetrics.ESTIMATE, Monitor.NONE));
            assertShowsAll(automatic.get(automatic.size() - 1), diagram.layOut(drawing, TextMetrics.ESTIMATE));
        }
        Random random = new Random(name.hashCode());
        List<MatchResult> values = VALUE.matcher(whole).results().toList();
        int drawn = 0;
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            try {
                List<Drawing> drawings =
                        LayoutFiles.read(file, mutate(whole, values, random).getBytes(UTF_8));
                for (int i = 0; i < drawings.size(); i++) {
                    assertShowsAll(automatic.get(i), diagrams.get(i).layOut(drawings.get(i), TextMetrics.ESTIMATE));
                }
                drawn++;
            } catch (IOException | UnusableDrawingException reason) {
                assertFalse(reason.getMessage().isBlank());
                refused++;
            }
        }
        assertTrue(drawn > 0 && refused > 0, drawn + " were drawn");
    }

    @Test
    void whatIsBeyondALimitIsRefused() throws IOException {
        String whole = sample("railway/two-out-of-two");
        assertRefused("it is larger than 32 MiB", " ".repeat(LayoutFiles.MAX_BYTES + 1));
        assertRefused("it has more than 250000 elements", "<XMI>" + "<a/>".repeat(250_000));
        assertRefused("it nests elements more than 64 levels deep", "<XMI>".repeat(65));
        assertRefused("it is not a layout of Sirius", "<html/>");
        assertRefused("it has a DOCTYPE", "<!DOCTYPE XMI [<!ENTITY a 'b'>]><XMI>&a;</XMI>");
        assertRefused("a coordinate at line", whole.replace("x=\"445\"", "x=\"1000001\""));
        assertRefused("an arrow at line", whole.replace("points=\"", "points=\"" + "[0, 0, 0, 0]$".repeat(100)));
    }

    @Test
    void linksFollowTheirFilesAndNothingElseChanges() throws IOException {
        String whole = sample("railway/two-out-of-two");
        URI model = FILE.trimSegments(1).appendSegment("two-out-of-two.markov");
        URI renamed = URI.createPlatformResourceURI("/p/R&D λ.markov", true);
        URI layout = LayoutFiles.beside(renamed);
        byte[] moved =
                LayoutLinks.relocate(whole.getBytes(UTF_8), FILE, layout, uri -> uri.equals(model) ? renamed : uri);
        assertEquals(
                renamed.appendFragment("TwoOutOfTwo"),
                LayoutFiles.read(layout, moved).get(0).subject());
        assertTrue(new String(moved, UTF_8).contains("<semanticResources>m/replacement.markov<"));
        assertArrayEquals(
                whole.getBytes(UTF_8),
                LayoutLinks.relocate(moved, layout, FILE, uri -> uri.equals(renamed) ? model : uri));
    }

    /** Changes up to three values that matter, or a place anywhere in the text. */
    private static String mutate(String whole, List<MatchResult> values, Random random) {
        StringBuilder text = new StringBuilder(whole);
        random.ints(1 + random.nextInt(3), 0, values.size())
                .map(i -> -i)
                .distinct()
                .sorted()
                .mapToObj(i -> values.get(-i))
                .forEach(value -> text.replace(
                        value.start(),
                        value.end(),
                        switch (random.nextInt(4)) {
                            case 0 -> TOKENS.get(random.nextInt(TOKENS.size()));
                            case 1 -> values.get(random.nextInt(values.size())).group();
                            default -> String.valueOf(random.nextInt(900) - 200);
                        }));
        if (random.nextInt(5) == 0) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(40), TOKENS.get(random.nextInt(TOKENS.size())));
        }
        return text.toString();
    }

    private static void assertShowsAll(Picture automatic, Picture picture) {
        assertEquals(texts(automatic), texts(picture));
        List<Box> boxes = new ArrayList<>(
                picture.nodes().stream().map(Picture.Node::bounds).toList());
        picture.edges().forEach(edge -> edge.label().ifPresent(label -> boxes.add(label.bounds())));
        Box frame = new Box(0, 0, picture.width(), picture.height());
        for (Box box : boxes) {
            assertTrue(frame.contains(box.centre()));
            assertEquals(
                    1,
                    boxes.stream().filter(other -> other.contains(box.centre())).count());
        }
        for (Picture.Edge edge : picture.edges()) {
            assertTrue(edge.route().stream().allMatch(frame::contains));
            assertTrue(isAt(edge.source().bounds(), edge.route().get(0)));
            assertTrue(isAt(edge.target().bounds(), edge.arrowhead().get(0)));
        }
    }

    private static boolean isAt(Box box, Point end) {
        return new Box(box.x() - 2, box.y() - 2, box.width() + 4, box.height() + 4).contains(end);
    }

    private static List<String> texts(Picture picture) {
        List<String> texts = new ArrayList<>();
        picture.nodes()
                .forEach(node -> texts.add(node.element().map(EcoreUtil::getID) + " "
                        + node.label().lines()));
        picture.edges()
                .forEach(edge -> texts.add(
                        edge.source().label().lines() + " " + edge.label().map(Picture.Label::lines)
                                + edge.target().label().lines()));
        return texts;
    }

    private static void assertRefused(String reason, String content) {
        String message = assertThrows(IOException.class, () -> LayoutFiles.read(FILE, content.getBytes(UTF_8)))
                .getMessage();
        assertTrue(message.startsWith(reason), message);
    }

    private static String sample(String name) throws IOException {
        return Files.readString(
                ROOT.resolve("tests/sirius/org.phasemark.sirius.tests/data/release-1/" + name + ".aird"));
    }
}
