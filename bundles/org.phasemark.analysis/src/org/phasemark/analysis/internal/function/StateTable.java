package org.phasemark.analysis.internal.function;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.StateFigures;
import org.phasemark.analysis.StateListing;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.system.ChainInstance;
import org.phasemark.analysis.internal.system.CountedStates;
import org.phasemark.analysis.internal.system.SolvedStates;
import org.phasemark.analysis.internal.unfolding.ExternalStateSpace;
import org.phasemark.analysis.internal.unfolding.NumberedStates;
import org.phasemark.analysis.internal.unfolding.UnfoldedChain;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Dimension;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.analysis.internal.value.ValueUseRules;
import org.phasemark.model.Chain;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;
import org.phasemark.model.scope.SystemStructure;

/** The figures of each state of a chain or a phased system. */
public record StateTable(MeasuredSystem subject) {
    /** Each row takes solutions of its own, so a chain from a file with more states is listed by its labels. */
    private static final int MOST_STATES = 200;

    /** @param place that of the time */
    public List<StateFigures> upTo(List<String> names, BoundedValue time, ProblemLocation place) {
        BoundedValue horizon = horizon(time, place);
        return names.stream().map(name -> row(name, horizon)).toList();
    }

    /** @param written the expression of the time */
    public StateListing listing(String written, BoundedValue time, ProblemLocation place) {
        SolvedStates solved = subject.states("take one of the chains that it is made of");
        // The end is written as a fraction, since a decimal might lie just beyond it.
        String end = horizon(time, place)
                .exact()
                .flatMap(subject.instance().occupancy(CountedStates.FAILED)::endBy)
                .map(hours -> hours.getNumerator() + " h/" + hours.getDenominator())
                .orElse(written);
        Collection<UnfoldedChain> flats = solved.flats().values();
        return new StateListing(
                List.copyOf(names(solved)),
                flats.stream()
                        .anyMatch(flat ->
                                flat.states() instanceof ExternalStateSpace states && states.size() > MOST_STATES),
                flats.stream().mapToInt(flat -> flat.states().size()).sum(),
                end);
    }

    private static BoundedValue horizon(BoundedValue time, ProblemLocation place) {
        BoundedValue horizon = ValueUseRules.asInput(time, Dimension.TIME, place);
        if (!BoundedValue.ZERO.isBelow(horizon) || !horizon.isBelow(MeasuredSystem.LATEST)) {
            throw place.fault(Rule.BAD_VALUE, "it is " + horizon + "; give a finite time above zero");
        }
        return horizon;
    }

    private Set<String> names(SolvedStates solved) {
        Set<String> names = new LinkedHashSet<>();
        for (Chain chain : SystemStructure.of(subject.use().system()).chains()) {
            Chains.states(chain).forEach(state -> names.add(Names.normalize(state.getName())));
        }
        for (UnfoldedChain flat : solved.flats().values()) {
            if (flat.states() instanceof ExternalStateSpace states) {
                Stream<String> own = states.size() > MOST_STATES
                        ? states.labels().stream()
                        : IntStream.range(0, states.size()).mapToObj(states::name);
                own.map(Names::normalize).forEach(names::add);
            }
        }
        return names;
    }

    private StateFigures row(String name, BoundedValue horizon) {
        MeasuredSystem state = subject.narrowedTo(name);
        return new StateFigures(
                name,
                OccupancyFunctions.at(state, CountedStates.ANY, horizon).quantity(),
                ValueArithmetic.multiply(OccupancyFunctions.mean(state, CountedStates.ANY, horizon), horizon)
                        .quantity(),
                FrequencyFunctions.entries(state, horizon).quantity());
    }

    /** The value of a reward in each state of a chain, and 0 outside those to which it is narrowed. */
    public double[] rewards(Term reward) {
        if (!(subject.instance() instanceof ChainInstance)) {
            throw subject.call()
                    .fault(Rule.WRONG_TYPE, subject.name() + " is not one chain with named states; take a chain");
        }
        RewardExpression earned = new RewardExpression(reward, subject, subject.event(CountedStates.ANY));
        NumberedStates states =
                earned.states().flats().values().iterator().next().states();
        return Arrays.stream(earned.values(states))
                .mapToDouble(value -> value.middle().doubleValue())
                .toArray();
    }
}
