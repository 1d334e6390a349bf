package org.phasemark.exchange.internal.write;

import java.util.List;
import java.util.Optional;
import org.phasemark.model.Chain;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.PhasedSystem;
import org.phasemark.model.VotingGroup;
import org.phasemark.model.function.SafetyFunction;
import org.phasemark.model.scope.Chains;
import org.phasemark.model.scope.KindTable;
import org.phasemark.model.scope.SystemStructure;
import org.phasemark.model.tree.FaultTree;

/**
 * How a system becomes the one chain that most formats hold. A kind that cannot has a format of its own, or none.
 *
 * @param obstacle why it cannot become one chain
 * @param merged the systems whose states become part of that chain; of any other that it uses, only numbers remain
 * @param drawn the chain whose own states and expressions a format may write in place of numbers
 */
public record ExportPlan(Optional<Obstacle> obstacle, List<MarkovSystem> merged, Optional<Chain> drawn) {
    static final KindTable<ExportPlan> KINDS = KindTable.<ExportPlan>of("export")
            .with(Chain.class, ExportPlan::ofChain)
            .with(PhasedSystem.class, ExportPlan::ofPhases)
            .with(VotingGroup.class, ExportPlan::ofGroup)
            .with(
                    SafetyFunction.class,
                    function -> ofOwnFormat("the safety function " + function.getName(), "export it as csv or xlsx"))
            .with(
                    FaultTree.class,
                    tree -> ofOwnFormat("the fault tree " + tree.getName(), "export it as open-psa or ode"));

    /** What no format of chains can express, as a noun phrase, and what the user can do about it. */
    public record Obstacle(String what, String cure) {}

    public static ExportPlan of(MarkovSystem system) {
        return KINDS.apply(system);
    }

    private static ExportPlan ofChain(Chain chain) {
        return new ExportPlan(Optional.empty(), List.copyOf(Chains.lineage(chain)), Optional.of(chain));
    }

    private static ExportPlan ofPhases(PhasedSystem system) {
        Obstacle phases = new Obstacle(
                "the phases of " + system.getName(), "name a system without phases, such as the chain of one phase");
        return new ExportPlan(Optional.of(phases), List.of(), Optional.empty());
    }

    private static ExportPlan ofOwnFormat(String what, String cure) {
        return new ExportPlan(Optional.of(new Obstacle(what, cure)), List.of(), Optional.empty());
    }

    private static ExportPlan ofGroup(VotingGroup group) {
        return new ExportPlan(Optional.empty(), SystemStructure.of(group).components(), Optional.empty());
    }
}
