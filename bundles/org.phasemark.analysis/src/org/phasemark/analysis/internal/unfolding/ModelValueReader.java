package org.phasemark.analysis.internal.unfolding;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.CompiledTerms;
import org.phasemark.analysis.internal.language.DefinitionGraph;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.MistakenComparison;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.language.TermEvaluator;
import org.phasemark.analysis.internal.value.AgeingArithmetic;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Dimension;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.analysis.internal.value.ValueUseRules;
import org.phasemark.solver.Progress;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.rate.AgeFunction;
import org.phasemark.solver.rate.RateTerm;

/** Reads the numbers that shape one system, checks that each is fit for its use, and keeps what they rest on. */
public final class ModelValueReader {
    private static final BoundedValue GREATEST = BoundedValue.of(new BigDecimal("1e300"));

    private static final Interval FIRST_AGES = Interval.of(1e-12, 1e-9);

    private final CompiledTerms terms;
    private final DefinitionGraph dependencies;
    private final TermEvaluator evaluator;
    private final Progress progress;
    private ValueBasis basis = ValueBasis.PLAIN;

    public ModelValueReader(
            CompiledTerms terms, DefinitionGraph dependencies, TermEvaluator evaluator, Progress progress) {
        this.terms = terms;
        this.dependencies = dependencies;
        this.evaluator = evaluator;
        this.progress = progress;
    }

    public CompiledTerms terms() {
        return terms;
    }

    DefinitionGraph dependencies() {
        return dependencies;
    }

    public TermEvaluator evaluator() {
        return evaluator;
    }

    public Progress progress() {
        return progress;
    }

    /** What all the numbers read so far rest on. */
    public ValueBasis basis() {
        return basis;
    }

    public void include(ValueBasis more) {
        basis = basis.and(more);
    }

    private BoundedValue number(Term term, EvaluationFrame frame) {
        BoundedValue value = evaluator.value(term, frame);
        include(value.basis().asInput(term.place()));
        return value;
    }

    /** A finite rate that is not negative, and does not depend on the age. */
    public BoundedValue rate(Term term, EvaluationFrame frame) {
        return rate(evaluator.value(term, frame), term, frame);
    }

    /** The rate of a transition, which may depend on the age. Its solver checks its values as it meets them. */
    public BoundedValue transitionRate(Term term, EvaluationFrame frame) {
        BoundedValue rate = rate(evaluator.valueOrAgeing(term, frame), term, frame);
        for (RateTerm part : rate.ageing().map(RateTerm::of).orElse(List.of())) {
            AgeFunction formula = part.ageing().orElse(AgeFunction.ONE);
            if (!part.coefficient().isFinite() || !formula.isSharp()) {
                throw term.place().fault(Rule.BAD_RATE, AgeingArithmetic.tooVague());
            }
            if (formula.range(FIRST_AGES).upper().signum() < 0) {
                throw term.place()
                        .fault(
                                Rule.BAD_RATE,
                                "it is negative from the start" + where(frame)
                                        + "; a rate must be finite and not negative");
            }
        }
        return rate;
    }

    private BoundedValue rate(BoundedValue given, Term term, EvaluationFrame frame) {
        BoundedValue value = ValueUseRules.asRate(given, term.place()).and(MistakenComparison.inAmount(term));
        // Whether a rate that is too high makes a measure so is for that measure to tell.
        include(value.basis().remainder().with(value.basis().contributions()));
        if (value.isBelow(BoundedValue.ZERO) || !value.isBelow(GREATEST)) {
            throw term.place()
                    .fault(Rule.BAD_RATE, "it is " + value + where(frame) + "; a rate must be finite and not negative");
        }
        return BoundedValue.ZERO.isAtMost(value)
                ? value
                : BoundedValue.of(value.bounds().within(Interval.NON_NEGATIVE), value.basis());
    }

    public BoundedValue probability(Term term, EvaluationFrame frame) {
        BoundedValue value = ValueUseRules.asProbability(evaluator.value(term, frame), term.place())
                .and(MistakenComparison.inDefinition(term));
        include(value.basis());
        if (value.isBelow(BoundedValue.ZERO) || BoundedValue.ONE.isBelow(value)) {
            throw term.place()
                    .fault(
                            Rule.BAD_PROBABILITY,
                            "it is " + value + where(frame) + "; a probability must be from 0 to 1");
        }

        return value.exact().isPresent()
                ? value
                : BoundedValue.of(value.bounds().within(Interval.UNIT), value.basis());
    }

    public BoundedValue duration(Term term, EvaluationFrame frame) {
        BoundedValue value = ValueUseRules.asInput(evaluator.value(term, frame), Dimension.TIME, term.place());
        include(value.basis());
        if (!BoundedValue.ZERO.isBelow(value) || !value.isBelow(GREATEST) || value.isWide()) {
            throw term.place().fault(Rule.BAD_DURATION, "it is " + value + "; give a definite, finite time above zero");
        }
        return value;
    }

    BigInteger count(Term term, EvaluationFrame frame) {
        BoundedValue value = number(term, frame);
        return value.whole()
                .filter(whole -> whole.signum() >= 0)
                .orElseThrow(() ->
                        term.place().fault(Rule.BAD_VALUE, "it is " + value + "; give a whole number, 0 or more"));
    }

    public int whole(Term term, EvaluationFrame frame, int least, int most) {
        BoundedValue value = number(term, frame);
        if (value.whole().isEmpty()
                || value.isBelow(BoundedValue.of(least))
                || BoundedValue.of(most).isBelow(value)) {
            throw term.place()
                    .fault(
                            Rule.BAD_VALUE,
                            "it is " + value + where(frame) + "; give a whole number from " + least + " to " + most);
        }
        return value.whole().get().intValue();
    }

    public boolean holds(Term condition, EvaluationFrame frame) {
        BoundedValue truth = evaluator.decided(condition, frame);
        include(truth.basis().asInput(condition.place()));
        return !truth.isZero();
    }

    static String where(EvaluationFrame frame) {
        return frame.locals() instanceof Fragment fragment && !fragment.names().isEmpty() ? " where " + fragment : "";
    }

    /** Whether probabilities can be said to sum to 1. There is no tolerance: a missing 1e-15 may be the hazard. */
    static boolean isOne(BoundedValue sum) {
        return !sum.isBelow(BoundedValue.ONE) && !BoundedValue.ONE.isBelow(sum);
    }

    /** A sum that is not 1, written so that the difference shows. */
    static String describeSum(BoundedValue sum) {
        BoundedValue excess = ValueArithmetic.subtract(sum, BoundedValue.ONE);
        if (!sum.toString().equals("1")) {
            return sum.toString();
        }
        return (excess.isBelow(BoundedValue.ZERO) ? "1 − " : "1 + ") + ValueArithmetic.abs(excess);
    }
}
