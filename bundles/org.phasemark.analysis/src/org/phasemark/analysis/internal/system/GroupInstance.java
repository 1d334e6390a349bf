package org.phasemark.analysis.internal.system;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.ParameterBindings;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.unfolding.ModelValueReader;
import org.phasemark.analysis.internal.unfolding.UnfoldedPhases;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.ElementNames;
import org.phasemark.analysis.internal.value.MeasurementKind;
import org.phasemark.analysis.internal.value.Memo;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.model.Block;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.StateKind;
import org.phasemark.model.VotingGroup;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.ProbabilityCurve;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.voting.EqualBlocks;
import org.phasemark.solver.voting.GroupLifetime;
import org.phasemark.solver.voting.GroupOccupancy;

/**
 * A voting group. It is solved from its blocks' own curves, unless it is to be flattened or failed blocks are replaced.
 * The time to its first failure also needs the product of the blocks' states if they recover from dangerous states: one
 * chain, or one phased system. Where that cannot be had, the blocks are taken never to recover, which is pessimistic.
 */
final class GroupInstance implements SystemInstance {
    private static final int BLOCK_LIMIT = 2000;

    /** Every question walks all nested groups, so groups that share blocks could make it take for ever. */
    private static final int PART_LIMIT = 10_000;

    private final VotingGroup group;
    private final ModelValueReader reading;
    private final List<GroupMember> members;
    private final CommonCause commonCause;

    /** The copies of blocks that stand for a repaired common cause, in series with the vote. */
    private final List<GroupMember> copies;

    private final int needed;
    private final int size;
    private final int parts;
    private final BoundedValue shock;
    private final BoundedValue replacement;
    private final GroupProducts products;
    private final Memo<String, Lifetime> lifetimes = new Memo<>();
    private final Memo<String, Occupancy> occupancies = new Memo<>();

    GroupInstance(
            VotingGroup group,
            EvaluationFrame frame,
            ModelValueReader reading,
            BiFunction<MarkovSystem, ParameterBindings, SystemInstance> instances) {
        this.group = group;
        this.reading = reading;
        Map<SystemInstance, GroupMember> merged = new LinkedHashMap<>();
        for (Block block : group.getBlocks()) {
            int count = term(block, Literals.BLOCK__COUNT)
                    .map(term -> reading.whole(term, frame, 0, BLOCK_LIMIT))
                    .orElse(1);
            if (count > 0) {
                ParameterBindings own =
                        frame.bindings().with(reading.evaluator().overrides(block.getOverrides(), frame));
                SystemInstance instance = instances.apply(block.getSystem(), own);
                String name = Objects.requireNonNullElse(block.getName(), "Block" + (merged.size() + 1));
                merged.merge(
                        instance,
                        new GroupMember(name, instance, count),
                        (a, b) -> new GroupMember(a.name(), instance, a.count() + count));
            }
        }
        size = merged.values().stream().mapToInt(GroupMember::count).sum();
        if (size == 0 || size > BLOCK_LIMIT) {
            throw ProblemLocation.of(group)
                    .fault(
                            size == 0 ? Rule.MISSING_VALUE : Rule.TOO_LARGE,
                            "it has " + size + " blocks; give it 1 to " + BLOCK_LIMIT);
        }
        parts = 1
                + merged.keySet().stream()
                        .mapToInt(block -> block instanceof GroupInstance inner ? inner.parts : 1)
                        .sum();
        if (parts > PART_LIMIT) {
            throw ProblemLocation.of(group)
                    .fault(
                            Rule.TOO_LARGE,
                            "with its nested groups it has more than " + ElementNames.count(PART_LIMIT)
                                    + " different blocks; enter equal blocks once, with a count");
        }
        needed = reading.whole(reading.terms().of(group, Literals.VOTING_GROUP__NEEDED), frame, 1, size);
        replacement = term(group, Literals.VOTING_GROUP__REPLACEMENT_RATE)
                .map(term -> reading.rate(term, frame))
                .orElse(BoundedValue.ZERO);
        commonCause =
                new CommonCause(group, needed, List.copyOf(merged.values()), !replacement.isZero(), frame, reading);
        members = commonCause.blocks();
        shock = commonCause.shock();
        copies = commonCause.copies();
        products = new GroupProducts(group, needed, commonCause, replacement, reading);
        if (isOneChain() && asChain().isEmpty()) {
            throw ProblemLocation.of(group)
                    .fault(
                            Rule.BAD_VALUE,
                            "only a group of chains can be flattened or have a replacement"
                                    + " rate, and one of its blocks is not a chain; clear those"
                                    + " settings, or model it as one phased system");
        }
    }

