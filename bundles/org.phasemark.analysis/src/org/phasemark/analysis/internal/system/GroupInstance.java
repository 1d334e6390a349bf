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
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.ParameterBindings;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.unfolding.GroupProductChain;
import org.phasemark.analysis.internal.unfolding.ModelValueReader;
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
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.ProbabilityCurve;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.search.HazardRateReduction;
import org.phasemark.solver.voting.EqualBlocks;
import org.phasemark.solver.voting.GroupLifetime;
import org.phasemark.solver.voting.GroupOccupancy;

/**
 * A voting group. It is solved from its blocks' own curves, unless it is to be flattened or failed blocks are replaced.
 * The time to its first failure also needs the one chain if blocks recover from dangerous states. Where that chain
 * cannot be had, the blocks are taken never to recover, which is pessimistic.
 */
final class GroupInstance implements SystemInstance {
    private static final int BLOCK_LIMIT = 2000;

    /** Every question walks all nested groups, so groups that share blocks could make it take for ever. */
    private static final int PART_LIMIT = 10_000;

    private final VotingGroup group;
    private final ModelValueReader reading;
    private final List<Member> members = new ArrayList<>();
    private final int needed;
    private final int size;
    private final int parts;
    private final BoundedValue shock;
    private final BoundedValue replacement;
    private final Memo<VotingGroup, Optional<ChainInstance>> flattened = new Memo<>();
    private final Memo<String, Lifetime> lifetimes = new Memo<>();
    private final Memo<String, Occupancy> occupancies = new Memo<>();

    private record Member(Block block, SystemInstance instance, int count) {}

    GroupInstance(
            VotingGroup group,
            EvaluationFrame frame,
            ModelValueReader reading,
            BiFunction<MarkovSystem, ParameterBindings, SystemInstance> instances) {
        this.group = group;
        this.reading = reading;
        Map<SystemInstance, Member> merged = new LinkedHashMap<>();
        for (Block block : group.getBlocks()) {
            int count = term(block, Literals.BLOCK__COUNT)
                    .map(term -> reading.whole(term, frame, 0, BLOCK_LIMIT))
                    .orElse(1);
            if (count > 0) {
                ParameterBindings own =
                        frame.bindings().with(reading.evaluator().overrides(block.getOverrides(), frame));
                SystemInstance instance = instances.apply(block.getSystem(), own);
                merged.merge(
                        instance,
                        new Member(block, instance, count),
                        (a, b) -> new Member(a.block(), instance, a.count() + count));
            }
        }
        members.addAll(merged.values());
        size = members.stream().mapToInt(Member::count).sum();
        if (size == 0 || size > BLOCK_LIMIT) {
            throw ProblemLocation.of(group)
                    .fault(
                            size == 0 ? Rule.MISSING_VALUE : Rule.TOO_LARGE,
                            "it has " + size + " blocks; give it 1 to " + BLOCK_LIMIT);
        }
        parts = 1
                + blocks().mapToInt(block -> block instanceof GroupInstance inner ? inner.parts : 1)
                        .sum();
        if (parts > PART_LIMIT) {
            throw ProblemLocation.of(group)
                    .fault(
                            Rule.TOO_LARGE,
                            "with its nested groups it has more than " + ElementNames.count(PART_LIMIT)
                                    + " different blocks; give equal ones a count");
        }
        needed = reading.whole(reading.terms().of(group, Literals.VOTING_GROUP__NEEDED), frame, 1, size);
        replacement = term(group, Literals.VOTING_GROUP__REPLACEMENT_RATE)
                .map(term -> reading.rate(term, frame))
                .orElse(BoundedValue.ZERO);
        shock = splitCommonCause(frame);
        if (isOneChain() && asChain().isEmpty()) {
            throw ProblemLocation.of(group)
                    .fault(
                            Rule.BAD_VALUE,
                            "a group with phased blocks can neither be flattened nor have blocks replaced; model it as"
                                    + " one phased system");
        }
    }

    private Optional<Term> term(Element element, EAttribute attribute) {
        return reading.terms().optional(element, attribute);
    }

    /**
     * The rate of the shock. A block with a constant failure rate gives up the share that the shock now stands for, as
     * in the β-factor model. Any other block keeps all its failures, which is pessimistic.
     */
    private BoundedValue splitCommonCause(EvaluationFrame frame) {
        BoundedValue beta = term(group, Literals.VOTING_GROUP__BETA)
                .map(term -> reading.probability(term, frame))
                .orElse(BoundedValue.ZERO);
        if (beta.isZero()) {
            return BoundedValue.ZERO;
        }
        BoundedValue rate = term(group, Literals.VOTING_GROUP__COMMON_CAUSE_RATE)
                .map(term -> reading.rate(term, frame))
                .orElseGet(() -> members.stream()
                        .map(member -> hazardRate(member.instance()))
                        .reduce(BoundedValue.ZERO, ValueArithmetic::max));
        Function<BoundedValue, BoundedValue> kept = own -> ValueArithmetic.subtract(
                BoundedValue.ONE,
                ValueArithmetic.multiply(
                        beta, ValueArithmetic.min(BoundedValue.ONE, ValueArithmetic.divide(rate, own))));
        List<Member> whole = List.copyOf(members);
        members.replaceAll(member -> member.instance() instanceof ChainInstance chain
                ? new Member(member.block(), chain.thinned(kept), member.count())
                : member);
        if (!rate.basis().reductions().isEmpty() && !members.equals(whole)) {
            reading.include(
                    ValueBasis.unproven(
                            shockPlace(),
                            "the blocks give up a share of this reduced rate, and so more than they should; give the rate as a number"));
        }
        return ValueArithmetic.multiply(beta, rate);
    }

