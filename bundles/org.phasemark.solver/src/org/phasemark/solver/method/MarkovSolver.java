package org.phasemark.solver.method;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.Progress;
import org.phasemark.solver.RewardCurve;
import org.phasemark.solver.RewardToFailure;
import org.phasemark.solver.ageing.AgeingSolution;
import org.phasemark.solver.cache.LazyValue;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.dense.TooManyStatesException;
import org.phasemark.solver.dense.curve.DenseSolution;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.plan.FinalSection;
import org.phasemark.solver.plan.PhasePlan;
import org.phasemark.solver.plan.PlanSection;
import org.phasemark.solver.plan.Reward;
import org.phasemark.solver.plan.StateSelection;
import org.phasemark.solver.plan.SystemSolution;
import org.phasemark.solver.proof.ChainProof;
import org.phasemark.solver.sparse.curve.SparseSolution;

/**
 * The solver's entry point. It chooses between the dense and the sparse solution, for each curve by the number of states
 * that it involves, and turns to the other one if the first cannot deliver. Rates that depend on the age have a
 * solution of their own.
 */
public final class MarkovSolver implements SystemSolution {
    /** Up to this many states full matrices take a few seconds at most. */
    private static final int DENSE_STATES = 400;

    private final PlanSection first;
    private final Interval[] initial;
    private final Method method;
    private final Progress progress;

    /** The rates, if the system is one chain that runs for ever. */
    private final Optional<SparseMatrix> endless;

    private final LazyValue<SystemSolution> dense;
    private final LazyValue<SystemSolution> sparse;

    /** How to solve a solution. */
    public enum Method {
        AUTOMATIC,
        /** Full matrices, with proven bounds, at a cost cubic in the number of states. */
        DENSE,
        /** Sparse matrices, with estimated bounds unless a result is proven afterwards. */
        SPARSE
    }

    /** A chain with these rates. The true sum of the initial probabilities must be 1. */
    public static SystemSolution ofChain(SparseMatrix rates, Interval[] initial, Progress progress) {
        return of(
                new FinalSection(new PhasePlan.Phase(rates, Optional.empty())),
                initial,
                false,
                Method.AUTOMATIC,
                progress);
    }

    /** @param unending whether the last section, if there is one, lies past the limit */
    public static SystemSolution of(
            PlanSection first, Interval[] initial, boolean unending, Method method, Progress progress) {
        return first.plan().ages()
                ? new AgeingSolution(first, initial, unending, progress)
                : new MarkovSolver(first, initial, unending, method, progress);
    }

    private MarkovSolver(PlanSection first, Interval[] initial, boolean unending, Method method, Progress progress) {
        this.first = first;
        this.initial = initial;
        this.method = method;
        this.progress = progress;
        endless = first.isLast()
                        && !unending
                        && first.plan() instanceof PhasePlan.Phase phase
                        && phase.duration().isEmpty()
                ? Optional.of(phase.rates())
                : Optional.empty();
        dense = new LazyValue<>(() -> new DenseSolution(
                first,
                initial,
                unending,
                method == Method.AUTOMATIC && !isLarge() ? DENSE_STATES : Integer.MAX_VALUE,
                progress));
        sparse = new LazyValue<>(() -> new SparseSolution(first, initial, unending, progress));
    }

    private boolean isLarge() {
        return first.plan()
                .holds(part ->
                        part instanceof PhasePlan.Phase phase && phase.rates().rows() > DENSE_STATES);
    }

    private <T> MethodFallback<T> choose(boolean large, Function<SystemSolution, T> part) {
        return choose(large, part, new LazyValue<>(() -> part.apply(sparse.get())));
    }

    private <T> MethodFallback<T> choose(boolean large, Function<SystemSolution, T> part, LazyValue<T> big) {
        LazyValue<T> small = new LazyValue<>(() -> part.apply(dense.get()));
        return switch (method) {
            case DENSE -> new MethodFallback<>(small, small, failure -> false);
            case SPARSE -> new MethodFallback<>(big, big, failure -> false);
            case AUTOMATIC ->
                large
                        ? new MethodFallback<>(big, small, failure -> true)
                        : new MethodFallback<>(small, big, TooManyStatesException.class::isInstance);
        };
    }

    @Override
    public Occupancy occupancy(StateSelection chosen) {
        LazyValue<Occupancy> big = new LazyValue<>(() -> sparse.get().occupancy(chosen));
        return new FallbackCurve.OfOccupancy(
                choose(isLarge(), solution -> solution.occupancy(chosen), big),
                endless.map(rates -> ChainProof.ofOccupancy(
                                rates, initial, () -> SparseSolution.passageOf(big.get()), progress))
                        .orElseGet(ChainProof::none));
    }

    /** In a chain, states that only a failure leads to play no part in a lifetime, and would only loosen its bounds. */
    @Override
    public Lifetime lifetime(StateSelection failed) {
        if (!(first.isLast() && first.plan() instanceof PhasePlan.Phase phase)) {
            return new FallbackCurve.OfLifetime(
                    choose(isLarge(), solution -> solution.lifetime(failed)), ChainProof.none());
        }
        SparseMatrix rates = phase.rates();
        BitSet out = failed.in(rates);
        BitSet alive = new TransitionGraph(rates.rows(), state -> out.get(state) ? new int[0] : rates.successors(state))
                .reachableFrom(TransitionGraph.support(initial));
        alive.andNot(out);
        BitSet others = TransitionGraph.complement(alive, rates.rows());
        LazyValue<Lifetime> big = new LazyValue<>(() -> sparse.get().lifetime(chain -> others));
        return new FallbackCurve.OfLifetime(
                choose(alive.cardinality() > DENSE_STATES, solution -> solution.lifetime(chain -> others), big),
                endless.isPresent()
                        ? ChainProof.ofLifetime(rates, initial, () -> SparseSolution.passageOf(big.get()), progress)
                        : ChainProof.none());
    }

    @Override
    public RewardCurve reward(Reward reward) {
        MethodFallback<RewardCurve> choice = choose(isLarge(), solution -> solution.reward(reward));
        return new RewardCurve() {
            @Override
            public Estimate at(BigFraction time) {
                return choice.ask(curve -> curve.at(time));
            }

            @Override
            public Estimate upTo(BigFraction horizon) {
                return choice.ask(curve -> curve.upTo(horizon));
            }

            @Override
            public Estimate longRun() {
                return choice.ask(RewardCurve::longRun);
            }
        };
    }

    @Override
    public RewardToFailure rewardToFailure(Reward reward, StateSelection failed) {
        MethodFallback<RewardToFailure> choice =
                choose(isLarge(), solution -> solution.rewardToFailure(reward, failed));
        return new RewardToFailure() {
            @Override
            public Estimate upTo(BigFraction horizon) {
                return choice.ask(curve -> curve.upTo(horizon));
            }

            @Override
            public Estimate total() {
                return choice.ask(RewardToFailure::total);
            }
        };
    }

    @Override
    public void followSections(int count) {
        choose(isLarge(), solution -> solution).ask(solution -> {
            solution.followSections(count);
            return solution;
        });
    }
}
