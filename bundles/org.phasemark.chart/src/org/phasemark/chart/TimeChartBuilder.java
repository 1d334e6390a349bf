package org.phasemark.chart;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.Reduced;
import org.phasemark.analysis.SafetyIntegrity;
import org.phasemark.analysis.Trace;
import org.phasemark.chart.LineChart.Sample;
import org.phasemark.chart.LineChart.Series;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.diagram.text.ProblemText;
import org.phasemark.model.DemandMode;
import org.phasemark.model.SilRequirement;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.SystemStructure;

/** Computes one chart over time. What cannot be computed of it becomes a note, as long as one curve can. */
final class TimeChartBuilder {
    static final int MOST_TRACED_STATES = 60;

    private static final int MOST_SHOWN_STATES = 12;
    private static final int MOST_SUBSYSTEMS = 10;
    private static final int POINTS = 200;

    /** For a saw-tooth with more teeth than {@link #POINTS}. */
    private static final int MOST_POINTS = 2000;

    private static final int DIGITS = 4;
    private static final int HIGHEST_SIL = 4;

    private final Analysis analysis;
    private final ChartRequest request;
    private final boolean logarithmic;
    private final ChartedSystems systems;
    private final List<Series> series = new ArrayList<>();
    private final List<LineChart.Mark> marks = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    TimeChartBuilder(Analysis analysis, ChartRequest request, boolean logarithmic) {
        this.analysis = analysis;
        this.request = request;
        this.logarithmic = logarithmic;
        systems = new ChartedSystems(analysis);
    }

    LineChart plot() {
        String system = request.systems().get(0);
        boolean alone = request.systems().size() == 1;
        List<LineChart.Band> bands = List.of();
        String label = request.kind().label();
        switch (request.kind()) {
            case UNRELIABILITY -> {
                curves(Trace.UNRELIABILITY, request.systems(), alone ? List.of("Exact") : request.systems());
                if (alone) {
                    attempt("No reduction", () -> reduced(system));
                }
            }
            case PFD -> {
                List<String> subsystems = alone ? systems.subsystems(system) : List.of();
                String name = subsystems.size() > 1 ? "Whole function" : "PFD";
                curves(Trace.PFD, request.systems(), alone ? List.of(name) : request.systems());
                subsystems(system, subsystems);
                bands = IntStream.rangeClosed(1, HIGHEST_SIL)
                        .mapToObj(TimeChartBuilder::band)
                        .toList();
                if (alone) {
                    attempt("No average", () -> average("pfdAvg", system));
                    targets(system);
                }
            }
            case UNAVAILABILITY -> {
                curves(Trace.UNAVAILABILITY, request.systems(), alone ? List.of(label) : request.systems());
                if (alone) {
                    attempt("No average", () -> average("meanUnavailability", system));
                }
            }
            case STATES -> {
                states(system);
                label = "Probability";
            }
            case FREQUENCY -> {
                curves(Trace.FREQUENCY, request.systems(), alone ? List.of(label) : request.systems());
                if (alone) {
                    attempt("No average", () -> average("pfh", system));
                }
                label = "Failures per hour";
            }
            case FAILURE_RATE -> {
                curves(Trace.FAILURE_RATE, request.systems(), alone ? List.of(label) : request.systems());
                label = "First failures per hour";
            }
            case REWARD -> reward(system);
        }
        boolean ofRates =
                request.kind() == ChartRequest.Kind.FREQUENCY || request.kind() == ChartRequest.Kind.FAILURE_RATE;
        LineChart.Axis y = new LineChart.Axis(label, !bands.isEmpty() || logarithmic || spread() > 30, ofRates);
        LineChart.Axis x = LineChart.Axis.time(logarithmic);
        return new LineChart(request.title(), x, y, List.copyOf(series), List.copyOf(marks), bands, List.copyOf(notes));
    }

