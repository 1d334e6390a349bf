package org.phasemark.analysis.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.Verdict;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.ElementNames;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.model.Requirement;
import org.phasemark.model.SilRequirement;

/** Puts a verdict into words. */
record VerdictMessage(
        Requirement requirement,
        RequirementTerms target,
        RequirementEvidence evidence,
        ArchitectureEvidence architecture) {
    private static final int DIGITS = 3;
    private static final int MOST_DIGITS = 15;

    /**
     * @param byProbability the SIL that the measure of a SIL requirement reaches
     * @param horizon its mission time
     */
    String sentence(OptionalInt byProbability, BoundedValue horizon) {
        OptionalInt reached = architecture.reached(byProbability);
        Verdict verdict = architecture.verdict(evidence.verdict());
        boolean straddles = evidence.byNumbers() == Verdict.UNDECIDED;
        String figures = shown(straddles);
        String bound = Figures.of(evidence.limit().quantity().value(), MOST_DIGITS, unit());
        String reason = (straddles ? "; the limit lies between the bounds" : "") + reservations(verdict);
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
                    + Figures.duration(horizon.quantity().value(), DIGITS) + ", limit " + bound + other
                    + architecture.clause(byProbability, measure.strip()) + reason;
        }
        String outcome = " is " + verdict.name().toLowerCase(Locale.ROOT) + ": ";
        return ElementNames.capitalized(ElementNames.of(requirement)) + outcome + target.expression() + " is " + figures
                + ", and must be " + ElementNames.words(target.comparison().getLiteral()) + " " + bound + reason;
    }

    /** A verdict with further sentences after it. */
    static String joined(String verdict, List<String> sentences) {
        return sentences.isEmpty()
                ? verdict
                : verdict + (verdict.endsWith(".") ? " " : ". ") + String.join(" ", sentences);
    }

    private String unit() {
        return evidence.value().dimension().unit();
    }

    private String reservations(Verdict verdict) {
        ValueBasis basis = evidence.value().basis();
        List<String> sentences = new ArrayList<>();
        evidence.doubt()
                .filter(doubt -> verdict == Verdict.UNDECIDED)
                .ifPresent(doubt -> sentences.add(doubt.message() + "."));
        if (verdict == Verdict.MET) {
            Stream.concat(basis.remarks().assumptions().stream(), architecture.assumptions().stream())
                    .forEach(assumption -> sentences.add("It is assumed that " + assumption));
        }
        return (basis.proven() ? "" : "; this rests on bounds that are estimated, not proven")
                + (sentences.isEmpty() ? "" : ". " + String.join(" ", sentences));
    }

    /** With as many digits as it takes to tell the value from the limit, and from 1. */
    private String shown(boolean asBounds) {
        Quantity quantity = evidence.value().quantity();
        String unit = unit();
        if (asBounds) {
            return "within " + Figures.withUnit(Figures.bounds(quantity, MOST_DIGITS), unit);
        }
        double bound = evidence.limit().quantity().value();
        int digits = Figures.digitsFor(quantity.value(), DIGITS, unit);
        while (digits < MOST_DIGITS && Figures.of(bound, digits).equals(Figures.of(quantity.value(), digits))) {
            digits++;
        }
        return Figures.of(quantity.value(), digits, unit);
    }
}