    private Optional<Term> term(Element element, EAttribute attribute) {
        return reading.terms().optional(element, attribute);
    }

    boolean isOneChain() {
        return group.isFlattened() || !replacement.isZero();
    }

    @Override
    public Optional<ChainInstance> asChain() {
        return products.chain();
    }

    /** The states of the whole group, if it is one chain anyway or they are few. */
    Optional<UnfoldedPhases> unfolded() {
        return isOneChain()
                ? asChain().map(chain -> UnfoldedPhases.ofChain(chain.flat(), chain.start()))
                : product(copies);
    }

    /** The vote and these copies as one phased system. Nothing shows that reduced rates would be pessimistic in it. */
    private Optional<UnfoldedPhases> product(List<GroupMember> inSeries) {
        return basis().reductions().isEmpty() ? products.phases(inSeries) : Optional.empty();
    }

    private Stream<SystemInstance> blocks() {
        return members.stream().map(GroupMember::instance);
    }

    private boolean recoveryMatters(CountedStates event) {
        return needed < size && blocks().anyMatch(block -> block.recovers(event));
    }

    /** The rate of a block with early failures is infinite at the age zero. Only the chain can show that the group's is not. */
    private boolean outvotesEarlyFailures(CountedStates event) {
        return needed < size
                && basis().reductions().isEmpty()
                && blocks().anyMatch(block -> block instanceof ChainInstance chain
                        && chain.flat().rates().ages()
                        && !chain.lifetime(event)
                                .hazardAt(BigFraction.ZERO, BoundarySide.AFTER)
                                .isFinite());
    }

    /** The one chain, if the aspect is to be solved by that. */
    private Optional<ChainInstance> chainFor(CountedStates event, MeasureAspect aspect) {

        try {
            return isOneChain() || aspect.endsAtFirstEntry() && (recoveryMatters(event) || outvotesEarlyFailures(event))
                    ? asChain()
                    : Optional.empty();
        } catch (AnalysisException fault) {
            if (isOneChain() || fault.problem().rule() != Rule.TOO_LARGE) {
                throw fault;
            }
            return Optional.empty();
        }
    }

    /** The vote alone as one phased system, if the first failure needs that and it can be had. */
    private Optional<UnfoldedPhases> phasedVote(CountedStates event) {
        return recoveryMatters(event) ? product(List.of()) : Optional.empty();
    }

    private <C extends ProbabilityCurve> List<EqualBlocks<C>> curves(Function<BlockCurves, C> curve) {
        return members.stream()
                .map(member -> new EqualBlocks<>(curve.apply(member.curves()), member.count()))
                .toList();
    }

    private <C extends ProbabilityCurve> List<EqualBlocks<C>> withCopies(C vote, Function<BlockCurves, C> curve) {
        return Stream.concat(Stream.of(vote), copies.stream().map(copy -> curve.apply(copy.curves())))
                .map(part -> new EqualBlocks<>(part, 1))
                .toList();
    }

