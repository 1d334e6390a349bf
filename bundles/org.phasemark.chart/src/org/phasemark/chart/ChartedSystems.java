package org.phasemark.chart;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.MeasureCall;
import org.phasemark.analysis.MissionTime;
import org.phasemark.analysis.SystemMentions;
import org.phasemark.analysis.Trace;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Sequence;
import org.phasemark.model.function.FunctionPackage;
import org.phasemark.model.function.SafetyFunction;
import org.phasemark.model.scope.SystemStructure;
import org.phasemark.model.tree.BasicEvent;
import org.phasemark.model.tree.EventLaw;
import org.phasemark.model.tree.TreePackage;

/** What the choice of a chart needs to know of systems. A fault in the model gives no answer rather than an error. */
final class ChartedSystems {
    private static final List<EAttribute> TESTS = List.of(
            FunctionPackage.Literals.SUBSYSTEM__PROOF_TEST_INTERVAL,
            FunctionPackage.Literals.SUBSYSTEM__PARTIAL_TEST_INTERVAL,
            TreePackage.Literals.BASIC_EVENT__TEST_INTERVAL);

    private static final Set<Trace> OF_FAILURES =
            Set.of(Trace.RELIABILITY, Trace.UNRELIABILITY, Trace.PFD, Trace.FREQUENCY);

    private static final int LARGE = 2000;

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

    /** What the requirements ask about the failures of systems. */
    List<MeasureCall> judgedCalls() {
        return analysis.model().getRequirements().stream()
                .flatMap(requirement -> MeasureCall.in(requirement, mentions).stream())
                .filter(call ->
                        call.function().curve().filter(OF_FAILURES::contains).isPresent())
                .toList();
    }

    /** Whether a chain is so large that each further chart of it would keep the reader waiting. */
    boolean isLarge(MeasureCall call) {
        try {
            return !SystemStructure.of(call.system()).chains().isEmpty()
                    && analysis.stateListing(call.wholeSubject(), "1 h").solvedStates() > LARGE;
        } catch (AnalysisException e) {
            return false;
        }
    }

    /** A system with states of its own always has one, and is not unfolded to learn that. */
    boolean hasFailureRate(String system) {
        try {
            return named(system)
                            .filter(named -> !SystemStructure.of(named).chains().isEmpty())
                            .isPresent()
                    || analysis.hasFailureRate(system);
        } catch (AnalysisException e) {
            return false;
        }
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

    /** Whether the curves of a system jump before a time, at a test or at the end of its phases. */
    boolean jumpsBefore(MarkovSystem system, double hours) {
        return SystemStructure.withComponents(system).stream()
                .flatMapToDouble(each -> DoubleStream.concat(span(each, 1).stream(), tests(each)))
                .anyMatch(time -> time < hours);
    }

    /** The names of the subsystems, if the expression names a whole safety function. */
    List<String> subsystems(String system) {
        boolean narrowed = calls().stream()
                .anyMatch(call ->
                        call.subject().equals(system) && !call.wholeSubject().equals(system));
        return !narrowed && named(system).orElse(null) instanceof SafetyFunction function
                ? function.getSubsystems().stream().map(ModelWords::name).toList()
                : List.of();
    }

    /** The intervals of a system's own tests. */
    private DoubleStream tests(MarkovSystem system) {
        return system.eContents().stream()
                .flatMapToDouble(part -> TESTS.stream()
                        .filter(attribute -> attribute.getEContainingClass().isInstance(part))
                        .filter(attribute -> !(part instanceof BasicEvent event) || event.getLaw() == EventLaw.TESTED)
                        .mapToDouble(attribute -> value((Element) part, attribute, Double.NaN)));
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
