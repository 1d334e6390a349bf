package org.phasemark.design.session;

import java.util.Collection;
import java.util.Set;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.phasemark.design.live.EditorPartListener;
import org.phasemark.design.sirius.SiriusEditors;

/**
 * Readies the sessions before the workbench decides what to save and whether to ask. Text that is being typed does not
 * make a diagram dirty, and Sirius's editors offer no hook for it, so this listens for the user's gestures.
 */
final class SaveAndCloseListener implements IExecutionListener {
    private static final Set<String> COMMANDS = Set.of(
            IWorkbenchCommandConstants.FILE_SAVE,
            IWorkbenchCommandConstants.FILE_SAVE_ALL,
            IWorkbenchCommandConstants.FILE_CLOSE,
            IWorkbenchCommandConstants.FILE_CLOSE_ALL,
            IWorkbenchCommandConstants.FILE_CLOSE_OTHERS,
            IWorkbenchCommandConstants.WINDOW_CLOSE_PART,
            IWorkbenchCommandConstants.FILE_RESTART,
            IWorkbenchCommandConstants.FILE_EXIT);

    private final Collection<SessionDomain> sessions;

    private SaveAndCloseListener(Collection<SessionDomain> sessions) {
        this.sessions = sessions;
    }

    /** @param sessions a live view of the open sessions */
    static void install(Collection<SessionDomain> sessions) {
        SaveAndCloseListener listener = new SaveAndCloseListener(sessions);
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench.getService(ICommandService.class).addExecutionListener(listener);
        workbench.getDisplay().addFilter(SWT.MouseDown, listener::mayClose);
        workbench.getDisplay().addFilter(SWT.Close, listener::mayClose);
    }

    @Override
    public void preExecute(String command, ExecutionEvent event) {
        if (COMMANDS.contains(command)) {
            prepare();
        }
        if (IWorkbenchCommandConstants.FILE_SAVE_ALL.equals(command)) {
            // Sirius would save in the background, and Save All asks about all that is still dirty when it returns.
            sessions.forEach(
                    session -> session.saveIfShownIn(PlatformUI.getWorkbench().getActiveWorkbenchWindow()));
        }
    }

    @Override
    public void notHandled(String command, NotHandledException exception) {}

    @Override
    public void postExecuteFailure(String command, ExecutionException exception) {}

    @Override
    public void postExecuteSuccess(String command, Object result) {}

    /** The close buttons of tabs and windows run no command. */
    private void mayClose(Event event) {
        if (event.type == SWT.MouseDown
                ? event.widget instanceof CTabFolder
                : EditorPartListener.editors().stream()
                        .anyMatch(
                                editor -> editor.getSite().getWorkbenchWindow().getShell() == event.widget)) {
            prepare();
        }
    }

    private void prepare() {
        EditorPartListener.editors().forEach(SiriusEditors::finishTyping);
        sessions.forEach(SessionDomain::forgetClosingEditors);
    }
}
