package org.phasemark.ui.internal.wizard;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.phasemark.ui.internal.Ui;

/** A wizard whose work runs off the UI thread. If that fails, the wizard stays open and says why. */
public abstract class CreationWizard extends Wizard implements IWorkbenchWizard {
    /** The work of a wizard, which no longer reads its pages. */
    @FunctionalInterface
    protected interface Work {
        /** @return the file to open afterwards, if any */
        Optional<IFile> run(IProgressMonitor progress) throws CoreException, IOException;
    }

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

    /** Reads the pages. */
    protected abstract Work work();

    @Override
    public boolean performFinish() {
        Work work = work();
        AtomicReference<Optional<IFile>> created = new AtomicReference<>(Optional.empty());
        try {
            getContainer().run(true, true, progress -> {
                try {
                    created.set(work.run(progress));
                } catch (CancellationException canceled) {
                    throw new InterruptedException();
                } catch (CoreException | IOException failure) {
                    throw new InvocationTargetException(failure);
                }
            });
        } catch (InvocationTargetException failure) {
            if (getContainer().getCurrentPage() instanceof WizardPage page) {
                page.setErrorMessage(Ui.reason(failure));
            }
            return false;
        } catch (InterruptedException canceled) {
            return false;
        }
        created.get().ifPresent(Ui::revealAndOpen);
        return true;
    }
}
