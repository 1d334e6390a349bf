package org.phasemark.ui.internal.study;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.study.Uncertainty;
import org.phasemark.chart.study.StudyPresentation;
import org.phasemark.ui.internal.FieldGrid;

/** The size and the seed of a random sample. */
final class UncertaintyForm extends StudyForm {
    private Combo output;
    private Text samples;
    private Text seed;
    private Text percentiles;

    UncertaintyForm() {
        super("Uncertainty");
    }

    @Override
    void create(FieldGrid form, StudyProposals subject) {
        output = form.openChoice("&Output:", allOrOne(subject));
        samples = form.text("S&amples:", Integer.toString(Uncertainty.DEFAULT_SAMPLES));
        seed = form.text("S&eed:", Long.toString(Uncertainty.DEFAULT_SEED));
        percentiles = form.text(
                "&Percentiles:",
                StudyPresentation.PERCENTILES.stream()
                        .map(percent -> Figures.of(percent, 6))
                        .collect(Collectors.joining("; ")));
        form.note("Draws the parameters that have a distribution. The same seed gives the same figures.");
    }

    @Override
    Function<Analysis, StudyPresentation> study() {
        String chosen = output.getText();
        String size = samples.getText();
        String start = seed.getText();
        String asked = percentiles.getText();
        return analysis -> {
            List<Double> percents = numbers(analysis, "Percentiles", asked);
            if (!percents.stream().allMatch(percent -> percent > 0 && percent < 100)) {
                throw refusal("Percentiles: give numbers above 0 and below 100");
            }
            return StudyPresentation.of(
                    Uncertainty.run(
                            analysis,
                            outputs(analysis, chosen),
                            count(analysis, "Samples", size),
                            whole(analysis, "Seed", start)),
                    percents);
        };
    }
}
