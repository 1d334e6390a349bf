package org.phasemark.ui.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.study.Output;
import org.phasemark.analysis.study.Sweep;
import org.phasemark.chart.study.StudyPresentation;
import org.phasemark.ui.internal.FieldGrid;

/** The fields of one kind of study. Every number in them is an expression in the model's scope. */
abstract class StudyForm {
    private static final String ALL = "All requirements and measures";

    /** Doubles tell all whole numbers apart up to here. */
    private static final double GREATEST_WHOLE = 1e15;

    private final String title;

    StudyForm(String title) {
        this.title = title;
    }

    final String title() {
        return title;
    }

    abstract void create(FieldGrid form, StudyProposals subject);

    /** Reads the fields. The study runs off the UI thread, and throws an {@link AnalysisException} at bad input. */
    abstract Function<Analysis, StudyPresentation> study();

    static List<String> allOrOne(StudyProposals subject) {
        return Stream.concat(Stream.of(ALL), subject.outputs().stream()).toList();
    }

    static List<Output> outputs(Analysis analysis, String text) {
        return ALL.equals(text) ? Output.all(analysis.model()) : List.of(output(analysis, text));
    }

    /** The requirement or measure of that name, or else an expression. */
    static Output output(Analysis analysis, String text) {
        if (text.isBlank()) {
            throw refusal("Output: name a requirement or a measure, or write an expression");
        }
        return Output.all(analysis.model()).stream()
                .filter(output -> output.name().equals(text.strip()))
                .findFirst()
                .orElseGet(() -> Output.of(text.strip()));
    }

    /** A value for a parameter, which must fit its unit. */
    static double valueFor(Analysis analysis, String parameter, String field, String text) {
        return number(field, text, expression -> Sweep.valueFor(analysis, parameter, expression));
    }

    private static double number(String field, String text, ToDoubleFunction<String> evaluation) {
        if (text.isBlank()) {
            throw refusal(field + ": give a value");
        }
        try {
            return evaluation.applyAsDouble(text);
        } catch (AnalysisException fault) {
            throw refusal(field + ": " + fault.getMessage());
        }
    }

    /** Semicolons part them, since an expression may hold commas. */
    static List<Double> valuesFor(Analysis analysis, String parameter, String field, String text) {
        return Stream.of(text.split(";", -1))
                .map(part -> valueFor(analysis, parameter, field, part))
                .toList();
    }

    static List<Double> numbers(Analysis analysis, String field, String text) {
        return Stream.of(text.split(";", -1))
                .map(part -> number(
                        field,
                        part,
                        expression -> analysis.evaluate(expression).quantity().value()))
                .toList();
    }

    static long whole(Analysis analysis, String field, String text) {
        double value = number(
                field,
                text,
                expression -> analysis.evaluate(expression).quantity().value());
        if (value != Math.rint(value) || Math.abs(value) > GREATEST_WHOLE) {
            throw refusal(field + ": give a whole number of at most 15 digits");
        }
        return (long) value;
    }

    static int count(Analysis analysis, String field, String text) {
        long count = whole(analysis, field, text);
        if (count != (int) count) {
            throw refusal(field + ": " + count + " is out of range");
        }
        return (int) count;
    }

    static AnalysisException refusal(String message) {
        return new AnalysisException(new Problem(
                Rule.BAD_VALUE, message, Optional.empty(), Optional.empty(), Optional.empty(), 0, List.of()));
    }
}
