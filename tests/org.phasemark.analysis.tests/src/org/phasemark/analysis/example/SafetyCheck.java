package org.phasemark.analysis.example;

import java.nio.file.Path;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Options;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.Results;

/** Judges the railway example as it is, and then with better modules. */
public class SafetyCheck {
    public static void main(String[] args) {
        Analysis analysis = Analysis.load(Path.of(args[0]), Options.DEFAULT);
        Quantity rate = analysis.evaluate("hazardRate(TwoOutOfTwo, 20 y)").quantity();
        System.out.println(Figures.bounds(rate, 6) + " " + rate.bound());
        analysis.run().problems().forEach(problem -> System.out.println(problem.message()));

        Options better = Options.DEFAULT.withSetting("lambda", "100 FIT");
        Results results = Analysis.of(analysis.model(), better).run();
        System.out.println(results.passes() ? "passes" : "fails");
    }
}
