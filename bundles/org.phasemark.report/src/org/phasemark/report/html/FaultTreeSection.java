package org.phasemark.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.TreeText;
import org.phasemark.chart.breakdown.SystemBreakdown;
import org.phasemark.chart.breakdown.TreeBreakdown;
import org.phasemark.diagram.Diagram;
import org.phasemark.diagram.Picture;
import org.phasemark.diagram.TextMetrics;
import org.phasemark.diagram.TreePage;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.scope.FaultTrees;
import org.phasemark.model.tree.BasicEvent;
import org.phasemark.model.tree.CommonCauseGroup;
import org.phasemark.model.tree.EventLaw;
import org.phasemark.model.tree.FaultTree;
import org.phasemark.model.tree.Gate;
import org.phasemark.model.tree.GateInput;
import org.phasemark.model.tree.TreeNode;
import org.phasemark.report.html.HtmlPage.Column;
import org.phasemark.report.html.HtmlPage.Text;

/** A fault tree: its diagram, its results, its events and gates. */
record FaultTreeSection(FaultTree tree) implements SystemSection {

    private static final int MOST_PAGES = 300;

    @Override
    public void write(SectionContext context) {
        HtmlPage page = context.page();
        Analysis analysis = context.analysis();
        BreakdownSection results = new BreakdownSection(context, tree);
        results.verdicts();
        Optional<TreeBreakdown> breakdown = context.attempt(
                "There are no results", () -> TreeBreakdown.of(analysis, tree, SystemBreakdown.Extent.PAPER));
        breakdown.ifPresent(results::write);
        page.heading(4, "Diagram");
        // A tree that cannot be solved is not tried again.
        UnaryOperator<Diagram> figures = breakdown.isPresent() ? context.withFigures(tree) : UnaryOperator.identity();
        page.paragraph(
                "note",
                "A gate with a flat foot is AND, one with a hollow foot is OR, and one with a double foot is XOR. A gate"
                        + " with k/n needs at least k of its inputs, and a triangle under a small circle is NOT. A circle"
                        + " is a basic event, a circle with an M the failure of another system, and a house a house"
                        + " event. A plain triangle is a transfer: its gate is developed elsewhere, on the page whose"
                        + " number it holds.");
        context.figure(
                "The tree " + ModelWords.name(tree),
                Optional.of(tree),
                figures.apply(Diagram.ofTree(tree)),
                () -> pages(context, figures));
        page.heading(4, "Events and gates");
        events(context);
        commonCauses(context);
        gates(page);
        page.paragraph("note", "What this tree assumes is listed in section 2.");
    }

    private void pages(SectionContext context, UnaryOperator<Diagram> figures) {
        List<TreePage> pages = TreePage.of(tree);
        for (TreePage each : pages.subList(0, Math.min(pages.size(), MOST_PAGES))) {
            Picture picture = figures.apply(each.diagram())
                    .layOut(TextMetrics.ESTIMATE, context.analysis().options().monitor());
            String from = each.usedOn().stream().map(String::valueOf).collect(Collectors.joining(", "));
            String content = pages.size() == 1
                    ? each.diagram().summary()
                    : ModelWords.name(each.top())
                            + ModelWords.optional(
                                    each.usedOn().size() == 1 ? ", used on page " : ", used on pages ", from, "");
            context.page().figure("diagram", picture.toSvg(), "The tree " + picture.title() + ": " + content + ".");
        }
        if (pages.size() > MOST_PAGES) {
            context.page()
                    .paragraph(
                            "note",
                            "These are the first " + MOST_PAGES + " of " + pages.size()
                                    + " pages. The workbench shows all.");
        }
    }

    private void events(SectionContext context) {
        context.page()
                .<BasicEvent>table(
                        "",
                        tree.getEvents(),
                        List.of(
                                new Column<>("Event", event -> Text.name(event).over(event.getDescription())),
                                new Column<>(
                                        "Law",
                                        event ->
                                                Text.code(TreeText.law(event)).over(values(context.analysis(), event))),
                                new Column<>("Overrides", event -> Text.overrides(event.getOverrides())),
                                new Column<>(
                                        "Common cause",
                                        event -> Text.plain(
                                                event.getCommonCause() == null
                                                        ? ""
                                                        : ModelWords.name(event.getCommonCause()))),
                                new Column<>("Source", event -> Text.plain(event.getSource()))));
    }

    /** What the expressions of an event's law come to, where that reads otherwise. */
    private static String values(Analysis analysis, BasicEvent event) {
        List<String> values = new ArrayList<>();
        for (EAttribute attribute :
                event.getLaw() == EventLaw.SYSTEM ? List.<EAttribute>of() : FaultTrees.values(event.getLaw())) {
            if (event.eGet(attribute) instanceof String written && !written.isBlank()) {
                String value = ValuesSection.of(analysis, event, attribute).text();
                if (!value.isEmpty() && !value.equals(written.strip())) {
                    values.add(written.strip() + " = " + value);
                }
            }
        }
        return String.join(", ", values);
    }

    private void commonCauses(SectionContext context) {
        context.page()
                .<CommonCauseGroup>table(
                        "",
                        tree.getCommonCauses(),
                        List.of(
                                new Column<>(
                                        "Common-cause group",
                                        group -> Text.name(group).over(group.getDescription())),
                                new Column<>("Events", group -> names(FaultTrees.members(group).stream())),
                                new Column<>(
                                        "Model",
                                        group -> Text.plain(
                                                switch (group.getModel()) {
                                                    case BETA -> "beta factor";
                                                    case MGL -> "multiple Greek letters";
                                                    case ALPHA -> "alpha factors";
                                                })),
                                new Column<>(
                                        "Factors",
                                        group -> Text.code(group.getFactors().stream()
                                                .map(factor -> ModelWords.orElse(factor.getExpression(), "?"))
                                                .collect(Collectors.joining("; "))))));
    }

    private void gates(HtmlPage page) {
        page.<Gate>table(
                "",
                tree.getGates(),
                List.of(
                        new Column<>("Gate", gate -> Text.name(gate).over(gate.getDescription())),
                        new Column<>("Type", gate -> Text.plain(TreeText.gate(gate))),
                        new Column<>(
                                "Inputs",
                                gate -> names(gate.getInputs().stream().map(GateInput::getNode)))));
    }

    private static Text names(Stream<? extends TreeNode> nodes) {
        return Text.plain(nodes.map(ModelWords::name).collect(Collectors.joining(", ")));
    }

    @Override
    public List<String> assumptions(Analysis analysis) {
        return List.of(
                "A fault tree has failed while its top event holds. Each of its events follows its own law, which need not be exponential.");
    }
}
