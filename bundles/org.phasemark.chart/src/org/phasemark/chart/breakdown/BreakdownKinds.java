package org.phasemark.chart.breakdown;

import java.util.function.BiFunction;
import org.phasemark.analysis.Analysis;
import org.phasemark.model.Chain;
import org.phasemark.model.PhasedSystem;
import org.phasemark.model.VotingGroup;
import org.phasemark.model.function.SafetyFunction;
import org.phasemark.model.scope.KindTable;
import org.phasemark.model.tree.FaultTree;

/** How the breakdown of each kind of system is made. */
final class BreakdownKinds {

    /** @param inTerminal whether {@code analyze} prints it, which must stay quick for large chains */
    record Recipe(boolean inTerminal, BiFunction<Analysis, SystemBreakdown.Extent, SystemBreakdown> maker) {}

    static final KindTable<Recipe> KINDS = KindTable.<Recipe>of("breakdown")
            .with(
                    Chain.class,
                    chain -> new Recipe(false, (analysis, extent) -> StateBreakdown.ofStates(analysis, chain)))
            .with(
                    PhasedSystem.class,
                    phased -> new Recipe(false, (analysis, extent) -> StateBreakdown.ofStates(analysis, phased)))
            .with(
                    VotingGroup.class,
                    group -> new Recipe(false, (analysis, extent) -> StateBreakdown.ofGroup(analysis, group)))
            .with(
                    SafetyFunction.class,
                    function -> new Recipe(true, (analysis, extent) -> FunctionBreakdown.of(analysis, function)))
            .with(
                    FaultTree.class,
                    tree -> new Recipe(true, (analysis, extent) -> TreeBreakdown.of(analysis, tree, extent)));

    private BreakdownKinds() {}
}
