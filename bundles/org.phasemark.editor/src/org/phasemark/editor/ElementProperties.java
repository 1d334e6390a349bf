package org.phasemark.editor;

import java.util.Optional;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.phasemark.editor.field.ElementFields;
import org.phasemark.editor.page.ElementForm;
import org.phasemark.model.Element;

/** Every field of the selected element, in the Properties view. */
final class ElementProperties extends Page implements IPropertySheetPage {
    private final MarkovEditor editor;
    private final ElementForm form;
    private Optional<Element> element = Optional.empty();

    ElementProperties(MarkovEditor editor) {
        this.editor = editor;
        form = new ElementForm(
                editor, () -> element.flatMap(editor.model()::current).or(editor.model()::model), ElementFields::ofAll);
    }

    @Override
    public void createControl(Composite parent) {
        form.create(parent);
        EditActions.install(editor, getSite().getActionBars(), form.control());
        selectionChanged(editor, editor.getSite().getSelectionProvider().getSelection());
    }

    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        element = selection instanceof IStructuredSelection list && list.getFirstElement() instanceof Element first
                ? Optional.of(first)
                : Optional.empty();
        form.selectionChanged();
    }

    @Override
    public Control getControl() {
        return form.control();
    }

    @Override
    public void setFocus() {
        form.focus();
    }
}
