package org.phasemark.solver.course;

import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Side;
import org.phasemark.solver.cache.Lazy;

/** What all curves of a timeline share. */
abstract class CourseCurve extends CalendarCurve {
    private final Timeline timeline;
    private final Lazy<LongRun> longRun;

    CourseCurve(Timeline timeline) {
        super(timeline);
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

    LongRun future() {
        return longRun.get();
    }

    @Override
    public boolean proven() {
        return true;
    }

    @Override
    public BigFraction timeScale(BigFraction time) {
        return timeline.phaseAt(time, Side.AFTER).phase().exponential().step();
    }
}
