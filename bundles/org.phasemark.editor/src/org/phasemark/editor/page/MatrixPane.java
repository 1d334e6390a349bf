package org.phasemark.editor.page;

import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.phasemark.editor.sheet.MatrixRows;
import org.phasemark.editor.sheet.SheetViewer;
import org.phasemark.editor.widget.MenuActions;
import org.phasemark.editor.widget.MessageLabel;
import org.phasemark.editor.widget.StatusMessage;
import org.phasemark.model.ConnectionMatrix;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MatrixEntry;
import org.phasemark.model.Phase;

/** The grid of the connection matrix after a phase. */
final class MatrixPane implements EditorPane {

    private Context context;
    private ControlStack stack;
    private MatrixRows rows;
    private SheetViewer sheet;
    private MessageLabel absence;

    @Override
    public Control create(Composite parent, Context shared) {
        context = shared;
        stack = new ControlStack(parent, context.toolkit());
        rows = new MatrixRows(context.model());
        sheet = new SheetViewer(stack.body(), context.model(), rows, context.status());
        sheet.onSelection(selection -> context.host().selected(selection));
        absence = new MessageLabel(stack.body(), 2);
        MenuActions.contextMenu(sheet.table(), menu -> SheetMenu.fill(menu, sheet));
        return stack.body();
    }

    @Override
    public void show(Optional<Element> owner) {
        if (!rows.phase().flatMap(context.model()::current).equals(owner)) {
            sheet.reset();
        }
        rows.setPhase(owner.map(Phase.class::cast));
        sheet.reload();
        absence.show(StatusMessage.plain(
                rows.isTooWide()
                        ? "The next phase has more than " + MatrixRows.MOST_COLUMNS
                                + " states: edit this matrix under Entries."
                        : "The matrix shows here once the phase has a chain with states."));
        stack.show(rows.rowCount() == 0 ? absence : sheet.table());
    }

    @Override
    public void repaint() {
        sheet.repaint();
    }

    @Override
    public boolean reveal(Element element, Optional<EStructuralFeature> feature) {
        if (element instanceof MatrixEntry entry) {
            boolean inGrid = feature.filter(other -> other != Literals.MATRIX_ENTRY__PROBABILITY)
                    .isEmpty();
            Optional<Point> place = rows.place(entry).filter(any -> inGrid);
            place.ifPresent(cell -> sheet.select(cell.y, cell.x));
            return place.isPresent();
        }
        return element instanceof ConnectionMatrix && rows.rowCount() > 0;
    }

    @Override
    public void focus() {
        stack.shown().setFocus();
    }
}
