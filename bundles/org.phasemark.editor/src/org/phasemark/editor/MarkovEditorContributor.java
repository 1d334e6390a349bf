package org.phasemark.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.MultiPageEditorActionBarContributor;
import org.eclipse.ui.texteditor.ITextEditor;

/** Connects the Edit menu to the model editor in front, or to its text page. */
public final class MarkovEditorContributor extends MultiPageEditorActionBarContributor {
    private static final List<String> TEXT_ACTIONS = Stream.of(
                    ActionFactory.UNDO,
                    ActionFactory.REDO,
                    ActionFactory.CUT,
                    ActionFactory.COPY,
                    ActionFactory.PASTE,
                    ActionFactory.DELETE,
                    ActionFactory.SELECT_ALL,
                    ActionFactory.FIND,
                    ActionFactory.REVERT)
            .map(ActionFactory::getId)
            .toList();

    private Optional<MarkovEditor> editor = Optional.empty();
    private final EditActions actions = new EditActions(() -> editor);
    private final IPropertyListener changed = (source, property) -> actions.update();

    @Override
    public void setActiveEditor(IEditorPart part) {
        editor.ifPresent(old -> old.removePropertyListener(changed));
        editor = part instanceof MarkovEditor active ? Optional.of(active) : Optional.empty();
        editor.ifPresent(active -> active.addPropertyListener(changed));
        super.setActiveEditor(part);
    }

    @Override
    public void setActivePage(IEditorPart page) {
        IActionBars bars = getActionBars();
        bars.clearGlobalActionHandlers();
        if (editor.map(MarkovEditor::getActiveEditor).orElse(null) instanceof ITextEditor text) {
            TEXT_ACTIONS.forEach(id -> bars.setGlobalActionHandler(id, text.getAction(id)));
        } else {
            actions.install(bars);
        }
        bars.updateActionBars();
    }
}
