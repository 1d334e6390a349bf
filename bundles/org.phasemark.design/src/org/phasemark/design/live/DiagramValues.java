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
import org.phasemark.analysis.MeasureCall;
import org.phasemark.analysis.MissionTime;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.SystemMentions;
import org.phasemark.analysis.TreeResults;
import org.phasemark.analysis.Unfolding;
import org.phasemark.diagram.AgeingRates;
import org.phasemark.diagram.ShownSystem;
import org.phasemark.diagram.TreeMoment;
import org.phasemark.model.Chain;
import org.phasemark.model.DemandMode;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.MatrixEntry;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Phase;
import org.phasemark.model.SilRequirement;
import org.phasemark.model.State;
import org.phasemark.model.Transition;
import org.phasemark.model.edit.MatrixGrid;
import org.phasemark.model.expression.Names;
import org.phasemark.model.function.SafetyFunction;
import org.phasemark.model.scope.Chains;
import org.phasemark.model.tree.FaultTree;

/** The computed texts that representations show. Each is worked out, in a job, for all that one subject holds. */
public enum DiagramValues {
    /** Of a chain: the rate of each transition, under the chain's overrides and over all its fragments, or at two ages. */
    RATES("Evaluating rates") {
        @Override
        public Map<Element, String> texts(Analysis analysis, Element subject) {
            Map<Transition, String> ageing = AgeingRates.of(analysis, (Chain) subject);
            if (!ageing.isEmpty()) {
                return new HashMap<>(ageing);
            }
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
            return Map.of(
                    subject, upperBound(analysis, "hazardRate", subject, MissionTime.of((MarkovSystem) subject), "/h"));
        }
    },

    /** Of a system of low demand: the upper bound of its mean probability of failure on demand. */
    PFD_AVG("Computing PFDavg") {
        @Override
        public Map<Element, String> texts(Analysis analysis, Element subject) {
            return Map.of(subject, upperBound(analysis, "pfdAvg", subject, lowDemandTime((MarkovSystem) subject), ""));
        }
    },

    /** Of a safety function: the upper bound of its PFDavg or PFH. */
    FUNCTION_TOTAL("Solving a safety function") {
        @Override
        public Map<Element, String> texts(Analysis analysis, Element subject) {
            return Map.of(subject, new FunctionValues(analysis, (SafetyFunction) subject).total());
        }
    },

    /** Of a safety function: its risk reduction, and what its architecture allows. */
    FUNCTION_DETAILS("Judging an architecture") {
        @Override
        public Map<Element, String> texts(Analysis analysis, Element subject) {
            return Map.of(subject, new FunctionValues(analysis, (SafetyFunction) subject).details());
        }
    },

    /** Of a safety function: the bound and the share of each subsystem. */
    SUBSYSTEM_SHARES("Solving subsystems") {
        @Override
        public Map<Element, String> texts(Analysis analysis, Element subject) {
            return new FunctionValues(analysis, (SafetyFunction) subject).shares();
        }
    },

    /** Of a safety function: the share of each subsystem's common cause. */
    COMMON_CAUSE_SHARES("Solving common causes") {
        @Override
        public Map<Element, String> texts(Analysis analysis, Element subject) {
            return new FunctionValues(analysis, (SafetyFunction) subject).commonCauseShares();
        }
    },

    /** Of a fault tree: the probability of each gate and event. */
    NODE_PROBABILITIES("Solving a fault tree") {
        @Override
        public Map<Element, String> texts(Analysis analysis, Element subject) {
            TreeResults results = moment(analysis, subject).results();
            String doubt = doubt(results.top());
            Map<Element, String> texts = new HashMap<>();
            results.probabilities()
                    .forEach((node, value) -> texts.put(node, Figures.value(value.value(), DIGITS) + doubt));
            return texts;
        }
    },

    /** Of a fault tree: the upper bound of the probability of its top event. */
    TOP_PROBABILITY("Solving a fault tree") {
        @Override
        public Map<Element, String> texts(Analysis analysis, Element subject) {
            TreeMoment moment = moment(analysis, subject);
            Evaluation top = moment.results().top();
            return Map.of(
                    subject,
                    "≤ " + Figures.of(top.quantity().upper(), 3, RoundingMode.CEILING) + " "
                            + TreeMoment.words(moment.hours(), moment.beforeTest()) + doubt(top));
        }
    },

    /** Of a fault tree: the time of its probabilities. */
    TREE_MOMENT("Solving a fault tree") {
        @Override
        public Map<Element, String> texts(Analysis analysis, Element subject) {
            TreeMoment moment = moment(analysis, subject);
            return Map.of(subject, TreeMoment.words(moment.hours(), moment.beforeTest()));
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

    /** The mission time of the system's first SIL requirement of low demand that has one. */
    static Optional<String> lowDemandTime(MarkovSystem system) {
        SystemMentions mentions = new SystemMentions();
        return mentions.requirements(system).stream()
                .filter(requirement -> requirement instanceof SilRequirement sil && sil.getDemand() == DemandMode.LOW)
                .flatMap(requirement -> MeasureCall.in(requirement, mentions).stream())
                .filter(call -> call.system() == system)
                .flatMap(call -> call.time().stream())
                .findFirst();
    }

    private static TreeMoment moment(Analysis analysis, Element tree) {
        return TreeMoment.of(analysis, ShownSystem.of(analysis, (FaultTree) tree));
    }

    private static String upperBound(
            Analysis analysis, String function, Element system, Optional<String> time, String unit) {
        Evaluation value = analysis.evaluate(function + "(" + quotedName(system)
                + time.map(text -> ", " + text).orElse("") + ")");
        String horizon = time.map(text -> " over "
                        + Figures.duration(analysis.evaluate(text).quantity().value(), 3))
                .orElse("");
        return "≤ " + Figures.of(value.quantity().upper(), 3, RoundingMode.CEILING) + unit + horizon + doubt(value);
    }

    static String doubt(Evaluation evaluation) {
        return evaluation.warnings().isEmpty() ? "" : " (in doubt)";
    }

    static String quotedName(Element element) {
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
