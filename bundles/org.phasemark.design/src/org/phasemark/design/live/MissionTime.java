package org.phasemark.design.live;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.phasemark.model.LimitRequirement;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Model;
import org.phasemark.model.Requirement;
import org.phasemark.model.SilRequirement;
import org.phasemark.model.expression.Expression;

/** The time for which a diagram gives the values of a system. */
final class MissionTime {
    /** The measures whose second argument is the end of a mission. */
    private static final Set<String> OVER_A_MISSION =
            Set.of("hazardRate", "peakHazardRate", "pfh", "pfdAvg", "reliability", "unreliability");

    private MissionTime() {}

    /** That of the first requirement on the system that has one, else of the first in its file. */
    static Optional<String> of(MarkovSystem system) {
        return Stream.concat(
                        Mentions.requirements(system).stream(),
                        ((Model) system.eContainer()).getRequirements().stream())
                .flatMap(requirement -> of(requirement).stream())
                .findFirst();
    }

    private static Optional<String> of(Requirement requirement) {
        if (requirement instanceof LimitRequirement limit) {
            return Mentions.tree(limit).stream()
                    .flatMap(MissionTime::times)
                    .map(time -> limit.getMeasure()
                            .substring(time.span().start(), time.span().end()))
                    .findFirst();
        }
        return Optional.ofNullable(((SilRequirement) requirement).getMissionTime())
                .filter(time -> !time.isBlank());
    }

    private static Stream<Expression> times(Expression expression) {
        return expression instanceof Expression.Call call
                        && call.callee() instanceof Expression.Name function
                        && OVER_A_MISSION.contains(function.name())
                ? call.arguments().stream().skip(1)
                : expression.children().stream().flatMap(MissionTime::times);
    }
}
