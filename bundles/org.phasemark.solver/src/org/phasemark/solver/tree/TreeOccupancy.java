package org.phasemark.solver.tree;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.bdd.Criticality;
import org.phasemark.solver.bdd.JointChange;
import org.phasemark.solver.bdd.Polarity;
import org.phasemark.solver.bdd.StateChange;
import org.phasemark.solver.event.CurveIntegral;
import org.phasemark.solver.event.DerivedCurve;
import org.phasemark.solver.event.TreeEvent;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** The probability of the top event over time, and how often it comes about. */
final class TreeOccupancy extends DerivedCurve implements Occupancy {
    private final TreeSolution tree;
    private final List<TreeEvent> events;
    private final CurveIntegral spent;
    private final CurveIntegral entered;

    TreeOccupancy(TreeSolution tree) {
        this.tree = tree;
        events = tree.variables().mapToObj(tree::event).toList();
        spent = new CurveIntegral(
                this, time -> at(time, BoundarySide.AFTER).yes(), time -> Interval.ZERO, tree.progress());
        entered = new CurveIntegral(this, this::entryRate, this::entriesAt, tree.progress());
    }

    static SolverException noLimit() {
        return new SolverException(
                "events of the fault tree are tested or repeat their phases, so it has no long-run value;"
                        + " give a time");
    }

    @Override
    protected List<TreeEvent> sources() {
        return events;
    }

    @Override
    public EventProbability at(BigFraction time, BoundarySide side) {
        return tree.probabilities(variable -> tree.event(variable).at(time, side))
                .root(0);
    }

    /** The range is spanned by the best and the worst of each event. One that acts both ways keeps its whole range. */
    @Override
    public EventProbability over(BigFraction from, BigFraction to) {
        List<EventProbability> ranges =
                tree.ofAll(variable -> tree.event(variable).over(from, to));
        return extreme(ranges, Polarity.POSITIVE).hull(extreme(ranges, Polarity.NEGATIVE));
    }

    private EventProbability extreme(List<EventProbability> ranges, Polarity likeliest) {
        return tree.probabilities(variable -> {
                    EventProbability range = ranges.get(variable);
                    if (tree.polarity(variable) == Polarity.BOTH) {
                        return range;
                    }
                    return tree.polarity(variable) == likeliest
                            ? corner(range.yes().upper(), range.no().lower())
                            : corner(range.yes().lower(), range.no().upper());
                })
                .root(0);
    }

    /** One probability, from the smaller and so more exact of two bounds on it. */
    private static EventProbability corner(Real yes, Real no) {
        return no.isAbove(yes)
                ? EventProbability.of(Interval.of(yes), Interval.UNIT)
                : EventProbability.of(Interval.UNIT, Interval.of(no));
    }

    /** The top event comes about when an event begins, or ends, while the others leave the outcome to it. */
    @Override
    public Interval entryRate(BigFraction time) {
        List<Criticality> critical = tree.probabilities(
                        variable -> tree.event(variable).at(time, BoundarySide.AFTER))
                .criticalities();
        Interval rate = Interval.ZERO;
        for (int variable = 0; variable < critical.size(); variable++) {
            Criticality own = critical.get(variable);
            if (!own.raising().isZero()) {
                rate = rate.add(own.raising().multiply(tree.event(variable).entryRate(time)));
            }
            if (!own.lowering().isZero()) {
                rate = rate.add(own.lowering().multiply(tree.event(variable).exitRate(time)));
            }
        }
        return rate;
    }

    private Interval entriesAt(BigFraction time) {
        if (!jumpsBy(time)) {
            return Interval.ZERO;
        }
        List<StateChange> changes = IntStream.range(0, tree.diagram().variables())
                .mapToObj(variable -> tree.polarity(variable) == Polarity.ABSENT
                        ? StateChange.none(TreeSolution.UNREAD)
                        : tree.event(variable).changeAt(time))
                .toList();
        return JointChange.rising(tree.diagram(), changes, tree.progress());
    }

    /** Under a negation, any boundary at which an event may end can bring the top event about. */
    @Override
    public boolean jumpsBy(BigFraction time) {
        return super.jumpsBy(time)
                || ExactTimes.signum(time) > 0
                        && tree.variables()
                                .filter(variable -> tree.polarity(variable).hasNegative())
                                .mapToObj(tree::event)
                                .anyMatch(event -> event.recovers()
                                        && (event.endBy(time).isPresent()
                                                || event.boundaryWithin(
                                                                BigFraction.ZERO,
                                                                time.add(time.multiply(ExactTimes.twoTo(-80))))
                                                        .isPresent()));
    }

    @Override
    public Estimate timeSpent(BigFraction horizon) {
        return events.stream().allMatch(TreeEvent::isConstant)
                ? Estimate.proven(at(horizon, BoundarySide.AFTER).yes().multiply(Interval.of(horizon)))
                : new Estimate(spent.upTo(horizon), false);
    }

    @Override
    public Estimate entries(BigFraction horizon) {
        return tree.recovers()
                        || !tree.variables()
                                .allMatch(variable ->
                                        tree.event(variable).lifetime().risesUntil(horizon))
                ? new Estimate(at(BigFraction.ZERO, BoundarySide.AFTER).yes().add(entered.upTo(horizon)), false)
                : new Estimate(at(horizon, BoundarySide.AFTER).yes(), proven());
    }

    /** The integral whose value is the expected number of entries after time zero. */
    CurveIntegral laterEntries() {
        return entered;
    }

    @Override
    public EventProbability longRun() {
        return tree.at(Optional.empty()).root(0);
    }

    @Override
    public Interval longRunFrequency() {
        if (!settles()) {
            throw noLimit();
        }
        List<Criticality> critical =
                tree.probabilities(variable -> tree.event(variable).longRun()).criticalities();
        Interval rate = Interval.ZERO;
        for (int variable = 0; variable < critical.size(); variable++) {
            Interval decisive =
                    critical.get(variable).raising().add(critical.get(variable).lowering());
            if (!decisive.isZero()) {
                rate = rate.add(decisive.multiply(tree.event(variable).longRunFrequency()));
            }
        }
        return rate;
    }

    @Override
    public boolean settles() {
        return events.stream().allMatch(TreeEvent::settles);
    }

    @Override
    public Optional<Cycles> cycles(BigFraction from, BigFraction to) {
        return Optional.empty();
    }
}