    @Override
    public Lifetime lifetime(CountedStates event) {
        return lifetimes.get(event.key(), () -> {
            Optional<ChainInstance> chain = chainFor(event, MeasureAspect.FIRST_PASSAGE);
            if (chain.isPresent()) {
                return chain.get().lifetime(event);
            }
            Function<UnfoldedPhases, Lifetime> solved =
                    phases -> new BlockCurves.Derived(phases, reading.progress()).lifetime(event);
            Optional<UnfoldedPhases> vote = phasedVote(event);
            return vote.flatMap(known -> product(copies))
                    .map(solved)
                    .orElseGet(() -> inSeries(
                            vote.map(solved).orElseGet(() -> withoutRecovery(block -> block.lifetime(event))), event));
        });
    }

    private Lifetime withoutRecovery(Function<BlockCurves, Lifetime> curve) {
        return new GroupLifetime(needed, curves(curve), shock.bounds(), reading.progress());
    }

    private Lifetime inSeries(Lifetime vote, CountedStates event) {
        return copies.isEmpty()
                ? vote
                : new GroupLifetime(
                        1 + copies.size(),
                        withCopies(vote, copy -> copy.lifetime(event)),
                        Interval.ZERO,
                        reading.progress());
    }

    /** That from which an outer group takes the rate of a shock. Saved files rely on its crediting no proof test. */
    Lifetime lifetimeForShock() {
        CountedStates event = CountedStates.FAILED;
        return chainFor(event, MeasureAspect.FIRST_PASSAGE).isPresent()
                ? lifetime(event)
                : inSeries(
                        withoutRecovery(block -> block instanceof BlockCurves.Whole whole
                                        && whole.system() instanceof GroupInstance inner
                                ? inner.lifetimeForShock()
                                : block.lifetime(event)),
                        event);
    }

    @Override
    public Occupancy occupancy(CountedStates event) {
        return occupancies.get(
                event.key(),
                () -> chainFor(event, MeasureAspect.OCCUPANCY)
                        .map(chain -> chain.occupancy(event))
                        .orElseGet(() -> fromBlocks(block -> block.occupancy(event))));
    }

    private Occupancy fromBlocks(Function<BlockCurves, Occupancy> curve) {
        Occupancy vote = new GroupOccupancy(needed, curves(curve), shock.bounds(), reading.progress());
        return copies.isEmpty() ? vote : new JointOccupancy(reading.progress()).atLeast(1, withCopies(vote, curve));
    }

    @Override
    public boolean hasExactLifetime(CountedStates event) {
        return chainFor(event, MeasureAspect.FIRST_PASSAGE).isPresent()
                || phasedVote(event).isPresent()
                || !recoveryMatters(event) && blocks().allMatch(block -> block.hasExactLifetime(event));
    }

    @Override
    public Optional<BoundedValue> constantHazard(CountedStates event) {
        Optional<BoundedValue> sum = needed == size && shock.isZero() && copies.isEmpty()
                ? Optional.of(BoundedValue.ZERO)
                : Optional.empty();
        for (GroupMember member : members) {
            sum = sum.flatMap(others -> member.instance()
                    .constantHazard(event)
                    .map(own -> ValueArithmetic.add(
                            others, ValueArithmetic.multiply(own, BoundedValue.of(member.count())))));
        }
        return sum;
    }

    @Override
    public ValueBasis basis() {
        return blocks().map(SystemInstance::basis).reduce(reading.basis(), ValueBasis::and);
    }

    @Override
    public boolean isComplete() {
        return blocks().allMatch(SystemInstance::isComplete);
    }

