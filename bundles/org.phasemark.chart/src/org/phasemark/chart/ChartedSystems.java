package org.phasemark.chart;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.MeasureCall;
import org.phasemark.analysis.MissionTime;
import org.phasemark.analysis.SystemMentions;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Sequence;
import org.phasemark.model.scope.SystemStructure;

/** What the choice of a chart needs to know of systems. A fault in the model gives no answer rather than an error. */
final class ChartedSystems {
    private final Analysis analysis;
    private final SystemMentions mentions = new SystemMentions();

    ChartedSystems(Analysis analysis) {
        this.analysis = analysis;
    }

    /** The system that an expression names, with or without overrides and narrowing. */
    Optional<MarkovSystem> named(String system) {
        return mentions.system(system, analysis.model());
    }

    /** What the requirements ask of systems, and then what the measures ask. */
    List<MeasureCall> calls() {
        return Stream.<Element>concat(
                        analysis.model().getRequirements().stream(), analysis.model().getMeasures().stream())
                .flatMap(element -> MeasureCall.in(element, mentions).stream())
                .toList();
    }

    /** The {@link MissionTime} in hours. That of an imported system is left out: it is not this model's mission. */
    OptionalDouble missionTime(MarkovSystem system) {
        return MissionTime.of(system)
                .filter(time -> system.eContainer() == analysis.model())
                .map(this::time)
                .orElse(OptionalDouble.empty());
    }

    /** The value of an expression, if that is a time above zero. */
    OptionalDouble time(String expression) {
        try {
            return positive(analysis.evaluate(expression).quantity().value());
        } catch (AnalysisException e) {
            return OptionalDouble.empty();
        }
    }

    /** How long the phases last, of a system or of its blocks, if what repeats for ever runs so many times. */
    OptionalDouble span(MarkovSystem system, int cycles) {
        return SystemStructure.withComponents(system).stream()
                .filter(Sequence.class::isInstance)
                .mapToDouble(part -> span((Sequence) part, cycles))
                .filter(hours -> positive(hours).isPresent())
                .max();
    }

    private double span(Sequence sequence, int cycles) {
        double once = sequence.getStages().stream()
                .mapToDouble(stage -> stage instanceof Sequence inner
                        ? span(inner, cycles)
                        : value(stage, MarkovPackage.Literals.PHASE__DURATION, Double.NaN))
                .sum();
        return once
                * (sequence.isForever()
                        ? cycles
                        : value((Element) sequence, MarkovPackage.Literals.SEQUENCE__COUNT, 1));
    }

    private double value(Element element, EAttribute attribute, double fallback) {
        try {
            return analysis.evaluate(element, attribute)
                    .map(value -> value.quantity().value())
                    .orElse(fallback);
        } catch (AnalysisException e) {
            return Double.NaN;
        }
    }

    private static OptionalDouble positive(double value) {
        return value > 0 && Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
