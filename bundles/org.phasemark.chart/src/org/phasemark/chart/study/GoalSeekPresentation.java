package org.phasemark.chart.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasemark.analysis.study.GoalSeek;
import org.phasemark.analysis.study.Trial;
import org.phasemark.chart.LineChart;
import org.phasemark.diagram.text.ModelWords;

/** The answer of a goal seek as a sentence, with the values on either side of it. */
final class GoalSeekPresentation {
    private GoalSeekPresentation() {}

    static StudyPresentation of(GoalSeek seek) {
        StudyPoints all = trials(seek, seek.trials());
        boolean wide = StudyPoints.spanDecades(seek.trials().stream().map(GoalSeekPresentation::value));
        LineChart plot = SweepPresentation.plot(all, 0, seek.trials().size(), wide);
        List<LineChart.Mark> marks = new ArrayList<>(plot.marks());
        seek.met()
                .ifPresent(met -> marks.add(
                        new LineChart.Mark("Just met: " + StudyPoints.exactly(value(met)), true, value(met))));
        plot = new LineChart(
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
            summary += " is just met at " + seek.parameter() + " = " + StudyPoints.exactly(value(met)) + ", and not at "
                    + StudyPoints.exactly(value(missed)) + ".";
        } else {
            List<Trial> tried = computed.isEmpty() ? seek.trials() : computed;
            Trial first = tried.get(0);
            Trial last = tried.get(tried.size() - 1);
            shown = Stream.of(first, last).distinct().toList();
            summary += (isMet(first) ? " is met at each of " : " is met at none of ")
                    + ModelWords.count(tried.size(), "value") + " of " + seek.parameter() + " from "
                    + StudyPoints.exactly(value(first))
                    + " to " + StudyPoints.exactly(value(last))
                    + (tried.size() < seek.trials().size()
                            ? ", and cannot be computed at the others that were tried."
                            : ".");
        }
        return new StudyPresentation(
                summary,
                List.of(trials(seek, shown).table(false)),
                warnings(seek, all, computed),
                all.table(true),
                List.of(plot));
    }

    private static List<String> warnings(GoalSeek seek, StudyPoints all, List<Trial> computed) {
        List<String> changes = IntStream.range(1, computed.size())
                .filter(i -> isMet(computed.get(i - 1)) != isMet(computed.get(i)))
                .mapToObj(i -> StudyPoints.exactly(value(computed.get(i - 1))) + " and "
                        + StudyPoints.exactly(value(computed.get(i))))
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

    private static StudyPoints trials(GoalSeek seek, List<Trial> trials) {
        return new StudyPoints("value", List.of(seek.parameter()), List.of(seek.output()), trials);
    }

    private static double value(Trial trial) {
        return trial.values().get(0);
    }
}