    private ProblemLocation shockPlace() {
        return ProblemLocation.of(group, Literals.VOTING_GROUP__COMMON_CAUSE_RATE);
    }

    private BoundedValue hazardRate(SystemInstance block) {
        Optional<BoundedValue> constant = block.constantHazard(CountedStates.FAILED);
        if (constant.isPresent()) {
            return constant.get();
        }
        Lifetime lifetime = block.lifetime(CountedStates.FAILED);
        Interval rate = lifetime.foreseeable()
                ? new HazardRateReduction(lifetime, reading.progress()).hazardRate()
                : Interval.INFINITY;
        if (!rate.isFinite()) {
            throw shockPlace()
                    .fault(Rule.MISSING_VALUE, "a block has no finite hazard rate to take β of; give the rate");
        }
        return BoundedValue.of(rate, ValueBasis.PLAIN);
    }

    private boolean isOneChain() {
        return group.isFlattened() || !replacement.isZero();
    }

    @Override
    public Optional<ChainInstance> asChain() {
        return flattened.get(group, () -> {
            List<GroupProductChain.Member> chains = new ArrayList<>();
            for (Member member : members) {
                Optional<ChainInstance> chain = member.instance().asChain();
                if (chain.isEmpty()) {
                    return Optional.empty();
                }
                String name = Objects.requireNonNullElse(member.block().getName(), "Block" + (chains.size() + 1));
                chains.add(new GroupProductChain.Member(
                        name, chain.get().flat(), chain.get().start(), member.count()));
            }
            ProblemLocation place = ProblemLocation.of(group, Literals.VOTING_GROUP__REPLACEMENT_RATE);
            GroupProductChain product = new GroupProductChain(
                    group,
                    needed,
                    chains,
                    new GroupProductChain.Coupling(shock, replacement, shockPlace(), place),
                    reading);
            return Optional.of(new ChainInstance(product.flat(), product.start(), reading.progress()));
        });
    }

    private Stream<SystemInstance> blocks() {
        return members.stream().map(Member::instance);
    }

    private boolean recoveryMatters(CountedStates event) {
        return needed < size && blocks().anyMatch(block -> block.recovers(event));
    }

    /** The one chain, if the aspect is to be solved by that. */
    private Optional<ChainInstance> chainFor(CountedStates event, MeasureAspect aspect) {

        try {
            return isOneChain() || aspect.endsAtFirstEntry() && recoveryMatters(event) ? asChain() : Optional.empty();
        } catch (AnalysisException fault) {
            if (isOneChain() || fault.problem().rule() != Rule.TOO_LARGE) {
                throw fault;
            }
            return Optional.empty();
        }
    }

    private <C extends ProbabilityCurve> List<EqualBlocks<C>> curves(Function<SystemInstance, C> curve) {
        return members.stream()
                .map(member -> new EqualBlocks<>(curve.apply(member.instance()), member.count()))
                .toList();
    }

    @Override
    public Lifetime lifetime(CountedStates event) {
        return lifetimes.get(
                event.key(),
                () -> chainFor(event, MeasureAspect.FIRST_PASSAGE)
                        .map(chain -> chain.lifetime(event))
                        .orElseGet(() -> new GroupLifetime(
                                needed, curves(block -> block.lifetime(event)), shock.bounds(), reading.progress())));
    }

    @Override
    public Occupancy occupancy(CountedStates event) {
        return occupancies.get(
                event.key(),
                () -> chainFor(event, MeasureAspect.OCCUPANCY)
                        .map(chain -> chain.occupancy(event))
                        .orElseGet(() -> new GroupOccupancy(
                                needed, curves(block -> block.occupancy(event)), shock.bounds(), reading.progress())));
    }

    @Override
    public boolean hasExactLifetime(CountedStates event) {
        return chainFor(event, MeasureAspect.FIRST_PASSAGE).isPresent()
                || !recoveryMatters(event) && blocks().allMatch(block -> block.hasExactLifetime(event));
    }

    @Override
    public Optional<BoundedValue> constantHazard(CountedStates event) {
        Optional<BoundedValue> sum =
                needed == size && shock.isZero() ? Optional.of(BoundedValue.ZERO) : Optional.empty();
        for (Member member : members) {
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
        Stream<Problem> ofBlocks = blocks().flatMap(block -> block.doubts(event, aspect).stream());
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
                .map(reduction -> ReductionFault.INSTANT.at(shockPlace(), reduction, comparable));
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
                        .map(chain -> ", flattened to a " + chain.method(event, aspect))
                        .orElse(", from the blocks' own curves");
    }

    @Override
    public boolean recovers(CountedStates event) {
        return !replacement.isZero() || blocks().anyMatch(block -> block.recovers(event));
    }

    @Override
    public boolean canReach(CountedStates event, boolean soFar) {
        int failing = members.stream()
                .filter(member -> member.instance().canReach(event, soFar))
                .mapToInt(Member::count)
                .sum();
        return !shock.isZero() || failing > size - needed;
    }

    @Override
    public double slack() {
        return members.stream()
                .mapToDouble(member -> member.count() * member.instance().slack())
                .sum();
    }
}