    /** Adds the curve of each subsystem of a safety function that has several. */
    private void subsystems(String system, List<String> all) {
        if (all.size() > 1) {
            List<String> names = all.stream().limit(MOST_SUBSYSTEMS).toList();
            curves(
                    Trace.PFD,
                    names.stream().map(name -> system + "." + Names.quote(name)).toList(),
                    names);
            if (names.size() < all.size()) {
                notes.add("Of " + all.size() + " subsystems, the first " + names.size() + " are shown.");
            }
        }
    }

    private void curves(Trace kind, List<String> traced, List<String> names) {
        List<AnalysisException> faults = new ArrayList<>();
        for (int i = 0; i < traced.size(); i++) {
            try {
                series.add(new Series(names.get(i), false, samples(kind, traced.get(i))));
            } catch (AnalysisException e) {
                faults.add(e);
                notes.add(names.get(i) + " is left out: " + ProblemText.of(e.problem()));
            }
        }
        if (series.isEmpty() && !faults.isEmpty()) {
            throw faults.get(0);
        }
    }

    private List<Sample> samples(Trace kind, String system) {
        List<Trace.Point> points = analysis.trace(kind, system, request.horizon(), POINTS, logarithmic);
        boolean jumps = kind != Trace.UNRELIABILITY
                && systems.named(system)
                        .filter(named -> systems.jumpsBefore(named, request.horizon()))
                        .isPresent();
        if (jumps && !hasBoundaries(points)) {
            points = analysis.trace(kind, system, request.horizon(), MOST_POINTS, logarithmic);
            if (!hasBoundaries(points)) {
                notes.add(
                        "There are too many phases or tests to draw each, so peaks are missing. Choose a shorter horizon.");
            }
        }
        String function = ModelWords.of(kind == Trace.FAILURE_RATE ? Trace.UNRELIABILITY : kind);
        return samples(points, function + "(" + system);
    }

    /** @param call the measure that has the curve's warnings, up to its time */
    private List<Sample> samples(List<Trace.Point> points, String call) {
        // A curve has no warnings of its own, so those of its last point stand for it.
        analysis.evaluate(call + ", " + points.get(points.size() - 1).time() + ")")
                .warnings()
                .forEach(warning -> notes.add(ProblemText.of(warning)));
        if (points.stream().anyMatch(point -> !Double.isFinite(point.value().value()))) {
            notes.add("The curve has a gap where its value is infinite or not known.");
        }
        return points.stream()
                .map(point -> new Sample(point.time(), point.value()))
                .toList();
    }

    private void reward(String system) {
        List<Trace.Point> points =
                analysis.accumulated(system, request.reward(), request.horizon(), POINTS, logarithmic);
        series.add(new Series(
                request.reward(), false, samples(points, "accumulated(" + system + ", " + request.reward())));
    }

    /** A boundary at the very end is traced even if all others are left out, so it does not count. */
    private static boolean hasBoundaries(List<Trace.Point> points) {
        return IntStream.range(1, points.size() - 1)
                .anyMatch(i -> points.get(i).time() == points.get(i - 1).time());
    }

    /** The reduced curve ends at its limit time, beyond which it need not be pessimistic. */
    private void reduced(String system) {
        Reduced reduced = analysis.reduce(system, request.reduction(), request.limit());
        Quantity rate = reduced.rate();
        double limit = reduced.time().value();
        reduced.warnings().forEach(warning -> notes.add(ProblemText.of(warning)));
        if (rate.upper() == Double.POSITIVE_INFINITY) {
            notes.add("No reduction: no constant rate is known to be pessimistic for " + system + " over "
                    + Figures.duration(limit, DIGITS) + ".");
            return;
        }
        DoubleStream times =
                series.get(0).samples().stream().mapToDouble(Sample::x).filter(time -> time < limit);
        if (limit <= request.horizon()) {
            times = DoubleStream.concat(times, DoubleStream.of(limit));
            marks.add(new LineChart.Mark("Limit: " + Figures.duration(limit, DIGITS), true, limit));
        }
        List<Sample> samples = times.mapToObj(time -> new Sample(
                        time,
                        new Quantity(
                                failure(rate.value(), time),
                                failure(rate.lower(), time),
                                failure(rate.upper(), time),
                                false)))
                .toList();
        // A reader may copy this rate, so it is rounded to the safe side.
        String name = "Reduced: " + Figures.of(rate.upper(), DIGITS, RoundingMode.CEILING) + "/h";
        series.add(new Series(name, true, samples));
    }

