package org.phasemark.report.html;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.diagram.Diagram;
import org.phasemark.diagram.Picture;
import org.phasemark.diagram.TextMetrics;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.Block;
import org.phasemark.model.Chain;
import org.phasemark.model.Counter;
import org.phasemark.model.ExternalChain;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.ParameterOverride;
import org.phasemark.model.PhasedSystem;
import org.phasemark.model.State;
import org.phasemark.model.Transition;
import org.phasemark.model.VotingGroup;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;
import org.phasemark.report.html.HtmlPage.Column;
import org.phasemark.report.html.HtmlPage.Text;

/** Every system of every file, as a picture and in tables. A chain's tables leave out what it inherits. */
record SystemsSection(HtmlPage page, Analysis analysis, SourceFiles sources) {
    /** The room for a picture on a printed page, in pixels. */
    private static final double PAGE_WIDTH = 690;

    private static final double PAGE_HEIGHT = 880;

    static String overrides(List<ParameterOverride> overrides) {
        return overrides.stream()
                .map(override -> ModelWords.name(override.getParameter()) + " = " + override.getExpression())
                .collect(Collectors.joining("\n"));
    }

    void write() {
        List<MarkovSystem> systems = sources.models().stream()
                .flatMap(model -> model.getSystems().stream())
                .toList();
        if (systems.isEmpty()) {
            page.paragraph("plain", "There are none.");
            return;
        }
        page.paragraph(
                "note",
                "In a chain, operational states are round and green, safe ones rectangular and blue, dangerous ones"
                        + " pointed and orange, and hazard states octagonal and red. A dot marks an initial state, and a"
                        + " dashed arrow steps a counter.");
        if (analysis.model().getSystems().stream()
                .anyMatch(system -> !analysis.uses(system).isEmpty())) {
            figure("Which system uses which", () -> Diagram.ofHierarchy(analysis));
        }
        for (int i = 0; i < systems.size(); i++) {
            MarkovSystem system = systems.get(i);
            analysis.options().monitor().step("Drawing " + ModelWords.name(system), i, systems.size());
            String kind = system instanceof Chain
                    ? "Chain "
                    : system instanceof PhasedSystem ? "Phased system " : "Voting group ";
            page.heading(3, kind + ModelWords.name(system) + (isOwn(system) ? "" : ", from " + sources.name(system)));
            page.description(system);
            if (system instanceof Chain chain) {
                chain(chain);
            } else if (system instanceof PhasedSystem phased) {
                figure("The phases of " + ModelWords.name(phased), () -> Diagram.ofPhases(phased));
                new PhasedSystemSection(page, analysis).write(phased);
            } else if (system instanceof VotingGroup group) {
                group(group);
            }
        }
    }

    private void chain(Chain chain) {
        String name = ModelWords.name(chain);
        page.facts(fact -> {
            fact.accept("Extends", Text.code(chain.getBase() == null ? "" : ModelWords.name(chain.getBase())));
            fact.accept("Overrides", Text.code(overrides(chain.getOverrides())));
            ExternalChain external = chain.getExternal();
            if (external != null) {
                fact.accept("Read from", Text.code(external.getLocation()).over(external.getFormat()));
                fact.accept("Initial", Text.code(String.join(", ", external.getInitial())));
                fact.accept("Safe", Text.code(String.join(", ", external.getSafe())));
                fact.accept("Dangerous", Text.code(String.join(", ", external.getDangerous())));
                fact.accept("Hazard", Text.code(String.join(", ", external.getHazard())));
            }
        });
        if (!chain.getStates().isEmpty()
                || !chain.getTransitions().isEmpty()
                || chain.getExternal() != null && isOwn(chain)) {
            figure(name, () -> Diagram.of(analysis, chain));
        }
        if (isOwn(chain)
                && Chains.transitions(chain).stream()
                        .anyMatch(move -> !move.getSteps().isEmpty())) {
            figure("The macro graph of " + name, () -> Diagram.ofFragments(name, analysis.unfold(Names.quote(name))));
        }
        page.<Counter>table(
                "",
                chain.getCounters(),
                List.of(
                        new Column<>("Counter", counter -> Text.name(counter).over(counter.getDescription())),
                        new Column<>("Initial", counter -> Text.code(ModelWords.orElse(counter.getInitial(), "0"))),
                        new Column<>("Least", counter -> Text.code(ModelWords.orElse(counter.getMinimum(), "0"))),
                        new Column<>("Greatest", counter -> Text.code(counter.getMaximum()))));
        page.<State>table(
                "",
                chain.getStates(),
                List.of(
                        new Column<>("State", Text::name),
                        new Column<>("Kind", SystemsSection::kind),
                        new Column<>("Initial", state -> Text.code(state.getInitial())),
                        new Column<>("Labels", state -> Text.code(String.join(" ", state.getLabels()))),
                        new Column<>("Description", state -> Text.plain(state.getDescription()))));
        page.<Transition>table(
                "",
                chain.getTransitions(),
                List.of(
                        new Column<>("From", move -> Text.name(move.getSource())),
                        new Column<>("To", move -> Text.name(move.getTarget())),
                        new Column<>("Rate", move -> Text.code(move.getRate())),
                        new Column<>(
                                Chains.counters(chain).isEmpty() ? "Value" : "At the start",
                                move -> ValuesSection.of(analysis, move, Literals.TRANSITION__RATE)),
                        new Column<>("Only if", move -> Text.code(move.getGuard())),
                        new Column<>("Steps", move -> Text.code(ModelWords.steps(move))),
                        new Column<>("Description", move -> Text.plain(move.getDescription()))));
    }

    private static Text kind(State state) {
        return Text.number(state.getKind().getLiteral())
                .over(state.getKindRules().stream()
                        .map(rule -> rule.getKind().getLiteral() + " if " + rule.getCondition())
                        .collect(Collectors.joining("\n")));
    }

    private void group(VotingGroup group) {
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
                        new Column<>("Overrides", block -> Text.code(overrides(block.getOverrides())))));
    }

    /** In the direction in which it prints larger; flat if that is all the same. */
    private void figure(String caption, Supplier<Diagram> source) {
        Diagram diagram;
        try {
            diagram = source.get();
        } catch (AnalysisException e) {
            page.paragraph("note", caption + " cannot be drawn: " + e.getMessage());
            return;
        }
        if (diagram.isTooLarge()) {
            page.paragraph("note", caption + " is too large to draw: " + diagram.summary() + ".");
            return;
        }
        Picture best = Stream.of(Diagram.Flow.values())
                .map(flow -> diagram.withFlow(flow)
                        .layOut(TextMetrics.ESTIMATE, analysis.options().monitor()))
                .max(Comparator.comparingDouble(picture ->
                        Math.min(0.85, Math.min(PAGE_WIDTH / picture.width(), PAGE_HEIGHT / picture.height()))))
                .orElseThrow();
        page.figure("diagram", best.toSvg(), caption + ": " + diagram.summary() + ".");
    }

    private boolean isOwn(MarkovSystem system) {
        return system.eContainer() == analysis.model();
    }
}
