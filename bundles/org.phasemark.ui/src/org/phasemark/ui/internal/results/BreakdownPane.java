package org.phasemark.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.phasemark.analysis.Results;
import org.phasemark.builder.snapshot.AnalysisSnapshot;
import org.phasemark.chart.DataTable;
import org.phasemark.chart.DataTable.Cell;
import org.phasemark.chart.breakdown.BreakdownTable;
import org.phasemark.chart.breakdown.SystemBreakdown;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.scope.SystemStructure;
import org.phasemark.ui.internal.WorkbenchUi;

/**
 * The breakdown of one system: a choice of the system, and a tab for each table. Only the chosen
 * system is computed, in a job, after the verdict is shown and only while the pane is in front. The choices last while the model is edited.
 */
final class BreakdownPane extends Composite {

    private final Combo choice;
    private final Label status;
    private final CTabFolder tabs;
    private final FigureTable table;
    private final Label note;

    private Optional<AnalysisSnapshot> snapshot = Optional.empty();
    private List<MarkovSystem> systems = List.of();
    private List<BreakdownTable> tables = List.of();
    private CompletableFuture<?> pending = CompletableFuture.completedFuture(null);
    private String chosenSystem = "";
    private String chosenTable = "";
    private boolean wanted;

    BreakdownPane(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(5, 3)
                .spacing(8, 3)
                .applyTo(this);
        choice = new Combo(this, SWT.READ_ONLY);
        choice.setToolTipText("The system to break down");
        GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(choice);
        status = new Label(this, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(status);
        tabs = new CTabFolder(this, SWT.FLAT);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(1, 1).applyTo(tabs);
        table = new FigureTable(tabs, SWT.NONE);
        note = new Label(this, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(note);
        choice.addListener(SWT.Selection, event -> {
            chosenSystem = choice.getText();
            compute();
        });
        tabs.addListener(SWT.Selection, event -> {
            // Disposing of the selected tab selects another, which is no choice of the user.
            if (!tables.isEmpty()) {
                chosenTable = tables.get(tabs.getSelectionIndex()).title();
                showTable();
            }
        });
        addListener(SWT.Dispose, event -> pending.cancel(false));
    }

    /** Forgets the choices, for another file. */
    void reset() {
        chosenSystem = "";
        chosenTable = "";
        systems = List.of();
        withdraw();
    }

    /** Takes away figures that no longer show the model. */
    void withdraw() {
        pending.cancel(false);
        snapshot = Optional.empty();
        show("", List.of());
    }

    void show(AnalysisSnapshot other) {
        withdraw();
        snapshot = Optional.of(other);
        systems = other.model().stream()
                .flatMap(model -> model.getSystems().stream())
                .toList();
        List<String> names = systems.stream().map(ModelWords::name).toList();
        choice.setItems(names.toArray(String[]::new));
        choice.select(names.contains(chosenSystem) ? names.indexOf(chosenSystem) : usual(other.results()));
        compute();
    }

    /** The first system that a requirement is about, or else the first that is no part of another. */
    private int usual(Results results) {
        Set<MarkovSystem> judged = results.requirementsBySystem().keySet();
        Set<MarkovSystem> parts = systems.stream()
                .flatMap(system -> SystemStructure.of(system).parts().stream())
                .collect(Collectors.toSet());
        return Stream.concat(
                        systems.stream().filter(judged::contains),
                        systems.stream().filter(system -> !parts.contains(system)))
                .findFirst()
                .map(systems::indexOf)
                .orElse(0);
    }

    /** Tells whether the pane is in front. */
    void setWanted(boolean inFront) {
        boolean changed = wanted != inFront;
        wanted = inFront;
        if (changed && tables.isEmpty()) {
            compute();
        }
    }

    String status() {
        return status.getText();
    }

    /** The table that is shown, which is empty while there is none. */
    FigureTable table() {
        return table;
    }

    private void compute() {
        pending.cancel(false);
        if (!wanted || snapshot.isEmpty()) {
            return;
        }
        if (systems.isEmpty()) {
            show("There is no system.", List.of());
            return;
        }
        show("Computing…", List.of());
        MarkovSystem system = systems.get(choice.getSelectionIndex());
        CompletableFuture<SystemBreakdown> answer = snapshot.get()
                .ask(
                        "Breaking down " + choice.getText(),
                        analysis -> SystemBreakdown.of(analysis, system, SystemBreakdown.Extent.SCREEN));
        pending = answer;
        answer.whenComplete((breakdown, failure) -> WorkbenchUi.later(this, () -> {
            if (pending != answer || snapshot.isEmpty()) {
                return;
            }
            if (failure == null) {
                show(breakdown.summary(), withWarnings(breakdown));
            } else {
                show(
                        failure instanceof CancellationException ? "This was cancelled." : WorkbenchUi.reason(failure),
                        List.of());
            }
        }));
    }

    private static List<BreakdownTable> withWarnings(SystemBreakdown breakdown) {
        List<BreakdownTable> all = new ArrayList<>(breakdown.tables());
        List<List<Cell>> rows = breakdown.warnings().stream()
                .map(warning -> List.of(Cell.of(warning)))
                .toList();
        if (!rows.isEmpty()) {
            all.add(new BreakdownTable(
                    ModelWords.count(rows.size(), "warning"), new DataTable(List.of("Warning"), rows), ""));
        }
        return all;
    }

    private void show(String words, List<BreakdownTable> others) {
        status.setText(LegacyActionTools.escapeMnemonics(words));
        tables = List.of();
        List.of(tabs.getItems()).forEach(CTabItem::dispose);
        tables = others;
        for (BreakdownTable each : tables) {
            CTabItem tab = new CTabItem(tabs, SWT.NONE);
            tab.setText(each.title());
            tab.setControl(table.widget());
        }
        tabs.setSelection(
                Math.max(0, tables.stream().map(BreakdownTable::title).toList().indexOf(chosenTable)));
        tabs.setVisible(!tables.isEmpty());
        showTable();
    }

    private void showTable() {
        Optional<BreakdownTable> shown =
                tables.stream().skip(Math.max(0, tabs.getSelectionIndex())).findFirst();
        DataTable content = shown.map(BreakdownTable::table).orElse(new DataTable(List.of(), List.of()));
        // A long first cell is cut by its column, so the tool tip has it whole.
        table.show(
                content,
                row -> new FigureTable.Decoration(
                        Optional.empty(), content.rows().get(row).get(0).text()));
        note.setText(LegacyActionTools.escapeMnemonics(
                shown.map(BreakdownTable::note).orElse("")));
        layout(true, true);
    }
}
