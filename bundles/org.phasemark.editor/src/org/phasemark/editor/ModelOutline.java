package org.phasemark.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.phasemark.editor.document.ElementDeletion;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.navigation.NameNavigation;
import org.phasemark.editor.widget.EditTarget;
import org.phasemark.editor.widget.EditorIcons;
import org.phasemark.editor.widget.ElementClipboard;
import org.phasemark.editor.widget.MenuActions;
import org.phasemark.editor.widget.MessageSeverity;
import org.phasemark.editor.widget.NameSource;
import org.phasemark.editor.widget.StatusMessage;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Model;

/** The model as a tree, from EMF Edit's item providers. Selecting in it shows the element in the editor. */
final class ModelOutline extends ContentOutlinePage implements ModelDocument.Listener, EditTarget {
    /** A longer list of children unfolds in portions. */
    private static final int PORTION = 200;

    private final MarkovEditor editor;
    private final ModelDocument model;
    private final ISelectionChangedListener follower = event -> show(event.getStructuredSelection());
    private boolean following;
    private boolean refreshDue;

    ModelOutline(MarkovEditor editor) {
        this.editor = editor;
        model = editor.model();
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setDisplayIncrementally(PORTION);
        tree.setContentProvider(new Children());
        tree.setLabelProvider(LabelProvider.createTextImageProvider(
                node -> node instanceof Element ? model.items().getText(node) : "",
                node -> node instanceof Element element ? EditorIcons.image(icon(element)) : null));
        tree.setInput(model);
        tree.addDoubleClickListener(event -> elements().stream().findFirst().ifPresent(element -> {
            getSite().getPage().activate(editor);
            editor.reveal(element, Optional.empty());
        }));
        Control control = tree.getControl();
        control.setData(KEY, this);
        NameSource.install(control, this::elements);
        model.listen(control, this);
        EditActions.install(editor, getSite().getActionBars(), control);
        ISelectionProvider followed = editor.getSite().getSelectionProvider();
        followed.addSelectionChangedListener(follower);
        control.addDisposeListener(event -> followed.removeSelectionChangedListener(follower));
        MenuActions.contextMenu(control, menu -> {
            if (!elements().isEmpty()) {
                NameNavigation.fillMenu(menu, elements().subList(0, 1));
                menu.add(MenuActions.of("Cut", this::cut));
                menu.add(MenuActions.of("Copy", this::copy));
                menu.add(MenuActions.of("Paste", this::paste));
                menu.add(MenuActions.of("Duplicate\tCtrl+Shift+C", this::duplicate));
                menu.add(MenuActions.of("Rename", this::rename));
                menu.add(MenuActions.of("Delete", EditorIcons.named("delete"), this::delete));
            }
        });
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        super.selectionChanged(event);
        if (!following && elements().size() == 1) {
            following = true;
            editor.follow(elements().get(0), Optional.empty());
            following = false;
        }
    }

    @Override
    public void modelChanged() {
        if (!refreshDue) {
            refreshDue = true;
            editor.later(() -> {
                refreshDue = false;
                if (!getControl().isDisposed()) {
                    following = true;
                    getTreeViewer().refresh();
                    following = false;
                    show((IStructuredSelection)
                            editor.getSite().getSelectionProvider().getSelection());
                }
            });
        }
    }

    @Override
    public void findingsChanged() {
        if (model.findings().snapshot().isPresent()) {
            modelChanged();
        }
    }

    @Override
    public void delete() {
        editor.say(StatusMessage.ofEdit(() -> ElementDeletion.delete(model, elements())));
    }

    @Override
    public void copy() {
        clipboard().copy(elements());
    }

    @Override
    public void cut() {
        editor.say(clipboard().cut(elements()));
    }

    @Override
    public void paste() {
        elements().stream()
                .findFirst()
                .or(model::model)
                .ifPresent(target -> editor.say(clipboard().paste(target)));
    }

    @Override
    public void duplicate() {
        editor.say(clipboard().duplicate(elements()));
    }

    @Override
    public void rename() {
        elements().stream().findFirst().ifPresent(element -> {
            getSite().getPage().activate(editor);
            editor.edit(element, Literals.NAMED_ELEMENT__NAME);
        });
    }

    private ElementClipboard clipboard() {
        return new ElementClipboard(model, pasted -> editor.follow(pasted.get(0), Optional.empty()));
    }

    private ImageDescriptor icon(Element element) {
        MessageSeverity tone = MessageSeverity.of(model.findings().problems(element));
        if (tone == MessageSeverity.PLAIN) {
            return EditorIcons.of(model, element);
        }
        ImageDescriptor badge = PlatformUI.getWorkbench()
                .getSharedImages()
                .getImageDescriptor(
                        tone == MessageSeverity.ERROR
                                ? ISharedImages.IMG_DEC_FIELD_ERROR
                                : ISharedImages.IMG_DEC_FIELD_WARNING);
        return new DecorationOverlayIcon(EditorIcons.of(model, element), badge, IDecoration.BOTTOM_LEFT);
    }

    private List<Element> elements() {
        return Stream.of(getTreeViewer().getStructuredSelection().toArray())
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }

    private void show(IStructuredSelection selection) {
        if (!following && !refreshDue && selection.size() <= PORTION) {
            following = true;
            getTreeViewer()
                    .setSelection(
                            new StructuredSelection(Stream.of(selection.toArray())
                                    .filter(this::isAtHand)
                                    .toList()),
                            true);
            following = false;
        }
    }

    /** Unfolding every portion up to a far element would take long. */
    private boolean isAtHand(Object node) {
        return node instanceof Element element
                && model.owns(element)
                && (element.eContainer() == null
                        || element.eContainer().eContents().size() <= PORTION);
    }

    private final class Children implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return model.model().map(this::getChildren).orElse(new Object[0]);
        }

        @Override
        public Object[] getChildren(Object node) {
            return ((Element) node).eContents().toArray();
        }

        @Override
        public Object getParent(Object node) {
            EObject parent = node instanceof Element element ? element.eContainer() : null;
            return parent instanceof Model ? model : parent;
        }

        @Override
        public boolean hasChildren(Object node) {
            return node instanceof Element element && !element.eContents().isEmpty();
        }
    }
}
