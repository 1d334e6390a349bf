package org.phasemark.ui.internal.exchange;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.report.input.DocumentBlock;
import org.phasemark.report.input.DocumentBlock.Field;
import org.phasemark.ui.internal.FieldGrid;
import org.phasemark.ui.internal.UserManual;

/** Asks for the document block of a report. */
final class ReportDialog extends Dialog {
    private static final int WIDTH = 480;

    private final List<IFile> models;
    private final Map<Field, Text> texts = new EnumMap<>(Field.class);
    private DocumentBlock block;

    ReportDialog(Shell parent, List<IFile> models, DocumentBlock last) {
        super(parent);
        this.models = models;
        block = last;
    }

    /** The name of the one model, or their number. */
    static String subject(List<IFile> models) {
        return models.size() == 1 ? models.get(0).getName() : models.size() + " models";
    }

    DocumentBlock block() {
        return block;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Report on " + subject(models));
        UserManual.attach(shell, "report.html");
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        FieldGrid grid = new FieldGrid(area, () -> {});
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, SWT.DEFAULT).applyTo(grid);
        for (Field field : Field.values()) {
            Text text = grid.text(ModelWords.capitalized(field.key()) + ":", block.get(field));
            texts.put(field, text);
            if (field == Field.DATE) {
                grid.button("&Today", () -> text.setText(LocalDate.now().toString()));
            }
        }
        texts.get(Field.TITLE).setMessage(models.size() == 1 ? "The name of the model" : "The name of the project");
        grid.note(LegacyActionTools.escapeMnemonics(
                "These fields are printed on the first page, and are remembered in the project "
                        + models.get(0).getProject().getName() + ". An empty one can be filled in by hand."));
        return area;
    }

    @Override
    protected void okPressed() {
        texts.forEach((field, text) -> block = block.with(field, text.getText()));
        super.okPressed();
    }
}
