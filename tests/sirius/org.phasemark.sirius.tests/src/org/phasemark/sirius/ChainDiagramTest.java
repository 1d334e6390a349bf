package org.phasemark.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.draw2d.Connection;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.DNode;
import org.eclipse.sirius.diagram.LineStyle;
import org.eclipse.sirius.diagram.WorkspaceImage;
import org.eclipse.sirius.viewpoint.description.tool.ToolDescription;
import org.junit.jupiter.api.Test;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Options;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.design.live.DiagramLabels;
import org.phasemark.design.sirius.RepresentationKind;
import org.phasemark.design.ui.RepresentationOpener;
import org.phasemark.model.Chain;
import org.phasemark.model.Element;
import org.phasemark.model.MatrixEntry;
import org.phasemark.model.Measure;
import org.phasemark.model.ParameterOverride;
import org.phasemark.model.State;
import org.phasemark.model.Transition;

class ChainDiagramTest extends SiriusFixture {
    @Test
    void twoOutOfTwoIsDrawnFromAnEmptyFileAndMissesSil4() throws Exception {
        IFile file = write("interlocking.markov", "");
        DiagramDriver systems =
                new DiagramDriver(RepresentationOpener.open(file).orElseThrow());
        DDiagramElement system = systems.click("Chain");
        systems.type(system, "TwoOutOfTwo");
        systems.doubleClick(system);
        DiagramDriver chain = new DiagramDriver(page().getActiveEditor());
        for (String text : List.of("lambda = 1e-5", "mu = 1/24", "delta = 0.1", "c = 0.6", "gamma = 1e-3")) {
            chain.type(chain.click("Parameter"), text);
        }
        for (String name : List.of("FaultFree", "Latent", "NotDetected")) {
            chain.type(chain.click("Operational state"), name);
        }
        chain.type(chain.click("Safe state"), "Safe");
        chain.type(chain.click("Hazard state"), "Hazard");
        for (String arc : List.of(
                "FaultFree Latent 2*lambda",
                "Latent NotDetected (1-c)*delta",
                "Latent Safe c*delta",
                "Safe FaultFree mu",
                "Latent Hazard lambda",
                "NotDetected Hazard lambda",
                "Safe Hazard gamma")) {
            String[] parts = arc.split(" ");
            chain.type(
                    chain.connect("Transition", chain.view("State", parts[0]), chain.view("State", parts[1])),
                    parts[2]);
        }
        chain.type(chain.click("SIL requirement"), "SIL 4");
        chain.layOut();
        chain.save();
        chain.assertTidy();
        assertEquals(List.of("SIL 4: violated"), chain.labels("Target"));
        assertEquals(List.of("Hazard rate ≤ 8.28e-6/h"), systems.labels("HazardRate"));
        screenshot("drawn");

        closeAll();
        project.build(IncrementalProjectBuilder.FULL_BUILD, null);
        List<IMarker> markers = markers(file);
        assertEquals(1, markers.size());
        assertTrue(markers.get(0).getAttribute(IMarker.MESSAGE, "").contains("SIL 4"));
        assertEquals(IMarker.SEVERITY_ERROR, markers.get(0).getAttribute(IMarker.SEVERITY));
        double rate = Analysis.load(file.getLocation().toPath(), Options.DEFAULT)
                .evaluate("hazardRate(TwoOutOfTwo)")
                .quantity()
                .value();
        assertEquals(8.279e-6, rate, 0.0005e-6);
    }

