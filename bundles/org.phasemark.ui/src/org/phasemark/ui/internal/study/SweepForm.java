package org.phasemark.ui.internal.study;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.study.Sweep;
import org.phasemark.chart.study.StudyPresentation;
import org.phasemark.model.expression.Names;
import org.phasemark.ui.internal.FieldGrid;

/** One or two parameters, each over a range. */
final class SweepForm extends StudyForm {
    private static final String NONE = "None";

    private Combo output;
    private Range first;
    private Range second;

    SweepForm() {
        super("Sweep");
    }

    @Override
    void create(FieldGrid form, StudyProposals subject) {
        output = form.openChoice("&Output:", allOrOne(subject));
        first = new Range(form, form.openChoice("&Parameter:", subject.parameters()), "21");
        form.note("A second parameter gives a curve for each of its values.");
        List<String> optional =
                Stream.concat(Stream.of(NONE), subject.parameters().stream()).toList();
        second = new Range(form, form.openChoice("S&econd:", optional), "3");
    }

    @Override
    Function<Analysis, StudyPresentation> study() {
        String outputs = output.getText();
        List<Function<Analysis, Sweep.Axis>> axes =
                second.isUsed() ? List.of(first.axis(), second.axis()) : List.of(first.axis());
        return analysis -> StudyPresentation.of(Sweep.run(
                analysis, axes.stream().map(axis -> axis.apply(analysis)).toList(), outputs(analysis, outputs)));
    }

    /** The ends start as a tenth of the parameter's value and ten times it. */
    private static final class Range {
        private final Combo parameter;
        private final Text from;
        private final Text to;
        private final Text points;
        private final Button logarithmic;
        private final Text values;

        Range(FieldGrid form, Combo parameter, String count) {
            this.parameter = parameter;
            from = form.text("From:", "");
            to = form.text("To:", "");
            points = form.text("Points:", count);
            logarithmic = form.check("Logarithmic", true);
            values = form.text("Or values:", "");
            values.setMessage("Such as 3; 5; 9");
            values.addListener(SWT.Modify, event -> enable());
            parameter.addListener(SWT.Modify, event -> propose());
            propose();
        }

        boolean isUsed() {
            return !parameter.getText().isBlank() && !NONE.equals(parameter.getText());
        }

        private void propose() {
            String name = parameter.getText().strip();
            String reference = parameter.indexOf(name) >= 0 ? Names.quote(name) : name;
            from.setText(isUsed() ? reference + "/10" : "");
            to.setText(isUsed() ? "10*" + reference : "");
            values.setText("");
            enable();
        }

        private void enable() {
            boolean spread = isUsed() && values.getText().isBlank();
            List.of(from, to, points, logarithmic).forEach(field -> field.setEnabled(spread));
            values.setEnabled(isUsed());
        }

        Function<Analysis, Sweep.Axis> axis() {
            String name = parameter.getText().strip();
            String listed = values.getText();
            if (!listed.isBlank()) {
                return analysis -> Sweep.Axis.listing(name, valuesFor(analysis, name, "Values", listed));
            }
            String low = from.getText();
            String high = to.getText();
            String count = points.getText();
            boolean spread = logarithmic.getSelection();
            return analysis -> Sweep.Axis.between(
                    name,
                    valueFor(analysis, name, "From", low),
                    valueFor(analysis, name, "To", high),
                    count(analysis, "Points", count),
                    spread);
        }
    }
}
