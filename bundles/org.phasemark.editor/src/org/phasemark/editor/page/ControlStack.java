package org.phasemark.editor.page;

import java.util.stream.Stream;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** Controls in one place, of which one is shown. */
final class ControlStack {
    private final StackLayout stack = new StackLayout();
    private final Composite body;

    ControlStack(Composite parent, FormToolkit toolkit) {
        body = toolkit.createComposite(parent);
        body.setLayout(stack);
    }

    Composite body() {
        return body;
    }

    /** At once, so that it can take the focus: the workbench may put off a layout. */
    void show(Control top) {
        if (stack.topControl != top) {
            stack.topControl = top;
            Stream.of(body.getChildren()).forEach(child -> child.setVisible(child == top));
            body.layout();
        }
    }

    Control shown() {
        return stack.topControl;
    }
}
