package org.phasemark.editor.page;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.phasemark.analysis.Problem;
import org.phasemark.editor.widget.EditorIcons;
import org.phasemark.editor.widget.MessageLabel;
import org.phasemark.editor.widget.MessageSeverity;
import org.phasemark.editor.widget.StatusMessage;
import org.phasemark.model.Element;

/** Several panes on one owner, of which one is in front. */
final class TabsPane implements EditorPane {
    /**
     * @param count the number to show in the title, for an owner; "0" is left out
     * @param holds whether an element's problems are to be found on this tab
     */
    record Tab(String title, EditorPane pane, Function<Element, String> count, Predicate<Element> holds) {}

    private final List<Tab> tabs;
    private final Function<Optional<Element>, Optional<String>> absence;

    private Context context;
    private ControlStack stack;
    private CTabFolder folder;
    private MessageLabel instead;
    private PaneToolBar tools;
    private Optional<Element> owner = Optional.empty();

    /** @param absence the words to show in place of the tabs, if they do not apply */
    TabsPane(Function<Optional<Element>, Optional<String>> absence, Tab... tabs) {
        this.absence = absence;
        this.tabs = List.of(tabs);
    }

    @Override
    public Control create(Composite parent, Context shared) {
        context = shared;
        stack = new ControlStack(parent, context.toolkit());
        instead = new MessageLabel(stack.body(), 3);
        folder = new CTabFolder(stack.body(), SWT.TOP | SWT.FLAT);
        context.toolkit().adapt(folder);
        for (Tab tab : tabs) {
            new CTabItem(folder, SWT.NONE).setControl(tab.pane().create(folder, context));
        }
        tools = new PaneToolBar(folder);
        folder.setTopRight(tools.bar(), SWT.RIGHT | SWT.WRAP);
        folder.setSelection(0);
        folder.addListener(SWT.Selection, event -> {
            context.model().finishTyping();
            showFront();
        });
        return stack.body();
    }

    @Override
    public void show(Optional<Element> other) {
        Optional<String> words = absence.apply(other);
        owner = words.isPresent() ? Optional.empty() : other;
        instead.show(StatusMessage.plain(words.orElse("")));
        showFront();
        repaintTitles();
        stack.show(words.isPresent() ? instead : folder);
    }

    @Override
    public void repaint() {
        front().repaint();
        repaintTitles();
    }

    @Override
    public boolean reveal(Element element, Optional<EStructuralFeature> feature) {
        for (int i = 0; owner.isPresent() && i < tabs.size(); i++) {
            EditorPane pane = tabs.get(i).pane();
            pane.show(owner);
            if (pane.reveal(element, feature)) {
                folder.setSelection(i);
                showFront();
                return true;
            }
        }
        return false;
    }

    @Override
    public void focus() {
        front().focus();
    }

    @Override
    public void edit() {
        front().edit();
    }

    private EditorPane front() {
        return tabs.get(folder.getSelectionIndex()).pane();
    }

    private void showFront() {
        front().show(owner);
        if (tools.show(front())) {
            // The folder measures its top right control only when that is set.
            folder.setTopRight(null);
            folder.setTopRight(tools.bar(), SWT.RIGHT | SWT.WRAP);
            folder.setTabHeight(Math.max(folder.getTabHeight(), tools.bar().computeSize(SWT.DEFAULT, SWT.DEFAULT).y));
        }
    }

    private void repaintTitles() {
        List<Problem> problems = owner.map(context.model().findings()::problems).orElse(List.of());
        for (int i = 0; i < tabs.size(); i++) {
            Tab tab = tabs.get(i);
            String count = owner.map(tab.count()).orElse("0");
            folder.getItem(i).setText(tab.title() + (count.equals("0") ? "" : " (" + count + ")"));
            folder.getItem(i)
                    .setToolTipText(
                            count.contains("+") ? "Its own, which are listed here, + those that it inherits" : null);
            MessageSeverity tone = MessageSeverity.of(problems.stream()
                    .filter(problem -> problem.element().filter(tab.holds()).isPresent())
                    .toList());
            folder.getItem(i).setImage(tone.icon().map(EditorIcons::image).orElse(null));
        }
    }
}
