package org.phasemark.analysis.internal.value;

import java.util.Optional;
import org.phasemark.analysis.Figures;

/**
 * The dimension of a number, as a power of time: 1 for a time, −1 for a rate, 0 for a probability.
 *
 * <p>A number without a unit is <em>bare</em>, and may be a pure number, hours or per hour. As a factor it is presumed
 * to be pure, but leaves the power open by one either way. A rate or a duration may use that freedom, so that {@code
 * lambda * 90 %} is a rate. A requirement may use it only for a parameter whose size makes it hours or per hour, because
 * {@code 2 * unreliability(S, t)} is no rate.
 *
 * @param bare whether no unit and no measure went into the number
 * @param hasBareTerm whether a bare number was added to it, or could have been chosen in its place
 * @param shownIn the unit, other than hours and per hour, in which a measure in it is shown; empty if there is none
 * @param span the mission, in hours, for which a constant stands, as {@code 1e-3/life} and {@code life/1 y} do; else 0
 * @param mismatch the first two parts of it that do not agree
 */
public record Dimension(
        double power,
        BareFactors factors,
        boolean bare,
        boolean hasBareTerm,
        String shownIn,
        double span,
        Optional<Mismatch> mismatch) {

    public static final Dimension BARE = new Dimension(0, BareFactors.ONE, true, false, "", 0, Optional.empty());
    public static final Dimension PURE = certain(0);
    public static final Dimension TIME = certain(1);
    public static final Dimension RATE = certain(-1);

    /**
     * A disagreement, with its cure.
     *
     * @param certain whether no reading of the bare numbers resolves it
     */
    public record Mismatch(String finding, boolean certain) {}

    private static Dimension certain(double power) {
        return new Dimension(power, BareFactors.NONE, false, false, "", 0, Optional.empty());
    }

    /** How far its bare factors can move the power. */
    public double slack() {
        return factors.slack();
    }

    /** Whether it is the other, provided that its bare factors are pure numbers. */
    public boolean isPresumably(Dimension other) {
        return !bare && power == other.power;
    }

    public boolean isCertainly(Dimension other) {
        return isPresumably(other) && slack() == 0;
    }

    /** Whether some reading of its bare numbers makes it the other. */
    public boolean mayBe(Dimension other) {
        return bare || Math.abs(power - other.power) <= slack() + other.slack();
    }

    /** The unit to show with the value, {@code h} or {@code /h}; empty unless it is certain. */
    public String unit() {
        if (mismatch.filter(Mismatch::certain).isPresent()) {
            return "";
        }
        return isCertainly(TIME) ? "h" : isCertainly(RATE) ? "/h" : "";
    }

    public String noun() {
        if (power == 0) {
            return "a pure number";
        }
        return power == 1 ? "a time" : power == -1 ? "a rate" : "in h^" + Figures.of(power, 3);
    }

    /** What to do where this does not agree with another. */
    public String cureBeside(Dimension other) {
        return mayBe(other)
                ? "correct the units, and add the unit to any plain number that stands for hours or per hour"
                : "correct the units";
    }

    /** This, as the dimension of a measure that is shown in a unit other than hours and per hour. */
    public Dimension shownIn(String unit) {
        return new Dimension(power, factors, bare, false, unit, span, mismatch);
    }

    /** This, for a number whose bare factors are known to be pure. */
    public Dimension withoutSlack() {
        return with(BareFactors.NONE);
    }

    /** This, for the value of a parameter. */
    public Dimension ofParameter(double size) {
        return bare ? with(factors.ofParameter(size)) : this;
    }

    private Dimension with(BareFactors others) {
        return others.equals(factors) ? this : new Dimension(power, others, bare, hasBareTerm, shownIn, span, mismatch);
    }

    Dimension spanning(double hours) {
        return hours == span ? this : new Dimension(power, factors, bare, hasBareTerm, shownIn, hours, mismatch);
    }

    /** Whether its parameters without a unit can give it another's power. Beside a shown unit they are ambiguous. */
    private boolean canBecome(Dimension other) {
        return shownIn.isEmpty() && factors.canMove(other.power - power);
    }

    /** This, for a number that was derived from another and so keeps any disagreement in that. */
    public Dimension after(Dimension other) {
        return with(other.mismatch);
    }

    /** This, for a number that cannot be what it is declared to be. */
    public Dimension misdeclared(String finding) {
        return with(Optional.of(new Mismatch(finding, false)));
    }

    private Dimension with(Optional<Mismatch> other) {
        boolean graver = other.filter(found ->
                        mismatch.isEmpty() || found.certain() && !mismatch.get().certain())
                .isPresent();
        return graver ? new Dimension(power, factors, bare, hasBareTerm, shownIn, span, other) : this;
    }

    /** That of a sum, a choice or a comparison of two numbers. */
    public Dimension plus(Dimension other) {
        if (bare && other.bare) {
            return slack() >= other.slack() ? after(other) : other.after(this);
        }
        boolean yields = !bare && !other.bare && power != other.power && canBecome(other);
        boolean agree = bare || other.bare || power == other.power || yields || other.canBecome(this);
        Dimension surer = other.bare || !bare && !yields && (slack() <= other.slack() || agree && power != other.power)
                ? this
                : other;
        Dimension sum = new Dimension(
                        surer.power,
                        surer.factors,
                        false,
                        hasBareTerm || other.hasBareTerm || bare || other.bare,
                        shownIn.isEmpty() ? other.shownIn : shownIn,
                        Math.max(span, other.span),
                        mismatch)
                .after(other);
        if (!agree) {
            return sum.with(Optional.of(new Mismatch(
                    "one part is " + other.noun() + ", but " + noun() + " is needed to match the other part; "
                            + cureBeside(other),
                    !mayBe(other))));
        }
        return sum.hasBareTerm && !sum.shownIn.isEmpty()
                ? sum.misdeclared("a measure in it is shown in " + sum.shownIn
                        + ", but a number without a unit would be read as hours, per hour"
                        + " or a plain fraction; write the unit on the limit, and on"
                        + " every number that is added to that measure")
                : sum;
    }

    public Dimension times(Dimension other) {
        return product(other, power + other.power, false);
    }

    Dimension over(Dimension other) {
        return product(other, power - other.power, true);
    }

    private Dimension product(Dimension other, double result, boolean ratio) {
        boolean own = keepsItsScale(other, result, ratio);
        boolean others = other.keepsItsScale(this, result, ratio);
        return new Dimension(
                        result,
                        factors.and(ratio ? other.factors.toThe(-1) : other.factors),
                        bare && other.bare,
                        own && hasBareTerm || others && other.hasBareTerm,
                        own && !shownIn.isEmpty() ? shownIn : others ? other.shownIn : "",
                        result == power ? span : result == other.power && !ratio ? other.span : 0,
                        mismatch)
                .after(other);
    }

    /** The unit in which a factor is shown no longer matters once it has cancelled out. */
    private boolean keepsItsScale(Dimension other, double result, boolean ratio) {
        return power == 0 ? result == 0 && (other.bare || !ratio) : result != 0;
    }

    Dimension toThe(double exponent) {
        // Adding zero turns −0 into 0.
        return new Dimension(
                power == 0 ? 0 : power * exponent + 0,
                factors.toThe(exponent),
                bare,
                hasBareTerm,
                shownIn,
                0,
                mismatch);
    }

    /** That of a function, such as the logarithm, that has a meaning only for pure numbers. */
    Dimension ofPureArgument(String function) {
        Dimension result = (bare ? BARE : PURE).after(this);
        return mayBe(PURE)
                ? result
                : result.with(Optional.of(
                        new Mismatch(function + " is taken of " + noun() + "; make that a pure number", true)));
    }
}
