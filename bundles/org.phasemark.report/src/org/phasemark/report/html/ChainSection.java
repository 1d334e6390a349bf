package org.phasemark.report.html;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.phasemark.analysis.Analysis;
import org.phasemark.diagram.AgeingRates;
import org.phasemark.diagram.Diagram;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.Chain;
import org.phasemark.model.Counter;
import org.phasemark.model.ExternalChain;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.State;
import org.phasemark.model.Transition;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;
import org.phasemark.report.html.HtmlPage.Column;
import org.phasemark.report.html.HtmlPage.Text;

/** A chain as a picture and in tables. The tables leave out what it inherits. */
record ChainSection(Chain chain) implements SystemSection {
    @Override
    public void write(SectionContext context) {
        HtmlPage page = context.page();
        Analysis analysis = context.analysis();
        String name = ModelWords.name(chain);
        page.facts(fact -> {
            fact.accept("Extends", Text.code(chain.getBase() == null ? "" : ModelWords.name(chain.getBase())));
            fact.accept("Overrides", Text.overrides(chain.getOverrides()));
            ExternalChain external = chain.getExternal();
            if (external != null) {
                fact.accept("Read from", Text.code(external.getLocation()).over(external.getFormat()));
                fact.accept("Initial", Text.code(String.join(", ", external.getInitial())));
                fact.accept("Safe", Text.code(String.join(", ", external.getSafe())));
                fact.accept("Dangerous", Text.code(String.join(", ", external.getDangerous())));
                fact.accept("Hazard", Text.code(String.join(", ", external.getHazard())));
                fact.accept("Retired", Text.code(String.join(", ", external.getRetired())));
            }
        });
        if (chain.getExternal() == null
                && !(chain.getStates().isEmpty() && chain.getTransitions().isEmpty())) {
            context.figure(name, chain, () -> Diagram.of(analysis, chain));
        } else if (chain.getExternal() != null && context.isOwn(chain)) {
            context.figure(name, () -> Diagram.of(analysis, chain));
        }
        if (context.isOwn(chain)
                && Chains.transitions(chain).stream()
                        .anyMatch(move -> !move.getSteps().isEmpty())) {
            context.figure(
                    "The macro graph of " + name, () -> Diagram.ofFragments(name, analysis.unfold(Names.quote(name))));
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
                        new Column<>("Kind", ChainSection::kind),
                        new Column<>("Initial", state -> Text.code(state.getInitial())),
                        new Column<>("Labels", state -> Text.code(String.join(" ", state.getLabels()))),
                        new Column<>("Description", state -> Text.plain(state.getDescription()))));
        Map<Transition, String> ageing = AgeingRates.of(analysis, chain);
        page.<Transition>table(
                "",
                chain.getTransitions(),
                List.of(
                        new Column<>("From", move -> Text.name(move.getSource())),
                        new Column<>("To", move -> Text.name(move.getTarget())),
                        new Column<>("Rate", move -> Text.code(move.getRate())),
                        new Column<>(
                                Chains.counters(chain).isEmpty() ? "Value" : "At the start",
                                move -> ageing.containsKey(move)
                                        ? Text.number(ageing.get(move).replaceFirst("^= ", ""))
                                        : ValuesSection.of(analysis, move, Literals.TRANSITION__RATE)),
                        new Column<>("Only if", move -> Text.code(move.getGuard())),
                        new Column<>("Steps", move -> Text.code(ModelWords.steps(move))),
                        new Column<>("Description", move -> Text.plain(move.getDescription()))));
        new BreakdownSection(context, chain).states();
    }

    private static Text kind(State state) {
        return Text.number(state.getKind().getLiteral() + (state.isRetired() ? ", retired" : ""))
                .over(state.getKindRules().stream()
                        .map(rule -> rule.getKind().getLiteral() + " if " + rule.getCondition())
                        .collect(Collectors.joining("\n")));
    }

    @Override
    public List<String> assumptions(Analysis analysis) {
        return AgeingRates.of(analysis, chain).isEmpty()
                ? List.of()
                : List.of("Rates of " + ModelWords.name(chain)
                        + " depend on its age. It starts as new, and a repair or a test leaves it"
                        + " as old as it was. Only a connection matrix that renews the age makes it new again.");
    }
}
