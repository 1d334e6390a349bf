package org.phasemark.analysis;

import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import org.phasemark.model.Comparison;
import org.phasemark.model.LimitRequirement;

/** The parts of a judgement as every front end writes them. Margins and service lives are rounded down. */
public record JudgementText(Judgement judgement) {
    private static final int ROUGH_DIGITS = 3;

    /** {@code met}, {@code violated} or {@code undecided}. */
    public String verdict() {
        return judgement.verdict().name().toLowerCase(Locale.ROOT);
    }

    /** The limit with its comparison, such as {@code at most 1e-8/h}; empty if it cannot be computed. */
    public Optional<String> limit(int digits) {
        Comparison comparison =
                judgement.requirement() instanceof LimitRequirement limit ? limit.getComparison() : Comparison.BELOW;
        String words =
                switch (comparison) {
                    case BELOW -> "below ";
                    case AT_MOST -> "at most ";
                    case AT_LEAST -> "at least ";
                    case ABOVE -> "above ";
                };
        String unit = judgement.measured().map(Evaluation::unit).orElse("");
        return judgement.limit().map(limit -> words + Figures.value(limit.value(), digits, unit));
    }

    /** The {@linkplain Judgement#decidedMargin margin}, if there is one to show. */
    public Optional<String> margin() {
        return judgement.decidedMargin().stream()
                .mapToObj(factor -> Figures.of(factor, ROUGH_DIGITS, RoundingMode.FLOOR))
                .findFirst();
    }

    /** {@code SIL 3} or {@code no SIL}, where the level that is reached is known. */
    public Optional<String> silReached() {
        return judgement.sil().stream()
                .mapToObj(sil -> sil == 0 ? "no SIL" : "SIL " + sil)
                .findFirst();
    }

    /**
     * A time with any note on it, or {@code none}. The search for a longer life may stop early, so only the lower bound says anything.
     */
    public Optional<String> longestLife() {
        String note = judgement.longestLifeNote().isEmpty() ? "" : " (" + judgement.longestLifeNote() + ")";
        return judgement
                .longestLife()
                .map(life -> life.lower() > 0 ? Figures.duration(life.lower(), ROUGH_DIGITS) + note : "none");
    }
}
