package org.phasemark.design.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.MissionTime;
import org.phasemark.design.editing.ToolRefusedException;
import org.phasemark.design.live.DiagramLabels;
import org.phasemark.design.live.DiagramValues;
import org.phasemark.design.sirius.RepresentationKind;
import org.phasemark.design.ui.RepresentationTarget;
import org.phasemark.model.Chain;
import org.phasemark.model.Comparison;
import org.phasemark.model.CounterStep;
import org.phasemark.model.Element;
import org.phasemark.model.LimitRequirement;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MatrixEntry;
import org.phasemark.model.Parameter;
import org.phasemark.model.Phase;
import org.phasemark.model.PhasedSystem;
import org.phasemark.model.Repetition;
import org.phasemark.model.SilRequirement;
import org.phasemark.model.State;
import org.phasemark.model.Transition;
import org.phasemark.model.VotingGroup;

class ServicesTest {
    private final PlantModels plant = new PlantModels();
    private final ContentServices contents = new ContentServices();
    private final ToolServices tools = new ToolServices();
    private final Chain pump = plant.get(Chain.class, "Pump");
    private final Phase year = plant.get(Phase.class, "year");

    @Test
    void aChainShowsWhatItInherits() {
        Chain worn = plant.get(Chain.class, "Worn");
        assertEquals(pump.getStates(), contents.states(worn));
        assertEquals(3, contents.transitions(worn).size());
        assertEquals(List.of("spares from 2", "lambda = 3*lambda"), PlantModels.labels(contents.details(worn)));
        assertEquals("\n[spares > 0]\nspares − 1", DiagramLabels.conditions(plant.get(Transition.class, "swap")));
    }

    @Test
    void eachUseHasOneArrow() {
        assertEquals(List.of(pump), contents.uses(plant.get(Chain.class, "Plant")));
        assertEquals(List.of(pump), contents.uses(plant.get(PhasedSystem.class, "Tested")));
        assertEquals(List.of(), contents.uses(plant.get(Chain.class, "Worn")));
        assertEquals(List.of(), contents.uses(plant.get(VotingGroup.class, "Pair")));
        assertEquals(List.of("2 × Pump"), PlantModels.labels(contents.blocks(plant.model)));
        assertEquals(List.of("Site", "Pump"), PlantModels.labels(contents.systems(plant.site)));
    }

    @Test
    void aRateLeadsToItsSystemThroughParametersAndImports() {
        assertEquals(Optional.of(pump), NavigationServices.destination((Element)
                plant.site.eResource().getEObject("lose")));
        Transition lose = plant.get(Transition.class, "lose");
        tools.edit(plant.get(Parameter.class, "mu"), "mu = mu + 1/mttf(Pair)", plant.model);
        tools.edit(lose, "2*mu", plant.model);
        assertEquals(Optional.of(plant.get(VotingGroup.class, "Pair")), NavigationServices.destination(lose));
        tools.edit(lose, "2*(", plant.model);
        assertEquals(Optional.empty(), NavigationServices.destination(lose));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        ok     | Fine                        | Fine
        fail   | 2*lambda                    | Ok → Hidden: 2*lambda
        lambda | λ=if(mu >= 1, 2, 3)         | λ = if(mu >= 1, 2, 3)
        lambda | 'a = b' = 2                 | a = b = 2
        spares | k = 5                       | k from 5
        wear   | mu = 2*mu                   | mu = 2*mu
        pumps  | 3                           | 3 × Pump
        Tested | Checked, 2*6 times          | Checked, 2*6 times
        Tested | Once                        | Once
        target | sil 3 over 10 y             | Target: SIL 3 for Pump over 10 y
        target | SIL 2, low demand over 1 y  | Target: SIL 2 for Pump over 1 y
        target | 2                           | Target: SIL 2 for Pump
        """)
    void textTypedInPlaceIsTakenAndReadsBack(String id, String text, String label) {
        Element element = plant.get(Element.class, id);
        tools.edit(element, text, plant.model);
        assertEquals(label, DiagramLabels.of(element));
        tools.edit(element, tools.editText(element), plant.model);
        assertEquals(label, DiagramLabels.of(element));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ok     | Hidden      | The name Hidden is taken.
        lambda | mu = 1      | The name mu is taken.
        lambda | 1e-5        | "1e-5" was not taken. Write it like this: lambda = 1e-5
        lambda | lambda == 1 | "lambda == 1" was not taken. Write it like this: lambda = 1e-5
        wear   | nu = 1      | There is no parameter named nu.
        target | SIL 5       | "SIL 5" was not taken. Write it like this: SIL 4, or SIL 2, low demand over 20 y
        """)
    void textThatWillNotDoIsRefusedWithTheReason(String id, String text, String reason) {
        Element element = plant.get(Element.class, id);
        assertEquals(
                reason,
                assertThrows(ToolRefusedException.class, () -> DirectEditing.command(plant.domain, element, text))
                        .getMessage());
    }

