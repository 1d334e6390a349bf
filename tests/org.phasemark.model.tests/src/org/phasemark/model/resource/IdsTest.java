package org.phasemark.model.resource;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasemark.model.Chain;
import org.phasemark.model.Measure;
import org.phasemark.model.Model;
import org.phasemark.model.State;
import org.phasemark.model.Transition;

class IdsTest {
    @TempDir
    Path folder;

    private MarkovResource resource;
    private List<State> states;
    private State ok;

    @BeforeEach
    void load() throws IOException {
        resource = SampleModels.load(folder, SampleModels.file(SampleModels.DUPLEX));
        states = SampleModels.chain(resource).getStates();
        ok = states.get(0);
    }

    @Test
    void survivesRenamingMovingAndUndoOfADelete() {
        ok.setName("Fine");
        states.remove(ok);
        assertNull(resource.getEObject("ok"));
        states.add(ok);
        assertEquals("ok", resource.getURIFragment(ok));
        assertSame(ok, resource.getEObject("ok"));
    }

    @Test
    void aCopyGetsANewIdEvenOnceTheOriginalIsGone() {
        State first = EcoreUtil.copy(ok);
        State second = EcoreUtil.copy(ok);
        states.add(0, first);
        states.remove(ok);
        states.add(second);
        assertTrue(first.getId().matches("Ok-[0-9a-z]{4}"), first.getId());
        assertEquals(
                3, Stream.of(ok, first, second).map(State::getId).distinct().count());
        assertSame(second, resource.getEObject(second.getId()));
    }

    @Test
    void aCopiedChainRefersToItsOwnStates() throws IOException {
        resource.model().orElseThrow().getSystems().add(EcoreUtil.copy(SampleModels.chain(resource)));
        Chain copy = (Chain) SampleModels.load(folder, SampleModels.saved(resource))
                .model()
                .orElseThrow()
                .getSystems()
                .get(1);
        assertSame(copy.getStates().get(0), copy.getTransitions().get(0).getSource());
    }

    @Test
    void followsAnIdThatCodeSets() {
        ok.setId("fine");
        assertNull(resource.getEObject("ok"));
        assertSame(ok, resource.getEObject("fine"));
    }

    @Test
    void derivedIdsDoNotDependOnOrder() throws IOException {
        String one = "<transitions source='ok' target='down' rate='1'/>";
        String two = "<transitions source='ok' target='down' rate='2'/>";
        assertEquals(idsByRate(one + two), idsByRate(two + one));
    }

    @Test
    void identicalElementsGetDistinctIds() throws IOException {
        Model model = SampleModels.load(
                        folder, SampleModels.file("<measures name='m'/>".repeat(3) + "<measures id='m'/>"))
                .model()
                .orElseThrow();
        assertEquals(
                4, model.getMeasures().stream().map(Measure::getId).distinct().count());
        assertEquals("m", model.getMeasures().get(3).getId());
    }

    private Map<String, String> idsByRate(String transitions) throws IOException {
        String text = SampleModels.file(SampleModels.DUPLEX.replace("</systems>", transitions + "</systems>"));
        return SampleModels.chain(SampleModels.load(folder, text)).getTransitions().stream()
                .collect(Collectors.toMap(Transition::getRate, Transition::getId));
    }
}
