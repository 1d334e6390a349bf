package org.phasemark.editor.page;

import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.widget.StatusLine;
import org.phasemark.model.Element;

/** A part of a page that shows something of one element, its owner. */
public interface EditorPane {
    /** What all panes of a page share. */
    record Context(EditorHost host, FormToolkit toolkit, StatusLine status) {
        public ModelDocument model() {
            return host.model();
        }
    }

    Control create(Composite parent, Context context);

    /** Reads the model again, for the same owner or another. */
    void show(Optional<Element> owner);

    /** Shows the newest findings. */
    void repaint();

    /** Selects exactly this element, and tells whether the pane has it. */
    boolean reveal(Element element, Optional<EStructuralFeature> feature);

    /** Takes the focus, at what was last revealed. */
    void focus();

    /** Starts to edit what was last revealed. */
    default void edit() {
        focus();
    }

    /** The buttons for the title bar above the pane. */
    default void fill(IToolBarManager tools) {}
}