    private static double failure(double rate, double time) {
        return time == 0 ? 0 : -StrictMath.expm1(-rate * time);
    }

    private void average(String function, String system) {
        List<Sample> curve = series.get(0).samples();
        double end = curve.get(curve.size() - 1).x();
        Evaluation average = analysis.evaluate(function + "(" + system + ", " + end + ")");
        Quantity value = average.quantity();
        String name = "Average over " + Figures.duration(end, DIGITS) + ": " + Figures.value(average, DIGITS);
        series.add(new Series(name, true, List.of(new Sample(curve.get(0).x(), value), new Sample(end, value))));
    }

    private void targets(String system) {
        analysis.model().getRequirements().forEach(requirement -> {
            if (requirement instanceof SilRequirement sil
                    && sil.getDemand() == DemandMode.LOW
                    && sil.getSil() >= 1
                    && sil.getSil() <= HIGHEST_SIL
                    && system.equals(ModelWords.orElse(sil.getSystem(), "").strip())) {
                double limit = SafetyIntegrity.limit(DemandMode.LOW, sil.getSil());
                marks.add(new LineChart.Mark("SIL " + sil.getSil() + " limit of the average", false, limit));
            }
        });
    }

    private static LineChart.Band band(int sil) {
        double low = sil == HIGHEST_SIL ? 0 : SafetyIntegrity.limit(DemandMode.LOW, sil + 1);
        return new LineChart.Band("SIL " + sil, low, SafetyIntegrity.limit(DemandMode.LOW, sil));
    }

    private void states(String system) {
        List<String> all =
                systems.named(system).map(named -> SystemStructure.of(named).states()).orElse(List.of()).stream()
                        .map(ModelWords::name)
                        .distinct()
                        .toList();
        List<String> names = all.stream().limit(MOST_TRACED_STATES).toList();
        curves(
                Trace.PROBABILITY,
                names.stream().map(name -> system + "." + Names.quote(name)).toList(),
                names);
        List<Series> shown = series.stream()
                .filter(curve -> top(curve) > 0)
                .sorted(Comparator.comparingDouble(TimeChartBuilder::top).reversed())
                .limit(MOST_SHOWN_STATES)
                .toList();
        series.removeIf(curve -> shown.stream().noneMatch(kept -> kept == curve));
        if (shown.size() < all.size()) {
            notes.add("Of " + ModelWords.count(all.size(), "state") + ", the " + shown.size() + " most probable"
                    + (names.size() < all.size() ? " among the first " + names.size() : "") + " are shown.");
        }
    }

    /** The factor between the tops of the highest and the lowest curve. */
    private double spread() {
        double[] tops = series.stream()
                .mapToDouble(TimeChartBuilder::top)
                .filter(top -> top > 0)
                .sorted()
                .toArray();
        return tops.length == 0 ? 1 : tops[tops.length - 1] / tops[0];
    }

    private static double top(Series curve) {
        return curve.samples().stream()
                .mapToDouble(sample -> sample.y().value())
                .max()
                .orElse(0);
    }

    private void attempt(String lacking, Runnable part) {
        try {
            part.run();
        } catch (AnalysisException e) {
            notes.remove(ProblemText.of(e.problem()));
            notes.add(lacking + ": " + ProblemText.of(e.problem()));
        }
    }
}
