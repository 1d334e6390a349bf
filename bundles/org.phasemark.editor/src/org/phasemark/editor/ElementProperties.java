package org.phasemark.editor;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.field.ElementFields;
import org.phasemark.editor.page.EditorPane;
import org.phasemark.editor.page.FormPane;
import org.phasemark.editor.widget.EditorIcons;
import org.phasemark.editor.widget.NameHover;
import org.phasemark.editor.widget.StatusLine;
import org.phasemark.editor.widget.StatusMessage;
import org.phasemark.model.Element;
import org.phasemark.model.NamedElement;

/** Every field of the selected element, in the Properties view. */
final class ElementProperties extends Page implements IPropertySheetPage, ModelDocument.Listener {
    private static final int TITLE_WIDTH = 260;

    private final MarkovEditor editor;
    private final FormPane form = new FormPane(ElementFields::ofAll);
    private Composite body;
    private CLabel title;
    private StatusLine status;
    private Optional<Element> element = Optional.empty();

    ElementProperties(MarkovEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        FormToolkit toolkit = new FormToolkit(parent.getDisplay());
        body = toolkit.createComposite(parent);
        body.addDisposeListener(event -> toolkit.dispose());
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(body);
        title = new CLabel(body, SWT.NONE);
        toolkit.adapt(title);
        title.setMargins(6, 4, 6, 2);
        // The view is low, so the hints share the line of the title.
        status = new StatusLine(body, 1);
        Composite holder = toolkit.createComposite(body);
        holder.setLayout(new FillLayout());

        form.create(holder, new EditorPane.Context(editor, toolkit, status));
        GridDataFactory.fillDefaults().hint(TITLE_WIDTH, SWT.DEFAULT).applyTo(title);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(holder);

        editor.model().listen(body, this);
        EditActions.install(editor, getSite().getActionBars(), body);
        selectionChanged(editor, editor.getSite().getSelectionProvider().getSelection());
    }

    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        element = selection instanceof IStructuredSelection list && list.getFirstElement() instanceof Element first
                ? Optional.of(first)
                : Optional.empty();
        status.accept(element.flatMap(each -> NameHover.importedFrom(editor.model(), each))
                .map(file -> StatusMessage.plain("This is imported from " + file + ", and is changed only there."))
                .orElse(StatusMessage.NONE));
        modelChanged();
    }

    @Override
    public void modelChanged() {
        ModelDocument model = editor.model();
        Optional<Element> shown = element.flatMap(model::current).or(model::model);
        title.setText(shown.map(each -> each instanceof NamedElement named && named.getName() != null
                        ? named.getName()
                        : model.items().getText(each))
                .orElse("")
                .replace("&", "&&"));
        title.setImage(shown.map(each -> EditorIcons.image(EditorIcons.of(model, each)))
                .orElse(null));
        form.show(shown);
        body.layout();
    }

    @Override
    public void findingsChanged() {
        form.repaint();
        status.refresh();
    }

    @Override
    public Control getControl() {
        return body;
    }

    @Override
    public void setFocus() {
        form.focus();
    }
}
