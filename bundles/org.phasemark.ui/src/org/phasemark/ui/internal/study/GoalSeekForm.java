package org.phasemark.ui.internal.study;

import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.study.GoalSeek;
import org.phasemark.chart.study.StudyPresentation;
import org.phasemark.model.Requirement;
import org.phasemark.ui.internal.FieldGrid;

/** A requirement, and the parameter that is to just meet it. */
final class GoalSeekForm extends StudyForm {
    private Combo requirement;
    private Combo parameter;
    private Text from;
    private Text to;

    GoalSeekForm() {
        super("Goal Seek");
    }

    @Override
    void create(FieldGrid form, StudyProposals subject) {
        requirement = form.choice("Re&quirement:", subject.requirements());
        parameter = form.openChoice("&Parameter:", subject.parameters());
        from = form.text("&From:", "");
        to = form.text("&To:", "");
        List.of(from, to).forEach(end -> end.setMessage("Optional"));
        form.note("Finds the value at which the requirement is just met."
                + " Without a range it searches outwards from the model's value.");
    }

    @Override
    Function<Analysis, StudyPresentation> study() {
        String goal = requirement.getText();
        String name = parameter.getText().strip();
        String low = from.getText();
        String high = to.getText();
        return analysis -> {
            if (goal.isEmpty()) {
                throw refusal("The model has no requirement to meet");
            }
            Requirement target = output(analysis, goal)
                    .requirement()
                    .orElseThrow(() -> refusal("The model no longer has the requirement " + goal));
            return StudyPresentation.of(
                    low.isBlank() && high.isBlank()
                            ? GoalSeek.run(analysis, name, target)
                            : GoalSeek.run(
                                    analysis,
                                    name,
                                    target,
                                    valueFor(analysis, name, "From", low),
                                    valueFor(analysis, name, "To", high)));
        };
    }
}
