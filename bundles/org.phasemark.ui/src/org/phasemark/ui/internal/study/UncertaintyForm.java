package org.phasemark.ui.internal.study;

import java.util.function.Function;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.study.Uncertainty;
import org.phasemark.report.study.Presentation;
import org.phasemark.ui.internal.Form;

/** The size and the seed of a random sample. */
final class UncertaintyForm extends StudyForm {
    private Combo output;
    private Text samples;
    private Text seed;

    UncertaintyForm() {
        super("Uncertainty");
    }

    @Override
    void create(Form form, Subject subject) {
        output = form.openChoice("&Output:", allOrOne(subject));
        samples = form.text("S&amples:", Integer.toString(Uncertainty.DEFAULT_SAMPLES));
        seed = form.text("S&eed:", Long.toString(Uncertainty.DEFAULT_SEED));
        form.note("Draws the parameters that have a distribution. The same seed gives the same figures.");
    }

    @Override
    Function<Analysis, Presentation> study() {
        String chosen = output.getText();
        String size = samples.getText();
        String start = seed.getText();
        return analysis -> Presentation.of(
                Uncertainty.run(
                        analysis,
                        outputs(analysis, chosen),
                        count(analysis, "Samples", size),
                        whole(analysis, "Seed", start)),
                Presentation.PERCENTILES);
    }
}
