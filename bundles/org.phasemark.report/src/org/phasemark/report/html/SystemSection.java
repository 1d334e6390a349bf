package org.phasemark.report.html;

import java.util.List;
import org.phasemark.analysis.Analysis;
import org.phasemark.model.Chain;
import org.phasemark.model.PhasedSystem;
import org.phasemark.model.VotingGroup;
import org.phasemark.model.function.SafetyFunction;
import org.phasemark.model.scope.KindTable;
import org.phasemark.model.tree.FaultTree;

/** What the report says of one system, under its heading and description. */
interface SystemSection {
    KindTable<SystemSection> KINDS = KindTable.<SystemSection>of("report section")
            .with(Chain.class, ChainSection::new)
            .with(PhasedSystem.class, PhasedSystemSection::new)
            .with(VotingGroup.class, VotingGroupSection::new)
            .with(SafetyFunction.class, SafetyFunctionSection::new)
            .with(FaultTree.class, FaultTreeSection::new);

    void write(SectionContext context);

    /** What the results of such a system assume, beyond what holds for every Markov model. */
    List<String> assumptions(Analysis analysis);
}
