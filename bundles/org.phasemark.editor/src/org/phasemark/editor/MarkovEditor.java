package org.phasemark.editor;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.ISaveablesLifecycleListener;
import org.eclipse.ui.ISaveablesSource;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.Saveable;
import org.eclipse.ui.SaveablesLifecycleEvent;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.phasemark.builder.marker.ProblemMarkers;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.editor.diagram.DiagramPane;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.document.OpenModels;
import org.phasemark.editor.navigation.NameNavigation;
import org.phasemark.editor.page.EditorHost;
import org.phasemark.editor.page.PanePage;
import org.phasemark.editor.page.TablePage;
import org.phasemark.editor.widget.StatusMessage;
import org.phasemark.model.Element;
import org.phasemark.model.resource.ModelFiles;

/** The editor for {@code .markov} files: a diagram and pages of tables, or the text of a file that does not load. */
public final class MarkovEditor extends FormEditor
        implements EditorHost,
                IEditingDomainProvider,
                IGotoMarker,
                ISetSelectionTarget,
                ISaveablesSource,
                ISaveablePart2 {
    public static final String ID = TABLE_EDITOR;

    private final ElementSelection selection = new ElementSelection();
    private final Map<TablePage, PanePage> tables = new EnumMap<>(TablePage.class);
    private ModelDocument model;
    private FileChangeTracker disk;
    private Saveable[] saveables = {};
    private PanePage diagram;
    private boolean revealing;
    private Optional<BrokenFilePage> broken = Optional.empty();

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        super.init(site, input);
        URI uri = EditorInputs.uri(input)
                .orElseThrow(() -> new PartInitException(input.getName() + " is not a file: save it as one first"));
        site.setSelectionProvider(selection);
        setPartName(input.getName());
        model = OpenModels.open(uri);
        model.attach(this);
        saveables = ModelSaveable.all(model);
        disk = new FileChangeTracker(this);
    }

    @Override
    protected void addPages() {
        // The half of a split editor goes without a question, and its field may never lose the focus before that.
        getContainer().addDisposeListener(event -> {
            if (model.editors().size() > 1) {
                model.finishTyping();
            }
        });
        model.listen(getContainer(), new ModelDocument.Listener() {
            @Override
            public void modelChanged() {
                selection.keep(model::current);
            }

            @Override
            public void dirtyChanged() {
                firePropertyChange(IEditorPart.PROP_DIRTY);
            }

            @Override
            public void replaced() {
                followFile();
                followDomain();
                followContent();
                later(disk::check);
            }
        });
        fillPages();
        skipEmptyDiagram();
    }

    @Override
    public ModelDocument model() {
        return model;
    }

    @Override
    public EditingDomain getEditingDomain() {
        return model.domain();
    }

    @Override
    public boolean isDirty() {
        return model != null && model.isDirty()
                || broken.filter(BrokenFilePage::isDirty).isPresent();
    }

    @Override
    public Saveable[] getSaveables() {
        return saveables.clone();
    }

    @Override
    public Saveable[] getActiveSaveables() {
        return model == null ? new Saveable[0] : new Saveable[] {ModelSaveable.of(model)};
    }

    @Override
    public int promptToSaveOnClose() {
        if (model.shared().isPresent() || model.editors().size() > 1) {
            model.finishTyping();
        }
        return model.shared().map(shared -> shared.promptToSaveOnClose(this)).orElse(DEFAULT);
    }

    @Override
    public void doSave(IProgressMonitor progress) {
        if (broken.isPresent()) {
            broken.get().doSave(progress);
            disk.check();
        } else if (!new SaveOperation(this, disk).save()) {
            progress.setCanceled(true);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return model != null && model.model().isPresent();
    }

    @Override
    public void doSaveAs() {
        SaveAsDialog dialog = new SaveAsDialog(getSite().getShell());
        file().ifPresentOrElse(
                        dialog::setOriginalFile,
                        () -> dialog.setOriginalName(getEditorInput().getName()));
        if (dialog.open() == Window.OK) {
            IPath path = dialog.getResult();
            saveAs(ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .getFile(
                            ModelFiles.EXTENSION.equals(path.getFileExtension())
                                    ? path
                                    : path.addFileExtension(ModelFiles.EXTENSION)));
        }
    }

    @Override
    public void gotoMarker(IMarker marker) {
        broken.ifPresent(text -> IDE.gotoMarker(text, marker));
        String fragment =
                URI.createURI(marker.getAttribute(EValidator.URI_ATTRIBUTE, "")).fragment();
        if (fragment != null && model.resource().getEObject(fragment) instanceof Element element) {
            reveal(
                    element,
                    Optional.ofNullable(
                            element.eClass().getEStructuralFeature(marker.getAttribute(ProblemMarkers.FEATURE, ""))));
        }
    }

    @Override
    public void selectReveal(ISelection elements) {
        if (elements instanceof IStructuredSelection list && list.getFirstElement() instanceof Element element) {
            reveal(element, Optional.empty());
        }
    }

    @Override
    public void selected(List<Element> elements) {
        if (!revealing) {
            selection.setSelection(new StructuredSelection(elements));
        }
    }

    @Override
    public void reveal(Element element, Optional<EStructuralFeature> feature) {
        if (model.owns(element)) {
            turnTo(element, feature).setFocus();
        } else if (element.eResource() != null) {
            NameNavigation.open(EcoreUtil.getURI(element), feature);
        }
    }

    @Override
    public void edit(Element element, EStructuralFeature feature) {
        reveal(element, Optional.of(feature));
        if (model.owns(element) && getActivePageInstance() instanceof PanePage page) {
            page.edit();
        }
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (model == null) {
            return super.getAdapter(type);
        }
        if (type == IFile.class) {
            return type.cast(file().orElse(null));
        }
        if (type == IContentOutlinePage.class) {
            return type.cast(new ModelOutline(this));
        }
        return type == IPropertySheetPage.class
                ? type.cast(new ElementProperties(this))
                : type.isInstance(this) ? type.cast(this) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        if (model != null) {
            disk.dispose();
        }
        super.dispose();
        if (model != null) {
            model.detach(this);
        }
    }

    @Override
    public void setFocus() {
        if (getActivePageInstance() instanceof PanePage page) {
            page.setFocus();
        } else {
            super.setFocus();
        }
    }

    @Override
    protected void pageChange(int index) {
        model.finishTyping();
        super.pageChange(index);
    }

    Optional<IFile> file() {
        return Optional.ofNullable(ResourceUtil.getFile(getEditorInput()));
    }

    FileChangeTracker disk() {
        return disk;
    }

    /** Tells whether the file was written. */
    public boolean saveAs(IFile target) {
        return new SaveOperation(this, disk).saveAs(target);
    }

    /** Shows an element without taking the focus: on the diagram if that is in front and has it. */
    void follow(Element element, Optional<EStructuralFeature> feature) {
        if (model.owns(element) && !(getActivePageInstance() == diagram && diagram.revealExactly(element))) {
            Control focus = getContainer().getDisplay().getFocusControl();
            PanePage page = turnTo(element, feature);
            if (focus != null && (focus.isDisposed() || !focus.setFocus())) {
                page.setFocus();
            }
        }
        selected(List.of(element));
    }

    /** Shows a message under the page in front. */
    void say(StatusMessage message) {
        if (getActivePageInstance() instanceof PanePage page) {
            page.say(message);
        }
    }

    /** Runs a task on the UI thread, unless the editor has closed by then. */
    void later(Runnable task) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (getContainer() != null && !getContainer().isDisposed()) {
                    task.run();
                }
            });
        }
    }

    private void followFile() {
        URI place = model.resource().getURI();
        if (!EditorInputs.uri(getEditorInput()).equals(Optional.of(place))) {
            WorkspaceModels.file(place).ifPresent(file -> {
                setInputWithNotify(new FileEditorInput(file));
                setPartName(file.getName());
            });
        }
    }

    /** The workbench counts the editors of each saveable, and has to be told when they change. */
    private void followDomain() {
        Saveable[] old = saveables;
        saveables = ModelSaveable.all(model);
        if (!Arrays.equals(old, saveables)) {
            ISaveablesLifecycleListener workbench = getSite().getService(ISaveablesLifecycleListener.class);
            workbench.handleLifecycleEvent(
                    new SaveablesLifecycleEvent(this, SaveablesLifecycleEvent.POST_CLOSE, old, true));
            workbench.handleLifecycleEvent(
                    new SaveablesLifecycleEvent(this, SaveablesLifecycleEvent.POST_OPEN, saveables, true));
        }
    }

    /** Shows the text in place of the tables if the file no longer loads, and the other way round. */
    private void followContent() {
        if (hasTextEdits() || model.stamp().isDeleted() && model.model().isEmpty()) {
            return;
        }
        if (model.model().isPresent() == broken.isPresent()) {
            boolean hadFocus = getSite().getPage().getActivePart() == this;
            int old = getPageCount();
            fillPages();
            setActivePage(old);
            for (int i = 0; i < old; i++) {
                removePage(0);
            }
            setActivePage(0);
            if (hadFocus) {
                setFocus();
            }
        } else {
            broken.ifPresent(text -> text.showError(model.resource()));
        }
        firePropertyChange(IEditorPart.PROP_DIRTY);
    }

    /** Whether the file is shown as text that has unsaved edits, which the text editor looks after. */
    boolean hasTextEdits() {
        return broken.filter(BrokenFilePage::isDirty).isPresent();
    }

    private PanePage turnTo(Element element, Optional<EStructuralFeature> feature) {
        PanePage page = tables.get(TablePage.of(element));
        if (getActivePageInstance() != page) {
            setActivePage(page.getId());
        }
        // The rows on the way to the element would each rebuild the Properties view.
        revealing = true;
        try {
            page.reveal(element, feature);
        } finally {
            revealing = false;
        }
        selected(List.of(element));
        return page;
    }

    /** A file of formulas or of shared parameters has nothing to draw. */
    private void skipEmptyDiagram() {
        model.model()
                .filter(root -> root.getSystems().isEmpty())
                .flatMap(root -> Stream.of(root.getMeasures(), root.getParameters())
                        .flatMap(List::stream)
                        .findFirst())
                .ifPresent(
                        first -> setActivePage(tables.get(TablePage.of(first)).getId()));
    }

    private void fillPages() {
        tables.clear();
        broken = Optional.empty();
        try {
            if (model.model().isEmpty()) {
                BrokenFilePage text = new BrokenFilePage();
                setPageText(addPage(text, getEditorInput()), "Text");
                broken = Optional.of(text);
                text.showError(model.resource());
                return;
            }
            diagram = new PanePage(this, "Diagram", new DiagramPane());
            addPage(diagram);
            for (TablePage page : TablePage.values()) {
                tables.put(page, new PanePage(this, page.title(), page.newPane()));
                addPage(tables.get(page));
            }
        } catch (PartInitException failure) {
            throw new IllegalStateException("The pages of " + getPartName() + " could not be made", failure);
        }
    }
}
