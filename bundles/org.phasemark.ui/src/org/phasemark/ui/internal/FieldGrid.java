package org.phasemark.ui.internal;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Rows of a label, a field and perhaps a button, for wizards and dialogs. Themes paint any class named Form white. */
public final class FieldGrid extends Composite {
    private static final int FIELD_WIDTH = 120;

    private final Runnable changed;

    /** @param changed is run when the content of any field changes */
    public FieldGrid(Composite parent, Runnable changed) {
        super(parent, SWT.NONE);
        this.changed = changed;
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(this);
        // A wizard leaves the focus on its buttons when it turns to a page.
        addListener(SWT.Show, event -> WorkbenchUi.later(this, this::setFocus));
    }

    public Text text(String label, String initial) {
        label(label);
        Text text = new Text(this, SWT.BORDER);
        text.setText(initial);
        text.addListener(SWT.Modify, event -> changed.run());
        return field(text);
    }

    /** A choice among fixed items, of which the first is chosen. */
    public Combo choice(String label, List<String> items) {
        return combo(label, items, SWT.READ_ONLY);
    }

    /** A text with proposals, which starts as the first. */
    public Combo openChoice(String label, List<String> items) {
        return combo(label, items, SWT.DROP_DOWN);
    }

    public Button check(String label, boolean initial) {
        label("");
        Button check = new Button(this, SWT.CHECK);
        check.setText(label);
        check.setSelection(initial);
        check.addListener(SWT.Selection, event -> changed.run());
        return field(check);
    }

    /** Adds a button to the last row. */
    public Button button(String label, Runnable pressed) {
        Control[] children = getChildren();
        fieldLayout().span(1, 1).applyTo(children[children.length - 1]);
        Button button = new Button(this, SWT.PUSH);
        button.setText(label);
        button.addListener(SWT.Selection, event -> pressed.run());
        GridDataFactory.fillDefaults().applyTo(button);
        return button;
    }

    /** A wrapping text across the grid. */
    public Label note(String text) {
        Label note = new Label(this, SWT.WRAP);
        note.setText(text);
        fieldLayout().span(3, 1).indent(0, 6).hint(2 * FIELD_WIDTH, SWT.DEFAULT).applyTo(note);
        return note;
    }

    private Combo combo(String label, List<String> items, int style) {
        label(label);
        Combo combo = new Combo(this, style);
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        combo.addListener(SWT.Modify, event -> changed.run());
        return field(combo);
    }

    private void label(String text) {
        new Label(this, SWT.NONE).setText(text);
    }

    private static <T extends Control> T field(T control) {
        fieldLayout().applyTo(control);
        return control;
    }

    private static GridDataFactory fieldLayout() {
        return GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(2, 1)
                .hint(FIELD_WIDTH, SWT.DEFAULT);
    }
}