    @Test
    void aLimitIsSplitAtItsOutermostComparison() {
        LimitRequirement limit = (LimitRequirement) tools.add(pump, "LimitRequirement", plant.model);
        tools.edit(limit, "probability(Worn.Ok[spares > 0], 1 y) ≥ if(mu < 1, 0.9, 0.8)", plant.model);
        assertEquals("probability(Worn.Ok[spares > 0], 1 y)", limit.getMeasure());
        assertEquals(Comparison.AT_LEAST, limit.getComparison());
        assertEquals("if(mu < 1, 0.9, 0.8)", limit.getLimit());
    }

    @Test
    void renamingRewritesOtherFiles() {
        tools.edit(plant.get(Parameter.class, "lambda"), "λ = 2e-5", plant.model);
        assertEquals(
                "lib.λ + hazardRate(lib.Pump, 1 y)",
                ((Transition) plant.site.eResource().getEObject("lose")).getRate());
    }

    @Test
    void anAdditionGoesToTheNearestElementThatCanHoldIt() {
        State state = pump.getStates().get(0);
        assertSame(pump, tools.add(state, "Counter", plant.model).eContainer());
        assertSame(plant.model, tools.add(state, "Parameter", plant.model).eContainer());
        assertEquals("Pump", ((SilRequirement) tools.add(state, "SilRequirement", plant.model)).getSystem());
        assertSame(pump, ((Phase) tools.add(year, "Phase", plant.model)).getChain());
        assertEquals(
                "That does not belong to Ok: click a phase.",
                assertThrows(
                                ToolRefusedException.class,
                                () -> PaletteCommands.command(plant.domain, state, Literals.OBSERVATION))
                        .getMessage());
    }

    @Test
    void stagesMoveWithinAndBetweenSequences() {
        Repetition repetition = (Repetition) tools.add(year, "Repetition", plant.model);
        Phase inner = (Phase) tools.add(repetition, "Phase", plant.model);
        tools.shift(year, -1);
        assertEquals(List.of(repetition), contents.next(year));
        tools.shift(year, 1);
        assertEquals(List.of(year), contents.next(repetition));
        tools.follow(inner, year);
        assertEquals(List.of(inner, year), repetition.getStages());
        assertFalse(tools.canFollow(inner, repetition));
    }

    @ParameterizedTest
    @CsvSource({
        "-1, k − 1",
        "2, k + 2",
        "- n, k − n",
        "-(n + 1), k − (n + 1)",
        "-n + 1, k + (-n + 1)",
        "-(n) + (1), k + (-(n) + (1))",
        "'', k + ?"
    })
    void aStepReadsAsTheCountersNextValue(String change, String text) {
        CounterStep step = plant.get(CounterStep.class, "use");
        step.getCounter().setName("k");
        step.setChange(change);
        assertEquals(text, DiagramLabels.of(step));
    }

