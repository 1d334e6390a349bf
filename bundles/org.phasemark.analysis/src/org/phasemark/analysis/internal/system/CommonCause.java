package org.phasemark.analysis.internal.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.phasemark.analysis.Cure;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.unfolding.CommonCauseCopy;
import org.phasemark.analysis.internal.unfolding.ModelValueReader;
import org.phasemark.analysis.internal.unfolding.UnfoldedPhases;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.StateKind;
import org.phasemark.model.VotingGroup;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.search.HazardRateReduction;

/**
 * Splits the failures of a group's blocks into their own and those with a common cause, by the β-factor model. A common
 * cause that is never repaired is a shock at a constant rate. One that is repaired is a copy of a block, in series with
 * the vote, that fails β times as often. docs/methods.md has the reasons.
 */
final class CommonCause {
    private final VotingGroup group;
    private final int needed;
    private final int size;
    private final ModelValueReader reading;
    private final BoundedValue beta;
    private final Optional<BoundedValue> givenRate;
    private final List<GroupMember> whole;
    private final List<GroupMember> blocks;
    private final List<Copy> copies = new ArrayList<>();
    private BoundedValue shock = BoundedValue.ZERO;

    /** A block, and how often its copy fails beside it. */
    private record Copy(GroupMember block, Interval share) {}

    /** @param replaced whether failed blocks are replaced */
    CommonCause(
            VotingGroup group,
            int needed,
            List<GroupMember> members,
            boolean replaced,
            EvaluationFrame frame,
            ModelValueReader reading) {
        this.group = group;
        this.needed = needed;
        this.reading = reading;
        size = members.stream().mapToInt(GroupMember::count).sum();
        whole = members;
        blocks = new ArrayList<>(members);
        beta = reading.terms()
                .optional(group, Literals.VOTING_GROUP__BETA)
                .map(term -> reading.probability(term, frame))
                .orElse(BoundedValue.ZERO);
        givenRate = beta.isZero()
                ? Optional.empty()
                : reading.terms()
                        .optional(group, Literals.VOTING_GROUP__COMMON_CAUSE_RATE)
                        .map(term -> reading.rate(term, frame));
        // A series would only gain by counting several of its failures as one.
        boolean ignored = group.isCommonCauseRepaired() && needed == size && givenRate.isEmpty();
        if (beta.isZero() || ignored || givenRate.filter(BoundedValue::isZero).isPresent()) {
            return;
        }
        boolean restored = whole.stream().anyMatch(member -> isRestored(member, replaced));
        boolean constant = givenRate.isPresent()
                || whole.stream()
                        .allMatch(member -> member.instance()
                                .constantHazard(CountedStates.FAILED)
                                .isPresent());
        if (group.isCommonCauseRepaired() && (restored || !constant)) {
            splitOffCopies();
        } else {
            splitOffShock(frame.bindings().inService());
        }
        if (restored && !shock.isZero()) {
            warn(
                    Rule.PERMANENT_COMMON_CAUSE,
                    "the blocks recover from their own failures, but a common cause fails the group for good, so the"
                            + " PFD grows with the mission time; if tests and repairs mend it too, mark the common"
                            + " cause as repaired",
                    "Let the common cause be found and repaired");
        }
    }

    /** The blocks with the failures that stay their own. */
    List<GroupMember> blocks() {
        return blocks;
    }

    /** The rate at which the group fails for good. */
    BoundedValue shock() {
        return shock;
    }

    /** What is in series with the vote. */
    List<GroupMember> copies() {
        return copies.stream().map(this::member).toList();
    }

    /** The same as chains, for a group whose blocks all are chains. */
    List<GroupMember> chainCopies() {
        return copies.stream()
                .map(copy -> ofChain(copy, copy.block().instance().asChain().orElseThrow()))
                .toList();
    }

    ProblemLocation ratePlace() {
        return ProblemLocation.of(group, Literals.VOTING_GROUP__COMMON_CAUSE_RATE);
    }

