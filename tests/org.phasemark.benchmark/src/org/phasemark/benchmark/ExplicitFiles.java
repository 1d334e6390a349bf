package org.phasemark.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Times the chains of a folder of PRISM's explicit files, each in a heap of 1 GB. */
record ExplicitFiles(List<String> failedLabels, List<Long> horizons, Optional<Prism> prism) {
    private static final List<String> OTHER_MEASURES =
            List.of("mttf(Chain)", "unavailability(Chain)", "hazardRate(Chain, 20 y)");

    static Path labelsOf(Path transitions) {
        return transitions.resolveSibling(transitions.getFileName().toString().replaceFirst("\\.tra$", ".lab"));
    }

    void measure(Path folder) throws IOException, InterruptedException {
        List<Path> files;
        try (Stream<Path> all = Files.list(folder)) {
            files = all.filter(file -> file.toString().endsWith(".tra"))
                    .sorted()
                    .toList();
        }
        if (files.isEmpty()) {
            throw new IOException("there is no .tra file in " + folder);
        }
        Table.head(
                "Chain", "Measure", "Value", "Cold", "Warm", "PRISM", "Ratio, cold", "Ratio, warm", "PRISM differs by");
        for (Path file : files) {
            String failed = failedIn(file);
            measureHorizons(file, failed);
            for (String expression : OTHER_MEASURES) {
                Table.row(cells(file, expression, new TimedTrial(file, failed, "", expression, "1g").run()));
            }
        }
    }

    private String failedIn(Path file) throws IOException {
        String labels = Files.readString(labelsOf(file));
        return failedLabels.stream()
                .filter(label -> labels.contains('"' + label.replaceFirst("^!", "") + '"'))
                .findFirst()
                .orElseThrow(
                        () -> new IOException(file + " has none of the labels " + failedLabels + "; see --failed"));
    }

    /** PRISM's time is proportional to the horizon, so it is not started where it could not finish. */
    private void measureHorizons(Path file, String failed) throws IOException, InterruptedException {
        double prismPace = 0;
        for (long horizon : horizons) {
            String expression = "unreliability(Chain, " + horizon + ")";
            TimedTrial.Timing ours = new TimedTrial(file, failed, "", expression, "1g").run();
            List<String> cells = cells(file, expression, ours);
            if (prism.isPresent()
                    && prismPace * horizon < prism.get().patience().toSeconds()) {
                Optional<Prism.Answer> answer = prism.get().unreliability(file, failed, horizon);
                prismPace = answer.map(found -> found.seconds() / horizon).orElse(Double.POSITIVE_INFINITY);
                cells.addAll(answer.map(found -> compare(ours, found)).orElse(List.of("stopped")));
            }
            Table.row(cells);
        }
    }

    private static List<String> cells(Path file, String expression, TimedTrial.Timing timing) {
        return new ArrayList<>(List.of(
                file.getFileName().toString(),
                expression,
                Table.value(timing.value()),
                Table.time(timing.cold()),
                Table.time(timing.warm())));
    }

    private static List<String> compare(TimedTrial.Timing ours, Prism.Answer theirs) {
        return List.of(
                Table.time(theirs.seconds()),
                Table.figure(theirs.seconds() / ours.cold()),
                Table.figure(theirs.seconds() / ours.warm()),
                String.format(Locale.ROOT, "%.0e", theirs.value() / ours.value() - 1));
    }
}
