package org.phasemark.ui.internal.results;

import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.part.ViewPart;
import org.phasemark.builder.live.LiveAnalysis;
import org.phasemark.editor.widget.MenuActions;
import org.phasemark.model.Element;
import org.phasemark.ui.internal.UserManual;
import org.phasemark.ui.internal.WorkbenchUi;

/** Shows the results of the active editor's model. While it is hidden it follows nothing, and so computes nothing. */
public final class ResultsView extends ViewPart {
    public static final String ID = "org.phasemark.ui.results";

    private final IPartListener2 parts = new Parts();
    private final ISelectionListener selections = (part, selection) -> follow();
    private ResultsPanel panel;
    private Optional<SnapshotFeed> feed = Optional.empty();
    private Optional<URI> shown = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        panel = new ResultsPanel(parent, this::reveal);
        ISharedImages shared = getSite().getWorkbenchWindow().getWorkbench().getSharedImages();
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        tools.add(new Separator());
        IAction copy =
                MenuActions.of("Copy as Table", shared.getImageDescriptor(ISharedImages.IMG_TOOL_COPY), panel::copy);
        tools.add(copy);
        tools.add(MenuActions.of(
                "Save Chart As...",
                shared.getImageDescriptor(ISharedImages.IMG_ETOOL_SAVEAS_EDIT),
                panel.chart()::save));
        tools.add(MenuActions.of(
                "Analyse Again", WorkbenchUi.icon("again"), () -> feed.ifPresent(SnapshotFeed::refresh)));
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
        UserManual.attach(panel, UserManual.WORKBENCH);
        Runnable stopWatching = LiveAnalysis.watch(() -> WorkbenchUi.later(panel, this::follow));
        panel.addDisposeListener(event -> stopWatching.run());
        page().addPartListener(parts);
        page().addPostSelectionListener(selections);
        WorkbenchUi.later(panel, this::follow);
    }

    private IWorkbenchPage page() {
        return getSite().getPage();
    }

    private void follow() {
        Optional<ResultsSource> source = ResultsSource.of(page().getActiveEditor());
        if (!source.map(ResultsSource::model).equals(shown)) {
            shown = source.map(ResultsSource::model);
            panel.reset(source.map(ResultsSource::name));
        }
        Optional<ResultsSource> followed = source.filter(any -> page().isPartVisible(this));
        if (followed.equals(feed.map(SnapshotFeed::source))) {
            return;
        }
        feed.ifPresent(SnapshotFeed::close);
        feed = followed.map(visible -> new SnapshotFeed(visible, panel));
        source.ifPresent(any -> panel.outdated());
        feed.ifPresent(SnapshotFeed::start);
    }

    private void reveal(Element element) {
        IEditorPart editor = page().getActiveEditor();
        if (editor instanceof ISetSelectionTarget target) {
            page().activate(editor);
            target.selectReveal(new StructuredSelection(element));
        }
    }

    ResultsPanel panel() {
        return panel;
    }

    @Override
    public void setFocus() {
        panel.setFocus();
    }

    @Override
    public void dispose() {
        page().removePartListener(parts);
        page().removePostSelectionListener(selections);
        feed.ifPresent(SnapshotFeed::close);
        super.dispose();
    }

    /** Looks again once the workbench has finished its change. */
    private final class Parts implements IPartListener2 {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            WorkbenchUi.later(panel, ResultsView.this::follow);
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            partActivated(part);
        }

        @Override
        public void partHidden(IWorkbenchPartReference part) {
            partActivated(part);
        }

        @Override
        public void partVisible(IWorkbenchPartReference part) {
            partActivated(part);
        }

        @Override
        public void partInputChanged(IWorkbenchPartReference part) {
            partActivated(part);
        }
    }
}
