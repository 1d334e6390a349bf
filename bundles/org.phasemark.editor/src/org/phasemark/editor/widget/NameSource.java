package org.phasemark.editor.widget;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.phasemark.model.Element;

/** Tells which elements a control names at its caret, current cell or selection, for F3 and Find References. */
@FunctionalInterface
public interface NameSource {
    /** The context of the key bindings that hold while such a control has the focus. */
    String CONTEXT = "org.phasemark.editor.model";

    List<Element> declarations();

    /** The source of a control; one without any names if it has none, or is null. */
    static NameSource of(Control control) {
        return control != null && control.getData(NameSource.class.getName()) instanceof NameSource source
                ? source
                : List::of;
    }

    /** Gives a control its source, in place of any earlier one, and with it the keys. */
    static void install(Control control, NameSource source) {
        if (control.getData(NameSource.class.getName()) == null) {
            IContextService contexts = PlatformUI.getWorkbench().getService(IContextService.class);
            List<IContextActivation> active = new ArrayList<>();
            Listener follower = event -> {
                active.forEach(contexts::deactivateContext);
                active.clear();
                if (event.type == SWT.FocusIn) {
                    active.add(contexts.activateContext(CONTEXT));
                }
            };
            List.of(SWT.FocusIn, SWT.FocusOut, SWT.Dispose).forEach(type -> control.addListener(type, follower));
        }
        control.setData(NameSource.class.getName(), source);
    }
}
