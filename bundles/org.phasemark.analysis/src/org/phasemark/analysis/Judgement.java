package org.phasemark.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.phasemark.model.Requirement;

/**
 * The verdict on a requirement, with its grounds.
 *
 * @param expression what was judged, such as {@code hazardRate(TwoOutOfTwo, 20 y)}
 * @param measured its value; empty if it cannot be computed
 * @param margin the factor by which the unfavourable bound could worsen and still meet the limit; below 1 on a miss
 * @param sil the SIL whose random-failure target the unfavourable bound reaches, 0 for none; only for a SIL requirement
 * @param negligible whether the measure is a hazard rate that is known to be below 1e-8 per hour
 * @param longestLife the longest mission time in hours that meets the limit, as every shorter one does, where the
 *     measure has a mission time
 * @param message the verdict in words, with the reason for an undecided one
 * @param longestLifeNote a clause that says so if only the time limit of a reduction ends the life, or if the life is
 *     shorter than a mission that meets the limit; otherwise empty
 * @param assumptions the {@link Assumptions} on which the verdict relies
 */
public record Judgement(
        Requirement requirement,
        Verdict verdict,
        String expression,
        Optional<Evaluation> measured,
        Optional<Quantity> limit,
        OptionalDouble margin,
        OptionalInt sil,
        boolean negligible,
        Optional<Quantity> longestLife,
        String message,
        String longestLifeNote,
        List<String> assumptions) {

    /** One with no note and no assumptions. */
    public Judgement(
            Requirement requirement,
            Verdict verdict,
            String expression,
            Optional<Evaluation> measured,
            Optional<Quantity> limit,
            OptionalDouble margin,
            OptionalInt sil,
            boolean negligible,
            Optional<Quantity> longestLife,
            String message) {
        this(
                requirement,
                verdict,
                expression,
                measured,
                limit,
                margin,
                sil,
                negligible,
                longestLife,
                message,
                "",
                List.of());
    }

    /**
     * The margin to show to anybody. An undecided requirement has none: its {@link #margin} may be far above 1, and would
     * read as a pass.
     */
    public OptionalDouble decidedMargin() {
        return verdict == Verdict.UNDECIDED ? OptionalDouble.empty() : margin;
    }
}
