package org.phasemark.diagram;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.RateAtAge;
import org.phasemark.model.Chain;
import org.phasemark.model.Transition;
import org.phasemark.model.expression.Unit;
import org.phasemark.model.scope.Chains;

/** The numbers for the transitions of a chain that ages, which has no single rate for each. */
public final class AgeingRates {
    private static final int DIGITS = 4;

    private AgeingRates() {}

    /**
     * For each transition its rate at the age zero and at the age of the mission time, on a line each, or its one
     * value if it does not age. A rate that is at fault is left out. Empty if no rate of the chain ages.
     */
    public static Map<Transition, String> of(Analysis analysis, Chain chain) {
        Map<Transition, RateAtAge> atFirst = new LinkedHashMap<>();
        Chains.transitions(chain)
                .forEach(transition ->
                        rate(analysis, chain, transition, 0).ifPresent(rate -> atFirst.put(transition, rate)));
        Map<Transition, String> texts = new LinkedHashMap<>();
        if (atFirst.values().stream().noneMatch(RateAtAge::dependsOnAge)) {
            return texts;
        }
        double age = age(analysis, chain);
        String fragment = Chains.counters(chain).isEmpty() ? "" : "\nin the first fragment";
        atFirst.forEach((transition, first) -> {
            String text = first.dependsOnAge()
                    ? at(first, "0")
                            + rate(analysis, chain, transition, age)
                                    .map(last -> "\n" + at(last, Figures.duration(age, DIGITS)))
                                    .orElse("")
                    : "= " + Figures.of(first.rate().value(), DIGITS, "/h");
            texts.put(transition, text + fragment);
        });
        return texts;
    }

    private static double age(Analysis analysis, Chain chain) {
        try {
            double hours = ShownSystem.of(analysis, chain).hours(analysis);
            return hours > 0 && Double.isFinite(hours) ? hours : Unit.YEAR.numerator();
        } catch (AnalysisException noMissionTime) {
            return Unit.YEAR.numerator();
        }
    }

    private static String at(RateAtAge known, String age) {
        Quantity rate = known.rate();
        String value;
        if (!Double.isFinite(rate.upper())) {
            value = "unbounded";
        } else if (rate.upper() - rate.lower() > 1e-4 * Math.abs(rate.value())) {
            // The rate jumps at this very age.
            value = Figures.bounds(rate, DIGITS) + "/h";
        } else {
            value = Figures.of(rate.value(), DIGITS, "/h");
        }
        return value + " at age " + age;
    }

    private static Optional<RateAtAge> rate(Analysis analysis, Chain chain, Transition transition, double age) {
        try {
            return Optional.of(analysis.rateAtAge(chain, transition, age));
        } catch (AnalysisException shownAtTheTransition) {
            return Optional.empty();
        }
    }
}
