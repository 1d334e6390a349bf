package org.phasemark.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gmf.runtime.notation.Location;
import org.eclipse.gmf.runtime.notation.Node;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusGMFHelper;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.design.sirius.RepresentationKind;
import org.phasemark.design.sirius.SiriusViews;
import org.phasemark.model.scope.ModelScope;
import org.w3c.dom.NodeList;

/** The layouts that release 1 saved, with the models that it saved. Neither may ever be changed. */
class ReleasedLayoutsTest extends SiriusFixture {
    private static final Path LAYOUTS = ROOT.resolve("tests/sirius/org.phasemark.sirius.tests/data/release-1");
    private static final Path MODELS = ROOT.resolve("tests/org.phasemark.analysis.tests/data/format-1");

    @ParameterizedTest
    @CsvSource({
        "process/voting, HIERARCHY, ",
        "process/voting, CHAIN, Channels",
        "railway/level-crossing, HIERARCHY, ",
        "railway/two-out-of-two, CHAIN, TwoOutOfTwo",
        "reactor/macro-model, HIERARCHY, ",
        "reactor/macro-model, PHASES, Glued",
        "reactor/macro-model, CHAIN, Defects"
    })
    void aSavedDiagramOpensWithEveryNodeInItsPlace(String name, RepresentationKind kind, String system)
            throws Exception {
        Path layout = LAYOUTS.resolve(name + ".aird");
        Path model = MODELS.resolve(name + ".markov");
        try (Stream<Path> neighbours = Files.list(model.getParent())) {
            for (Path source : Stream.concat(neighbours, Stream.of(layout)).toList()) {
                Files.copy(source, project.getLocation().toPath().resolve(source.getFileName()));
            }
        }
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        IFile file = project.getFile(model.getFileName().toString());
        String id = system == null
                ? null
                : ModelScope.of(WorkspaceModels.load(file).model().orElseThrow())
                        .lookup(system)
                        .get(0)
                        .getId();

        IEditorPart editor = open(file, kind, id);

        DiagramDriver diagram = new DiagramDriver(editor);
        Map<String, Point> saved = savedPlaces(layout);
        List<DDiagramElement> nodes = Stream.of("State", "System", "Phase")
                .flatMap(mapping -> diagram.views(mapping).stream())
                .toList();
        assertFalse(nodes.isEmpty());
        for (DDiagramElement node : nodes) {
            Location place =
                    (Location) ((Node) SiriusGMFHelper.getGmfView(node, diagram.session)).getLayoutConstraint();
            assertEquals(saved.get(node.getUid()), new Point(place.getX(), place.getY()), node::getName);
        }
        diagram.assertTidy();
        for (EObject view : SiriusViews.in(diagram.diagram())) {
            assertFalse(SiriusViews.label(view).matches("(?s).*[…?]"), () -> SiriusViews.label(view));
        }
        assertFalse(editor.isDirty());
        assertEquals(Files.readString(model), read(file));
    }

    /** The place of each shape by the id of its view, read as plain XML so that Sirius has no say in it. */
    private static Map<String, Point> savedPlaces(Path layout) throws Exception {
        NodeList bounds = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(layout.toFile())
                .getElementsByTagName("layoutConstraint");
        Map<String, Point> places = new HashMap<>();
        for (int i = 0; i < bounds.getLength(); i++) {
            if (bounds.item(i) instanceof org.w3c.dom.Element box
                    && box.getParentNode() instanceof org.w3c.dom.Element shape) {
                places.putIfAbsent(
                        shape.getAttribute("element"),
                        new Point(coordinate(box.getAttribute("x")), coordinate(box.getAttribute("y"))));
            }
        }
        return places;
    }

    private static int coordinate(String text) {
        return text.isEmpty() ? 0 : Integer.parseInt(text);
    }
}
