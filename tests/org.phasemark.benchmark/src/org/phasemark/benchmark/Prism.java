package org.phasemark.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** PRISM's sparse engine, run on explicit files with its default settings. */
record Prism(String command, Duration patience) {
    private static final Pattern TIME = Pattern.compile("Time for model checking: (\\S+) seconds");
    private static final Pattern RESULT = Pattern.compile("Result: (\\S+)");

    /** @param seconds the time that PRISM reports for model checking, without reading and building the model */
    record Answer(double value, double seconds) {}

    /** The probability of reaching the failed states by the horizon; empty if PRISM takes too long. */
    Optional<Answer> unreliability(Path transitions, String failed, long horizon)
            throws IOException, InterruptedException {
        String target = failed.startsWith("!") ? "!\"" + failed.substring(1) + '"' : '"' + failed + '"';
        Path log = Files.createTempFile("prism", ".log");
        try {
            Process process = new ProcessBuilder(
                            command,
                            "-importtrans",
                            transitions.toString(),
                            "-importlabels",
                            ExplicitFiles.labelsOf(transitions).toString(),
                            "-ctmc",
                            "-sparse",
                            "-pf",
                            "P=? [F<=" + horizon + " " + target + "]")
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            if (!process.waitFor(patience.toSeconds(), TimeUnit.SECONDS)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly().waitFor();
                return Optional.empty();
            }
            String output = Files.readString(log);
            return Optional.of(new Answer(find(RESULT, output), find(TIME, output)));
        } finally {
            Files.delete(log);
        }
    }

    private static double find(Pattern pattern, String output) throws IOException {
        Matcher matcher = pattern.matcher(output);
        if (!matcher.find()) {
            throw new IOException("PRISM gave no result:\n" + output);
        }
        return Double.parseDouble(matcher.group(1));
    }
}
