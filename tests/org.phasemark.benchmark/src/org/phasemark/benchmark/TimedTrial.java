package org.phasemark.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Monitor;
import org.phasemark.analysis.Options;
import org.phasemark.analysis.Quantity;
import org.phasemark.exchange.ChainFiles;
import org.phasemark.exchange.ImportOptions;
import org.phasemark.exchange.Importer;
import org.phasemark.exchange.StateRoles;
import org.phasemark.model.Model;

/**
 * One expression on one file, timed in a Java process of its own. Reading the file is left out; unfolding is not. Each
 * run is a new analysis, which shares no result with the others.
 *
 * @param failed the dangerous states of an explicit file; empty for a model
 * @param setting {@code NAME=EXPR}, or empty
 * @param heap the value of {@code -Xmx}
 */
record TimedTrial(Path file, String failed, String setting, String expression, String heap) {
    private static final int COLD_RUNS = 3;

    /** A cold run of more seconds than these is not repeated. */
    private static final double LONG_SECONDS = 4;

    private static final int FEWEST_RUNS = 1;
    private static final int MOST_RUNS = 2000;

    private static final double ENOUGH_SECONDS = 2;

    /**
     * @param cold the seconds of the first run, in which Java loads and compiles the code; the median of three processes
     * @param warm the median seconds of the later half of the runs
     * @param megabytes what an analysis keeps in memory
     */
    record Timing(double value, boolean proven, double cold, double warm, double megabytes) {}

    Timing run() throws IOException, InterruptedException {
        Timing full = inProcess(true);
        double[] cold = new double[COLD_RUNS];
        for (int run = 0; run < COLD_RUNS; run++) {
            cold[run] = run == 0 || full.cold() > LONG_SECONDS
                    ? full.cold()
                    : inProcess(false).cold();
        }
        Arrays.sort(cold);
        return new Timing(full.value(), full.proven(), cold[COLD_RUNS / 2], full.warm(), full.megabytes());
    }

    /** The process starts from the archive of classes that the command line uses. */
    private Timing inProcess(boolean warm) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + heap,
                        "-XX:SharedArchiveFile="
                                + Path.of(System.getProperty("phasemark.root"), ".launcher/cli/lib/phasemark.jsa"),
                        "-Xlog:disable",
                        "-cp",
                        System.getProperty("java.class.path"),
                        TimedTrial.class.getName(),
                        file.toString(),
                        failed,
                        setting,
                        expression,
                        heap,
                        Boolean.toString(warm))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String line = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(expression + " failed on " + file);
        }
        String[] words = line.strip().split(" ");
        double[] numbers =
                Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray();
        return new Timing(numbers[0], Boolean.parseBoolean(words[0]), numbers[1], numbers[2], numbers[3]);
    }

    public static void main(String[] arguments) throws IOException {
        Timing timing = new TimedTrial(Path.of(arguments[0]), arguments[1], arguments[2], arguments[3], arguments[4])
                .runHere(Boolean.parseBoolean(arguments[5]));
        System.out.println(timing.proven() + " " + timing.value() + " " + timing.cold() + " " + timing.warm() + " "
                + timing.megabytes());
    }

    private Timing runHere(boolean warm) throws IOException {
        ChainFiles chains = new ChainFiles();
        Model model = load(chains);
        Options options = Options.DEFAULT.withReader(chains);
        if (!setting.isEmpty()) {
            String[] parts = setting.split("=", 2);
            options = options.withSetting(parts[0], parts[1]);
        }
        long start = System.nanoTime();
        Quantity result = Analysis.of(model, options).evaluate(expression).quantity();
        double cold = secondsSince(start);
        return warm
                ? new Timing(result.value(), result.proven(), cold, warm(model, options), megabytesKept(model, options))
                : new Timing(result.value(), result.proven(), cold, Double.NaN, Double.NaN);
    }

    private double warm(Model model, Options options) {
        List<Double> times = new ArrayList<>();
        for (double spent = 0; times.size() < FEWEST_RUNS || spent < ENOUGH_SECONDS && times.size() < MOST_RUNS; ) {
            long start = System.nanoTime();
            Analysis.of(model, options).evaluate(expression);
            times.add(secondsSince(start));
            spent += times.get(times.size() - 1);
        }
        List<Double> later =
                times.subList(times.size() / 2, times.size()).stream().sorted().toList();
        return (later.get((later.size() - 1) / 2) + later.get(later.size() / 2)) / 2;
    }

    /** This comes last, because a full collection shrinks the heap and so slows down what follows. Only models show it. */
    private double megabytesKept(Model model, Options options) {
        if (!failed.isEmpty()) {
            return Double.NaN;
        }
        double before = megabytesInUse();
        Analysis analysis = Analysis.of(model, options);
        analysis.evaluate(expression);
        double megabytes = megabytesInUse() - before;
        Reference.reachabilityFence(analysis);
        return megabytes;
    }

    private Model load(ChainFiles chains) throws IOException {
        if (failed.isEmpty()) {
            return Analysis.load(file, Options.DEFAULT).model();
        }
        URI uri = URI.createFileURI(file.toAbsolutePath().toString());
        ImportOptions options =
                ImportOptions.DEFAULT.withRoles(new StateRoles(List.of(), List.of(), List.of(failed), List.of()));
        return new Importer(chains).read(uri, uri, options, Monitor.NONE).model();
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    private static double megabytesInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }
}
