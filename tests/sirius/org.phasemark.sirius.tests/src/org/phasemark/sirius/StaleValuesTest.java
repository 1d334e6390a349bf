package org.phasemark.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.eclipse.sirius.common.tools.api.resource.ImageFileFormat;
import org.eclipse.sirius.ui.tools.api.actions.export.ExportAction;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.design.sirius.RepresentationKind;
import org.phasemark.design.sirius.SiriusViews;

/** A verdict or value that Sirius shows or exports is that of the model as it is now. */
class StaleValuesTest extends SiriusFixture {
    private static final String MET = "SIL 4 over 20 y: met";
    private static final String VIOLATED = "SIL 4 over 20 y: violated";

    @Test
    void theImageOfAClosedDiagramIsComputedAnew() throws Exception {
        IFile file = passing();
        DiagramDriver pump = new DiagramDriver(open(file, RepresentationKind.CHAIN, "Pump"));
        pump.type(pump.view("Definition", "mu"), "mu = 0.1");
        pump.save();
        assertTrue(image(pump.session, project.getLocation().toPath().resolve("open.svg"))
                .contains(MET));
        closeAll();
        write(
                file.getName(),
                read(file)
                        .replace("1e-9", "1e-5")
                        .replace("<states id=\"ok\"", "<states id=\"ok\" name=\"Fine\"/><states id=\"other\""));

        Session session = session("plant.aird");
        assertNoValues(session);
        String image = image(session, project.getLocation().toPath().resolve("closed.svg"));
        assertFalse(image.contains(MET));
        for (String text : List.of(VIOLATED, "lambda = 1e-5", "= 1e-5/h", "Fine")) {
            assertTrue(image.contains(text), text);
        }
        assertFalse(image.contains("…"));
        assertNoValues(session);
    }

    @Test
    void theValuesThatRelease1StoredAreNotShown() throws Exception {
        String layout = Files.readString(
                ROOT.resolve("tests/sirius/org.phasemark.sirius.tests/data/release-1/process/voting.aird"));
        String model = Files.readString(
                ROOT.resolve("tests/org.phasemark.analysis.tests/data/format-1/process/voting.markov"));
        assertTrue(layout.contains("SIL 3, low demand over 20 y: met"));
        write("voting.markov", model.replace("sil=\"3\"", "sil=\"4\""));
        write("voting.aird", layout);
        Session session = session("voting.aird");
        assertNoValues(session);
        String image = image(session, project.getLocation().toPath().resolve("voting.svg"));
        assertTrue(image.contains("violated"));
        assertFalse(image.contains("SIL 3, low demand"));
    }

    @Test
    void aClosedDiagramHoldsNoValues() throws Exception {
        IFile file = passing();
        DiagramDriver systems = new DiagramDriver(open(file, RepresentationKind.HIERARCHY, null));
        DiagramDriver pump = new DiagramDriver(open(file, RepresentationKind.CHAIN, "Pump"));
        pump.type(pump.view("Definition", "lambda"), "lambda = 1e-5");
        EObject hierarchy = systems.diagram();
        page().closeEditor(systems.part, false);
        settle();
        assertNoValues(hierarchy);
        undo();
        assertEquals(MET, pump.view("Target", "SIL").getName());
        assertNoValues(hierarchy);
    }

    @Test
    void undoAfterAReloadBringsNothingBack() throws Exception {
        IFile file = passing();
        DiagramDriver pump = new DiagramDriver(open(file, RepresentationKind.CHAIN, "Pump"));
        pump.type(pump.view("Definition", "mu"), "mu = 0.1");
        pump.save();
        write(file.getName(), read(file).replace("1e-9", "1e-5"));
        for (int i = 0; i < 3; i++) {
            undo();
            assertTrue(
                    pump.screen().containsAll(List.of(VIOLATED, "lambda = 1e-5", "mu = 0.1")), pump.screen()::toString);
        }
    }

    @Test
    void aDiagramOfAChainThatWasDeletedElsewhereShowsNoVerdict() throws Exception {
        IFile file = passing();
        DiagramDriver pump = new DiagramDriver(open(file, RepresentationKind.CHAIN, "Pump"));
        assertTrue(pump.screen().contains(MET));
        EObject diagram = pump.diagram();
        write(file.getName(), read(file).replaceAll("(?s)<systems.*</systems>", ""));
        assertNoValues(diagram);
        assertEquals("HIERARCHY", shown().split(" ")[0]);
        assertEquals(1, page().getEditorReferences().length);
    }

    @Test
    void aDiagramOfAChainThatIsDeletedInTheHierarchyCloses() throws Exception {
        IFile file = passing();
        EObject diagram = new DiagramDriver(open(file, RepresentationKind.CHAIN, "Plant")).diagram();
        DiagramDriver systems = new DiagramDriver(open(file, RepresentationKind.HIERARCHY, null));
        assertTrue(answering("OK", systems.deleting(systems.view("System", "Plant")))
                .contains("will close"));
        assertNoValues(diagram);
        assertEquals(1, page().getEditorReferences().length);
        assertTrue(systems.part.isDirty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"missing", "deleted", "renamed parameter", "location"})
    void badgesGoWhenAnImportIsMended(String fault) throws Exception {
        IFile plant = model("plant.markov");
        String whole = read(plant);
        IFile file = model("site.markov");
        if (fault.equals("missing")) {
            plant.delete(true, null);
        }
        DiagramDriver site = new DiagramDriver(open(file, RepresentationKind.HIERARCHY, null));
        switch (fault) {
            case "deleted" -> plant.delete(true, null);
            case "renamed parameter" -> write(plant.getName(), whole.replace("lambda", "rate"));
            case "location" -> site.type(site.view("Definition", "plant"), "pant.markov");
            default -> {}
        }
        settle();
        assertNotEquals(List.of(), site.badges());
        if (fault.equals("location")) {
            site.type(site.view("Definition", "pant"), "plant.markov");
        } else {
            write(plant.getName(), whole);
        }
        assertEquals(List.of(), site.badges());
    }

    private IFile passing() throws Exception {
        return write("plant.markov", read(model("plant.markov")).replace("1e-5", "1e-9"));
    }

    /** As Sirius's own commands open it, without an editor. */
    private Session session(String name) {
        Session session = SessionManager.INSTANCE.getSession(
                WorkspaceModels.uri(project.getFile(name)), new NullProgressMonitor());
        session.open(new NullProgressMonitor());
        settle();
        return session;
    }

    /** The first diagram of a session. */
    private static String image(Session session, Path file) throws Exception {
        DRepresentation first = DialectManager.INSTANCE
                .getAllRepresentations(session)
                .iterator()
                .next();
        new ExportAction(session, List.of(first), IPath.fromPath(file), ImageFileFormat.SVG, false, true)
                .run(new NullProgressMonitor());
        return Files.readString(file).replaceAll("(?s)<[^>]*>", " ").replaceAll("\\s+", " ");
    }

    private static void assertNoValues(Session session) {
        DialectManager.INSTANCE.getAllRepresentations(session).forEach(StaleValuesTest::assertNoValues);
    }

    private static void assertNoValues(EObject representation) {
        representation.eAllContents().forEachRemaining(view -> {
            String label = Objects.toString(SiriusViews.get(view, "name"), "");
            assertFalse(label.matches("(?s).*(: met|: violated|P = |≤ |\\d/h).*"), label);
        });
    }
}
