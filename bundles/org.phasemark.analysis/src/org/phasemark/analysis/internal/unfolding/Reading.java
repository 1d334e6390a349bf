package org.phasemark.analysis.internal.unfolding;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.Dependencies;
import org.phasemark.analysis.internal.language.Evaluator;
import org.phasemark.analysis.internal.language.Frame;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.language.Terms;
import org.phasemark.analysis.internal.value.Admission;
import org.phasemark.analysis.internal.value.Arithmetic;
import org.phasemark.analysis.internal.value.Basis;
import org.phasemark.analysis.internal.value.Dimension;
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.solver.Progress;
import org.phasemark.solver.number.Interval;

/** Reads the numbers that shape one system, checks that each is fit for its use, and keeps what they rest on. */
public final class Reading {
    private static final Num GREATEST = Num.of(new BigDecimal("1e300"));

    private final Terms terms;
    private final Dependencies dependencies;
    private final Evaluator evaluator;
    private final Progress progress;
    private Basis basis = Basis.PLAIN;

    public Reading(Terms terms, Dependencies dependencies, Evaluator evaluator, Progress progress) {
        this.terms = terms;
        this.dependencies = dependencies;
        this.evaluator = evaluator;
        this.progress = progress;
    }

    public Terms terms() {
        return terms;
    }

    Dependencies dependencies() {
        return dependencies;
    }

    public Evaluator evaluator() {
        return evaluator;
    }

    public Progress progress() {
        return progress;
    }

    /** What all the numbers read so far rest on. */
    public Basis basis() {
        return basis;
    }

    public void include(Basis more) {
        basis = basis.and(more);
    }

    private Num number(Term term, Frame frame) {
        Num value = evaluator.value(term, frame);
        include(value.basis().asInput(term.place()));
        return value;
    }

    /** A finite rate that is not negative. */
    public Num rate(Term term, Frame frame) {
        Num value = Admission.asRate(evaluator.value(term, frame), term.place());
        // Whether a rate that is too high makes a measure so is for that measure to tell.
        include(value.basis().remainder().with(value.basis().contributions()));
        if (value.isBelow(Num.ZERO) || !value.isBelow(GREATEST)) {
            throw term.place()
                    .fault(Rule.BAD_RATE, "it is " + value + where(frame) + "; a rate is finite and not negative");
        }
        return Num.ZERO.isAtMost(value) ? value : Num.of(value.bounds().within(Interval.NON_NEGATIVE), value.basis());
    }

    public Num probability(Term term, Frame frame) {
        Num value = Admission.asProbability(evaluator.value(term, frame), term.place());
        include(value.basis());
        if (value.isBelow(Num.ZERO) || Num.ONE.isBelow(value)) {
            throw term.place()
                    .fault(Rule.BAD_PROBABILITY, "it is " + value + where(frame) + "; a probability is from 0 to 1");
        }

        return value.exact().isPresent() ? value : Num.of(value.bounds().within(Interval.UNIT), value.basis());
    }

    public Num duration(Term term, Frame frame) {
        Num value = Admission.asInput(evaluator.value(term, frame), Dimension.TIME, term.place());
        include(value.basis());
        if (!Num.ZERO.isBelow(value) || !value.isBelow(GREATEST) || value.isWide()) {
            throw term.place().fault(Rule.BAD_DURATION, "it is " + value + "; give a definite, finite time above zero");
        }
        return value;
    }

    BigInteger count(Term term, Frame frame) {
        Num value = number(term, frame);
        return value.whole()
                .filter(whole -> whole.signum() >= 0)
                .orElseThrow(() ->
                        term.place().fault(Rule.BAD_VALUE, "it is " + value + "; give a whole number, 0 or more"));
    }

    public int whole(Term term, Frame frame, int least, int most) {
        Num value = number(term, frame);
        if (value.whole().isEmpty()
                || value.isBelow(Num.of(least))
                || Num.of(most).isBelow(value)) {
            throw term.place()
                    .fault(
                            Rule.BAD_VALUE,
                            "it is " + value + where(frame) + "; give a whole number from " + least + " to " + most);
        }
        return value.whole().get().intValue();
    }

    boolean holds(Term condition, Frame frame) {
        Num truth = evaluator.decided(condition, frame);
        include(truth.basis().asInput(condition.place()));
        return !truth.isZero();
    }

    static String where(Frame frame) {
        return frame.locals() instanceof Fragment fragment && !fragment.names().isEmpty() ? " where " + fragment : "";
    }

    /** Whether probabilities can be said to sum to 1. There is no tolerance: a missing 1e-15 may be the hazard. */
    static boolean isOne(Num sum) {
        return !sum.isBelow(Num.ONE) && !Num.ONE.isBelow(sum);
    }

    /** A sum that is not 1, written so that the difference shows. */
    static String describeSum(Num sum) {
        Num excess = Arithmetic.subtract(sum, Num.ONE);
        if (!sum.toString().equals("1")) {
            return sum.toString();
        }
        return (excess.isBelow(Num.ZERO) ? "1 − " : "1 + ") + Arithmetic.abs(excess);
    }
}
