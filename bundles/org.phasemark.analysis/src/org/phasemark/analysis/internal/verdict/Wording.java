package org.phasemark.analysis.internal.verdict;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.Verdict;
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.analysis.internal.value.Subjects;
import org.phasemark.model.Requirement;
import org.phasemark.model.SilRequirement;

/** Puts a verdict into one sentence. */
record Wording(Requirement requirement, Target target, Num value, Num limit, String unit) {
    /** The warnings that keep a requirement from being met, and how a verdict gives each as its reason. */
    static final Map<Rule, String> DOUBTS = Map.of(
            Rule.UNPROVEN_REDUCTION,
            "it rests on a reduction that is not known to be pessimistic",
            Rule.CANNOT_FAIL,
            "the system cannot reach the states that are judged",
            Rule.DILUTED_PFH,
            "it keeps the limit only because a system that has failed fails no more");

    private static final int DIGITS = 3;
    private static final int MOST_DIGITS = 15;

    /**
     * @param horizon the mission time of a SIL requirement
     * @param doubt why an undecided requirement is so, if not for its bounds
     */
    String sentence(Verdict verdict, OptionalInt reached, Num horizon, Optional<Problem> doubt) {
        String figures = shown(verdict == Verdict.UNDECIDED && doubt.isEmpty());
        String bound = Figures.of(limit.quantity().value(), MOST_DIGITS, unit);
        String reason = verdict == Verdict.UNDECIDED
                ? doubt.map(problem -> "; " + DOUBTS.get(problem.rule())).orElse("; the bounds straddle the limit")
                : "";
        if (requirement instanceof SilRequirement level) {
            String outcome =
                    switch (verdict) {
                        case MET -> " meets the random-failure target of SIL ";
                        case VIOLATED -> " misses SIL ";
                        case UNDECIDED -> " is undecided for SIL ";
                    };
            String measure =
                    switch (level.getDemand()) {
                        case CONTINUOUS -> "hazard rate ";
                        case HIGH -> "PFH ";
                        case LOW -> "PFDavg ";
                    };
            String other = reached.isEmpty() || reached.getAsInt() == level.getSil()
                    ? ""
                    : " (reaches " + (reached.getAsInt() == 0 ? "no SIL" : "SIL " + reached.getAsInt()) + ")";
            return level.getSystem().strip() + outcome + level.getSil() + ": " + measure + figures + " over "
                    + Figures.duration(horizon.quantity().value(), DIGITS) + ", limit " + bound + other + reason;
        }
        String outcome = " is " + verdict.name().toLowerCase(Locale.ROOT) + ": ";
        return Subjects.capitalized(Subjects.of(requirement)) + outcome + target.expression() + " is " + figures
                + ", and must be " + Subjects.words(target.comparison().getLiteral()) + " " + bound + reason;
    }

    /** With as many digits as it takes to tell the value from the limit, and from 1. */
    private String shown(boolean asBounds) {
        Quantity quantity = value.quantity();
        if (asBounds) {
            return "within " + Figures.withUnit(Figures.bounds(quantity, MOST_DIGITS), unit);
        }
        double bound = limit.quantity().value();
        int digits = DIGITS;
        while (digits < MOST_DIGITS
                && List.of(Figures.of(bound, digits), "1").contains(Figures.of(quantity.value(), digits))) {
            digits++;
        }
        return Figures.of(quantity.value(), digits, unit);
    }
}
