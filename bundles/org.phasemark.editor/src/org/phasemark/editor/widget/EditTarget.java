package org.phasemark.editor.widget;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** A control that the commands of the Edit menu act on while it has the focus. */
public interface EditTarget {
    String KEY = EditTarget.class.getName();

    default void cut() {}

    default void copy() {}

    default void paste() {}

    default void delete() {}

    default void duplicate() {}

    default void selectAll() {}

    default void rename() {}

    default void find() {}

    /** The target for a control: the one registered under {@link #KEY}, or plain editing for a text field. */
    static EditTarget of(Control control) {
        if (control instanceof Text text) {
            return new EditTarget() {
                @Override
                public void cut() {
                    text.cut();
                }

                @Override
                public void copy() {
                    text.copy();
                }

                @Override
                public void paste() {
                    text.paste();
                }

                @Override
                public void delete() {
                    if (text.getEditable()) {
                        text.insert("");
                    }
                }

                @Override
                public void selectAll() {
                    text.selectAll();
                }
            };
        }
        if (control instanceof Combo combo) {
            return new EditTarget() {
                @Override
                public void cut() {
                    combo.cut();
                }

                @Override
                public void copy() {
                    combo.copy();
                }

                @Override
                public void paste() {
                    combo.paste();
                }

                @Override
                public void selectAll() {
                    combo.setSelection(new Point(0, combo.getText().length()));
                }
            };
        }
        return control != null && control.getData(KEY) instanceof EditTarget target ? target : new EditTarget() {};
    }
}
