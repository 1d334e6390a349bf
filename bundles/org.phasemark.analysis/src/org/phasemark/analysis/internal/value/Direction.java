package org.phasemark.analysis.internal.value;

/** Which way one number moves as another does. */
public enum Direction {
    NONE,
    UP,
    DOWN,
    EITHER;

    /** The direction of a function of this, which itself moves in the given direction as this rises. */
    Direction through(Direction function) {
        if (this == NONE || function == UP || function == NONE) {
            return this;
        }
        if (this == EITHER || function == EITHER) {
            return EITHER;
        }
        return this == UP ? DOWN : UP;
    }

    Direction and(Direction other) {
        if (this == NONE || other == NONE) {
            return this == NONE ? other : this;
        }
        return this == other ? this : EITHER;
    }
}
