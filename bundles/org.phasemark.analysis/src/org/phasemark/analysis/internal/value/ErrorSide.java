package org.phasemark.analysis.internal.value;

/**
 * The side of the true value on which a number is known to lie. The true value is that of the same question asked of
 * the model with every reduced block in full. Rounding and truncation are not meant: the bounds hold those.
 */
public enum ErrorSide {
    EXACT,
    /** At least the true value. */
    HIGH,
    /** At most the true value. */
    LOW,
    UNKNOWN;

    /** The side of a result that moves in the given direction as its system is made worse than it is. */
    public static ErrorSide ofPessimistic(Direction worse) {
        return HIGH.through(worse == Direction.NONE ? Direction.EITHER : worse);
    }

    /** The side of a function of the number, which moves in the given direction as the number rises. */
    ErrorSide through(Direction function) {
        if (this == EXACT || function == Direction.UP) {
            return this;
        }
        if (this == UNKNOWN || function != Direction.DOWN) {
            return UNKNOWN;
        }
        return this == HIGH ? LOW : HIGH;
    }

    /** The side of something that rises with each of two numbers. */
    ErrorSide and(ErrorSide other) {
        if (this == EXACT || other == EXACT) {
            return this == EXACT ? other : this;
        }
        return this == other ? this : UNKNOWN;
    }
}
