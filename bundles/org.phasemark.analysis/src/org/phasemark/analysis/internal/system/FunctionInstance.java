package org.phasemark.analysis.internal.system;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.phasemark.analysis.MarkovEquivalent;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.subsystem.EquivalentModel;
import org.phasemark.analysis.internal.subsystem.SubsystemModes;
import org.phasemark.analysis.internal.subsystem.SubsystemReader;
import org.phasemark.analysis.internal.subsystem.SubsystemValues;
import org.phasemark.analysis.internal.unfolding.ModelValueReader;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.ErrorSide;
import org.phasemark.analysis.internal.value.Memo;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.model.StateKind;
import org.phasemark.model.function.Reaction;
import org.phasemark.model.function.SafetyFunction;
import org.phasemark.model.function.Subsystem;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.channel.SeriesOccupancy;
import org.phasemark.solver.channel.VoteLifetime;
import org.phasemark.solver.channel.VotedChannels;
import org.phasemark.solver.voting.SeriesLifetime;

/** A safety function. An event that is narrowed to some subsystems is that of those subsystems in series. */
public final class FunctionInstance implements SystemInstance {
    private final SafetyFunction function;
    private final ModelValueReader reading;
    private final SubsystemStates states;
    private final List<SubsystemModes> subsystems;
    private final double intervalError;
    private final Memo<Curve, SeriesOccupancy> curves = new Memo<>();
    private final Memo<SubsystemModes, Lifetime> lifetimes = new Memo<>();

    /** What can be said of subsystems in series: that any of them is in one of these conditions. */
    public enum Condition {
        DANGEROUS(modes -> List.of(modes.dangerous())),
        DANGEROUS_BY_COMMON_CAUSE(modes -> List.of(modes.dangerousByCommonCause())),
        STOPPED(modes -> modes.stopped().stream().toList()),
        DANGEROUS_OR_STOPPED(modes -> List.of(modes.dangerousOrStopped())),
        TRIPPED(SubsystemModes::tripped),
        DOWN(SubsystemModes::down);

        private final Function<SubsystemModes, List<VotedChannels>> votes;

        Condition(Function<SubsystemModes, List<VotedChannels>> votes) {
            this.votes = votes;
        }
    }

    private record Curve(Condition condition, List<SubsystemModes> subsystems) {}

    FunctionInstance(SafetyFunction function, EvaluationFrame frame, ModelValueReader reading) {
        this.function = function;
        this.reading = reading;
        states = new SubsystemStates(function.getSubsystems());
        SubsystemReader reader = new SubsystemReader(reading, frame);
        subsystems = function.getSubsystems().stream()
                .map(reader::read)
                .map(SubsystemModes::new)
                .toList();
        intervalError = reader.intervalError();
    }

    public SafetyFunction function() {
        return function;
    }

    /** The subsystems that an event is about. */
    public List<SubsystemModes> subsystems(CountedStates event) {
        return states.subsystemsOf(event).stream().map(subsystems::get).toList();
    }

    /** Their numbers. */
    public List<SubsystemValues> values(CountedStates event) {
        return subsystems(event).stream().map(SubsystemModes::values).toList();
    }

    /**
     * A subsystem as ordinary systems. Their numbers are copied, so they must not rest on anything that a copy would lose.
     *
     * @param taken the names that the model has, normalised
     */
    public MarkovEquivalent asMarkovModel(Subsystem subsystem, Set<String> taken) {
        if (!basis().reductions().isEmpty()
                || basis().side() != ErrorSide.EXACT
                || basis().limit().isFinite()) {
            throw ProblemLocation.of(subsystem)
                    .fault(
                            Rule.BAD_VALUE,
                            "a value of its safety function is a reduced rate or has a warning, and the"
                                    + " copy would hide that; replace the value by a plain number first");
        }
        return EquivalentModel.of(
                subsystems.get(function.getSubsystems().indexOf(subsystem)), taken, reading.progress());
    }

    public SeriesOccupancy curve(Condition condition, List<SubsystemModes> series) {
        // Where every channel that is failed lets the process run on, the two conditions are one.
        Condition same =
                condition == Condition.DANGEROUS_OR_STOPPED && !canStop(series) ? Condition.DANGEROUS : condition;
        return curves.get(
                new Curve(same, series),
                () -> new SeriesOccupancy(
                        series.stream()
                                .flatMap(modes -> same.votes.apply(modes).stream())
                                .toList(),
                        same == Condition.STOPPED || same == Condition.TRIPPED,
                        reading.progress()));
    }

