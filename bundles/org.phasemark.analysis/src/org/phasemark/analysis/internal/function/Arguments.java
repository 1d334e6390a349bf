package org.phasemark.analysis.internal.function;

import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.Frame;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.language.Units;
import org.phasemark.analysis.internal.system.Systems;
import org.phasemark.analysis.internal.value.Basis;
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.analysis.internal.value.Place;

/** The arguments of one call, evaluated as they are asked for. */
record Arguments(Term.Call call, Frame frame, Systems systems) {
    int size() {
        return call.arguments().size();
    }

    Place place(int index) {
        return call.arguments().get(index).place();
    }

    Num number(int index) {
        return systems.evaluator().value(call.arguments().get(index), frame);
    }

    Num reduce(BinaryOperator<Num> operator) {
        Num result = number(0);
        for (int index = 1; index < size(); index++) {
            result = operator.apply(result, number(index));
        }
        return result;
    }

    Num require(int index, Predicate<Num> fits, String wanted) {
        Num value = number(index);
        if (!fits.test(value)) {
            throw place(index).fault(Rule.BAD_VALUE, "it is " + value + "; give " + wanted);
        }
        return value;
    }

    private void requireUnit(int index, String unit) {
        systems.evaluator().units().require(call.arguments().get(index), unit);
    }

    /** A finite number that is not negative. */
    private Num amount(int index, String noun) {
        return require(
                index,
                value -> Num.ZERO.isAtMost(value) && value.isBelow(Subject.LATEST),
                "a finite " + noun + " that is not negative");
    }

    Num rate(int index) {
        requireUnit(index, Units.RATE);
        return amount(index, "rate");
    }

    Num time(int index) {
        requireUnit(index, Units.TIME);
        return amount(index, "time");
    }

    /** A time above zero. */
    Num span(int index) {
        requireUnit(index, Units.TIME);
        return positive(index, "time");
    }

    Num positive(int index, String noun) {
        return require(
                index,
                value -> Num.ZERO.isBelow(value) && value.isBelow(Subject.LATEST),
                "a finite " + noun + " above zero");
    }

    Num probability(int index) {
        return require(
                index, value -> !value.isBelow(Num.ZERO) && !Num.ONE.isBelow(value), "a probability from 0 to 1");
    }

    /** The time limit of a reduction, which may be infinite, unless one limit holds for the whole hierarchy. */
    Num limit(int index) {
        return frame.bindings()
                .horizon()
                .map(time -> Num.of(time, Basis.PLAIN))
                .orElseGet(() ->
                        number(index).isInfinite() && Num.ZERO.isBelow(number(index)) ? Num.INFINITY : time(index));
    }

    /** The system, which is the first argument. */
    Subject subject() {
        return new Subject((Term.SystemUse) call.arguments().get(0), frame, call.place(), systems);
    }
}
