package org.phasemark.design.live;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Tells when an editor of any window opens, closes or gets another input. */
public final class EditorPartListener implements IWindowListener, IPartListener2 {
    private final Runnable changed;

    private EditorPartListener(Runnable changed) {
        this.changed = changed;
    }

    public static void install(Runnable changed) {
        EditorPartListener watch = new EditorPartListener(changed);
        PlatformUI.getWorkbench().addWindowListener(watch);
        Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows()).forEach(watch::windowOpened);
    }

    /** Without those that have not been shown since the start. */
    public static List<IEditorPart> editors() {
        return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Arrays.stream(window.getPages()))
                .flatMap(page -> Arrays.stream(page.getEditorReferences()))
                .map(reference -> reference.getEditor(false))
                .filter(Objects::nonNull)
                .toList();
    }

    @Override
    public void windowOpened(IWorkbenchWindow window) {
        window.getPartService().addPartListener(this);
        changed.run();
    }

    @Override
    public void windowClosed(IWorkbenchWindow window) {
        changed.run();
    }

    @Override
    public void windowActivated(IWorkbenchWindow window) {}

    @Override
    public void windowDeactivated(IWorkbenchWindow window) {}

    @Override
    public void partOpened(IWorkbenchPartReference part) {
        changed.run();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        changed.run();
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        changed.run();
    }
}