    private static boolean canStop(List<SubsystemModes> series) {
        return series.stream().anyMatch(modes -> modes.values().subsystem().getReaction() != Reaction.CONTINUE);
    }

    @Override
    public SeriesOccupancy occupancy(CountedStates event) {
        Set<StateKind> kinds = states.kindsOf(event);
        if (kinds.isEmpty() || kinds.equals(Set.of(StateKind.DANGEROUS))) {
            return curve(Condition.DANGEROUS, subsystems(event));
        }
        if (kinds.equals(Set.of(StateKind.SAFE, StateKind.DANGEROUS))) {
            return curve(Condition.DOWN, subsystems(event));
        }
        if (kinds.equals(Set.of(StateKind.OPERATIONAL))) {
            return curve(Condition.DOWN, subsystems(event)).complement();
        }
        throw new SolverException("a subsystem is not a state; ask for its pfd or its unavailability");
    }

    @Override
    public Lifetime lifetime(CountedStates event) {
        if (!states.kindsOf(event).equals(Set.of(StateKind.DANGEROUS))) {
            throw new SolverException(
                    "for a safety function, this measure counts only dangerous failures; name just the"
                            + " function or one of its subsystems");
        }
        List<Lifetime> series = subsystems(event).stream()
                .map(modes -> lifetimes.get(modes, () -> VoteLifetime.of(modes.dangerous(), reading.progress())))
                .toList();
        return series.size() == 1
                ? series.get(0)
                : new SeriesLifetime(series, occupancy(event).period(), reading.progress());
    }

    @Override
    public ValueBasis basis() {
        return reading.basis();
    }

    @Override
    public boolean isComplete() {
        return true;
    }

    /** Tests renew a device, and a failure that is known can mask one that is hidden. */
    @Override
    public List<Problem> doubts(CountedStates event, MeasureAspect aspect) {
        return basis().reductions().stream()
                .map(reduction -> ReductionFault.PHASES.at(ProblemLocation.of(function), reduction, false))
                .distinct()
                .toList();
    }

    @Override
    public String method(CountedStates event, MeasureAspect aspect) {
        return aspect.endsAtFirstEntry()
                ? "one multi-phase chain for each subsystem"
                : "independent failure modes, each in closed form";
    }

    @Override
    public boolean recovers(CountedStates event) {
        return true;
    }

    @Override
    public boolean canReach(CountedStates event, boolean soFar) {
        return states.kindsOf(event).contains(StateKind.OPERATIONAL)
                || occupancy(event).isPossible();
    }

    @Override
    public boolean hasExactLifetime(CountedStates event) {
        return true;
    }

    /** Without redundancy and without a reaction, the first dangerous failure of any device is that of the function. */
    @Override
    public Optional<BoundedValue> constantHazard(CountedStates event) {
        List<SubsystemValues> series = values(event);
        if (!states.kindsOf(event).equals(Set.of(StateKind.DANGEROUS))
                || canStop(subsystems(event))
                || series.stream().anyMatch(values -> values.faultTolerance() > 0)
                || !basis().reductions().isEmpty()) {
            return Optional.empty();
        }
        return series.stream()
                .flatMap(values -> values.channels().stream())
                .map(channel -> ValueArithmetic.multiply(channel.rates().dangerous(), BoundedValue.of(channel.count())))
                .reduce(ValueArithmetic::add);
    }

    @Override
    public Optional<String> deadEnd(CountedStates event) {
        return Optional.empty();
    }

    /** A safe failure does not keep the dangerous modes from running, so the time that it lasts flatters nothing. */
    @Override
    public boolean canLeave(CountedStates service) {
        return !states.kindsOf(service).contains(StateKind.DANGEROUS) || canStop(subsystems(service));
    }

    @Override
    public Occupancy inService(CountedStates service) {
        boolean withFailures = states.kindsOf(service).contains(StateKind.DANGEROUS);
        return curve(withFailures ? Condition.STOPPED : Condition.DANGEROUS_OR_STOPPED, subsystems(service))
                .complement();
    }

    @Override
    public Optional<Occupancy> outsideSinks() {
        return Optional.empty();
    }

    @Override
    public double slack() {
        return PhasedInstance.DURATION_SENSITIVITY * intervalError;
    }

    @Override
    public Optional<ChainInstance> asChain() {
        return Optional.empty();
    }

    /** Every number has been read and checked already. */
    @Override
    public void check() {}
}
