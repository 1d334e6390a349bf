package org.phasemark.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasemark.model.Chain;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.Model;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Parameter;
import org.phasemark.model.State;
import org.phasemark.model.StateKind;
import org.phasemark.model.Transition;

class ModelCommandsTest {
    private OpenModels models;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        models = new OpenModels(folder);
    }

    @Test
    void addsWithFreshNames() throws IOException {
        Chain chain = models.get("More", Chain.class);
        State ok = models.get("ok", State.class);
        models.execute(ModelCommands.addState(models.domain, chain, StateKind.HAZARD));
        models.execute(ModelCommands.addState(models.domain, chain, StateKind.SAFE));
        models.execute(
                ModelCommands.add(models.domain, chain, MarkovPackage.Literals.CHAIN__STATES, EcoreUtil.copy(ok)));
        assertEquals(
                List.of("State1", "State2", "Ok2"),
                chain.getStates().stream().map(State::getName).toList());
        models.execute(ModelCommands.addTransition(
                models.domain, chain, ok, chain.getStates().get(0)));
        assertEquals(StateKind.HAZARD, chain.getTransitions().get(1).getTarget().getKind());
        assertFalse(ModelCommands.addTransition(models.domain, chain, ok, models.get("otherOk", State.class))
                .canExecute());
    }

    @ParameterizedTest
    @CsvSource({
        "down, down fail step entry repair",
        "counter, counter step",
        "lambda, lambda override rule",
        "seen, seen",
        "S, S override counter ok down fail step entry repair"
    })
    void deletesWhatDepends(String id, String gone) throws IOException {
        Set<String> lost = ids();
        models.execute(ModelCommands.delete(models.domain, List.of(models.get(id, Element.class))));
        lost.removeAll(ids());
        assertEquals(Set.of(gone.split(" ")), lost);
    }

    /** Each pair is a piece of the saved files before and after; nothing else may change. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lambda  | λ   | "lambda" expression="1e>"λ" expression="1e; lambda*k>λ*k; 2*lambda>2*λ; lambda * at>λ * at; lib.lambda>lib.λ; (lambda =>(λ =
            own     | r   | name="lambda" expression="lib>name="r" expression="lib; = lambda)>= r)
            k       | n   | "k" expression>"n" expression; initial="k">initial="n"; k * 1 y>n * 1 y; , k,>, n,
            counter | n   | "k" initial>"n" initial; *k">*n"; guard="k>guard="n; k ==>n ==; [k =>[n =; rate="k>rate="n
            down    | a b | "Down">"a b"; Down>'a b'
            S       | T   | name="S">name="T"; (S>(T; lib.S>lib.T
            ok      | Up  | "ok" name="Ok>"ok" name="Up; "testOk" name="Ok>"testOk" name="Up; P.Ok>P.Up
            """)
    void renamesExactlyTheUses(String id, String name, String changes) throws IOException {
        String expected = models.saved();
        for (String change : changes.split("; ")) {
            String[] pair = change.split(">");
            assertTrue(expected.contains(pair[0]), change);
            expected = expected.replace(pair[0], pair[1]);
        }
        models.execute(ModelCommands.rename(models.domain, models.get(id, NamedElement.class), name));
        assertEquals(expected, models.saved());
    }

    @ParameterizedTest
    @CsvSource({
        "lambda, ' ', Give a name",
        "lambda, S, taken",
        "ok, Down, taken",
        "ok, failed, taken",
        "testOk, Down, taken",
        "counter, lambda, something else",
        "own, S, something else",
        "k, h, 1e-5/h"
    })
    void refusesANameThatWouldChangeAMeaning(String id, String name, String reason) {
        NamedElement element = models.get(id, NamedElement.class);
        String problem = ModelCommands.renameProblem(element, name).orElseThrow();
        assertTrue(problem.contains(reason), problem);
        assertFalse(ModelCommands.rename(models.domain, element, name).canExecute());
    }

    @Test
    void mendsADuplicateName() throws IOException {
        State down = models.get("down", State.class);
        down.setName("Ok");
        models.execute(ModelCommands.rename(models.domain, down, "Down"));
        assertEquals(
                List.of("Ok", "Down"),
                models.get("S", Chain.class).getStates().stream()
                        .map(State::getName)
                        .toList());
        assertTrue(models.saved().contains("P.Ok"));
    }

    @Test
    void settingANameRenames() throws IOException {
        models.execute(SetCommand.create(
                models.domain, models.get("lambda", Parameter.class), MarkovPackage.Literals.NAMED_ELEMENT__NAME, "λ"));
        assertEquals("2*λ", models.get("fail", Transition.class).getRate());
    }

    private Set<String> ids() {
        return ReferenceSearch.elements(models.get("model", Model.class), Element.class).stream()
                .map(Element::getId)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
