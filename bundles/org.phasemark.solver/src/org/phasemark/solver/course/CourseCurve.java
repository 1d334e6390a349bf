package org.phasemark.solver.course;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Curve;
import org.phasemark.solver.Side;

/** What all curves of a timeline share. */
abstract class CourseCurve implements Curve {
    private final Timeline timeline;
    private final Lazy<LongRun> longRun;

    CourseCurve(Timeline timeline) {
        this.timeline = timeline;
        longRun = new Lazy<>(() -> {
            Place last = timeline.finalPlace();
            return last.segment() instanceof RepetitionSegment repetition
                    ? new PeriodicLongRun(last, repetition)
                    : new ChainLongRun(last, timeline.progress());
        });
    }

    Timeline timeline() {
        return timeline;
    }

    /** Whether the phases come to an end, so that there is no long run. */
    boolean ends() {
        return timeline.finalPlace().segment().duration().isPresent();
    }

    LongRun future() {
        return longRun.get();
    }

    @Override
    public boolean proven() {
        return true;
    }

    @Override
    public Optional<BigFraction> endBy(BigFraction time) {
        return timeline.endBy(time);
    }

    @Override
    public Optional<BigFraction> boundaryWithin(BigFraction from, BigFraction to) {
        return timeline.boundaryWithin(from, to);
    }

    @Override
    public Optional<BigFraction> periodOver(BigFraction from, BigFraction to) {
        return timeline.run(from, to).map(run -> run.repetition().period());
    }

    @Override
    public BigFraction timeScale(BigFraction time) {
        return timeline.phaseAt(time, Side.AFTER).phase().exponential().step();
    }
}