    @Test
    void everyTool() throws Exception {
        IFile file = model("plant.markov");
        DiagramDriver chain = new DiagramDriver(open(file, RepresentationKind.CHAIN, "Pump"));
        chain.toggleValues();
        for (String kind : List.of("Operational", "Safe", "Dangerous", "Hazard")) {
            DNode state = (DNode) chain.click(kind + " state");
            assertEquals(
                    kind.toUpperCase(Locale.ROOT),
                    ((State) state.getTarget()).getKind().name());
            assertTrue(((WorkspaceImage) state.getOwnedStyle())
                    .getWorkspacePath()
                    .contains(kind.toLowerCase(Locale.ROOT)));
        }
        chain.type(chain.view("State", "Hidden"), "Latent");
        assertEquals(
                "probability(Pump.Latent, 1 y)",
                chain.element(Measure.class, "found").getExpression());
        assertEquals("The name Ok is taken.", chain.refusal(chain.typing(chain.view("State", "Latent"), "Ok")));
        chain.click("Initial state", chain.view("State", "Repair"));
        assertEquals(List.of("Ok", "Latent", "► Repair"), chain.labels("State").subList(0, 3));

        DDiagramElement edge = chain.connect("Transition", chain.view("State", "Ok"), chain.view("State", "State1"));
        assertEquals("?", edge.getName());
        chain.type(edge, "hazardRate(Plant, 1 y)");
        chain.reconnect("Move source", edge, chain.view("State", "Ok"), chain.view("State", "State2"));
        chain.reconnect("Move target", edge, chain.view("State", "State1"), chain.view("State", "State4"));
        assertEquals("State2 → State4: hazardRate(Plant, 1 y)", DiagramLabels.of((Element) edge.getTarget()));
        chain.doubleClick(edge);
        assertEquals("CHAIN Plant", shown());
        chain.goTo("Parameters", edge);
        assertEquals("PARAMETERS Model", shown());
        chain.goTo("Hierarchy", edge);
        assertEquals("HIERARCHY Model", shown());
        chain.goTo("System that it refers to", edge);
        assertEquals("CHAIN Plant", shown());
        page().activate(chain.part);

        chain.type(chain.click("Counter"), "k = 4");
        chain.click("Counter step", edge);
        assertEquals("hazardRate(Plant, 1 y)\nk + ?", edge.getName());
        assertEquals(LineStyle.DASH_LITERAL, ((DEdge) edge).getOwnedStyle().getLineStyle());
        assertEquals(
                "That does not belong to Pump: click a transition or a matrix entry.",
                chain.refusal(chain.clicking(chain.tool(ToolDescription.class, "Counter step"), chain.diagram())));
        chain.click("Kind rule", chain.view("State", "Ok"));
        chain.type(chain.click("Override"), "mu = 2*mu");
        assertEquals(List.of("k from 4", "mu = 2*mu"), chain.labels("Detail"));
        chain.type(chain.click("Parameter"), "nu = 3");
        chain.type(chain.view("Definition", "lambda"), "λ = 2e-5");
        assertEquals("3*λ", chain.element(ParameterOverride.class, "wear").getExpression());
        chain.type(chain.click("SIL requirement"), "SIL 2 over 10 y");
        chain.type(chain.click("Limit requirement"), "mttf(Pump) >= 1 y");
        chain.type(chain.click("Measure"), "life = mttf(Pump)");

        chain.delete(chain.view("State", "State4"));
        assertEquals(List.of("λ", "mu"), chain.labels("Transition"));
        chain.delete(chain.view("State", "Repair"));
        assertNull(chain.element(MatrixEntry.class, "find"));
        assertNull(chain.element(Transition.class, "swap"));
        chain.assertUndeletable(chain.view("Definitions", ""));
        int states = chain.views("State").size();
        chain.duplicate(chain.view("State", "Latent"));
        assertEquals(states + 1, chain.views("State").size());
        assertFalse(
                chain.bounds(chain.view("State", "Latent2")).intersects(chain.bounds(chain.view("State", "Latent"))));
        chain.layOut();
        chain.assertTidy();
        chain.assertEveryToolWasUsed();
        chain.save();
        assertTrue(EcoreUtil.equals(
                chain.model(), WorkspaceModels.load(file).model().orElseThrow()));
    }

    @Test
    void theLayerShowsValuesUnderTheChainsOverrides() throws Exception {
        DiagramDriver worn = new DiagramDriver(open(model("plant.markov"), RepresentationKind.CHAIN, "Worn"));
        assertEquals(
                List.of("lambda\n= 3e-5/h", "mu\n= 0.125/h", "0.01\n= 0.01/h\n[spares > 0]\nspares − 1"),
                worn.labels("Transition"));
        screenshot("values");

        DiagramDriver pump = new DiagramDriver(open(project.getFile("plant.markov"), RepresentationKind.CHAIN, "Pump"));
        assertEquals(List.of("P is at 20 y"), pump.labels("Time"));
        assertEquals(1, pump.labels("HazardRate").size());
        // exp(−1e-5 · 175200)
        assertEquals("► Ok\nP = 0.1734", pump.labels("State").get(0));
        pump.typing(pump.view("Transition", "lambda"), "2*lambda").run();
        assertEquals("► Ok\n…", pump.labels("State").get(0));
        pump.save();
        assertEquals("► Ok\nP = 0.03008", pump.labels("State").get(0));
        pump.toggleValues();
        assertEquals("► Ok", pump.labels("State").get(0));
        assertEquals(List.of(), pump.labels("HazardRate"));
        pump.toggleValues();
        assertEquals(List.of("P is at 20 y"), pump.labels("Time"));
        pump.type(pump.view("Transition", "lambda"), "unknown");
        assertEquals("► Ok", pump.labels("State").get(0));
    }

    @Test
    void aDrawnTransitionKeepsOffItsOpposite() throws Exception {
        DiagramDriver plant = new DiagramDriver(open(model("plant.markov"), RepresentationKind.CHAIN, "Plant"));
        DDiagramElement back = plant.connect("Transition", plant.view("State", "Lost"), plant.view("State", "Up"));
        assertEquals(
                4, ((Connection) plant.editPart(back).getFigure()).getPoints().size());
        plant.assertLabelsAreBesideTheirLines();
    }

    @Test
    void aTransitionBetweenInheritedStatesBelongsToTheDiagramsChain() throws Exception {
        DiagramDriver worn = new DiagramDriver(open(model("plant.markov"), RepresentationKind.CHAIN, "Worn"));
        DDiagramElement edge = worn.connect("Transition", worn.view("State", "Ok"), worn.view("State", "Repair"));
        assertSame(worn.element(Chain.class, "Worn"), edge.getTarget().eContainer());
    }
}
