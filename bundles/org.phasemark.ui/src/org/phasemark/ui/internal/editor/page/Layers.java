package org.phasemark.ui.internal.editor.page;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** Controls in one place, of which one is shown. */
final class Layers extends Composite {
    private final StackLayout stack = new StackLayout();

    Layers(Composite parent, FormToolkit toolkit) {
        super(parent, SWT.NONE);
        setLayout(stack);
        toolkit.adapt(this);
    }

    /** At once, so that it can take the focus: the workbench may put off a layout. */
    void show(Control top) {
        if (stack.topControl != top) {
            stack.topControl = top;
            Stream.of(getChildren()).forEach(child -> child.setVisible(child == top));
            layout();
        }
    }

    Control shown() {
        return stack.topControl;
    }
}
