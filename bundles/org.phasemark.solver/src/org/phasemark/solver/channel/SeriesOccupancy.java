package org.phasemark.solver.channel;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.Progress;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.cache.LazyValue;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** The probability that any of some independent votes meets its condition, or that none does. Its bounds are proven. */
public final class SeriesOccupancy implements Occupancy {
    /** So many tests are integrated in a few hundredths of a second. */
    private static final int CHEAP_TESTS = 200;

    private final Solution solution;
    private final boolean complement;

    /** What a curve shares with its complement. */
    private static final class Solution {
        private final List<VotedChannels> votes;
        private final boolean testsCanCause;
        private final Progress progress;
        private final SeriesEvent event;
        private final TestSchedule schedule;
        private final TestTimeline timeline;
        private final LazyValue<EventIntegrals> longRun = new LazyValue<>(this::averageHour);

        Solution(List<VotedChannels> votes, boolean testsCanCause, Progress progress) {
            this.votes = votes;
            this.testsCanCause = testsCanCause;
            this.progress = progress;
            event = new SeriesEvent(votes);
            schedule = new TestSchedule(event.modes());
            timeline = new TestTimeline(event, schedule, false, testsCanCause, progress);
        }

        /** The integrals over an average hour of the long run. */
        private EventIntegrals averageHour() {
            if (schedule.isEmpty()) {
                ModeProbabilities limit =
                        event.solution().after(event.solution().start(true), 1e300, 1e300);
                EventProbability chance = event.probability(limit);
                return new EventIntegrals(chance.yes(), chance.no(), event.entryRate(limit));
            }
            Optional<BigFraction> period = schedule.period();
            if (period.isEmpty()) {
                return fromEachVote();
            }
            TestTimeline aged = timeline.period().isPresent()
                    ? timeline
                    : new TestTimeline(event, schedule, true, testsCanCause, progress);
            return aged.perPeriod().times(Interval.of(period.get().reciprocal()));
        }

        /**
         * Without a common period, the votes' averages bound that of the series: it is at most their sum, and falls short
         * of that by no more than each average times the greatest probability of the others.
         */
        private EventIntegrals fromEachVote() {
            if (votes.size() == 1) {
                throw new SolverException("the tests of a subsystem repeat only after more than 2,000 of them, so their"
                        + " long-run average is not computed; give a mission time, or make the intervals multiples of each"
                        + " other");
            }
            List<Solution> parts = votes.stream()
                    .map(vote -> new Solution(List.of(vote), testsCanCause, progress))
                    .toList();
            EventIntegrals sum =
                    parts.stream().map(part -> part.longRun.get()).reduce(EventIntegrals.NONE, EventIntegrals::plus);
            Interval peaks = parts.stream().map(Solution::peak).reduce(Interval.ZERO, Interval::add);
            Interval alone = Interval.ONE.subtract(peaks).within(Interval.UNIT).hull(Interval.ONE);
            Interval inside = sum.inside().multiply(alone).within(Interval.UNIT);
            return new EventIntegrals(
                    inside,
                    Interval.ONE.subtract(inside).within(Interval.UNIT),
                    sum.entries().multiply(alone));
        }

        /** A bound on the probability at every time of the long run. */
        private Interval peak() {
            return schedule.isEmpty()
                    ? longRun.get().inside()
                    : new TestTimeline(event, schedule, true, testsCanCause, progress).longRunRange();
        }
    }

    /** @param testsCanCause whether a test can only bring the event about; otherwise it must only be able to end it */
    public SeriesOccupancy(List<VotedChannels> votes, boolean testsCanCause, Progress progress) {
        this(new Solution(votes, testsCanCause, progress), false);
    }

    private SeriesOccupancy(Solution solution, boolean complement) {
        this.solution = solution;
        this.complement = complement;
    }

    /** The curve of the opposite event, whose entries are not counted. */
    public SeriesOccupancy complement() {
        return new SeriesOccupancy(solution, !complement);
    }

    /** Whether the event can ever hold. */
    public boolean isPossible() {
        return complement || solution.event.isPossible();
    }

    private EventProbability oriented(EventProbability chance) {
        return complement ? new EventProbability(chance.no(), chance.yes()) : chance;
    }

    @Override
    public EventProbability at(BigFraction time, BoundarySide side) {
        return oriented(
                ExactTimes.signum(time) == 0
                        ? new EventProbability(Interval.ZERO, Interval.ONE)
                        : solution.event.probability(solution.timeline.at(time, side)));
    }

