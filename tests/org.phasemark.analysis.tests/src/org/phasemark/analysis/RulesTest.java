package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.analysis.Checks.assertFound;
import static org.phasemark.analysis.Checks.assertQuantity;
import static org.phasemark.analysis.Checks.messages;
import static org.phasemark.analysis.Models.analysis;
import static org.phasemark.analysis.Models.blocks;
import static org.phasemark.analysis.Models.chain;
import static org.phasemark.analysis.Models.counter;
import static org.phasemark.analysis.Models.example;
import static org.phasemark.analysis.Models.extension;
import static org.phasemark.analysis.Models.group;
import static org.phasemark.analysis.Models.limit;
import static org.phasemark.analysis.Models.measure;
import static org.phasemark.analysis.Models.observe;
import static org.phasemark.analysis.Models.override;
import static org.phasemark.analysis.Models.parameters;
import static org.phasemark.analysis.Models.phase;
import static org.phasemark.analysis.Models.phased;
import static org.phasemark.analysis.Models.repeat;
import static org.phasemark.analysis.Models.sil;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.impl.EValidatorRegistryImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasemark.model.MarkovFactory;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.MatrixEntry;
import org.phasemark.model.Model;

/** Each rule on a model that breaks it. */
class RulesTest {
    private static final String REPAIRED = chain("C", "Up Down:dangerous", "Up -> Down @ 1e-3", "Down -> Up @ 0.1");

    private static final Options READING = Options.DEFAULT.withReader((element, monitor) -> {
        if (element.getLocation().endsWith(".tra")) {
            throw new IOException("c.tra:1: no header");
        }
        return new ExplicitChain.Builder()
                .initial(0, 1)
                .warning("c.csv:9: looks cut off")
                .build(1, state -> "Only");
    });

    /** A model, and the words with which the rule must name the element, the fault and the cure. */
    record Case(Rule rule, String words, List<String> parts) {
        Model model() {
            return Models.model(parts.toArray(String[]::new));
        }

        @Override
        public String toString() {
            return rule.id() + ": " + words;
        }
    }

    private static Case of(Rule rule, String words, String... parts) {
        return new Case(rule, words, List.of(parts));
    }

    private static String failingAt(String rate) {
        return chain("C", "Ok Lost:hazard", "Ok -> Lost @ " + rate);
    }

    private static String asking(String expression) {
        return measure("M", expression, "");
    }

