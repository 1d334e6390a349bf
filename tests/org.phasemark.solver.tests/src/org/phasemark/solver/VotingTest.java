package org.phasemark.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.special.Beta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasemark.solver.method.MarkovSolver;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.search.HazardRateReduction;
import org.phasemark.solver.voting.EqualBlocks;
import org.phasemark.solver.voting.GroupLifetime;
import org.phasemark.solver.voting.GroupOccupancy;

/**
 * A voting group against the product of its blocks. The two share no method, so small products test the groups, and
 * groups test the sparse solver on stiff products of thousands of states.
 */
class VotingTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("phasemark.seeds", 14));
    }

    private static SampleChain repaired(SampleChain block, Random random) {
        return block.arc(block.size() - 1, 0, Math.pow(10, -3 + 6 * random.nextDouble()));
    }

    private static Lifetime lifetime(int needed, List<SampleChain> blocks) {
        return new GroupLifetime(
                needed,
                blocks.stream()
                        .map(block -> new EqualBlocks<>(block.lifetime(), 1))
                        .toList(),
                Interval.ZERO,
                Progress.NONE);
    }

    private static Occupancy occupancy(int needed, List<SampleChain> blocks) {
        return new GroupOccupancy(
                needed,
                blocks.stream()
                        .map(block -> new EqualBlocks<>(block.occupancy(block.size() - 1), 1))
                        .toList(),
                Interval.ZERO,
                Progress.NONE);
    }

    private static List<SampleChain> blocks(Random random, int count, int size) {
        return Stream.generate(() -> SampleChain.random(random, size))
                .limit(count)
                .toList();
    }

    /** Up to a few times the least of the blocks' mean lives. */
    private static BigFraction time(Random random, List<SampleChain> blocks) {
        double least = blocks.stream()
                .mapToDouble(
                        block -> BoundAssertions.value(block.lifetime().mean().bounds()))
                .min()
                .orElseThrow();
        return SampleChain.hours(Math.min(1e9, least * Math.pow(10, -3 + 3.5 * random.nextDouble())));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aGroupFailsLikeItsProduct(int seed) {
        Random random = new Random(seed * 49979687L + 4);
        List<SampleChain> blocks = blocks(random, 3, 3);
        int needed = 1 + random.nextInt(3);
        BigFraction time = time(random, blocks);
        ComponentProduct product = new ComponentProduct(blocks);
        Lifetime truth = product.chain().solution(MarkovSolver.Method.DENSE).lifetime(rates -> product.shortOf(needed));
        Lifetime group = lifetime(needed, blocks);
        BoundAssertions.assertEncloses(
                truth.at(time, BoundarySide.AFTER).yes(),
                group.at(time, BoundarySide.AFTER).yes(),
                1e-12,
                "F");
        BoundAssertions.assertEncloses(
                truth.hazardAt(time, BoundarySide.AFTER), group.hazardAt(time, BoundarySide.AFTER), 1e-11, "h");
        BoundAssertions.assertEncloses(truth.mean().bounds(), group.mean().bounds(), 1e-9, "MTTF");
        BoundAssertions.assertEncloses(
                new HazardRateReduction(truth, Progress.NONE).hazardRate(time),
                new HazardRateReduction(group, Progress.NONE).hazardRate(time),
                1e-9,
                "hazard rate");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRepairedGroupIsDownLikeItsProduct(int seed) {
        Random random = new Random(seed * 67867967L + 5);
        List<SampleChain> blocks = blocks(random, 3, 3);
        BigFraction time = time(random, blocks);
        ComponentProduct product = new ComponentProduct(
                blocks.stream().map(block -> repaired(copy(block), random)).toList());
        int needed = 1 + random.nextInt(3);
        Occupancy truth =
                product.chain().solution(MarkovSolver.Method.DENSE).occupancy(rates -> product.shortOf(needed));
        Occupancy group = occupancy(needed, product.factors());
        BoundAssertions.assertEncloses(truth.longRun().yes(), group.longRun().yes(), 1e-12, "limit");
        BoundAssertions.assertEncloses(
                truth.timeSpent(time).bounds(), group.timeSpent(time).bounds(), 1e-9, "time spent");
        BoundAssertions.assertEncloses(
                truth.entries(time).bounds(), group.entries(time).bounds(), 1e-9, "entries");
    }

    private static SampleChain copy(SampleChain block) {
        SampleChain copy = new SampleChain();
        block.arcs().forEach(arc -> copy.arc(arc.from(), arc.to(), arc.rate()));
        return copy;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aLargeStiffProductFailsLikeItsGroup(int seed) {
        Random random = new Random(seed * 86028121L + 6);
        List<SampleChain> blocks = blocks(random, 5, 5);
        int needed = 1 + random.nextInt(4);
        BigFraction time = time(random, blocks);
        ComponentProduct product = new ComponentProduct(blocks);
        Lifetime large =
                product.chain().solution(MarkovSolver.Method.SPARSE).lifetime(rates -> product.shortOf(needed));
        BoundAssertions.assertEncloses(
                lifetime(needed, blocks).at(time, BoundarySide.AFTER).yes(),
                large.at(time, BoundarySide.AFTER, true),
                1e-7,
                "F");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aLargeStiffProductIsDownLikeItsGroup(int seed) {
        Random random = new Random(seed * 104395301L + 7);
        List<SampleChain> blocks = blocks(random, 6, 4);
        BigFraction time = time(random, blocks);
        ComponentProduct product = new ComponentProduct(
                blocks.stream().map(block -> repaired(copy(block), random)).toList());
        int needed = 1 + random.nextInt(6);
        Occupancy large =
                product.chain().solution(MarkovSolver.Method.SPARSE).occupancy(rates -> product.shortOf(needed));
        Occupancy group = occupancy(needed, product.factors());
        BoundAssertions.assertEncloses(group.longRun().yes(), large.longRun().yes(), 1e-8, "limit");
        BoundAssertions.assertEncloses(
                group.at(time, BoundarySide.AFTER).yes(), large.at(time, BoundarySide.AFTER, true), 1e-7, "P");
    }

    @Test
    void manyEqualBlocksAndAShock() {
        double block = -Math.expm1(-0.2);
        double voted = Beta.regularizedBeta(block, 51, 51);
        Lifetime group = new GroupLifetime(
                51,
                List.of(new EqualBlocks<>(new SampleChain().arc(0, 1, 1e-6).lifetime(), 101)),
                Interval.of(1e-19),
                Progress.NONE);
        assertEquals(
                1,
                BoundAssertions.value(group.at(new BigFraction(200_000), BoundarySide.AFTER)
                                .yes())
                        / (voted + 2e-14),
                1e-11);
    }
}