    @Test
    void aCellKeepsItsGuard() {
        MatrixEntry entry = plant.get(MatrixEntry.class, "find");
        entry.setGuard("mu > 0");
        assertEquals("1 [mu > 0]", new StyleServices().cell(entry.getSource(), entry.getTarget(), year));
        tools.setCell(entry.getSource(), entry.getTarget(), year, "0.9 [mu > 0]");
        assertEquals("0.9", entry.getProbability());
        assertEquals("mu > 0", entry.getGuard());
    }

    @Test
    void computedTextsAreThoseOfTheShownChain() {
        Analysis analysis = Analysis.of(plant.model);
        Transition fail = plant.get(Transition.class, "fail");
        assertEquals("= 1e-5/h", DiagramValues.RATES.texts(analysis, pump).get(fail));
        assertEquals(
                "= 3e-5/h",
                DiagramValues.RATES
                        .texts(analysis, plant.get(Chain.class, "Worn"))
                        .get(fail));
        // exp(−1e-5 · 175200)
        assertEquals(
                "P = 0.1734", DiagramValues.PROBABILITIES.texts(analysis, pump).get(fail.getSource()));
    }

    @Test
    void aProbabilityNearOneDoesNotRoundToOne() {
        tools.edit(plant.get(Parameter.class, "lambda"), "lambda = 1e-10", plant.model);
        // exp(−1e-10 · 175200) = 0.99998248
        assertEquals(
                "P = 0.999982",
                DiagramValues.PROBABILITIES
                        .texts(Analysis.of(plant.model), pump)
                        .get(pump.getStates().get(0)));
    }

    @Test
    void aLimitRequirementGivesTheMissionTimeToo() {
        tools.delete(plant.get(Element.class, "target"), plant.model);
        assertEquals(Optional.empty(), MissionTime.forProbabilities(pump));
        tools.edit(
                tools.add(plant.model, "LimitRequirement", plant.model),
                "2*hazardRate(Pump, 3*4 y) < 1e-4",
                plant.model);
        assertEquals(Optional.of("3*4 y"), MissionTime.forProbabilities(pump));
    }

    @Test
    void aHazardRateIsRoundedUp() {
        tools.edit(plant.get(Parameter.class, "lambda"), "lambda = 1.231e-5", plant.model);
        assertEquals(
                "≤ 1.24e-5/h over 20 y",
                DiagramValues.HAZARD_RATE.texts(Analysis.of(plant.model), pump).get(pump));
    }

    @Test
    void aRowThatDoesNotSumToOneStandsOut() {
        MatrixEntry entry = plant.get(MatrixEntry.class, "find");
        entry.setProbability("1 - 1e-9");
        Map<Element, String> sums = DiagramValues.ROW_SUMS.texts(Analysis.of(plant.model), year);
        assertEquals(
                List.of("1", "0.999999999 ≠ 1", "1"),
                pump.getStates().stream().map(sums::get).toList());
    }

    @Test
    void aRowWithAGuardClaimsNoSum() {
        MatrixEntry entry = plant.get(MatrixEntry.class, "find");
        entry.setGuard("mu > 0");
        assertEquals(
                "by guard",
                DiagramValues.ROW_SUMS.texts(Analysis.of(plant.model), year).get(entry.getSource()));
    }

    @Test
    void anElementIsShownWhereItIsDrawn() {
        assertEquals(
                new RepresentationTarget(RepresentationKind.HIERARCHY, plant.model),
                RepresentationTarget.of(plant.model));
        assertEquals(
                RepresentationKind.CHAIN, RepresentationTarget.of(plant.site).kind());
        assertEquals(
                new RepresentationTarget(RepresentationKind.MATRIX, year),
                RepresentationTarget.showing(plant.get(Element.class, "find")));
        assertEquals(
                new RepresentationTarget(RepresentationKind.CHAIN, plant.get(Chain.class, "Worn")),
                RepresentationTarget.showing(plant.get(Element.class, "use")));
        assertEquals(
                RepresentationKind.PHASES, RepresentationTarget.showing(year).kind());
        assertEquals(
                RepresentationKind.PARAMETERS,
                RepresentationTarget.showing(plant.get(Element.class, "mu")).kind());
    }
}
