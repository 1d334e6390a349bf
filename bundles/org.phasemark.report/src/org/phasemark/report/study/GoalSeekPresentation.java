package org.phasemark.report.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.phasemark.analysis.study.GoalSeek;
import org.phasemark.analysis.study.Trial;
import org.phasemark.report.chart.Plot;
import org.phasemark.report.markup.Words;

/** The answer of a goal seek as a sentence, with the values on either side of it. */
final class GoalSeekPresentation {
    private GoalSeekPresentation() {}

    static Presentation of(GoalSeek seek) {
        Trials all = trials(seek, seek.trials());
        boolean wide = Trials.spanDecades(seek.trials().stream().map(GoalSeekPresentation::value));
        Plot plot = SweepPresentation.plot(all, 0, seek.trials().size(), wide);
        List<Plot.Mark> marks = new ArrayList<>(plot.marks());
        seek.met()
                .ifPresent(
                        met -> marks.add(new Plot.Mark("Just met: " + Trials.exactly(value(met)), true, value(met))));
        plot = new Plot(
                plot.title(), plot.x(), plot.y(), plot.series(), List.copyOf(marks), plot.bands(), plot.notes());
        List<Trial> computed = seek.trials().stream()
                .filter(trial -> trial.outcomes().get(0).value().isPresent())
                .toList();
        List<Trial> shown;
        String summary = seek.output().name();
        if (seek.met().isPresent()) {
            Trial met = seek.met().get();
            Trial missed = seek.missed().orElseThrow();
            shown = List.of(met, missed);
            summary += " is just met at " + seek.parameter() + " = " + Trials.exactly(value(met)) + "; a "
                    + (value(missed) > value(met) ? "higher" : "lower") + " value misses it.";
        } else {
            List<Trial> tried = computed.isEmpty() ? seek.trials() : computed;
            Trial first = tried.get(0);
            Trial last = tried.get(tried.size() - 1);
            shown = Stream.of(first, last).distinct().toList();
            summary += (first.outcomes().get(0).isMet() ? " is met at each of " : " is met at none of ")
                    + Words.count(tried.size(), "value") + " of " + seek.parameter() + " from "
                    + Trials.exactly(value(first))
                    + " to " + Trials.exactly(value(last))
                    + (tried.size() < seek.trials().size()
                            ? ", and cannot be computed at the others that were tried."
                            : ".");
        }
        return new Presentation(
                summary, List.of(trials(seek, shown).table(false)), all.warnings(), all.table(true), List.of(plot));
    }

    private static Trials trials(GoalSeek seek, List<Trial> trials) {
        return new Trials("value", List.of(seek.parameter()), List.of(seek.output()), trials);
    }

    private static double value(Trial trial) {
        return trial.values().get(0);
    }
}
