package org.phasemark.report.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
            summary += " is just met at " + seek.parameter() + " = " + Trials.exactly(value(met)) + ", and not at "
                    + Trials.exactly(value(missed)) + ".";
        } else {
            List<Trial> tried = computed.isEmpty() ? seek.trials() : computed;
            Trial first = tried.get(0);
            Trial last = tried.get(tried.size() - 1);
            shown = Stream.of(first, last).distinct().toList();
            summary += (isMet(first) ? " is met at each of " : " is met at none of ")
                    + Words.count(tried.size(), "value") + " of " + seek.parameter() + " from "
                    + Trials.exactly(value(first))
                    + " to " + Trials.exactly(value(last))
                    + (tried.size() < seek.trials().size()
                            ? ", and cannot be computed at the others that were tried."
                            : ".");
        }
        return new Presentation(
                summary,
                List.of(trials(seek, shown).table(false)),
                warnings(seek, all, computed),
                all.table(true),
                List.of(plot));
    }

    private static List<String> warnings(GoalSeek seek, Trials all, List<Trial> computed) {
        List<String> changes = IntStream.range(1, computed.size())
                .filter(i -> isMet(computed.get(i - 1)) != isMet(computed.get(i)))
                .mapToObj(i ->
                        Trials.exactly(value(computed.get(i - 1))) + " and " + Trials.exactly(value(computed.get(i))))
                .toList();
        List<String> warnings = new ArrayList<>(all.warnings());
        if (changes.size() > 1) {
            warnings.add("The verdict changes more than once: between " + seek.parameter() + " = "
                    + String.join(", between ", changes));
        }
        return List.copyOf(warnings);
    }

    private static boolean isMet(Trial trial) {
        return trial.outcomes().get(0).isMet();
    }

    private static Trials trials(GoalSeek seek, List<Trial> trials) {
        return new Trials("value", List.of(seek.parameter()), List.of(seek.output()), trials);
    }

    private static double value(Trial trial) {
        return trial.values().get(0);
    }
}