    static List<Case> cases() {
        return List.of(
                of(Rule.UNREADABLE_FILE, "c.tra:1: no header", chain("C", "<external location='c.tra'/>")),
                of(Rule.DOUBTFUL_FILE, "c.csv:9: looks cut off", chain("C", "<external location='c.csv'/>")),
                of(Rule.BROKEN_IMPORT, "missing.markov", "<imports location='missing.markov'/>"),
                of(
                        Rule.BROKEN_REFERENCE,
                        "the state Lost in Unit is no part of C; choose one that is",
                        Models.UNIT,
                        chain("C", "Ok", "Ok -> Unit.Lost @ 1")),
                of(
                        Rule.BROKEN_REFERENCE,
                        "Base of chain C: it cannot be found as B in missing.markov",
                        chain("C", "<base href='missing.markov#B'/>")),
                of(
                        Rule.MISSING_VALUE,
                        "Rate of transition Ok → Lost in C: it is empty; enter an expression",
                        failingAt("")),
                of(
                        Rule.MISSING_VALUE,
                        "Chain C: it has no state; add one",
                        "<systems xsi:type='markov:Chain' name='C'/>"),
                of(
                        Rule.MISSING_VALUE,
                        "give β",
                        Models.UNIT,
                        group("G", "needed='1' commonCauseRate='1e-4'", blocks("Unit", 2))),
                of(Rule.MISSING_VALUE, "give a mission time", Models.UNIT, sil("Unit", 1, "high", "")),
                of(Rule.MISSING_VALUE, "choose a SIL from 1 to 4", Models.UNIT, sil("Unit", 5, "low", "1")),
                of(
                        Rule.DUPLICATE_NAME,
                        "Measure M: the name is taken by the parameter M; rename one",
                        parameters("M = 1"),
                        asking("2")),
                of(Rule.SYNTAX, "Rate of transition Ok → Lost in C, column 2: Write a power with ^", failingAt("2**3")),
                of(
                        Rule.UNKNOWN_NAME,
                        "column 3: unknown name lamda; did you mean lambda?",
                        parameters("lambda = 1"),
                        failingAt("2*lamda")),
                of(
                        Rule.WRONG_TYPE,
                        "mttr is a time, but a rate is needed; for its inverse write 1/(mttr)",
                        parameters("mttr = 8 h"),
                        failingAt("mttr")),
                of(
                        Rule.WRONG_TYPE,
                        "1/2 y is a rate, but a time is needed",
                        REPAIRED,
                        phased("P", "1", phase("C", "1/2 y"))),
                of(
                        Rule.CYCLE,
                        "Parameter a: it depends on itself, a → b → a; break the cycle",
                        parameters("a = b", "b = a")),
                of(Rule.CYCLE, "A → B → A", extension("A", "B", "One"), extension("B", "A", "Two")),
                of(Rule.BAD_VALUE, "Measure M, column 1: division by zero", asking("1/0")),
                of(
                        Rule.BAD_VALUE,
                        "it is 3; give a whole number from 1 to 2",
                        Models.UNIT,
                        group("G", "needed='3'", blocks("Unit", 2))),
                of(
                        Rule.BAD_VALUE,
                        "follows a repetition that never ends",
                        REPAIRED,
                        phased("P", "1", repeat("forever", phase("C", "1")), phase("C", "1"))),
                of(Rule.BAD_RATE, "it is -1; a rate is finite and not negative", failingAt("-1")),
                of(Rule.BAD_RATE, "a rate is finite", failingAt("exp(1000)")),
                of(
                        Rule.INITIAL_SUM,
                        "Chain C: the initial probabilities sum to 0.9; make them sum to 1",
                        chain("C", "A=0.5 B=0.4")),
                of(Rule.INITIAL_SUM, "sum to 1 − 1e-20", chain("C", "A=0.5 B=0.5-1e-20")),
                of(
                        Rule.LEAVES_HAZARD,
                        "Transition Lost → Ok in C: a hazard state is never left; remove the transition, or make Lost dangerous",
                        chain("C", "Ok Lost:hazard", "Ok -> Lost @ 1", "Lost -> Ok @ 1")),
                of(
                        Rule.LEAVES_HAZARD,
                        "the hazard state Lost leads to Ok",
                        Models.UNIT,
                        phased("P", "2", phase("Unit", "1", "Lost -> Ok"))),
                of(
                        Rule.NO_FAILURE,
                        "C cannot reach a dangerous or hazard state; give its failure states that kind",
                        chain("C", "Ok Lost", "Ok -> Lost @ 1"),
                        asking("hazardRate(C)")),
                of(
                        Rule.COUNTER_RANGE,
                        "the counter k would be -1, but its range is 0 to 2; add a guard",
                        chain("C", counter("k", "2", "2"), "Ok", "Ok -> Ok @ 1 | k += -1")),
                of(
                        Rule.BAD_DURATION,
                        "Duration of phase Run in P, column 1: it is 0; give a definite, finite time above zero",
                        REPAIRED,
                        phased("P", "1", phase("C", "0"))),
                of(
                        Rule.BAD_DURATION,
                        "Mission time of requirement Target",
                        Models.AGEING,
                        sil("Ageing", 4, "continuous", "0")),
                of(
                        Rule.BAD_PROBABILITY,
                        "it is 1.5; a probability is from 0 to 1",
                        REPAIRED,
                        phased("P", "2", phase("C", "1", "Down -> Up @ 1.5"))),
                of(
                        Rule.ROW_SUM,
                        "the row of Down sums to 0.9; its probabilities must sum to 1",
                        REPAIRED,
                        phased("P", "2", phase("C", "1", "Down -> Up @ 0.9"))),
                of(
                        Rule.NO_COUNTERPART,
                        "Unit, which runs next, has no state Up; add it there",
                        REPAIRED,
                        Models.UNIT,
                        phased("P", "1", phase("C", "1"), phase("Unit", "1"))),
                of(
                        Rule.IMPOSSIBLE_OBSERVATION,
                        "it cannot hold at the end of the phase; observe an event that can",
                        REPAIRED,
                        phased("P", "1", phase("C", "1", observe("Up and Down")), phase("C", "1"))),
                of(
                        Rule.BEYOND_LIMIT,
                        "C uses hazardRate(Ageing, 100), which holds only up to 100 h, not for 101 h; raise that limit",
                        Models.AGEING,
                        failingAt("hazardRate(Ageing, 100)"),
                        asking("pfd(C, 101)")),
                of(
                        Rule.COVERAGE_SUM,
                        "the coverages add up to 1.1; disjoint tests cover at most 1",
                        asking("testCascade(1e-6, 1 y, 1, 0.9, 0, 2, 0.2, 0)")),
                of(
                        Rule.TOO_LARGE,
                        "it has 3000 blocks; give it 1 to 2000",
                        Models.UNIT,
                        group("G", "needed='1'", blocks("Unit", 1500), blocks("Unit", 1500))),
                of(
                        Rule.UNSOLVABLE,
                        "the last phase ends at 1 h, before 2 h; ask for an earlier time",
                        REPAIRED,
                        phased("P", "1", phase("C", "1")),
                        asking("pfd(P, 2)")),
                of(
                        Rule.REQUIREMENT_VIOLATED,
                        "Unit misses SIL 1: hazard rate 0.001/h over 1 y, limit 1e-5/h (reaches no SIL)",
                        Models.UNIT,
                        sil("Unit", 1, "continuous", "1 y")),
                of(Rule.REQUIREMENT_UNDECIDED, "the bounds straddle the limit", limit("sqrt(2)^2", "atMost", "2")),
                of(
                        Rule.CANNOT_FAIL,
                        "C cannot reach a dangerous or hazard state",
                        chain("C", "Ok Off:safe", "Ok -> Off @ 1"),
                        asking("pfd(C, 1)")),
                of(
                        Rule.NO_PATH_TO_FAILURE,
                        "in C the state Off has no path to failure",
                        chain("C", "Ok Off:safe Lost:hazard", "Ok -> Off @ 1", "Ok -> Lost @ 1"),
                        asking("hazardRate(C, 1)")),
                of(
                        Rule.UNREACHABLE_STATE,
                        "State Idle in C: nothing leads to it from an initial state; add a transition to it, or remove it",
                        chain("C", "Ok Idle")),
                of(
                        Rule.SELF_LOOP,
                        "Transition Ok → Ok in C: it changes nothing; remove it",
                        chain("C", "Ok", "Ok -> Ok @ 1")),
                of(
                        Rule.UNUSED_PARAMETER,
                        "Parameter idle: no expression in this file reads it; use it, or remove it",
                        parameters("idle = 1"),
                        Models.UNIT),
                of(
                        Rule.UNUSED_PARAMETER,
                        "Unit does not depend on this x, so its new value has no effect",
                        parameters("x = 1"),
                        Models.UNIT,
                        asking("x*mttf(Unit(x = 2))")),
                of(
                        Rule.UNUSED_PARAMETER,
                        "Override of x of block Unit in G: Unit does not depend on this x",
                        parameters("x = 1"),
                        Models.UNIT,
                        group("G", "needed='x'", blocks("Unit", 2, override("x", "2")))),
                of(
                        Rule.UNPROVEN_REDUCTION,
                        "the parent has repair",
                        Models.AGEING,
                        chain(
                                "C",
                                "Up Down:safe Lost:hazard",
                                "Up -> Down @ hazardRate(Ageing, 1 y)",
                                "Down -> Up @ 0.1",
                                "Down -> Lost @ 1e-3")),
                of(
                        Rule.DILUTED_PFH,
                        "has already failed for 99.4 % of the time; model its repair",
                        Models.UNIT,
                        sil("Unit", 1, "high", "20 y")),
                of(
                        Rule.LINEAR_APPROXIMATION,
                        "10001 h is more than MTTF/100 = 10000 h; use dualHazardRate",
                        asking("en50129(1e-6, 10001)")),
                of(Rule.WIDE_BOUNDS, "it is only known to lie within [1, 2]", asking("floor(sqrt(2)^2)")));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void isReportedAtAnElementAndThroughTheDiagnostician(Case broken) {
        Model model = broken.model();
        Results results = Analysis.of(model, READING).run();
        Problem problem = assertFound(broken.rule(), broken.words(), results.problems());
        assertTrue(problem.element().isPresent() && problem.line() > 0, problem::toString);
        assertEquals(
                problem.severity() == Severity.WARNING && results.requirements().isEmpty(),
                results.passes(),
                () -> messages(results.problems()).toString());

        EValidator.Registry registry = new EValidatorRegistryImpl();
        registry.put(MarkovPackage.eINSTANCE, new MarkovValidator(READING));
        List<Diagnostic> diagnostics =
                new Diagnostician(registry).validate(model).getChildren();
        assertEquals(
                results.problems().stream()
                        .map(found -> List.of(
                                found.message(),
                                found.element().orElseThrow(),
                                found.severity() == Severity.ERROR ? Diagnostic.ERROR : Diagnostic.WARNING))
                        .toList(),
                diagnostics.stream()
                        .map(found ->
                                List.of(found.getMessage(), found.getData().get(0), found.getSeverity()))
                        .toList());
    }

    @Test
    void everyRuleHasACase() {
        assertEquals(EnumSet.allOf(Rule.class), cases().stream().map(Case::rule).collect(Collectors.toSet()));
    }

    static List<Case> curable() {
        return cases().stream()
                .filter(broken -> !cures(broken.model(), broken).isEmpty())
                .toList();
    }

    private static List<Cure> cures(Model model, Case broken) {
        return assertFound(
                        broken.rule(),
                        broken.words(),
                        Analysis.of(model, READING).run().problems())
                .cures();
    }

    @Test
    void theRulesThatAnEditCanMendOfferOne() {
        assertEquals(
                EnumSet.of(
                        Rule.UNKNOWN_NAME,
                        Rule.LEAVES_HAZARD,
                        Rule.ROW_SUM,
                        Rule.UNREACHABLE_STATE,
                        Rule.SELF_LOOP,
                        Rule.UNUSED_PARAMETER,
                        Rule.UNPROVEN_REDUCTION),
                curable().stream().map(Case::rule).collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @MethodSource("curable")
    void theFirstCureLeavesNoProblem(Case broken) {
        Model model = broken.model();
        apply(cures(model, broken).get(0));
        assertEquals(List.of(), messages(Analysis.of(model).run().problems()));
    }

    static void apply(Cure cure) {
        if (cure instanceof Cure.SetExpression edit) {
            edit.element().eSet(edit.attribute(), edit.expression());
        } else if (cure instanceof Cure.CompleteRow row) {
            MatrixEntry entry = MarkovFactory.eINSTANCE.createMatrixEntry();
            entry.setSource(row.source());
            entry.setTarget(row.target());
            entry.setProbability(row.probability());
            row.matrix().getEntries().add(entry);
        } else {
            EcoreUtil.delete(((Cure.Remove) cure).element());
        }
    }

    @Test
    void aFaultDoesNotStopTheOtherMeasures() {
        Results results = analysis(
                        Models.UNIT, failingAt("-1"), measure("Bad", "mttf(C)", ""), measure("Good", "mttf(Unit)", ""))
                .run();
        assertEquals(1, results.problems().size());
        assertTrue(results.measures().get(0).evaluation().isEmpty());
        assertQuantity(
                1000, results.measures().get(1).evaluation().orElseThrow().quantity(), "Good");
    }

    /** Editors save models in which anything may still be missing. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "railway/level-crossing",
                "railway/nmr",
                "process/proof-test",
                "process/voting",
                "reactor/macro-model"
            })
    void aModelWithAnyOneFeatureUnsetYieldsProblemsAndNoCrash(String name) {
        Model model = example(name + ".markov").model();
        List<EObject> elements = new ArrayList<>();
        model.eAllContents().forEachRemaining(elements::add);
        Options options = Options.DEFAULT.withCache(new ResultCache());
        Random random = new Random(2);
        for (int trial = 0; trial < 12; trial++) {
            EObject element = elements.get(random.nextInt(elements.size()));
            List<EStructuralFeature> set = element.eClass().getEAllStructuralFeatures().stream()
                    .filter(feature -> !feature.isMany()
                            && element.eIsSet(feature)
                            && feature.getEContainingClass() != MarkovPackage.Literals.ELEMENT)
                    .toList();
            for (EStructuralFeature feature : set) {
                Object old = element.eGet(feature);
                element.eUnset(feature);
                assertDoesNotThrow(() -> Analysis.of(model, options).run(), feature.getName() + " of " + element);
                element.eSet(feature, old);
            }
        }
    }
}
