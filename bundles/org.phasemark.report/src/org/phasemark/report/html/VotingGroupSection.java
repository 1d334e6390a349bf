package org.phasemark.report.html;

import java.util.List;
import java.util.Optional;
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
            fact.accept("Blocks needed", Text.code(group.getNeeded()));
            fact.accept("Common cause β", Text.code(group.getBeta()));
            fact.accept("Of the rate", Text.code(group.getCommonCauseRate()));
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
    }

    @Override
    public Optional<String> assumption() {
        return Optional.of(
                "The blocks of a voting group are independent, apart from a common cause where the group states one.");
    }
}
