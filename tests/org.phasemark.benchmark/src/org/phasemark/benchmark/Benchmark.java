package org.phasemark.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures solve times, on models of its own, explicit files and fault trees, and sets PRISM's or SCRAM's beside them. */
@Command(
        name = "releng/benchmark",
        description = "Measures the solver, and prints tables in Markdown. Run it on an idle machine.",
        sortOptions = false)
public final class Benchmark implements Callable<Integer> {
    static final String HOME = "tests/org.phasemark.benchmark";

    @Option(
            names = "--files",
            paramLabel = "DIR",
            description =
                    "Measures public chains, from a folder of PRISM's explicit files, instead of the benchmark's own models.")
    private Path files;

    @Option(
            names = "--questions",
            paramLabel = "FILE",
            description = "The table of what is asked of those. Default: " + HOME + "/questions.tsv.")
    private Path questions;

    @Option(names = "--shapes", description = "Measures a generated grid, ring, product and line instead.")
    private boolean shapes;

    @Option(
            names = "--only",
            paramLabel = "REGEX",
            defaultValue = ".*",
            description = "Of those files or shapes, only the chains with such a name.")
    private Pattern only;

    @Option(names = "--prism", paramLabel = "COMMAND", description = "PRISM's launcher, to compare with it on those.")
    private String prism;

    @Option(
            names = "--prism-logs",
            paramLabel = "DIR",
            description = "Keeps PRISM's output, so that it is run only once. Default: target/prism.")
    private Path prismLogs;

    @Option(
            names = "--patience",
            paramLabel = "SECONDS",
            defaultValue = "600",
            description = "How long PRISM may take over one chain in one setting. Default: ${DEFAULT-VALUE}.")
    private int patience;

    @Option(names = "--functions", description = "Measures safety functions instead, as whole processes.")
    private boolean functions;

    @Option(
            names = "--trees",
            paramLabel = "DIR",
            description = "Measures fault trees in the Open-PSA files of a folder instead, as whole processes.")
    private Path trees;

    @Option(
            names = "--names",
            split = ",",
            paramLabel = "NAME",
            defaultValue = "cea9601,das9701,edf9203,edf9204,jbd9601",
            description = "Those files, without .xml. Default: ${DEFAULT-VALUE}.")
    private List<String> names;

    @Option(
            names = "--scram",
            paramLabel = "COMMAND",
            description = "SCRAM's launcher, to compare with it on those trees.")
    private String scram;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    private boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmark())
                .setExecutionExceptionHandler((failure, line, parsed) -> {
                    line.getErr().println("releng/benchmark: " + failure);
                    return 2;
                })
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        System.out.printf(
                "Java %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
        Path root = Path.of(System.getProperty("phasemark.root"));
        if (functions) {
            new SafetyFunctionRuns(root).measure();
        } else if (trees != null) {
            new OpenPsaTrees(root, Optional.ofNullable(scram)).measure(trees, names);
        } else if (files != null) {
            measure(root, files, Question.read(questions == null ? root.resolve(HOME + "/questions.tsv") : questions));
        } else if (shapes) {
            Path folder = Files.createTempDirectory("shapes");
            try {
                measure(root, folder, GeneratedChains.write(folder));
            } finally {
                ScratchFolder.delete(folder);
            }
        } else {
            OwnModels.measure(root);
        }
        return 0;
    }

    private void measure(Path root, Path folder, List<Question> all) throws IOException, InterruptedException {
        Path logs = prismLogs == null ? root.resolve("target/prism") : prismLogs;
        new ExplicitFiles(
                        folder,
                        Optional.ofNullable(prism)
                                .map(command -> new Prism(command, logs, Duration.ofSeconds(patience))))
                .measure(all.stream()
                        .filter(question -> only.matcher(question.chain()).matches())
                        .toList());
    }
}
