package org.phasemark.analysis.internal.function;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.system.CountedStates;
import org.phasemark.analysis.internal.system.MeasureAspect;
import org.phasemark.analysis.internal.system.SolvedStates;
import org.phasemark.analysis.internal.unfolding.NumberedStates;
import org.phasemark.analysis.internal.unfolding.StateConditions;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.RewardCurve;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.plan.Reward;

/**
 * A reward, with its value in each state of a chain or a phased system. Its gains and its losses are solved apart, so that each keeps its
 * relative accuracy.
 */
final class RewardExpression extends SystemReward {
    private final SolvedStates states;
    private final CountedStates counted;

    private final Map<NumberedStates, Interval[]> values = new IdentityHashMap<>();
    private final Map<Reward, RewardCurve> curves = new IdentityHashMap<>();
    private final Reward positive = part(UnaryOperator.identity());
    private final Reward negative = part(Interval::negate);

    /** @param counted the states in which it is earned */
    RewardExpression(Term term, MeasuredSystem subject, CountedStates counted) {
        super(term, subject, counted);
        this.counted = counted;
        states = subject.states("take a chain or a phased system");
        List.copyOf(states.flats().values()).forEach(flat -> values(flat.states()));
    }

    SolvedStates states() {
        return states;
    }

    Interval[] values(NumberedStates chain) {
        Interval[] known = values.get(chain);
        if (known != null && known.length == chain.size()) {
            return known;
        }
        Interval[] column = new Interval[chain.size()];
        Arrays.fill(column, Interval.ZERO);
        IntFunction<EvaluationFrame> frames = StateConditions.frames(chain, frame);
        counted.selection().apply(chain).stream().forEach(state -> {
            subject.progress().checkCanceled();
            column[state] = valueIn(frames.apply(state), () -> chain.name(state));
        });
        values.put(chain, column);
        return column;
    }

    private Reward part(UnaryOperator<Interval> sign) {
        return new Reward.InStates(rates -> {
            Interval[] column = values(states.flats().get(rates).states());
            return state -> sign.apply(column[state]).max(Interval.ZERO);
        });
    }

    /** Solving the gains reaches all the chains that matter, so it is known by then whether there are losses. */
    private Estimate net(Function<Reward, Estimate> solver) {
        Estimate gained = solver.apply(positive);
        if (!hasLosses()) {
            return gained;
        }
        Estimate lost = solver.apply(negative);
        if (!gained.bounds().isFinite() && !lost.bounds().isFinite()) {
            throw new SolverException(
                    "the reward has both gains and losses without end, so it has no total; ask up to a time");
        }
        return new Estimate(gained.bounds().subtract(lost.bounds()), gained.proven() && lost.proven());
    }

    @Override
    Estimate at(BigFraction time) {
        return net(part -> curve(part).at(time));
    }

    @Override
    Estimate longRun() {
        return net(part -> curve(part).longRun());
    }

    @Override
    BoundedValue toFailure() {
        CountedStates failed = subject.event(CountedStates.FAILED);
        return subject.solve(
                new MeasureQuery(
                        "toFailure " + key(),
                        failed,
                        MeasureAspect.FIRST_PASSAGE,
                        Direction.NONE,
                        "mean first passage"),
                () -> net(part -> states.solution()
                        .rewardToFailure(part, states.selection(failed))
                        .total()));
    }

    @Override
    Function<BigFraction, Estimate> accumulation() {
        return horizon -> net(part -> curve(part).upTo(horizon));
    }

    private RewardCurve curve(Reward part) {
        return curves.computeIfAbsent(part, states.solution()::reward);
    }

    @Override
    CountedStates busy() {
        return new CountedStates("in service or earning " + key(), CountedStates.ANY.kinds(), chain -> {
            BitSet chosen = CountedStates.IN_SERVICE.selection().apply(chain);
            Interval[] column = values(chain);
            IntStream.range(0, column.length)
                    .filter(state -> !column[state].isZero())
                    .forEach(chosen::set);
            return chosen;
        });
    }

    @Override
    CountedStates event() {
        return CountedStates.ANY;
    }

    @Override
    boolean isAmount(String name) {
        return values.keySet().stream().anyMatch(chain -> chain.reward(name).isPresent());
    }
}
