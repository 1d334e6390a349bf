package org.phasemark.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gmf.runtime.diagram.ui.parts.IDiagramWorkbenchPart;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.junit.jupiter.api.Test;
import org.phasemark.design.sirius.RepresentationKind;
import org.phasemark.model.MatrixEntry;

/** What the representations show besides the model's structure. */
class DiagramContentTest extends SiriusFixture {
    @Test
    void aLowDemandSystemShowsItsPfdAvg() throws Exception {
        IFile file = write(
                "plant.markov",
                read(model("plant.markov"))
                        .replace("system=\"Pump\" sil=\"4\"", "system=\"Tested\" sil=\"1\" demand=\"low\""));
        DiagramDriver systems = new DiagramDriver(open(file, RepresentationKind.HIERARCHY, null));
        // 1 − (1 − exp(−x))/x for x = 1e-5 · 8760 is 0.042549, and the hours in repair take off less than 1e-5.
        assertEquals("PFDavg ≤ 0.0426 over 20 y", systems.labels("HazardRate").get(2));
        assertTrue(systems.labels("HazardRate").get(0).startsWith("Hazard rate ≤ 1"));
    }

    @Test
    void aMatrixShowsItsStepsAndKeepsThemWhenACellIsEdited() throws Exception {
        IFile file = write(
                "plant.markov",
                read(model("plant.markov"))
                        .replace("chain=\"Pump\"", "chain=\"Worn\"")
                        .replace(
                                "target=\"repair\"/>",
                                "target=\"repair\"><steps id=\"take\" counter=\"spares\" change=\"-1\"/></entries>"));
        TableDriver matrix = new TableDriver(open(file, RepresentationKind.MATRIX, "year"));
        assertEquals("Hidden|1|||1, spares − 1", matrix.screen().get(2));
        matrix.type(1, "Repair", "0.5, spares − 1");
        assertEquals("0.5", matrix.element(MatrixEntry.class, "find").getProbability());
        assertEquals("Hidden|0.5 ≠ 1|||0.5, spares − 1", matrix.screen().get(2));
    }

    @Test
    void eachRateIsNearestToItsOwnEdge() throws Exception {
        write("replacement.markov", Files.readString(ROOT.resolve("examples/railway/replacement.markov")));
        IFile file = write(
                "two-out-of-two.markov", Files.readString(ROOT.resolve("examples/railway/two-out-of-two.markov")));
        DiagramDriver chain = new DiagramDriver(open(file, RepresentationKind.CHAIN, "TwoOutOfTwo"));
        screenshot("rates");
        chain.assertLabelsAreNearestToTheirLines();
    }

    @Test
    void validateDiagramShowsItsResult() throws Exception {
        IFile file = model("plant.markov");
        for (String system : List.of("Pump", "Tested", "")) {
            DiagramDriver diagram = new DiagramDriver(
                    system.isEmpty()
                            ? open(file, RepresentationKind.HIERARCHY, null)
                            : open(
                                    file,
                                    system.equals("Pump") ? RepresentationKind.CHAIN : RepresentationKind.PHASES,
                                    system));
            IDiagramWorkbenchPart part = (IDiagramWorkbenchPart) diagram.part;
            String result = answering(
                    "OK",
                    () -> org.eclipse.sirius.diagram.ui.part.ValidateAction.runValidation(
                            part.getDiagramEditPart(), part.getDiagram()));
            assertTrue(result.contains("1 violated") && result.contains("Pump misses SIL 4"), result);
            assertEquals(0, project.getFile("plant.aird").findMarkers(null, true, IResource.DEPTH_ZERO).length);
        }
    }

    @Test
    void aNewDiagramFitsTheWindow() throws Exception {
        DiagramDriver systems = new DiagramDriver(open(model("plant.markov"), RepresentationKind.HIERARCHY, null));
        FigureCanvas canvas = (FigureCanvas) ((IDiagramWorkbenchPart) systems.part)
                .getDiagramGraphicalViewer()
                .getControl();
        Rectangle window = new Rectangle(canvas.getClientArea());
        for (DDiagramElement view : systems.views("System")) {
            IFigure figure = systems.editPart(view).getFigure();
            Rectangle drawn = figure.getBounds().getCopy();
            figure.translateToAbsolute(drawn);
            assertTrue(window.contains(drawn), () -> drawn + " in " + window);
        }
        assertFalse(systems.part.isDirty());
    }
}
