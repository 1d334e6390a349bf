package org.phasemark.analysis.internal.unfolding;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * The part of a schedule that runs next, and all that follows it.
 *
 * @param loop the loop that holds the part; its count is that of the runs left, this one included
 * @param outer the position of that loop itself
 */
record SchedulePosition(PhaseSchedule.Loop loop, int index, Optional<SchedulePosition> outer) {
    static SchedulePosition startOf(PhaseSchedule schedule) {
        return new SchedulePosition(
                new PhaseSchedule.Loop(List.of(schedule), Optional.of(BigInteger.ONE)), 0, Optional.empty());
    }

    PhaseSchedule part() {
        return loop.parts().get(index);
    }

    /** The first part of this part, which must be a loop. */
    SchedulePosition inside() {
        return new SchedulePosition((PhaseSchedule.Loop) part(), 0, Optional.of(this));
    }

    Optional<SchedulePosition> next() {
        if (index + 1 < loop.parts().size()) {
            return Optional.of(new SchedulePosition(loop, index + 1, outer));
        }
        if (!loop.repeats()) {
            return outer.flatMap(SchedulePosition::next);
        }
        PhaseSchedule.Loop rest =
                new PhaseSchedule.Loop(loop.parts(), loop.count().map(left -> left.subtract(BigInteger.ONE)));
        return Optional.of(new SchedulePosition(rest, 0, outer));
    }
}
