package org.phasemark.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times chains that are unfolded from small models: fragments, a flattened voting group, and many cycles. */
final class OwnModels {
    private OwnModels() {}

    static void measure(Path root) throws IOException, InterruptedException {
        Path models = root.resolve(Benchmark.HOME + "/models");
        List<TimedTrial> trials = new ArrayList<>();
        for (String expression : List.of("unreliability(Defects, 20 y)", "mttf(Defects)")) {
            for (int fragments = 2000; fragments <= 200_000; fragments *= 10) {
                trials.add(new TimedTrial(models.resolve("fragments.markov"), "", "N=" + fragments, expression, "2g"));
            }
        }
        Path voting = models.resolve("voting.markov");
        trials.add(new TimedTrial(voting, "", "N=17", "unreliability(Flat, 200000)", "1g"));
        trials.add(new TimedTrial(voting, "", "N=17", "unreliability(Nmr, 200000)", "1g"));
        trials.add(new TimedTrial(voting, "", "N=101", "unreliability(Nmr, 200000)", "1g"));
        trials.add(new TimedTrial(
                root.resolve("examples/process/proof-test.markov"),
                "",
                "tau=1 s",
                "pfdAvg(ProofTested, 1e9*tau)",
                "1g"));

        Table.head("Model", "Setting", "Measure", "Value", "Cold", "Warm", "Memory");
        for (TimedTrial trial : trials) {
            TimedTrial.Timing timing = trial.run();
            Table.row(List.of(
                    trial.file().getFileName().toString(),
                    trial.setting(),
                    trial.expression(),
                    Table.value(timing.value()),
                    Table.time(timing.cold()),
                    Table.time(timing.warm()),
                    Table.figure(timing.megabytes()) + " MB"));
        }
    }
}
