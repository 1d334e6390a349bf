package org.phasemark.analysis.internal.system;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.TreeCause;
import org.phasemark.analysis.internal.language.ExpressionAttributes;
import org.phasemark.model.StateKind;
import org.phasemark.model.tree.BasicEvent;
import org.phasemark.model.tree.EventLaw;
import org.phasemark.model.tree.TreePackage.Literals;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.bdd.Polarity;
import org.phasemark.solver.number.Real;

/**
 * The events that cause a top event alone. What is certain at the start is no fault, and so cannot be a second one. Nor is
 * the repair of such an event, so a fault is tried both before and after that.
 */
public final class SinglePoints {
    /** Each passing event that acts both ways doubles the trials. */
    private static final int BOTH_WAYS_LIMIT = 10;

    private final TreeInstance.Solved tree;
    private final BitSet certain = new BitSet();

    /** Those of the certain events that end by a repair. */
    private final BitSet repaired = new BitSet();

    /** The events that may begin or end while all goes on working, which may or may not be a fault. */
    private final BitSet unclear = new BitSet();

    private final Optional<BitSet> found;

    SinglePoints(TreeInstance.Solved tree) {
        this.tree = tree;
        tree.read().forEach(this::classify);
        found = alone(repaired);
    }

    private void classify(int index, TreeExpansion.Variable variable) {
        certain.set(
                index,
                !Real.ONE.isAbove(variable.curve()
                        .at(BigFraction.ZERO, BoundarySide.AFTER)
                        .yes()
                        .upper()));
        if (variable.bound() instanceof BoundEvent.OfSystem other
                && other.states().kinds().contains(StateKind.OPERATIONAL)) {
            unclear.set(
                    index,
                    certain.get(index)
                            ? variable.curve().recovers()
                                    && mayWorkIn(
                                            other.instance(), other.states().complement())
                            : mayWorkIn(other.instance(), other.states()));
        } else if (certain.get(index)) {
            repaired.set(index, variable.curve().recovers());
        } else {
            BasicEvent event = variable.event();
            unclear.set(
                    index,
                    event.getLaw() == EventLaw.TESTED
                            && event.isUnavailableDuringTest()
                            && ExpressionAttributes.isSet(event, Literals.BASIC_EVENT__TEST_DURATION));
        }
    }

    private static boolean mayWorkIn(SystemInstance system, CountedStates states) {
        return !(system instanceof ChainInstance || system instanceof PhasedInstance)
                || system.canReach(states.and(CountedStates.UP.key(), CountedStates.UP.selection()), true);
    }

    /** Empty if the top event needs no event at all. A passing event that acts one way is taken at its worst. */
    private Optional<BitSet> alone(BitSet passing) {
        BitSet holding = (BitSet) certain.clone();
        passing.stream().forEach(index -> holding.set(index, tree.solution().polarity(index) == Polarity.POSITIVE));
        int[] both = passing.stream()
                .filter(index -> tree.solution().polarity(index) == Polarity.BOTH)
                .toArray();
        if (both.length > BOTH_WAYS_LIMIT) {
            throw new SolverException("more than " + BOTH_WAYS_LIMIT
                    + " events may change without a fault, and are used both with and without a negation, so the single points"
                    + " cannot be found; make them house events");
        }
        BitSet all = new BitSet();
        for (int choice = 0; choice < 1 << both.length; choice++) {
            for (int i = 0; i < both.length; i++) {
                holding.set(both[i], (choice >> i & 1) == 0);
            }
            if (tree.formula().holds(holding)) {
                return Optional.empty();
            }
            all.or(tree.formula().trueAlone(holding));
        }
        return Optional.of(all);
    }

    /** Empty if the top event holds without any fault. */
    public Optional<List<TreeCause>> causes() {
        return found.map(this::causesOf);
    }

    private List<TreeCause> causesOf(BitSet variables) {
        return variables.stream()
                .filter(tree.read()::containsKey)
                .mapToObj(index -> tree.read().get(index).cause())
                .toList();
    }

    /** Why there may be more single points, if there may. */
    public Optional<String> doubt() {
        BitSet passing = (BitSet) repaired.clone();
        passing.or(unclear);
        return unclear.isEmpty()
                        || alone(passing)
                                .filter(all -> causesOf(all).equals(causes().orElseThrow()))
                                .isPresent()
                ? Optional.empty()
                : Optional.of("the count treats each change of "
                        + causesOf(unclear).stream().map(TreeCause::name).collect(Collectors.joining(", "))
                        + " as a fault, but a working state or a test needs no fault, so there may"
                        + " be more single points; let the event name a state that is not"
                        + " operational, or make it a house event and judge both cases");
    }
}
