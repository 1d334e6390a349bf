package org.phasemark.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasemark.model.Chain;
import org.phasemark.model.MarkovFactory;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Phase;
import org.phasemark.model.PhasedSystem;
import org.phasemark.model.Repetition;
import org.phasemark.model.State;
import org.phasemark.model.Transition;

class StructureCommandsTest {
    private OpenModels models;
    private PhasedSystem system;
    private Phase run;
    private State ok;
    private State down;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        models = new OpenModels(folder);
        system = models.get("P", PhasedSystem.class);
        run = models.get("run", Phase.class);
        ok = models.get("ok", State.class);
        down = models.get("down", State.class);
    }

    @Test
    void reconnectsWithinTheChain() throws IOException {
        Transition fail = models.get("fail", Transition.class);
        models.execute(ModelCommands.reconnect(models.domain, fail, down, ok));
        assertEquals(List.of(down, ok), List.of(fail.getSource(), fail.getTarget()));
        assertFalse(ModelCommands.reconnect(models.domain, fail, ok, models.get("otherOk", State.class))
                .canExecute());
    }

    @Test
    void addsAndMovesPhases() throws IOException {
        models.execute(ModelCommands.addPhase(models.domain, system));
        Phase added = (Phase) system.getStages().get(2);
        assertSame(models.get("Test", Chain.class), added.getChain());
        models.execute(ModelCommands.reorder(models.domain, added, 0));
        assertEquals(List.of("Phase1", "Run", "Check"), names(system.getStages()));
        assertFalse(ModelCommands.reorder(models.domain, added, 3).canExecute());

        Repetition inner = MarkovFactory.eINSTANCE.createRepetition();
        models.execute(ModelCommands.add(models.domain, system, Literals.SEQUENCE__STAGES, inner));
        models.execute(ModelCommands.moveStage(models.domain, run, inner, 0));
        assertEquals(List.of(run), inner.getStages());
        assertEquals("run", run.getId());
        assertFalse(ModelCommands.moveStage(models.domain, inner, inner, 0).canExecute());
    }

    @Test
    void theColumnsAreTheStatesOfWhatRunsNext() {
        Phase check = (Phase) system.getStages().get(1);
        assertEquals(
                List.of(models.get("testOk", State.class)), MatrixGrid.of(run).columns());
        assertEquals(List.of(ok, down), MatrixGrid.of(check).columns());

        Repetition inner = MarkovFactory.eINSTANCE.createRepetition();
        inner.setCount("12");
        system.getStages().add(0, inner);
        inner.getStages().add(run);
        assertEquals(List.of("Ok", "Down"), names(MatrixGrid.of(run).columns()));
        system.setForever(false);
        assertEquals(List.of("Ok"), names(MatrixGrid.of(check).columns()));
    }

    @Test
    void setsAndEmptiesCells() throws IOException {
        Phase check = (Phase) system.getStages().get(1);
        State testOk = models.get("testOk", State.class);
        assertTrue(MatrixGrid.of(check).isImplied(testOk, ok));
        models.execute(ModelCommands.setCell(models.domain, check, testOk, down, " q "));
        models.execute(ModelCommands.setCell(models.domain, check, testOk, ok, "1"));
        models.execute(ModelCommands.setCell(models.domain, check, testOk, ok, "1 - q"));
        assertEquals("q", MatrixGrid.of(check).text(testOk, down));
        assertEquals("1 - q", MatrixGrid.of(check).text(testOk, ok));
        assertFalse(MatrixGrid.of(check).isImplied(testOk, ok));
        models.execute(ModelCommands.setCell(models.domain, check, testOk, down, ""));
        assertEquals(1, check.getMatrix().getEntries().size());
    }

    @Test
    void blankTextUnsetsButANeededNameStays() throws IOException {
        Transition fail = models.get("fail", Transition.class);
        models.execute(ModelCommands.set(models.domain, fail, Literals.MOVE__GUARD, " "));
        assertNull(fail.getGuard());
        models.execute(ModelCommands.set(models.domain, run, Literals.NAMED_ELEMENT__NAME, ""));
        assertNull(run.getName());
        assertFalse(ModelCommands.set(models.domain, ok, Literals.NAMED_ELEMENT__NAME, "")
                .canExecute());
        models.execute(ModelCommands.set(models.domain, down, Literals.NAMED_ELEMENT__NAME, " Lost "));
        assertTrue(models.saved().contains("S.Lost[k == 2]"));
    }

    private static List<String> names(List<? extends NamedElement> elements) {
        return elements.stream().map(NamedElement::getName).toList();
    }
}
