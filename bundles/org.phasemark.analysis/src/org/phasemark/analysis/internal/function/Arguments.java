package org.phasemark.analysis.internal.function;

import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.Frame;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.system.Systems;
import org.phasemark.analysis.internal.value.Admission;
import org.phasemark.analysis.internal.value.Basis;
import org.phasemark.analysis.internal.value.Dimension;
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.analysis.internal.value.Place;

/** The arguments of one call, evaluated as they are asked for, and each admitted to its use. */
final class Arguments {
    private final Term.Call call;
    private final Frame frame;
    private final Systems systems;
    private final Num[] numbers;
    private Subject subject;

    Arguments(Term.Call call, Frame frame, Systems systems) {
        this.call = call;
        this.frame = frame;
        this.systems = systems;
        numbers = new Num[size()];
    }

    Frame frame() {
        return frame;
    }

    int size() {
        return call.arguments().size();
    }

    Place place(int index) {
        return call.arguments().get(index).place();
    }

    /** What a system is asked about is the same for the time in service as for all the time. */
    Num number(int index) {
        if (numbers[index] == null) {
            Frame own = call.function().takesSystem()
                    ? new Frame(frame.bindings().withInService(false), frame.locals())
                    : frame;
            numbers[index] = systems.evaluator().value(call.arguments().get(index), own);
        }
        return numbers[index];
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

    private void requireAmount(int index, String noun) {
        require(
                index,
                value -> Num.ZERO.isAtMost(value) && value.isBelow(Subject.LATEST),
                "a finite " + noun + " that is not negative");
    }

    /** The failure rate of a channel, which may be a reduced one. */
    Num rate(int index) {
        Num rate = Admission.asRate(number(index), place(index));
        requireAmount(index, "rate");
        return rate;
    }

    /** A rate that is a limit. */
    Num rateLimit(int index) {
        Num rate = Admission.asInput(number(index), Dimension.RATE, place(index));
        requireAmount(index, "rate");
        return rate;
    }

    Num time(int index) {
        Num time = Admission.asInput(number(index), Dimension.TIME, place(index));
        requireAmount(index, "time");
        return time;
    }

    /** A time above zero. */
    Num span(int index) {
        return positive(index, Dimension.TIME, "time");
    }

    Num positive(int index, Dimension dimension, String noun) {
        Num amount = Admission.asInput(number(index), dimension, place(index));
        require(
                index,
                value -> Num.ZERO.isBelow(value) && value.isBelow(Subject.LATEST),
                "a finite " + noun + " above zero");
        return amount;
    }

    Num probability(int index) {
        require(index, value -> !value.isBelow(Num.ZERO) && !Num.ONE.isBelow(value), "a probability from 0 to 1");
        return Admission.asProbability(number(index), place(index));
    }

    /** The time limit of a reduction, which may be infinite, unless one limit holds for the whole hierarchy. */
    Num limit(int index) {
        return frame.bindings()
                .horizon()
                .map(time -> Num.of(time, Basis.PLAIN))
                .orElseGet(() -> number(index).isInfinite() && Num.ZERO.isBelow(number(index))
                        ? Admission.asInput(number(index), Dimension.TIME, place(index))
                        : time(index));
    }

    /** The system, which is the first argument. */
    Subject subject() {
        if (subject == null) {
            subject = new Subject((Term.SystemUse) call.arguments().get(0), frame, call.place(), systems);
        }
        return subject;
    }
}
