package org.phasemark.cli.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.study.Output;
import org.phasemark.analysis.study.Sweep;
import org.phasemark.cli.command.CommandException;
import org.phasemark.model.Model;
import org.phasemark.model.Requirement;
import org.phasemark.model.expression.Names;

/** Reads the outputs and ranges that the user gives a study. */
final class StudyOperands {
    /** The help on the operands that {@link #outputs} reads. */
    static final String OUTPUTS =
            "A requirement, a measure or an expression. By default all requirements and measures.";

    private static final int DEFAULT_POINTS = 11;

    private StudyOperands() {}

    /** Each names a requirement or else is an expression. None means all requirements and measures. */
    static List<Output> outputs(Model model, List<String> given) {
        return given.isEmpty()
                ? Output.all(model)
                : given.stream()
                        .map(text -> requirement(model, text).map(Output::of).orElseGet(() -> Output.of(text)))
                        .toList();
    }

    static Optional<Requirement> requirement(Model model, String name) {
        List<Requirement> found = model.getRequirements().stream()
                .filter(requirement ->
                        Names.normalize(Output.of(requirement).name()).equals(Names.normalize(name)))
                .toList();
        if (found.size() > 1) {
            throw new CommandException(found.size() + " requirements are named " + name + ": rename one");
        }
        return found.stream().findFirst();
    }

    /** {@code NAME=FROM:TO[:POINTS][:log]} or {@code NAME=A,B,C}. */
    static Sweep.Axis axis(Analysis analysis, String text) {
        int equals = text.indexOf('=');
        CommandException malformed = new CommandException(
                "--vary needs NAME=FROM:TO[:POINTS][:log] or NAME=A,B,C, such as lambda=1e-6:1e-4:9:log, not \"" + text
                        + "\"");
        if (equals < 1) {
            throw malformed;
        }
        String name = text.substring(0, equals).strip();
        List<String> parts = split(text.substring(equals + 1), ':');
        if (parts.size() == 1) {
            List<String> values = split(parts.get(0), ',');
            if (values.contains("")) {
                throw malformed;
            }
            return Sweep.Axis.listing(
                    name,
                    values.stream()
                            .map(value -> Sweep.valueFor(analysis, name, value))
                            .toList());
        }
        boolean logarithmic = parts.size() > 2 && parts.get(parts.size() - 1).equals("log");
        int fields = parts.size() - (logarithmic ? 1 : 0);
        if (parts.contains("") || fields > 3 || fields == 3 && !parts.get(2).matches("[0-9]{1,9}")) {
            throw malformed;
        }
        int points = fields == 3 ? Integer.parseInt(parts.get(2)) : DEFAULT_POINTS;
        return Sweep.Axis.between(
                name,
                Sweep.valueFor(analysis, name, parts.get(0)),
                Sweep.valueFor(analysis, name, parts.get(1)),
                points,
                logarithmic);
    }

    /** At each separator that is outside brackets and quotes. */
    static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            quoted ^= character == '\'';
            if (!quoted) {
                depth += "([".indexOf(character) >= 0 ? 1 : ")]".indexOf(character) >= 0 ? -1 : 0;
                if (character == separator && depth == 0) {
                    parts.add(text.substring(start, i).strip());
                    start = i + 1;
                }
            }
        }
        parts.add(text.substring(start).strip());
        return parts;
    }
}
