package org.phasemark.ui.internal.wizard;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.phasemark.ui.internal.Task;
import org.phasemark.ui.internal.Ui;

/** A wizard whose work runs off the UI thread. If that fails, the wizard stays open and says why. */
public abstract class CreationWizard extends Wizard implements IWorkbenchWizard {
    private IStructuredSelection selection = StructuredSelection.EMPTY;

    protected CreationWizard(String title) {
        setWindowTitle(title);
        setDefaultPageImageDescriptor(Ui.icon("banner"));
        setNeedsProgressMonitor(true);
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selected) {
        selection = selected;
    }

    protected final IStructuredSelection selection() {
        return selection;
    }

    /** Reads the pages. The task gives the file to open afterwards, if there is one. */
    protected abstract Task<Optional<IFile>> work();

    @Override
    public boolean performFinish() {
        return run(work(), created -> created.ifPresent(Ui::revealAndOpen));
    }

    /** Runs a task under the wizard's progress bar. Tells whether it succeeded, and so whether its result was used. */
    public final <T> boolean run(Task<T> task, Consumer<T> then) {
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
            Ui.refuse(getShell(), getWindowTitle(), failure);
            return false;
        } catch (InterruptedException canceled) {
            return false;
        }
        then.accept(result.get());
        return true;
    }
}
