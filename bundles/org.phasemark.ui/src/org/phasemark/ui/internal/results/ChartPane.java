package org.phasemark.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Figures;
import org.phasemark.builder.snapshot.AnalysisSnapshot;
import org.phasemark.chart.ChartRequest;
import org.phasemark.chart.LineChart;
import org.phasemark.ui.internal.WorkbenchUi;

/** The choice of a chart, its horizon and its axes, above the chart. The choices last while the model is edited. */
final class ChartPane extends Composite {
    private final Combo choice;
    private final Button overlay;
    private final Text horizon;
    private final Button logTime;
    private final Button logValues;
    private final ChartCanvas canvas;
    private final List<ChartRequest> requests = new ArrayList<>();
    private Optional<AnalysisSnapshot> snapshot = Optional.empty();
    private Optional<ChartRequest> ownOverlay = Optional.empty();
    private CompletableFuture<?> pending = CompletableFuture.completedFuture(null);
    private String chosenTitle = "";
    private String askedHorizon = "";
    private boolean axisChosen;

    ChartPane(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        Composite controls = new Composite(this, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(controls);
        GridLayoutFactory.swtDefaults().numColumns(4).applyTo(controls);
        choice = new Combo(controls, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().span(3, 1).hint(100, SWT.DEFAULT).applyTo(choice);
        overlay = new Button(controls, SWT.PUSH);
        overlay.setText("Overlay...");
        GridDataFactory.fillDefaults().applyTo(overlay);
        new Label(controls, SWT.NONE).setText("Up to");
        horizon = new Text(controls, SWT.BORDER);
        horizon.setToolTipText("An expression, such as 20 y or 5*tau. Press Enter.");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(horizon);
        logTime = check(controls, "Log time");
        logValues = check(controls, "Log values");
        canvas = new ChartCanvas(this);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);

        choice.addListener(SWT.Selection, event -> choose(requests.get(choice.getSelectionIndex())));
        overlay.addListener(SWT.Selection, event -> chooseOverlay());
        horizon.addListener(SWT.DefaultSelection, event -> compute());
        horizon.addListener(SWT.FocusOut, event -> {
            if (!horizon.getText().equals(askedHorizon)) {
                compute();
            }
        });
        logTime.addListener(SWT.Selection, event -> compute());
        logValues.addListener(SWT.Selection, event -> {
            axisChosen = true;
            canvas.chart().map(LineChart.class::cast).ifPresent(this::show);
        });
        addListener(SWT.Dispose, event -> pending.cancel(false));
        reset();
    }

    private static Button check(Composite parent, String text) {
        Button check = new Button(parent, SWT.CHECK);
        check.setText(text);
        // In a view on GTK, the light theme would paint the tick white on white.
        check.setData("org.eclipse.e4.ui.css.disabled", "gtk".equals(SWT.getPlatform()));
        return check;
    }

    ChartCanvas canvas() {
        return canvas;
    }

    /** Forgets the choices, for another file. */
    void reset() {
        ownOverlay = Optional.empty();
        chosenTitle = "";
        axisChosen = false;
        horizon.setText("");
        horizon.setMessage("");
        offer(List.of());
        withdraw("");
    }

    /** Takes away a chart that no longer shows the model. */
    void withdraw(String reason) {
        pending.cancel(false);
        snapshot = Optional.empty();
        canvas.show(reason);
    }

    void show(AnalysisSnapshot other) {
        if (other.model().isEmpty()) {
            offer(List.of());
            withdraw("");
            return;
        }
        snapshot = Optional.of(other);
        offer(List.of());
        ask(ChartRequest::suiting, suiting -> {
            offer(suiting);
            compute();
        });
    }

    private void offer(List<ChartRequest> suiting) {
        requests.clear();
        requests.addAll(suiting);
        ownOverlay
                .filter(own -> !suiting.isEmpty()
                        && suiting.stream().noneMatch(other -> other.title().equals(own.title())))
                .ifPresent(requests::add);
        List<String> titles = requests.stream().map(ChartRequest::title).toList();
        choice.setItems(titles.toArray(String[]::new));
        choice.select(Math.max(0, titles.indexOf(chosenTitle)));
        List.of(choice, overlay).forEach(control -> control.setEnabled(!requests.isEmpty()));
    }

    private void choose(ChartRequest request) {
        chosenTitle = request.title();
        axisChosen = false;
        compute();
    }

    private void chooseOverlay() {
        List<String> systems = requests.stream()
                .flatMap(request -> request.systems().stream())
                .distinct()
                .toList();
        OverlayDialog dialog = new OverlayDialog(getShell(), systems, requests.get(choice.getSelectionIndex()));
        if (dialog.open() == Window.OK && !isDisposed()) {
            ownOverlay = Optional.of(dialog.request());
            chosenTitle = dialog.request().title();
            axisChosen = false;
            snapshot.ifPresent(this::show);
        }
    }

    private void compute() {
        askedHorizon = horizon.getText();
        if (requests.isEmpty()) {
            snapshot.filter(shown -> pending.isDone()).ifPresent(shown -> canvas.show("There is no system to draw."));
            return;
        }
        ChartRequest request = requests.get(choice.getSelectionIndex());
        horizon.setMessage(Figures.duration(request.horizon(), 4));
        String typed = askedHorizon.strip();
        boolean logarithmic = logTime.getSelection();
        ask(
                analysis -> plot(analysis, request, typed, logarithmic),
                plot -> plot.ifPresentOrElse(
                        this::show, () -> canvas.show("The horizon must be a finite time above 0, such as 20 y.")));
    }

    private static Optional<LineChart> plot(
            Analysis analysis, ChartRequest request, String horizon, boolean logarithmic) {
        double hours = horizon.isEmpty()
                ? request.horizon()
                : analysis.evaluate(horizon).quantity().value();
        return hours > 0 && Double.isFinite(hours)
                ? Optional.of(request.withHorizon(hours).compute(analysis, logarithmic))
                : Optional.empty();
    }

    private void show(LineChart plot) {
        if (!axisChosen) {
            logValues.setSelection(plot.y().logarithmic());
        }
        canvas.show(plot.withAxes(plot.x().logarithmic(), logValues.getSelection()));
    }

    private <T> void ask(Function<Analysis, T> question, Consumer<T> then) {
        snapshot.ifPresent(asked -> {
            pending.cancel(false);
            canvas.show("Computing the chart…");
            CompletableFuture<T> answer = asked.ask("Computing a chart", question);
            pending = answer;
            answer.whenComplete((value, failure) -> WorkbenchUi.later(this, () -> {
                if (pending != answer || snapshot.isEmpty()) {
                    return;
                }
                if (failure == null) {
                    then.accept(value);
                } else {
                    canvas.show(
                            failure instanceof CancellationException
                                    ? "The chart was cancelled."
                                    : "No chart: " + WorkbenchUi.reason(failure));
                }
            }));
        });
    }
}
