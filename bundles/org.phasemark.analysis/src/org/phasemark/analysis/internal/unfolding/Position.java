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
record Position(Schedule.Loop loop, int index, Optional<Position> outer) {
    static Position startOf(Schedule schedule) {
        return new Position(new Schedule.Loop(List.of(schedule), Optional.of(BigInteger.ONE)), 0, Optional.empty());
    }

    Schedule part() {
        return loop.parts().get(index);
    }

    /** The first part of this part, which must be a loop. */
    Position inside() {
        return new Position((Schedule.Loop) part(), 0, Optional.of(this));
    }

    Optional<Position> next() {
        if (index + 1 < loop.parts().size()) {
            return Optional.of(new Position(loop, index + 1, outer));
        }
        if (!loop.repeats()) {
            return outer.flatMap(Position::next);
        }
        Schedule.Loop rest = new Schedule.Loop(loop.parts(), loop.count().map(left -> left.subtract(BigInteger.ONE)));
        return Optional.of(new Position(rest, 0, outer));
    }
}
