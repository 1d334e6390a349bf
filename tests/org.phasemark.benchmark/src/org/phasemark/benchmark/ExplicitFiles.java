package org.phasemark.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Times questions on the chains in a folder of PRISM's explicit files, each in a heap of 1 GB. */
record ExplicitFiles(Path folder, Optional<Prism> prism) {
    private record Comparison(String family, TimedTrial.Timing ours, Prism.Answer theirs) {
        double cold() {
            return theirs.seconds() / ours.cold();
        }

        double warm() {
            return theirs.seconds() / ours.warm();
        }
    }

    void measure(List<Question> questions) throws IOException, InterruptedException {
        List<String> head = new ArrayList<>(List.of("Chain", "Measure", "Value", "Bound", "Cold", "Warm"));
        prism.ifPresent(
                present -> head.addAll(List.of("PRISM", "Of that, solving", "Setting", "Ratio, cold", "Ratio, warm")));
        Table.head(head.toArray(String[]::new));
        List<Comparison> comparisons = new ArrayList<>();
        for (List<Question> ofChain : questions.stream()
                .collect(Collectors.groupingBy(Question::chain, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            comparisons.addAll(measureChain(ofChain));
        }
        if (!comparisons.isEmpty()) {
            summarise(comparisons);
        }
    }

    private List<Comparison> measureChain(List<Question> questions) throws IOException, InterruptedException {
        Map<Question, List<Prism.Answer>> answers =
                prism.isPresent() ? prism.get().answer(folder, questions) : Map.of();
        List<Comparison> comparisons = new ArrayList<>();
        for (Question question : questions) {
            TimedTrial.Timing ours = new TimedTrial(
                            question.transitions(folder), question.dangerous(), "", question.expression(), "1g")
                    .run();
            List<String> cells = new ArrayList<>(List.of(
                    question.chain(),
                    question.expression(),
                    Table.value(ours.value()),
                    ours.proven() ? "proven" : "estimated",
                    Table.time(ours.cold()),
                    Table.time(ours.warm())));
            List<Prism.Answer> theirs = answers.getOrDefault(question, List.of());
            Optional<Comparison> best = Prism.fastestNear(theirs, ours.value())
                    .map(answer -> new Comparison(question.family(), ours, answer));
            best.ifPresent(comparisons::add);
            if (answers.containsKey(question)) {
                cells.addAll(best.map(ExplicitFiles::cells).orElseGet(() -> List.of(failure(theirs, ours.value()))));
            }
            Table.row(cells);
        }
        return comparisons;
    }

    private static List<String> cells(Comparison comparison) {
        return List.of(
                Table.time(comparison.theirs().seconds()),
                Table.time(comparison.theirs().solving()),
                comparison.theirs().setting(),
                Table.figure(comparison.cold()),
                Table.figure(comparison.warm()));
    }

    private static String failure(List<Prism.Answer> answers, double value) {
        return answers.stream()
                .map(answer -> Math.abs(answer.value() / value - 1))
                .min(Double::compare)
                .map(error -> String.format(Locale.ROOT, "differs by %.0e", error))
                .orElse("no answer");
    }

    private static void summarise(List<Comparison> comparisons) {
        Table.head(
                "Family",
                "Questions",
                "Worst, cold",
                "Geometric mean, cold",
                "Best, cold",
                "Worst, warm",
                "Geometric mean, warm");
        comparisons.stream()
                .collect(Collectors.groupingBy(Comparison::family, LinkedHashMap::new, Collectors.toList()))
                .forEach(ExplicitFiles::summarise);
        summarise("all", comparisons);
    }

    private static void summarise(String family, List<Comparison> comparisons) {
        Table.row(List.of(
                family,
                Integer.toString(comparisons.size()),
                Table.figure(
                        comparisons.stream().mapToDouble(Comparison::cold).min().orElseThrow()),
                geometricMean(comparisons, Comparison::cold),
                Table.figure(
                        comparisons.stream().mapToDouble(Comparison::cold).max().orElseThrow()),
                Table.figure(
                        comparisons.stream().mapToDouble(Comparison::warm).min().orElseThrow()),
                geometricMean(comparisons, Comparison::warm)));
    }

    private static String geometricMean(List<Comparison> comparisons, ToDoubleFunction<Comparison> ratio) {
        return Table.figure(Math.exp(
                comparisons.stream().mapToDouble(ratio).map(Math::log).average().orElseThrow()));
    }
}
