package org.phasemark.solver.method;

import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.ProbabilityCurve;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.proof.ChainProof;

/** A curve that passes each question on to the method that can answer it, and has estimated results proven. */
abstract class FallbackCurve<C extends ProbabilityCurve> implements ProbabilityCurve {
    final MethodFallback<C> choice;
    final ChainProof<C> proof;

    FallbackCurve(MethodFallback<C> choice, ChainProof<C> proof) {
        this.choice = choice;
        this.proof = proof;
    }

    @Override
    public EventProbability at(BigFraction time, BoundarySide side) {
        return choice.ask(curve -> curve.at(time, side));
    }

    @Override
    public Interval at(BigFraction time, BoundarySide side, boolean event) {
        return choice.ask(curve -> curve.at(time, side, event));
    }

    @Override
    public void expectManyTimes() {
        choice.ask(curve -> {
            curve.expectManyTimes();
            return curve;
        });
    }

    @Override
    public boolean proven() {
        return choice.all(ProbabilityCurve::proven);
    }

    @Override
    public Optional<BigFraction> endBy(BigFraction time) {
        return choice.ask(curve -> curve.endBy(time));
    }

    @Override
    public Optional<BigFraction> boundaryWithin(BigFraction from, BigFraction to) {
        return choice.ask(curve -> curve.boundaryWithin(from, to));
    }

    @Override
    public Optional<BigFraction> periodOver(BigFraction from, BigFraction to) {
        return choice.ask(curve -> curve.periodOver(from, to));
    }

    @Override
    public BigFraction timeScale(BigFraction time) {
        return choice.ask(curve -> curve.timeScale(time));
    }

    @Override
    public boolean jumpsBy(BigFraction time) {
        return choice.ask(curve -> curve.jumpsBy(time));
    }

    static final class OfLifetime extends FallbackCurve<Lifetime> implements Lifetime {
        OfLifetime(MethodFallback<Lifetime> choice, ChainProof<Lifetime> proof) {
            super(choice, proof);
        }

        @Override
        public Estimate result(Function<Lifetime, Interval> measure) {
            return proof.confirm(Lifetime.super.result(measure), measure);
        }

        @Override
        public Interval hazardAt(BigFraction time, BoundarySide side) {
            return choice.ask(curve -> curve.hazardAt(time, side));
        }

        @Override
        public Interval hazardOver(BigFraction from, BigFraction to) {
            return choice.ask(curve -> curve.hazardOver(from, to));
        }

        @Override
        public Real peakReachedBy(BigFraction time) {
            return choice.ask(curve -> curve.peakReachedBy(time));
        }

        @Override
        public Interval towardsPeakAt(BigFraction time, BoundarySide side) {
            return choice.ask(curve -> curve.towardsPeakAt(time, side));
        }

        @Override
        public Interval towardsPeakOver(BigFraction from, BigFraction to) {
            return choice.ask(curve -> curve.towardsPeakOver(from, to));
        }

        @Override
        public boolean risesUntil(BigFraction time) {
            return choice.ask(curve -> curve.risesUntil(time));
        }

        @Override
        public Estimate mean() {
            return proof.confirm(
                    choice.ask(Lifetime::mean), curve -> curve.mean().bounds());
        }

        @Override
        public EventProbability eventually() {
            return choice.ask(Lifetime::eventually);
        }

        @Override
        public void expectAllTimes() {
            choice.ask(curve -> {
                curve.expectAllTimes();
                return curve;
            });
        }

        @Override
        public Real leastDecayRate() {
            return choice.ask(Lifetime::leastDecayRate);
        }

        @Override
        public Real averageHazardFrom(BigFraction time) {
            return choice.ask(curve -> curve.averageHazardFrom(time));
        }

        @Override
        public Interval hazardRateAfter(BigFraction time) {
            return choice.ask(curve -> curve.hazardRateAfter(time));
        }

        @Override
        public boolean foreseeable() {
            return choice.ask(Lifetime::foreseeable);
        }

        @Override
        public Optional<Cycles> cycles(BigFraction from, BigFraction to) {
            return choice.ask(curve -> curve.cycles(from, to));
        }
    }

    static final class OfOccupancy extends FallbackCurve<Occupancy> implements Occupancy {
        OfOccupancy(MethodFallback<Occupancy> choice, ChainProof<Occupancy> proof) {
            super(choice, proof);
        }

        @Override
        public Estimate result(Function<Occupancy, Interval> measure) {
            return proof.confirm(Occupancy.super.result(measure), measure);
        }

        @Override
        public Estimate longRunResult(Function<Occupancy, Interval> measure) {
            return result(measure);
        }

        private Estimate confirmed(Function<Occupancy, Estimate> question) {
            return proof.confirm(choice.ask(question), question.andThen(Estimate::bounds));
        }

        @Override
        public EventProbability over(BigFraction from, BigFraction to) {
            return choice.ask(curve -> curve.over(from, to));
        }

        @Override
        public Real reachedBy(BigFraction time) {
            return choice.ask(curve -> curve.reachedBy(time));
        }

        @Override
        public Interval towardsGreatestAt(BigFraction time, BoundarySide side) {
            return choice.ask(curve -> curve.towardsGreatestAt(time, side));
        }

        @Override
        public Interval towardsGreatestOver(BigFraction from, BigFraction to) {
            return choice.ask(curve -> curve.towardsGreatestOver(from, to));
        }

        @Override
        public Interval entryRate(BigFraction time) {
            return choice.ask(curve -> curve.entryRate(time));
        }

        @Override
        public Estimate timeSpent(BigFraction horizon) {
            return confirmed(curve -> curve.timeSpent(horizon));
        }

        @Override
        public Estimate entries(BigFraction horizon) {
            return confirmed(curve -> curve.entries(horizon));
        }

        @Override
        public EventProbability longRun() {
            return choice.ask(Occupancy::longRun);
        }

        @Override
        public Interval longRunFrequency() {
            return choice.ask(Occupancy::longRunFrequency);
        }

        @Override
        public boolean settles() {
            return choice.ask(Occupancy::settles);
        }

        @Override
        public Optional<BigFraction> period() {
            return choice.ask(Occupancy::period);
        }

        @Override
        public Optional<Cycles> cycles(BigFraction from, BigFraction to) {
            return choice.ask(curve -> curve.cycles(from, to));
        }
    }
}
