package org.phasemark.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasemark.model.Chain;
import org.phasemark.model.Counter;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MatrixEntry;
import org.phasemark.model.Measure;
import org.phasemark.model.Model;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Parameter;
import org.phasemark.model.Phase;
import org.phasemark.model.PhasedSystem;
import org.phasemark.model.State;
import org.phasemark.model.StateKind;
import org.phasemark.model.Transition;

class ElementPasteTest {
    @TempDir
    Path folder;

    private OpenModels models;

    @BeforeEach
    void open() throws IOException {
        models = new OpenModels(folder);
    }

    @Test
    void aDuplicateHasEverythingButTheNameAndTheIds() throws IOException {
        for (String id : List.of("S", "P", "run", "More", "lambda", "down", "counter", "inside")) {
            NamedElement original = models.get(id, NamedElement.class);
            ElementPaste paste = ElementPaste.duplicate(models.domain, List.of(original));
            models.execute(paste.command());
            NamedElement copy = (NamedElement) paste.elements().get(0);
            assertEquals(original.getName() + "2", copy.getName());
            assertNotEquals(original.getId(), copy.getId());
            assertEquals(List.of(), paste.warnings());
            EcoreUtil.EqualityHelper same = new EcoreUtil.EqualityHelper() {
                private static final long serialVersionUID = 1L;

                @Override
                protected boolean haveEqualAttribute(EObject a, EObject b, EAttribute attribute) {
                    return attribute.isID()
                            || a == original && attribute == Literals.NAMED_ELEMENT__NAME
                            || super.haveEqualAttribute(a, b, attribute);
                }

                @Override
                protected boolean haveEqualReference(EObject a, EObject b, EReference reference) {
                    return !reference.isContainment() && a.eGet(reference) == b.eGet(reference)
                            || super.haveEqualReference(a, b, reference);
                }
            };
            assertTrue(same.equals(original, copy), id);
            models.domain.getCommandStack().undo();
        }
    }

    @Test
    void copiesReferToEachOtherUnderTheirNewNames() throws IOException {
        Chain chain = (Chain) paste(copy("S", "lambda"), model("S")).elements().get(0);
        assertEquals("2*lambda2", chain.getTransitions().get(0).getRate());
        assertEquals("lambda2", chain.getOverrides().get(0).getParameter().getName());
        assertSame(chain.getStates().get(0), chain.getTransitions().get(0).getSource());
        assertSame(
                chain.getCounters().get(0),
                chain.getTransitions().get(0).getSteps().get(0).getCounter());
    }

    @Test
    void aFileThatLacksTheDefinitionsGetsThemFromTheClip() throws IOException {
        ElementClip clip = copy("P");
        models.domain.getResourceSet().getResources().forEach(Resource::unload);
        models.domain.getResourceSet().getResources().clear();
        Model empty = models.open(folder.resolve("empty.markov"), "");
        ElementPaste paste = paste(clip, empty);
        assertEquals(
                List.of("What was missing here was pasted too: the chain S, the chain Test, the parameter k"
                        + " and the parameter lambda."),
                paste.remarks());
        Phase run = (Phase) ((PhasedSystem) paste.elements().get(0)).getStages().get(0);
        MatrixEntry entry = run.getMatrix().getEntries().get(0);
        assertSame(run.getChain().getStates().get(1), entry.getSource());
        assertEquals("Test", ((Chain) entry.getTarget().eContainer()).getName());
        assertSame(empty, run.getRules().get(0).getParameter().eContainer());
        assertFalse(models.saved().contains("href"));
    }

    @Test
    void anImporterKeepsTheOriginalsAndIsToldOfANameThatItHides() throws IOException {
        ElementPaste paste = paste(copy("P"), model("More"));
        PhasedSystem system = (PhasedSystem) paste.elements().get(0);
        Phase run = (Phase) system.getStages().get(0);
        assertEquals("P2", system.getName());
        assertSame(models.get("S", Chain.class), run.getChain());
        assertSame(models.get("lambda", Parameter.class), run.getRules().get(0).getParameter());
        assertEquals(
                List.of("lambda now means the parameter in user.markov, not the one in lib.markov."), paste.warnings());
    }

    @Test
    void aTransitionFindsItsStatesByNameAndBringsTheRest() throws IOException {
        Chain other = models.get("Other", Chain.class);
        Transition copy = (Transition) paste(copy("fail"), other).elements().get(0);
        assertSame(models.get("otherOk", State.class), copy.getSource());
        assertSame(other, copy.getTarget().eContainer());
        assertEquals(StateKind.DANGEROUS, copy.getTarget().getKind());
        assertSame(other.getCounters().get(0), copy.getSteps().get(0).getCounter());
    }

