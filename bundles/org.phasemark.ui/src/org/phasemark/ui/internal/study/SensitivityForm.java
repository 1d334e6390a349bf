package org.phasemark.ui.internal.study;

import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.widgets.Combo;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.study.Sensitivity;
import org.phasemark.chart.study.StudyPresentation;
import org.phasemark.ui.internal.FieldGrid;

/** The output whose elasticities are wanted. */
final class SensitivityForm extends StudyForm {
    private Combo output;

    SensitivityForm() {
        super("Sensitivity");
    }

    @Override
    void create(FieldGrid form, StudyProposals subject) {
        output = form.openChoice("&Output:", subject.outputs());
        form.note("Ranks the parameters by the per cent that the output changes for one per cent of each.");
    }

    @Override
    Function<Analysis, StudyPresentation> study() {
        String chosen = output.getText();
        return analysis -> StudyPresentation.of(Sensitivity.run(analysis, output(analysis, chosen), List.of()));
    }
}