    /** A replacement comes too late for a group of which too many blocks are in hazard states, as that is a hazard. */
    private static boolean isRestored(GroupMember member, boolean replaced) {
        SystemInstance block = member.instance();
        if (block instanceof PhasedInstance phased && phased.unfolded().isPresent()) {
            return phased.unfolded().get().recovers();
        }
        return block.recovers(CountedStates.FAILED)
                || replaced
                        && block.asChain()
                                .filter(chain -> !chain.flat()
                                        .states()
                                        .ofKinds(Set.of(StateKind.DANGEROUS))
                                        .isEmpty())
                                .isPresent();
    }

    private void warn(Rule rule, String finding, String cure) {
        reading.include(ValueBasis.warning(List.of(ProblemLocation.of(group, Literals.VOTING_GROUP__BETA)
                .problem(
                        rule,
                        finding,
                        List.of(new Cure.SetFlag(cure, group, Literals.VOTING_GROUP__COMMON_CAUSE_REPAIRED))))));
    }

    /**
     * A block with a constant failure rate gives up the share that the shock now stands for. Any other keeps all its
     * failures, which is pessimistic.
     *
     * @param secondHurdle whether this is for the second judgement of a requirement. The blocks of a series then give up
     *     no more, all together, than the shock takes.
     */
    private void splitOffShock(boolean secondHurdle) {
        BoundedValue rate = givenRate.orElseGet(() -> whole.stream()
                .map(member -> hazardRate(member.instance()))
                .reduce(BoundedValue.ZERO, ValueArithmetic::max));
        shock = ValueArithmetic.multiply(beta, rate);
        if (needed == size && group.isCommonCauseRepaired()) {
            return;
        }
        BoundedValue total = BoundedValue.ZERO;
        for (GroupMember member : whole) {
            if (needed == size && member.instance() instanceof ChainInstance chain) {
                BoundedValue own = chain.constantHazard(CountedStates.FAILED).orElse(BoundedValue.ZERO);
                total = ValueArithmetic.add(total, ValueArithmetic.multiply(own, BoundedValue.of(member.count())));
            }
        }
        BoundedValue series = total;
        boolean flatters = size > 1 && !shock.isZero() && rate.isBelow(series);
        blocks.replaceAll(member -> thinnedChain(member, own -> kept(rate, flatters && secondHurdle ? series : own)));
        if (!rate.basis().reductions().isEmpty() && !blocks.equals(whole)) {
            reading.include(ValueBasis.unproven(
                    ratePlace(),
                    "β times this rate is taken off the blocks' own failures, and a reduced"
                            + " rate would take off too much; give the rate as a number"));
        }
        if (flatters) {
            reading.include(ValueBasis.DILUTABLE);
            warn(
                    Rule.COMMON_CAUSE_IN_SERIES,
                    "all blocks are needed, so β lowers the rate at which the group"
                            + " fails, and a requirement must also hold without that credit;"
                            + " clear β, or mark the common cause as repaired",
                    "Take no credit for β in this series");
        }
    }

    /** The share of its own rate that a block keeps. */
    private BoundedValue kept(BoundedValue rate, BoundedValue own) {
        return ValueArithmetic.subtract(
                BoundedValue.ONE,
                ValueArithmetic.multiply(
                        beta, ValueArithmetic.min(BoundedValue.ONE, ValueArithmetic.divide(rate, own))));
    }

    private static GroupMember thinnedChain(GroupMember member, Function<BoundedValue, BoundedValue> kept) {
        return member.instance() instanceof ChainInstance chain
                ? new GroupMember(member.name(), chain.thinned(kept), member.count())
                : member;
    }

    private BoundedValue hazardRate(SystemInstance block) {
        Optional<BoundedValue> constant = block.constantHazard(CountedStates.FAILED);
        if (constant.isPresent()) {
            return constant.get();
        }
        Lifetime lifetime =
                block instanceof GroupInstance inner ? inner.lifetimeForShock() : block.lifetime(CountedStates.FAILED);
        Interval rate = lifetime.foreseeable()
                ? new HazardRateReduction(lifetime, reading.progress()).hazardRate()
                : Interval.INFINITY;
        if (!rate.isFinite()) {
            throw ratePlace()
                    .fault(
                            Rule.MISSING_VALUE,
                            "it is empty, and a block has no finite hazard rate that β could"
                                    + " be applied to instead; enter the common-cause rate");
        }
        return BoundedValue.of(rate, ValueBasis.PLAIN);
    }

