package org.phasemark.report.html;

import java.util.List;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.GroupVote;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.Block;
import org.phasemark.model.VotingGroup;
import org.phasemark.report.html.HtmlPage.Column;
import org.phasemark.report.html.HtmlPage.Text;

/** The vote of a group, its common cause and its blocks. */
record VotingGroupSection(VotingGroup group) implements SystemSection {
    @Override
    public void write(SectionContext context) {
        HtmlPage page = context.page();
        page.facts(fact -> {
            String written = GroupVote.text(group);
            String vote = GroupVote.text(group, context.analysis());
            fact.accept("Blocks needed", Text.plain(vote).over(vote.equals(written) ? "" : "in the file: " + written));
            fact.accept("Common cause β", Text.code(group.getBeta()));
            fact.accept("Of the rate", Text.code(group.getCommonCauseRate()));
            boolean hasCommonCause = !ModelWords.orElse(group.getBeta(), "").isEmpty();
            String outcome = group.isCommonCauseRepaired()
                    ? "is found and repaired like the blocks' own failures"
                    : "fails the group for good";
            fact.accept("A common cause", Text.plain(hasCommonCause ? outcome : ""));
            fact.accept("Replacement rate", Text.code(group.getReplacementRate()));
            fact.accept("Solved", Text.plain(group.isFlattened() ? "as one chain" : ""));
        });
        page.<Block>table(
                "",
                group.getBlocks(),
                List.of(
                        new Column<>(
                                "Block", block -> Text.plain(block.getName()).over(block.getDescription())),
                        new Column<>("System", block -> Text.name(block.getSystem())),
                        new Column<>("Copies", block -> Text.code(ModelWords.orElse(block.getCount(), "1"))),
                        new Column<>("Overrides", block -> Text.overrides(block.getOverrides()))));
        new BreakdownSection(context, group).states();
    }

    @Override
    public List<String> assumptions(Analysis analysis) {
        return List.of(
                "The blocks of a voting group are independent, apart from a common cause where the group states one.");
    }
}
