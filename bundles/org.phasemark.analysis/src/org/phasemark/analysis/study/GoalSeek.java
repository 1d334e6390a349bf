package org.phasemark.analysis.study;

import java.util.List;
import java.util.Optional;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Rule;
import org.phasemark.model.Requirement;

/**
 * The value of a parameter at which a requirement is just met. Where the verdict changes more than once, it is the
 * change that the search meets first on its way out from the parameter's own value.
 *
 * @param whole whether the parameter takes only whole numbers
 * @param met a value at which the requirement was judged to be met; empty if the search found no change of verdict
 * @param missed the next value of six digits, or the next whole one, at which it was not; empty likewise
 * @param trials all that were judged, by rising value
 */
public record GoalSeek(
        String parameter,
        Output output,
        boolean whole,
        Optional<Trial> met,
        Optional<Trial> missed,
        List<Trial> trials) {
    /** Searches up to a factor of a million from the parameter's value, or of a hundred for a whole number. */
    public static GoalSeek run(Analysis analysis, String parameter, Requirement requirement) {
        return new GoalSearch(analysis, parameter, Output.of(requirement)).outwards();
    }

    /** Searches between two values. */
    public static GoalSeek run(Analysis analysis, String parameter, Requirement requirement, double from, double to) {
        if (!Double.isFinite(to - from) || from == to) {
            throw StudyRunner.refusal(
                    Rule.BAD_VALUE, "The search for " + parameter + " needs two different finite ends");
        }
        return new GoalSearch(analysis, parameter, Output.of(requirement))
                .between(Math.min(from, to), Math.max(from, to));
    }
}
