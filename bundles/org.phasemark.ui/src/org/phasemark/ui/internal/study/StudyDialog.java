package org.phasemark.ui.internal.study;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ProgressMonitorWrapper;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.phasemark.analysis.Analysis;
import org.phasemark.builder.workspace.FileDependencies;
import org.phasemark.builder.workspace.JobMonitor;
import org.phasemark.chart.study.StudyPresentation;
import org.phasemark.editor.widget.EditorIcons;
import org.phasemark.ui.internal.BackgroundTask;
import org.phasemark.ui.internal.FieldGrid;
import org.phasemark.ui.internal.SavedModels;
import org.phasemark.ui.internal.UserManual;
import org.phasemark.ui.internal.WorkbenchUi;
import org.phasemark.ui.internal.results.FigureTable;

/** A study's form beside its outcome. It stays open while the model is edited, and each run reads the file anew. */
final class StudyDialog extends Dialog {
    private static final int SAVE_CHART = IDialogConstants.CLIENT_ID;
    private static final int SAVE_DATA = SAVE_CHART + 1;

    private final IFile file;
    private final StudyForm fields;
    private final StudyProposals subject;
    private PresentationPane outcome;
    private ProgressBar bar;
    private CLabel outdated;
    private Optional<StudyInputListener> watch = Optional.empty();
    private Job running;

    StudyDialog(Shell parent, IFile file, StudyForm fields, StudyProposals subject) {
        super(parent);
        this.file = file;
        this.fields = fields;
        this.subject = subject;
        setShellStyle(SWT.CLOSE | SWT.TITLE | SWT.RESIZE | SWT.MAX | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(fields.title() + ": " + file.getName());
        shell.addListener(SWT.Dispose, event -> {
            stop();
            watch.ifPresent(StudyInputListener::close);
        });
        UserManual.attach(shell, "studies.html");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(area);
        FieldGrid form = new FieldGrid(area, () -> {});
        fields.create(form, subject);
        GridDataFactory.fillDefaults()
                .hint(convertWidthInCharsToPixels(52), SWT.DEFAULT)
                .applyTo(form);
        GridDataFactory.fillDefaults().applyTo(new Label(area, SWT.SEPARATOR | SWT.VERTICAL));
        outcome = new PresentationPane(area);
        outcome.show("Press Run.");
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(100), convertHeightInCharsToPixels(40))
                .applyTo(outcome);
        outdated = new CLabel(area, SWT.NONE);
        outdated.setImage(EditorIcons.image(EditorIcons.named("warning")));
        outdated.setText("The model has changed since this run.");
        outdated.setVisible(false);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(outdated);
        bar = new ProgressBar(area, SWT.NONE);
        bar.setMaximum(JobMonitor.TICKS);
        bar.setVisible(false);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(bar);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, SAVE_CHART, "Save C&hart...", false);
        createButton(parent, SAVE_DATA, "Save &Data...", false);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
        createButton(parent, IDialogConstants.OK_ID, "&Run", true);
        update();
    }

    @Override
    protected void buttonPressed(int button) {
        switch (button) {
            case SAVE_CHART -> outcome.chart().save();
            case SAVE_DATA -> outcome.presentation().ifPresent(shown -> FigureTable.save(shown.data(), getShell()));
            default -> super.buttonPressed(button);
        }
    }

    @Override
    protected void okPressed() {
        if (running != null) {
            stop();
        } else if (SavedModels.offerToSave()) {
            run();
        }
    }

    private void run() {
        Function<Analysis, StudyPresentation> study = fields.study();
        String name = getShell().getText();
        outcome.show("Running…");
        bar.setSelection(0);
        outdated.setVisible(false);
        watch.ifPresent(StudyInputListener::close);
        StudyInputListener changes =
                new StudyInputListener(() -> WorkbenchUi.later(outdated, () -> outdated.setVisible(true)));
        watch = Optional.of(changes);
        running = BackgroundTask.start(
                name,
                progress -> {
                    Analysis analysis = SavedModels.analysis(file, name, withBar(progress));
                    StudyPresentation presentation = study.apply(analysis);
                    changes.studyHasRead(
                            FileDependencies.of(analysis.model().eResource().getResourceSet()));
                    return presentation;
                },
                presentation -> end(() -> outcome.show(presentation)),
                failure -> end(() -> outcome.show(
                        failure instanceof CancellationException ? "Stopped." : WorkbenchUi.reason(failure))));
        update();
    }

    private IProgressMonitor withBar(IProgressMonitor progress) {
        return new ProgressMonitorWrapper(progress) {
            @Override
            public void worked(int ticks) {
                super.worked(ticks);
                WorkbenchUi.later(bar, () -> bar.setSelection(bar.getSelection() + ticks));
            }
        };
    }

    private void end(Runnable news) {
        running = null;
        if (!outcome.isDisposed()) {
            news.run();
            update();
        }
    }

    private void stop() {
        if (running != null) {
            running.cancel();
        }
    }

    private void update() {
        bar.setVisible(running != null);
        getButton(IDialogConstants.OK_ID).setText(running == null ? "&Run" : "&Stop");
        getButton(SAVE_CHART).setEnabled(outcome.presentation().isPresent());
        getButton(SAVE_DATA).setEnabled(outcome.presentation().isPresent());
    }
}
