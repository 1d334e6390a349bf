package org.phasemark.editor.diagram;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.phasemark.analysis.Judgement;
import org.phasemark.analysis.Results;
import org.phasemark.editor.field.ResultCells;
import org.phasemark.editor.widget.MessageSeverity;
import org.phasemark.editor.widget.StatusMessage;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.SilRequirement;
import org.phasemark.model.expression.Expression;
import org.phasemark.model.expression.ExpressionException;
import org.phasemark.model.expression.ExpressionParser;
import org.phasemark.model.expression.Names;

/** Finds the verdicts that concern a system. */
final class SystemVerdicts {
    private SystemVerdicts() {}

    /** Those whose measure names the system, directly or through named measures; the worst first. */
    static List<Judgement> on(MarkovSystem system, Results results) {
        Map<String, String> measures = new HashMap<>();
        results.measures()
                .forEach(measure -> measures.put(
                        Names.normalize(measure.element().getName()),
                        measure.element().getExpression()));
        return results.requirements().stream()
                .filter(judgement -> {
                    Set<String> names = new HashSet<>();
                    collect(judgement.expression(), measures, names);
                    return names.contains(Names.normalize(system.getName()));
                })
                .sorted(Comparator.comparing((Judgement judgement) -> MessageSeverity.of(judgement.verdict()))
                        .reversed())
                .toList();
    }

    static StatusMessage brief(Judgement judgement) {
        String name = Objects.toString(judgement.requirement().getName(), "Requirement");
        String level =
                judgement.requirement() instanceof SilRequirement sil && sil.getSil() > 0 && !name.contains("SIL")
                        ? " (SIL " + sil.getSil() + ")"
                        : "";
        String value = judgement
                .measured()
                .map(measured -> ", " + ResultCells.value(measured, 3, ""))
                .orElse("");
        return new StatusMessage(
                MessageSeverity.of(judgement.verdict()), name + level + ": " + ResultCells.verdict(judgement) + value);
    }

    private static void collect(String text, Map<String, String> measures, Set<String> names) {
        Deque<Expression> pending = new ArrayDeque<>();
        try {
            pending.add(ExpressionParser.parse(text));
        } catch (ExpressionException shownAsProblem) {
            return;
        }
        while (!pending.isEmpty()) {
            Expression next = pending.remove();
            pending.addAll(next.children());
            if (next instanceof Expression.Name name && names.add(name.name()) && measures.containsKey(name.name())) {
                collect(measures.get(name.name()), measures, names);
            }
        }
    }
}
