package org.phasemark.ui.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.phasemark.analysis.Results;
import org.phasemark.analysis.VerdictSummary;
import org.phasemark.builder.live.LiveAnalysis;
import org.phasemark.builder.snapshot.AnalysisSnapshot;
import org.phasemark.chart.breakdown.SystemBreakdown;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovSystem;
import org.phasemark.ui.internal.WorkbenchUi;

/** The verdict on a file, its tables and its chart. Figures that may be out of date are greyed at once. */
final class ResultsPanel extends Composite implements LiveAnalysis.Listener {

    private static final Results NOTHING = new Results(List.of(), List.of(), List.of(), List.of());

    private final ResourceManager images = new LocalResourceManager(JFaceResources.getResources(), this);
    private final Label icon;
    private final Label summary;
    private final Label scope;
    private final SashForm halves;
    private final FigureTable requirements;
    private final CTabFolder details;
    private final CTabItem breakdownTab;
    private final FigureTable measures;
    private final BreakdownPane breakdown;
    private final ChartPane charts;
    private Optional<AnalysisSnapshot> snapshot = Optional.empty();
    private String fileName = "";

    /** The shown results with their longest lives, which the tips tell once they are found. */
    private CompletableFuture<Results> lives = new CompletableFuture<>();

    private boolean tabChosen;

    /** @param reveal is given the element of the edited model whose row is opened */
    ResultsPanel(Composite parent, Consumer<Element> reveal) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        Composite heading = new Composite(this, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(8, 6)
                .spacing(5, 2)
                .applyTo(heading);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(heading);
        icon = new Label(heading, SWT.NONE);
        summary = new Label(heading, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(summary);
        scope = new Label(heading, SWT.WRAP);

        halves = new SashForm(this, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
        Composite tables = new Composite(halves, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(tables);
        requirements = new FigureTable(tables, SWT.NONE);
        details = new CTabFolder(tables, SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(details);
        measures = new FigureTable(details, SWT.NONE);
        breakdown = new BreakdownPane(details);
        addTab("Measures", measures.widget());
        breakdownTab = addTab("Breakdown", breakdown);
        details.setSelection(0);
        details.addListener(SWT.Selection, event -> {
            tabChosen = true;
            breakdown.setWanted(details.getSelection() == breakdownTab);
        });
        charts = new ChartPane(halves);
        halves.setWeights(1, 1);
        addListener(
                SWT.Resize,
                event -> halves.setOrientation(getSize().x > 3 * getSize().y / 2 ? SWT.HORIZONTAL : SWT.VERTICAL));

        requirements.onOpen(row -> snapshot.flatMap(shown ->
                        shown.live(shown.results().requirements().get(row).requirement()))
                .ifPresent(reveal));
        measures.onOpen(row -> snapshot.flatMap(
                        shown -> shown.live(shown.results().measures().get(row).element()))
                .ifPresent(reveal));
        reset(Optional.empty());
    }

    private CTabItem addTab(String title, Control content) {
        CTabItem tab = new CTabItem(details, SWT.NONE);
        tab.setText(title);
        tab.setControl(content);
        return tab;
    }

    /** Empties the panel, for another file or for none. */
    void reset(Optional<String> name) {
        fileName = name.orElse("");
        forgetLives();
        snapshot = Optional.empty();
        tabChosen = false;
        breakdown.reset();
        fill(NOTHING);
        charts.reset();
        halves.setVisible(name.isPresent());
        say("results", "Open a Markov model to see its results.");
    }

    @Override
    public void analysed(AnalysisSnapshot other) {
        forgetLives();
        snapshot = Optional.of(other);
        ResultRows.Summary verdict = ResultRows.summary(other.results());
        say(verdict.icon(), fileName + ": " + (other.model().isPresent() ? verdict.text() : "the file does not load"));
        chooseTab(other);
        breakdown.show(other);
        fill(other.results());
        charts.show(other);
        lives = other.withLongestLives();
    }

    @Override
    public void outdated() {
        withdraw("pending", "analysing…");
    }

    @Override
    public void canceled() {
        fill(NOTHING);
        withdraw("undecided", "the analysis was cancelled");
    }

    private void forgetLives() {
        lives.cancel(false);
        lives = new CompletableFuture<>();
    }

    private void withdraw(String iconName, String reason) {
        forgetLives();
        snapshot = Optional.empty();
        say(iconName, fileName + ": " + reason);
        requirements.withdraw();
        measures.withdraw();
        breakdown.withdraw();
        charts.withdraw("");
    }

    private void say(String iconName, String text) {
        icon.setImage(images.get(WorkbenchUi.icon(iconName)));
        summary.setText(LegacyActionTools.escapeMnemonics(text));
        layout(true, true);
    }

    private void fill(Results results) {
        requirements.show(
                ResultRows.requirements(results),
                row -> ResultRows.decoration(
                        (lives.isDone() && !lives.isCompletedExceptionally() ? lives.join() : results)
                                .requirements()
                                .get(row)));
        measures.show(
                ResultRows.measures(results),
                row -> ResultRows.decoration(results.measures().get(row)));
        scope.setText(new VerdictSummary(results).scope().orElse(""));
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .exclude(scope.getText().isEmpty())
                .applyTo(scope);
        requirements.fitRows();
        layout(true, true);
    }

    /** Until the user chooses, the breakdown is in front for safety functions and trees, and where there is no measure. */
    private void chooseTab(AnalysisSnapshot shown) {
        List<MarkovSystem> systems = shown.model().stream()
                .flatMap(model -> model.getSystems().stream())
                .toList();
        boolean essential =
                systems.stream().anyMatch(system -> SystemBreakdown.exists(system, SystemBreakdown.Extent.TERMINAL));
        breakdownTab.setText(essential || systems.isEmpty() ? "Breakdown" : "States");
        if (!tabChosen) {
            boolean inFront = essential
                    || !systems.isEmpty() && shown.results().measures().isEmpty();
            details.setSelection(inFront ? breakdownTab : details.getItem(0));
        }
        breakdown.withdraw();
        breakdown.setWanted(details.getSelection() == breakdownTab);
    }

    void copy() {
        snapshot.ifPresent(shown -> FigureTable.copy(ResultRows.all(shown.results()), getDisplay()));
    }

    String summary() {
        return summary.getText();
    }

    FigureTable requirements() {
        return requirements;
    }

    FigureTable measures() {
        return measures;
    }

    BreakdownPane breakdown() {
        return breakdown;
    }

    ChartCanvas chart() {
        return charts.canvas();
    }
}
