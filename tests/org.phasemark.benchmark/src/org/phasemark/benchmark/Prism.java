package org.phasemark.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * PRISM, run on explicit files in each of its settings that can be the fastest.
 *
 * @param logs keeps PRISM's output; a run whose output is there already is not repeated
 * @param patience how long PRISM may take over one chain in one setting
 */
record Prism(String command, Path logs, Duration patience) {
    /** An answer further than this from ours is taken as wrong. PRISM's own default accuracy is about 2e-5. */
    private static final double AGREEMENT = 1e-4;

    /** The explicit engine is slower on all that takes the sparse one longer than this many seconds. */
    private static final double SHORT = 2;

    private static final Pattern TIME = Pattern.compile("Time for model checking: (\\S+) seconds");
    private static final Pattern SOLVING = Pattern.compile("iterations in (\\S+) seconds \\(average \\S+ setup");
    private static final Pattern RESULT = Pattern.compile("Result: ([0-9]\\S*)");

    /**
     * @param seconds the time that PRISM reports for model checking, without reading and building the model
     * @param solving the part of that which its sparse engine reports for its matrix and its last iteration
     */
    record Answer(String setting, double value, double seconds, double solving) {}

    static Optional<Answer> fastestNear(List<Answer> answers, double value) {
        return answers.stream()
                .filter(answer -> Math.abs(answer.value() / value - 1) < AGREEMENT)
                .min(Comparator.comparingDouble(Answer::seconds));
    }

    /** The answers of all settings to those questions on one chain that PRISM is asked. */
    Map<Question, List<Answer>> answer(Path folder, List<Question> questions) throws IOException, InterruptedException {
        List<Question> asked = questions.stream()
                .filter(question -> question.property().isPresent())
                .toList();
        Map<Question, List<Answer>> answers = new HashMap<>();
        asked.forEach(question -> answers.put(question, new ArrayList<>()));
        run(folder, "-sparse -gs", asked, answers);
        run(
                folder,
                "-sparse -bgs",
                asked.stream().filter(question -> !question.isTransient()).toList(),
                answers);
        List<Question> quick = asked.stream()
                .filter(question -> answers.get(question).stream().anyMatch(answer -> answer.solving() < SHORT))
                .toList();
        run(folder, "-explicit -gs", quick, answers);
        return answers;
    }

    private void run(Path folder, String setting, List<Question> questions, Map<Question, List<Answer>> answers)
            throws IOException, InterruptedException {
        if (questions.isEmpty()) {
            return;
        }
        String properties = questions.stream()
                .map(question -> question.property().orElseThrow())
                .collect(Collectors.joining("; "));
        Path log = logs.resolve(questions.get(0).chain() + setting.replace(" ", "") + "-"
                + Integer.toHexString(properties.hashCode()) + ".log");
        if (!Files.exists(log)) {
            Files.createDirectories(logs);
            Files.writeString(log, check(folder, questions.get(0), setting, properties));
        }
        String[] parts = Files.readString(log).split("\nModel checking: ");
        for (int i = 1; i < parts.length; i++) {
            Optional<Double> value = last(RESULT, parts[i]);
            if (value.isPresent()) {
                double seconds = last(TIME, parts[i]).orElseThrow();
                answers.get(questions.get(i - 1))
                        .add(new Answer(
                                setting,
                                value.get(),
                                seconds,
                                last(SOLVING, parts[i]).orElse(seconds)));
            }
        }
    }

    /** PRISM's output, as far as it came. Every state earns 1 an hour, so that a reward is a time. */
    private String check(Path folder, Question question, String setting, String properties)
            throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("prism");
        try {
            List<String> transitions = withoutComments(question.transitions(folder));
            int states = Integer.parseInt(transitions.get(0).split(" ")[0]);
            Files.write(scratch.resolve("chain.tra"), transitions);
            Files.write(scratch.resolve("chain.lab"), withoutComments(folder.resolve(question.chain() + ".lab")));
            Files.write(
                    scratch.resolve("chain.srew"),
                    Stream.concat(
                                    Stream.of(states + " " + states),
                                    IntStream.range(0, states).mapToObj(state -> state + " 1"))
                            .toList());
            List<String> arguments = new ArrayList<>(List.of(command, "-pf", properties));
            arguments.addAll(
                    List.of(("-importtrans chain.tra -importlabels chain.lab -ctmc -epsilon 1e-9 -maxiters 20000 "
                                    + (properties.contains("R=?") ? "-importstaterewards chain.srew " : "") + setting)
                            .split(" ")));
            Process process = new ProcessBuilder(arguments)
                    .directory(scratch.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(scratch.resolve("output").toFile())
                    .start();
            if (!process.waitFor(patience.toSeconds(), TimeUnit.SECONDS)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly().waitFor();
            }
            return Files.readString(scratch.resolve("output"));
        } finally {
            ScratchFolder.delete(scratch);
        }
    }

    /** Release 4.10.1 stops at the comments that later versions write. */
    private static List<String> withoutComments(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file);
                BufferedReader reader = new BufferedReader(new InputStreamReader(
                        file.toString().endsWith(".gz") ? new GZIPInputStream(bytes) : bytes,
                        StandardCharsets.UTF_8))) {
            return reader.lines().filter(line -> !line.startsWith("#")).toList();
        }
    }

    private static Optional<Double> last(Pattern pattern, String output) {
        Matcher matcher = pattern.matcher(output);
        return matcher.results().map(match -> Double.valueOf(match.group(1))).reduce((earlier, later) -> later);
    }
}
