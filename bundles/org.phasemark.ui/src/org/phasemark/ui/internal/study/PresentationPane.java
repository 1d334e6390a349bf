package org.phasemark.ui.internal.study;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.phasemark.chart.Chart;
import org.phasemark.chart.DataTable;
import org.phasemark.chart.study.StudyPresentation;
import org.phasemark.ui.internal.results.ChartCanvas;
import org.phasemark.ui.internal.results.FigureTable;

/** The outcome of a study: its summary and warnings, a chart for each output, and its tables. */
final class PresentationPane extends Composite {
    private static final int MOST_SUMMARY_LINES = 5;

    private final Text summary;
    private final Combo choice;
    private final SashForm halves;
    private final ChartCanvas canvas;
    private final Composite tables;
    private Optional<StudyPresentation> shown = Optional.empty();

    PresentationPane(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(this);
        summary = new Text(this, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        choice = new Combo(this, SWT.READ_ONLY);
        halves = new SashForm(this, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(halves);
        canvas = new ChartCanvas(halves);
        tables = new Composite(halves, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(tables);
        choice.addListener(SWT.Selection, event -> showChart());
    }

    /** A message in place of an outcome. */
    void show(String message) {
        shown = Optional.empty();
        summary.setText("");
        canvas.show(message);
        halves.setMaximizedControl(canvas);
        arrange(0, false);
    }

    void show(StudyPresentation presentation) {
        shown = Optional.of(presentation);
        summary.setText(Stream.concat(
                        Stream.of(presentation.summary()),
                        presentation.warnings().stream().map(warning -> "Warning: " + warning))
                .collect(Collectors.joining("\n")));
        String before = choice.getText();
        choice.setItems(presentation.charts().stream().map(Chart::title).toArray(String[]::new));
        choice.select(Math.max(0, choice.indexOf(before)));
        showChart();
        List.of(tables.getChildren()).forEach(Control::dispose);
        for (Iterator<DataTable> next = presentation.tables().iterator(); next.hasNext(); ) {
            FigureTable figures = new FigureTable(tables, SWT.BORDER);
            figures.show(next.next());
            if (next.hasNext()) {
                figures.fitRows();
            } else {
                GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(figures.widget());
            }
        }
        halves.setWeights(3, 1 + presentation.tables().size());
        halves.setMaximizedControl(null);
        arrange(
                Math.min(MOST_SUMMARY_LINES, 1 + 2 * presentation.warnings().size()),
                presentation.charts().size() > 1);
    }

    private void showChart() {
        shown.map(StudyPresentation::charts)
                .filter(charts -> !charts.isEmpty())
                .ifPresentOrElse(
                        charts -> canvas.show(charts.get(choice.getSelectionIndex())),
                        () -> canvas.show("There is nothing to draw."));
    }

    private void arrange(int lines, boolean choose) {
        summary.setVisible(lines > 0);
        choice.setVisible(choose);
        GridDataFactory.fillDefaults()
                .exclude(lines == 0)
                .hint(1, Math.max(2, lines) * summary.getLineHeight())
                .applyTo(summary);
        GridDataFactory.fillDefaults().exclude(!choose).hint(1, SWT.DEFAULT).applyTo(choice);
        layout(true, true);
    }

    Optional<StudyPresentation> presentation() {
        return shown;
    }

    ChartCanvas chart() {
        return canvas;
    }
}
