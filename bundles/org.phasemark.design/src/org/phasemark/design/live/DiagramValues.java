package org.phasemark.design.live;

import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Unfolding;
import org.phasemark.model.Chain;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.MatrixEntry;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Phase;
import org.phasemark.model.State;
import org.phasemark.model.StateKind;
import org.phasemark.model.edit.MatrixGrid;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;

/** The computed texts that representations show. Each is worked out, in a job, for all that one subject holds. */
public enum DiagramValues {
    /** Of a chain: the rate of each transition, under the chain's overrides and over all its fragments. */
    RATES("Evaluating rates") {
        @Override
        public Map<Element, String> texts(Analysis analysis, Element subject) {
            Unfolding unfolding = analysis.unfold(name(subject));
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

    /** Of a chain: the probability of each state {@linkplain #probabilityTime at one time}. */
    PROBABILITIES("Computing probabilities") {
        @Override
        public Map<Element, String> texts(Analysis analysis, Element subject) {
            Chain chain = (Chain) subject;
            String time = probabilityTime(chain).map(text -> ", " + text).orElse("");
            Map<Element, String> texts = new HashMap<>();
            for (State state : Chains.states(chain)) {
                Evaluation value = analysis.evaluate("probability(" + name(chain) + "." + name(state) + time + ")");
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
            Evaluation rate = analysis.evaluate("hazardRate(" + name(subject)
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

    /** Of a phase: the sum of each row of its matrix, with the counters at their initial values. */
    ROW_SUMS("Summing rows") {
        @Override
        public Map<Element, String> texts(Analysis analysis, Element subject) {
            MatrixGrid grid = MatrixGrid.of((Phase) subject);
            Map<Element, String> texts = new HashMap<>();
            for (State state : grid.rows()) {
                try {
                    List<MatrixEntry> row = grid.row(state).stream()
                            .filter(entry -> valueOrOne(analysis, entry, Literals.MOVE__GUARD) != 0)
                            .toList();
                    double sum = row.isEmpty()
                            ? 1
                            : row.stream()
                                    .mapToDouble(
                                            entry -> valueOrOne(analysis, entry, Literals.MATRIX_ENTRY__PROBABILITY))
                                    .sum();
                    String text = Figures.of(sum, SUM_DIGITS);
                    texts.put(state, text.equals("1") ? text : text + " ≠ 1");
                } catch (AnalysisException shownAtTheEntry) {
                    texts.put(state, SessionResults.UNKNOWN);
                }
            }
            return texts;
        }
    };

    private static final int DIGITS = 4;
    private static final int SUM_DIGITS = 13;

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

    /** The mission time; else one year if the chain has a hazard state, where all would end up; else the long run. */
    public static Optional<String> probabilityTime(Chain chain) {
        return MissionTime.of(chain)
                .or(() -> Chains.states(chain).stream().anyMatch(state -> state.getKind() == StateKind.HAZARD)
                        ? Optional.of("1 y")
                        : Optional.empty());
    }

    /** A value with its unit. Near 1 it has more digits, so that an availability does not round to 1. */
    static String figure(Evaluation evaluation) {
        double value = evaluation.quantity().value();
        double whole = evaluation.unit().equals("%") ? 100 : 1;
        int nines = value > 0 && value < whole ? (int) -Math.log10((whole - value) / whole) : 0;
        return Figures.of(value, Math.max(DIGITS, nines + 2), evaluation.unit()) + doubt(evaluation);
    }

    private static String doubt(Evaluation evaluation) {
        return evaluation.warnings().isEmpty() ? "" : " (in doubt)";
    }

    private static String name(Element element) {
        return Names.quote(Objects.toString(((NamedElement) element).getName(), ""));
    }

    private static double valueOrOne(Analysis analysis, Element element, EAttribute attribute) {
        return analysis.evaluate(element, attribute)
                .map(value -> value.quantity().value())
                .orElse(1.0);
    }
}