    /**
     * A common cause keeps the group down while it keeps m blocks down, one more than can be spared. By Markov's
     * inequality, a kind of c blocks therefore counts with the weight c/m, and with at most 1.
     */
    private void splitOffCopies() {
        givenRate.ifPresent(this::requireRateToFit);
        int defeating = size - needed + 1;
        for (GroupMember member : whole) {
            BoundedValue weight = ValueArithmetic.divide(
                    BoundedValue.of(Math.min(member.count(), defeating)), BoundedValue.of(defeating));
            copies.add(new Copy(member, ValueArithmetic.multiply(beta, weight).bounds()));
        }
        if (whole.size() == 1 && needed < size) {
            blocks.replaceAll(this::thinned);
        }
    }

    /** Only a block whose failures come at one rate whatever its past is known to keep no more than the rest. */
    private GroupMember thinned(GroupMember member) {
        Function<BoundedValue, BoundedValue> kept = own -> givenRate
                .map(rate -> kept(rate, own))
                .orElseGet(() -> ValueArithmetic.subtract(BoundedValue.ONE, beta));
        if (!(member.instance() instanceof PhasedInstance phased)) {
            return thinnedChain(member, kept);
        }
        return phased.unfolded()
                .filter(phases -> phased.basis().reductions().isEmpty() && phases.failsAtOneRate())
                .map(phases -> phases.thinned(own -> kept.apply(BoundedValue.of(own, ValueBasis.PLAIN))
                        .bounds()
                        .within(Interval.UNIT)))
                .map(phases -> new GroupMember(
                        member.name(), phased, new BlockCurves.Derived(phases, reading.progress()), member.count()))
                .orElse(member);
    }

    /** A rate says how often the common cause strikes, but only the block's own failures tell into which state. */
    private void requireRateToFit(BoundedValue rate) {
        String cure = "; clear this rate, so that β is a share of the blocks' own failures, or do not mark the common"
                + " cause as repaired";
        for (GroupMember member : whole) {
            UnfoldedPhases phases = member.curves()
                    .phases()
                    .orElseThrow(() -> ratePlace()
                            .fault(
                                    Rule.BAD_VALUE,
                                    "it is not known into which state a common cause would put the block "
                                            + member.name() + cure));
            if (phases.ages()) {
                throw ratePlace()
                        .fault(
                                Rule.BAD_VALUE,
                                "the rates of the block " + member.name()
                                        + " depend on its age, so a constant rate cannot be shared out among its failures"
                                        + cure);
            }
            phases.stateWithoutFailure().ifPresent(state -> {
                throw ratePlace()
                        .fault(
                                Rule.BAD_VALUE,
                                "the block " + member.name() + " cannot fail straight from its state " + state
                                        + ", so it is not known where a common cause would take it" + cure);
            });
        }
        if (!rate.basis().reductions().isEmpty()
                || whole.stream()
                        .anyMatch(member ->
                                !member.instance().basis().reductions().isEmpty())) {
            reading.include(ValueBasis.unproven(
                    ratePlace(),
                    "it is shared out among the blocks' failures, which is not known to be pessimistic with reduced"
                            + " rates" + cure));
        }
    }

    private GroupMember member(Copy copy) {
        SystemInstance block = copy.block().instance();
        if (block instanceof ChainInstance || block instanceof GroupInstance inner && inner.isOneChain()) {
            return ofChain(copy, block.asChain().orElseThrow());
        }
        BlockCurves curves = copy.block()
                .curves()
                .phases()
                .<BlockCurves>map(phases -> new BlockCurves.Derived(phases(copy, phases), reading.progress()))
                .orElseGet(() -> new BlockCurves.Scaled(block, copy.share(), reading.progress()));
        return new GroupMember(name(copy), block, curves, 1);
    }

    private GroupMember ofChain(Copy copy, ChainInstance block) {
        UnfoldedPhases phases = phases(copy, UnfoldedPhases.ofChain(block.flat(), block.start()));
        return new GroupMember(name(copy), new ChainInstance(phases.first(), phases.start(), reading.progress()), 1);
    }

    private UnfoldedPhases phases(Copy copy, UnfoldedPhases block) {
        return CommonCauseCopy.of(block, copy.share(), givenRate.map(BoundedValue::bounds));
    }

    private static String name(Copy copy) {
        return "Common" + copy.block().name();
    }
}
