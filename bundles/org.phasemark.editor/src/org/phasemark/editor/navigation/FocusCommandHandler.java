package org.phasemark.editor.navigation;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.phasemark.editor.widget.EditTarget;
import org.phasemark.editor.widget.NameSource;

/** Runs Open Declaration, Find References and Duplicate for the control that has the focus, in whichever part. */
public final class FocusCommandHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        Control focus = Display.getCurrent().getFocusControl();
        switch (event.getCommand().getId()) {
            case "org.phasemark.editor.openDeclaration" ->
                NameNavigation.openDeclaration(NameSource.of(focus).declarations());
            case "org.phasemark.editor.findReferences" ->
                NameNavigation.findReferences(NameSource.of(focus).declarations());
            case "org.phasemark.editor.duplicate" -> EditTarget.of(focus).duplicate();
            default ->
                throw new ExecutionException(
                        "Unknown command " + event.getCommand().getId());
        }
        return null;
    }
}
