package org.phasemark.editor.page;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.Section;
import org.phasemark.model.Element;

/** A pane under a title bar, which has the pane's buttons. */
final class SectionPane implements EditorPane {
    private final Function<Element, String> title;
    private final EditorPane inner;
    private Section section;
    private PaneToolBar tools;

    SectionPane(String title, EditorPane inner) {
        this(owner -> title, inner);
    }

    SectionPane(Function<Element, String> title, EditorPane inner) {
        this.title = title;
        this.inner = inner;
    }

    @Override
    public Control create(Composite parent, Context context) {
        section = context.toolkit().createSection(parent, ExpandableComposite.TITLE_BAR);
        section.clientVerticalSpacing = 0;
        section.setClient(inner.create(section, context));
        tools = new PaneToolBar(section);
        section.setTextClient(tools.bar());
        return section;
    }

    @Override
    public void show(Optional<Element> owner) {
        inner.show(owner);
        String text = owner.map(title).orElse("").replace("&", "&&");
        if (tools.show(inner) | !text.equals(section.getText())) {
            section.setText(text);
            section.layout(true, true);
        }
    }

    @Override
    public void repaint() {
        inner.repaint();
    }

    @Override
    public boolean reveal(Element element, Optional<EStructuralFeature> feature) {
        return inner.reveal(element, feature);
    }

    @Override
    public void focus() {
        inner.focus();
    }

    @Override
    public void edit() {
        inner.edit();
    }
}
