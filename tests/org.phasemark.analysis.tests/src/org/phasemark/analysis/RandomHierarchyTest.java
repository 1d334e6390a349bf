package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.analysis.ModelNotation.analysis;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** No reduction that is accepted is optimistic, against the product chain of all levels. */
class RandomHierarchyTest {
    private static final int HIERARCHIES = Integer.getInteger("phasemark.hierarchies", 120);

    /** The rounding of the product chain's solution. */
    private static final double ROUNDING = 1e-11;

    private int asked;
    private int accepted;
    private int acceptedOverThreeLevels;
    private int optimistic;

    @Test
    void noAcceptedReductionIsOptimistic() {
        for (int seed = 0; seed < HIERARCHIES; seed++) {
            check(seed);
        }
        System.out.printf(
                "Of %d values of random hierarchies %d are accepted, %d of them over three levels; %d of the rest are optimistic.%n",
                asked, accepted, acceptedOverThreeLevels, optimistic);
        assertTrue(accepted > asked / 4, "too few are accepted");
        assertTrue(acceptedOverThreeLevels > 0, "none is accepted over three levels");
        assertTrue(optimistic > 0, "the hierarchies do not put the condition to the test");
    }

    private void check(int seed) {
        Random random = new Random(31L * seed * seed + 1_000_003L * seed);
        RandomHierarchy hierarchy = new RandomHierarchy(random);
        RandomHierarchy.Level first = hierarchy.block();
        RandomHierarchy.Level second = random.nextBoolean() ? first : hierarchy.block();
        List<RandomHierarchy.Level> blocks = List.of(first, second, first).subList(0, 1 + random.nextInt(3));
        boolean threeLevels = seed % 3 == 0;
        if (threeLevels) {
            RandomHierarchy.Level middle = hierarchy.parent(blocks.subList(0, Math.min(2, blocks.size())), false);
            blocks = List.of(middle, random.nextInt(3) == 0 ? middle : second).subList(0, 1 + random.nextInt(2));
        }
        boolean maintained = random.nextInt(5) == 0;
        RandomHierarchy.Level top = hierarchy.parent(blocks, maintained);
        Analysis analysis = analysis(hierarchy.text());
        for (int quarters : new int[] {1, 4}) {
            int hazard = quarters == 1 ? seed % 2 : 0;
            String question = "unreliability(" + top.name() + (hazard == 0 ? "" : ".X") + ", "
                    + quarters * RandomHierarchy.LIFE / 4 + ")";
            Evaluation found;
            try {
                found = analysis.evaluate(question);
            } catch (AnalysisException fault) {
                assertEquals(Rule.NO_FAILURE, fault.problem().rule(), fault.getMessage());
                return;
            }
            double exact = top.exact().probability(hazard, RandomHierarchy.LIFE / 4, quarters);
            boolean tooLow = found.quantity().upper() < exact * (1 - ROUNDING);
            asked++;
            if (found.warnings().stream().anyMatch(warning -> warning.rule() == Rule.UNPROVEN_REDUCTION)) {
                optimistic += tooLow ? 1 : 0;
            } else {
                assertFalse(
                        tooLow,
                        () -> "seed " + seed + ": " + question + " is " + found.quantity() + ", not " + exact + "\n"
                                + hierarchy.text());
                accepted++;
                acceptedOverThreeLevels += threeLevels ? 1 : 0;
            }
        }
    }
}