    @Override
    public List<Problem> doubts(CountedStates event, MeasureAspect aspect) {
        if (!replacement.isZero() || recoveryMatters(event)) {
            Optional<ChainInstance> chain = chainFor(event, aspect);
            if (chain.isPresent()) {
                return chain.get().doubts(event, aspect);
            }
        }
        Stream<Problem> ofBlocks = Stream.concat(blocks(), copies.stream().map(GroupMember::instance))
                .flatMap(block -> block.doubts(event, aspect).stream());
        // A block that fails sooner can lower the group's rate later on, or cut short the failures of others.
        boolean comparable = aspect == MeasureAspect.INSTANT
                ? needed == size
                : aspect != MeasureAspect.FREQUENCY || !recovers(event);
        Stream<Problem> ofGroup = basis().reductions().stream()
                .filter(reduction -> !comparable)
                .map(reduction -> ReductionFault.FREQUENCY.at(ProblemLocation.of(group), reduction, false));
        Stream<Problem> ofShock = shock.basis().reductions().stream()
                .filter(reduction ->
                        aspect == MeasureAspect.INSTANT && reduction.nature() != MeasurementKind.PEAK_BOUND)
                .map(reduction -> ReductionFault.INSTANT.at(commonCause.ratePlace(), reduction, comparable));
        return Stream.of(ofBlocks, ofGroup, ofShock)
                .flatMap(each -> each)
                .distinct()
                .toList();
    }

    @Override
    public boolean canLeave(CountedStates service) {
        return blocks().anyMatch(block -> block.canLeave(service));
    }

    /**
     * A block in a sink can never fail, and so protects the group for ever. The group is therefore in service only while
     * enough blocks are, none is in a sink, and no shock has come, unless the service includes failures.
     */
    @Override
    public Occupancy inService(CountedStates service) {
        return occupancies.get("service " + service.key(), () -> {
            JointOccupancy joint = new JointOccupancy(reading.progress());
            List<Occupancy> conditions = new ArrayList<>();
            if (isOneChain()) {
                conditions.add(asChain().orElseThrow().inService(service));
            } else {
                conditions.add(joint.atLeast(needed, curves(block -> block.inService(service))));
                if (!shock.isZero() && !service.kinds().contains(StateKind.HAZARD)) {
                    conditions.add(joint.beforeShock(shock.bounds()));
                }
                copies.forEach(copy -> conditions.add(copy.curves().inService(service)));
            }
            outsideSinks().filter(curve -> needed < size).ifPresent(conditions::add);
            return joint.all(conditions.stream()
                    .map(curve -> new EqualBlocks<>(curve, 1))
                    .toList());
        });
    }

    @Override
    public Optional<Occupancy> outsideSinks() {
        List<EqualBlocks<Occupancy>> sinking = members.stream()
                .flatMap(member ->
                        member
                                .instance()
                                .outsideSinks()
                                .map(curve -> new EqualBlocks<>(curve, member.count()))
                                .stream())
                .toList();
        return sinking.isEmpty() ? Optional.empty() : Optional.of(new JointOccupancy(reading.progress()).all(sinking));
    }

    @Override
    public Optional<String> deadEnd(CountedStates event) {
        return blocks().flatMap(block -> block.deadEnd(event).stream()).findFirst();
    }

    @Override
    public void check() {
        blocks().forEach(SystemInstance::check);
    }

    @Override
    public String method(CountedStates event, MeasureAspect aspect) {
        return needed + " out of " + size
                + chainFor(event, aspect)
                        .map(chain -> ", flattened to " + (chain.flat().rates().ages() ? "an " : "a ")
                                + chain.method(event, aspect))
                        .orElseGet(() ->
                                aspect.endsAtFirstEntry() && phasedVote(event).isPresent()
                                        ? ", flattened to phases"
                                        : ", from the blocks' own curves");
    }

    @Override
    public boolean recovers(CountedStates event) {
        return !replacement.isZero() || blocks().anyMatch(block -> block.recovers(event));
    }

    @Override
    public boolean canReach(CountedStates event, boolean soFar) {
        int failing = members.stream()
                .filter(member -> member.instance().canReach(event, soFar))
                .mapToInt(GroupMember::count)
                .sum();
        return !shock.isZero()
                || copies.stream().anyMatch(copy -> copy.instance().canReach(event, soFar))
                || failing > size - needed;
    }

    @Override
    public double slack() {
        return members.stream()
                .mapToDouble(member -> member.count() * member.instance().slack())
                .sum();
    }
}