    @Test
    void statesTakeTheTransitionsBetweenThemAndADoubledTransitionIsReported() throws IOException {
        Chain chain = models.get("S", Chain.class);
        assertEquals(List.of(), paste(copy("ok", "down"), chain).warnings());
        assertEquals("Down2", chain.getTransitions().get(1).getTarget().getName());
        assertEquals(
                "The chain already had a transition Ok → Down. The rates of a doubled transition add up.",
                paste(copy("fail"), models.get("More", Chain.class)).warnings().get(0));
    }

    @Test
    void anAssignmentOrOverrideStaysWithTheParameterThatItsSystemReads() throws IOException {
        Model aliasing = models.open(folder.resolve("aliasing.markov"), """
                <imports location="lib.markov" alias="lib"/>
                <measures id="cheap" name="cheap" expression="mttf(lib.S(lambda = 1))"/>
                """);
        models.execute(
                ElementPaste.duplicate(models.domain, aliasing.getMeasures()).command());
        assertEquals(List.of(), aliasing.getParameters());
        assertEquals("mttf(lib.S(lambda = 1))", aliasing.getMeasures().get(1).getExpression());

        Phase run = (Phase) ((PhasedSystem)
                        paste(copy("P", "lambda"), model("S")).elements().get(0))
                .getStages()
                .get(0);
        assertSame(models.get("lambda", Parameter.class), run.getRules().get(0).getParameter());

        Measure inside = models.get("inside", Measure.class);
        inside.setExpression("mttf(S(lambda = 1))");
        assertEquals(
                "mttf(S(lambda = 1))",
                ((Measure) paste(copy("inside", "lambda"), inside).elements().get(0)).getExpression());
        assertEquals(
                "mttf(S2(lambda4 = 1))",
                ((Measure) paste(copy("inside", "lambda", "S"), inside)
                                .elements()
                                .get(0))
                        .getExpression());
    }

    @Test
    void aPastedCounterHidesNoParameter() throws IOException {
        assertEquals(
                "k2",
                ((Counter) paste(copy("counter"), models.get("Other", Chain.class))
                                .elements()
                                .get(0))
                        .getName());
    }

    @Test
    void aRenameAfterCopyingIsFollowed() throws IOException {
        ElementClip clip = copy("fail");
        models.execute(ModelCommands.rename(models.domain, models.get("lambda", Parameter.class), "rate"));
        models.execute(ModelCommands.rename(models.domain, models.get("down", State.class), "Failed"));
        Transition copy = (Transition)
                paste(clip, models.get("S", Chain.class)).elements().get(0);
        assertEquals("2*rate", copy.getRate());
        assertSame(models.get("down", State.class), copy.getTarget());
    }

    @Test
    void aPathLeadsToTheSameFileFromAnotherFolder() throws IOException {
        Model below = models.open(Files.createDirectory(folder.resolve("sub")).resolve("below.markov"), "");
        paste(ElementClip.of(List.of(model("More").getImports().get(0))).orElseThrow(), below);
        assertEquals("../lib.markov", below.getImports().get(0).getLocation());
    }

    @Test
    void whatHasNoPlaceIsRefused() {
        assertTrue(ElementPaste.into(models.domain, copy("ok"), model("S"))
                .problem()
                .isPresent());
        ElementPaste second = ElementPaste.into(models.domain, copy("matrix"), models.get("run", Phase.class));
        assertEquals(Optional.of("This phase can have only one connection matrix."), second.problem());
        assertFalse(second.command().canExecute());
        byte[] bytes = copy("S").toBytes();
        assertEquals(Optional.empty(), ElementClip.fromBytes(Arrays.copyOf(bytes, bytes.length / 2)));
    }

    private Model model(String id) {
        return (Model) models.get(id, Element.class).eContainer();
    }

    private ElementClip copy(String... ids) {
        return ElementClip.of(
                        Stream.of(ids).map(id -> models.get(id, Element.class)).toList())
                .flatMap(clip -> ElementClip.fromBytes(clip.toBytes()))
                .orElseThrow();
    }

    private ElementPaste paste(ElementClip clip, Element target) throws IOException {
        ElementPaste paste = ElementPaste.into(models.domain, clip, target);
        models.execute(paste.command());
        return paste;
    }
}
