package org.phasemark.ui.internal.wizard;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.phasemark.ui.internal.BackgroundTask;
import org.phasemark.ui.internal.UserManual;
import org.phasemark.ui.internal.WorkbenchUi;

/** A wizard whose work runs off the UI thread. If that fails, the wizard stays open and says why. */
public abstract class CreationWizard extends Wizard implements IWorkbenchWizard {
    private static final int MOST_WARNINGS = 8;

    /** A file to open afterwards, and what the user should check. */
    public record Outcome(Optional<IFile> file, List<String> warnings) {
        static Outcome of(IFile file) {
            return new Outcome(Optional.of(file), List.of());
        }
    }

    private IStructuredSelection selection = StructuredSelection.EMPTY;

    protected CreationWizard(String title) {
        setWindowTitle(title);
        setDefaultPageImageDescriptor(WorkbenchUi.icon("banner"));
        setNeedsProgressMonitor(true);
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selected) {
        selection = selected;
    }

    @Override
    public void createPageControls(Composite parent) {
        super.createPageControls(parent);
        Stream.of(getPages()).map(IWizardPage::getControl).forEach(page -> UserManual.attach(page, manualPage()));
    }

    protected String manualPage() {
        return UserManual.WORKBENCH;
    }

    protected final IStructuredSelection selection() {
        return selection;
    }

    /** Reads the pages. */
    protected abstract BackgroundTask<Outcome> work();

    @Override
    public boolean performFinish() {
        return run(work(), outcome -> {
            outcome.file().ifPresent(WorkbenchUi::revealAndOpen);
            warn(outcome.warnings());
        });
    }

    private void warn(List<String> warnings) {
        if (!warnings.isEmpty()) {
            int more = warnings.size() - MOST_WARNINGS;
            String listed = warnings.stream().limit(MOST_WARNINGS).collect(Collectors.joining("\n\n"));
            MessageDialog.openWarning(
                    getShell(),
                    getWindowTitle(),
                    "Done, but please check:\n\n" + listed + (more > 0 ? "\n\nAnd " + more + " more." : ""));
        }
    }

    /** Runs a task under the wizard's progress bar. Tells whether it succeeded, and so whether its result was used. */
    public final <T> boolean run(BackgroundTask<T> task, Consumer<T> then) {
        AtomicReference<T> result = new AtomicReference<>();
        try {
            getContainer().run(true, true, progress -> {
                try {
                    result.set(task.run(progress));
                } catch (CancellationException canceled) {
                    throw new InterruptedException();
                } catch (CoreException | IOException failure) {
                    throw new InvocationTargetException(failure);
                }
            });
        } catch (InvocationTargetException failure) {
            WorkbenchUi.refuse(getShell(), getWindowTitle(), failure);
            return false;
        } catch (InterruptedException canceled) {
            return false;
        }
        then.accept(result.get());
        return true;
    }
}
