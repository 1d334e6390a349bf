package org.phasemark.design.live;

import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.MatrixRowSum;
import org.phasemark.analysis.MissionTime;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.Unfolding;
import org.phasemark.model.Chain;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.MatrixEntry;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Phase;
import org.phasemark.model.State;
import org.phasemark.model.edit.MatrixGrid;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;

/** The computed texts that representations show. Each is worked out, in a job, for all that one subject holds. */
public enum DiagramValues {
    /** Of a chain: the rate of each transition, under the chain's overrides and over all its fragments. */
    RATES("Evaluating rates") {
        @Override
        public Map<Element, String> texts(Analysis analysis, Element subject) {
            Unfolding unfolding = analysis.unfold(quotedName(subject));
            Map<Element, DoubleSummaryStatistics> rates = new HashMap<>();
            for (int i = 0; i < unfolding.transitions().size(); i++) {
                rates.computeIfAbsent(unfolding.transitions().get(i), key -> new DoubleSummaryStatistics())
                        .accept(unfolding.chain().rate(i));
            }
            Map<Element, String> texts = new HashMap<>();
            Chains.transitions((Chain) subject).forEach(transition -> texts.put(transition, "never taken"));
            rates.forEach((transition, range) -> texts.put(
                    transition,
                    (range.getMin() == range.getMax() ? "= " : Figures.of(range.getMin(), DIGITS) + " to ")
                            + Figures.of(range.getMax(), DIGITS, "/h")));
            return texts;
        }
    },

    /** Of a chain: the probability of each state {@linkplain MissionTime#forProbabilities at one time}. */
    PROBABILITIES("Computing probabilities") {
        @Override
        public Map<Element, String> texts(Analysis analysis, Element subject) {
            Chain chain = (Chain) subject;
            String time =
                    MissionTime.forProbabilities(chain).map(text -> ", " + text).orElse("");
            Map<Element, String> texts = new HashMap<>();
            for (State state : Chains.states(chain)) {
                Evaluation value =
                        analysis.evaluate("probability(" + quotedName(chain) + "." + quotedName(state) + time + ")");
                texts.put(state, "P = " + figure(value));
            }
            return texts;
        }
    },

    /** Of a system: the upper bound of its hazard rate over its mission time. */
    HAZARD_RATE("Computing hazard rates") {
        @Override
        public Map<Element, String> texts(Analysis analysis, Element subject) {
            Optional<String> time = MissionTime.of((MarkovSystem) subject);
            Evaluation rate = analysis.evaluate("hazardRate(" + quotedName(subject)
                    + time.map(text -> ", " + text).orElse("") + ")");
            String horizon = time.map(text -> " over "
                            + Figures.duration(
                                    analysis.evaluate(text).quantity().value(), 3))
                    .orElse("");
            return Map.of(
                    subject,
                    "≤ " + Figures.of(rate.quantity().upper(), 3, RoundingMode.CEILING) + "/h" + horizon + doubt(rate));
        }
    },

    /** Of a phase: the sum of each row of its matrix. */
    ROW_SUMS("Summing rows") {
        @Override
        public Map<Element, String> texts(Analysis analysis, Element subject) {
            MatrixGrid grid = MatrixGrid.of((Phase) subject);
            Map<Element, String> texts = new HashMap<>();
            for (State state : grid.rows()) {
                MatrixRowSum sum = MatrixRowSum.of(
                        grid.row(state),
                        grid.columns().stream().anyMatch(target -> grid.isImplied(state, target)),
                        entry -> probability(analysis, entry));
                texts.put(state, sum.text() + (sum.status() == MatrixRowSum.Status.NOT_ONE ? " ≠ 1" : ""));
            }
            return texts;
        }
    };

    private static final int DIGITS = 4;

    private final String task;

    DiagramValues(String task) {
        this.task = task;
    }

    /**
     * The text for each element.
     *
     * @param analysis that of the subject's own file
     * @throws AnalysisException if the subject is at fault
     */
    public abstract Map<Element, String> texts(Analysis analysis, Element subject);

    String task() {
        return task;
    }

    /** A value with its unit. */
    static String figure(Evaluation evaluation) {
        return Figures.value(evaluation, DIGITS) + doubt(evaluation);
    }

    private static String doubt(Evaluation evaluation) {
        return evaluation.warnings().isEmpty() ? "" : " (in doubt)";
    }

    private static String quotedName(Element element) {
        return Names.quote(Objects.toString(((NamedElement) element).getName(), ""));
    }

    private static Optional<Quantity> probability(Analysis analysis, MatrixEntry entry) {
        try {
            return analysis.evaluate(entry, Literals.MATRIX_ENTRY__PROBABILITY).map(Evaluation::quantity);
        } catch (AnalysisException shownAtTheEntry) {
            return Optional.empty();
        }
    }
}