    @Override
    public EventProbability over(BigFraction from, BigFraction to) {
        return oriented(solution.event.probability(solution.timeline.over(from, to)));
    }

    private void requireEntries() {
        if (complement) {
            throw new SolverException(
                    "how often a safety function returns to service cannot be computed; ask how often it"
                            + " fails instead");
        }
    }

    @Override
    public Interval entryRate(BigFraction time) {
        requireEntries();
        return solution.event.entryRate(solution.timeline.at(time, BoundarySide.AFTER));
    }

    @Override
    public Estimate timeSpent(BigFraction horizon) {
        EventIntegrals sum = solution.timeline.upTo(horizon);
        return Estimate.proven(complement ? sum.outside() : sum.inside());
    }

    @Override
    public Estimate entries(BigFraction horizon) {
        requireEntries();
        return Estimate.proven(solution.timeline.upTo(horizon).entries());
    }

    @Override
    public EventProbability longRun() {
        EventIntegrals hour = solution.longRun.get();
        return oriented(EventProbability.of(hour.inside(), hour.outside()));
    }

    @Override
    public Interval longRunFrequency() {
        requireEntries();
        return solution.longRun.get().entries();
    }

    @Override
    public boolean settles() {
        return solution.schedule.isEmpty();
    }

    @Override
    public Optional<BigFraction> period() {
        return solution.schedule.period();
    }

    @Override
    public Interval roughRange(BigFraction horizon) {
        return complement || solution.schedule.isEmpty() ? Interval.UNIT : solution.timeline.rangeUpTo(horizon);
    }

    @Override
    public Real cheapUntil() {
        double tests = solution.schedule.frequency();
        boolean soonRepeats = solution.timeline
                .period()
                .filter(period -> 3 * ExactTimes.plain(period) * tests <= CHEAP_TESTS)
                .isPresent();
        return tests == 0 || soonRepeats ? Real.INFINITY : Real.of(CHEAP_TESTS / tests);
    }

    /** Within a run, the bounds that this curve gives for one cycle hold for every other. */
    @Override
    public Optional<Cycles> cycles(BigFraction from, BigFraction to) {
        return periodOver(from, to).map(period -> new Cycles(period, Real.ZERO, Real.ZERO));
    }

    @Override
    public boolean proven() {
        return true;
    }

    @Override
    public Optional<BigFraction> endBy(BigFraction time) {
        return Optional.empty();
    }

    /** A long stretch is divided where the run of equal cycles starts and where its last whole cycle ends. */
    @Override
    public Optional<BigFraction> boundaryWithin(BigFraction from, BigFraction to) {
        Optional<BigFraction> period = solution.timeline
                .period()
                .filter(time -> from.add(time.multiply(4)).compareTo(to) < 0);
        Optional<BigFraction> start = period.flatMap(time -> solution.timeline.repeatsFrom(to));
        if (start.isPresent()) {
            BigFraction first = period.get().multiply(ExactTimes.ceiling(from.divide(period.get())));
            BigFraction last = period.get().multiply(ExactTimes.floor(to.divide(period.get())));
            for (BigFraction cut : List.of(start.get(), first, last)) {
                if (cut.compareTo(from) > 0 && cut.compareTo(to) < 0) {
                    return Optional.of(cut);
                }
            }
        }
        return solution.schedule.within(from, to);
    }

    @Override
    public Optional<BigFraction> periodOver(BigFraction from, BigFraction to) {
        return solution.timeline
                .period()
                .filter(period -> isMultiple(from, period) && isMultiple(to, period))
                .filter(period -> from.add(period).compareTo(to) < 0)
                .filter(period -> solution.timeline
                        .repeatsFrom(to)
                        .filter(start -> start.compareTo(from) <= 0)
                        .isPresent());
    }

    private static boolean isMultiple(BigFraction time, BigFraction period) {
        return time.divide(period).getDenominator().equals(BigInteger.ONE);
    }

    @Override
    public BigFraction timeScale(BigFraction time) {
        return ExactTimes.twoTo(
                -Math.getExponent(Math.max(solution.event.solution().fastest(), 1e-300)) - 1);
    }

    @Override
    public boolean jumpsBy(BigFraction time) {
        return !solution.schedule.isEmpty() && solution.testsCanCause != complement;
    }
}
