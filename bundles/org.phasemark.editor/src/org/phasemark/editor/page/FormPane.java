package org.phasemark.editor.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.phasemark.editor.field.ElementField;
import org.phasemark.editor.field.ElementFields;
import org.phasemark.editor.field.FieldBinding;
import org.phasemark.editor.widget.DisplayCell;
import org.phasemark.editor.widget.EditorIcons;
import org.phasemark.editor.widget.StatusMessage;
import org.phasemark.editor.widget.TextEntry;
import org.phasemark.editor.widget.TextFieldController;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovSystem;

/** Fields with their titles, one under the other, or in two columns where the room is wide and low. */
public final class FormPane implements EditorPane {
    private static final int PROSE_LINES = 2;
    private static final int CONTROLS_PER_FIELD = 3;
    private static final int WIDE = 600;

    private final Function<Element, List<FieldBinding>> bindings;
    private final List<FormLine> lines = new ArrayList<>();
    private Context context;
    private ScrolledComposite scroller;
    private Composite body;
    private int revealed;

    public FormPane(Function<Element, List<FieldBinding>> bindings) {
        this.bindings = bindings;
    }

    @Override
    public Control create(Composite parent, Context shared) {
        context = shared;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        context.toolkit().adapt(scroller);
        body = context.toolkit().createComposite(scroller);
        GridLayoutFactory.fillDefaults()
                .numColumns(CONTROLS_PER_FIELD)
                .margins(6, 4)
                .spacing(8, 3)
                .applyTo(body);
        scroller.setContent(body);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> arrange());
        return scroller;
    }

    @Override
    public void show(Optional<Element> owner) {
        List<FieldBinding> wanted = owner.map(bindings).orElse(List.of());
        int same = 0;
        while (same < lines.size()
                && same < wanted.size()
                && lines.get(same).binding.field() == wanted.get(same).field()) {
            lines.get(same).bind(wanted.get(same));
            same++;
        }
        if (same < lines.size() || same < wanted.size()) {
            List<FormLine> gone = List.copyOf(lines.subList(same, lines.size()));
            lines.removeAll(gone);
            gone.forEach(FormLine::dispose);
            wanted.stream().skip(same).map(FormLine::new).forEach(lines::add);
            arrange();
        }
        repaint();
    }

    @Override
    public void repaint() {
        lines.forEach(FormLine::update);
    }

    @Override
    public boolean reveal(Element element, Optional<EStructuralFeature> feature) {
        for (int i = 0; i < lines.size(); i++) {
            FieldBinding binding = lines.get(i).binding;
            if (binding.element() == element
                    && feature.map(binding.field()::shows).orElse(!(element instanceof MarkovSystem))) {
                revealed = i;
                return true;
            }
        }
        return false;
    }

    @Override
    public void focus() {
        (revealed < lines.size() ? lines.get(revealed).text : body).setFocus();
    }

    private void arrange() {
        arrange(1);
        if (scroller.getMinHeight() > scroller.getSize().y && scroller.getSize().x >= WIDE) {
            arrange(2);
        }
        body.layout();
    }

    private void arrange(int columns) {
        ((GridLayout) body.getLayout()).numColumns = columns * CONTROLS_PER_FIELD;
        for (int i = 0; i < lines.size(); i++) {
            boolean fillsRow = columns == 2 && i == lines.size() - 1 && i % 2 == 0;
            ((GridData) lines.get(i).text.getLayoutData()).horizontalSpan = fillsRow ? 1 + CONTROLS_PER_FIELD : 1;
        }
        scroller.setMinHeight(body.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }

    private final class FormLine {
        private final Label title;
        private final Text text;
        private final Label sign;
        private final TextFieldController typist;
        private FieldBinding binding;

        FormLine(FieldBinding first) {
            binding = first;
            ElementField field = first.field();
            boolean tall = field == ElementFields.DESCRIPTION;
            title = context.toolkit().createLabel(body, field.title());
            title.setToolTipText(field.help());
            GridDataFactory.fillDefaults()
                    .align(SWT.BEGINNING, tall ? SWT.BEGINNING : SWT.CENTER)
                    .indent(0, tall ? 4 : 0)
                    .applyTo(title);
            text = new Text(body, SWT.BORDER | (tall ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE));
            GridDataFactory.fillDefaults()
                    .grab(true, tall)
                    .hint(60, tall ? PROSE_LINES * text.getLineHeight() : SWT.DEFAULT)
                    .applyTo(text);
            sign = context.toolkit().createLabel(body, "");
            GridDataFactory.swtDefaults().hint(16, 16).applyTo(sign);
            typist = new TextFieldController(text, context.model(), context.status(), this::ended);
            typist.setIdleNames(() -> binding.field().declarations(context.model(), binding.element()));
            text.addListener(SWT.FocusIn, event -> begin());
            text.addListener(SWT.MouseDown, event -> typist.offerChoices());
        }

        void bind(FieldBinding other) {
            if (!other.equals(binding)) {
                typist.finish();
                binding = other;
            }
        }

        void update() {
            if (context.model().typing().orElse(null) == typist
                    || binding.element().eResource() == null) {
                return;
            }
            DisplayCell cell = binding.field().cell(context.model(), binding.element());
            Optional<TextEntry> entry = entry();
            String shown = entry.map(TextEntry::text).orElse(cell.text());
            typist.show(shown, text.isFocusControl() ? entry : Optional.empty());
            text.setEditable(entry.isPresent());
            text.setMessage(shown.isEmpty() ? cell.text() : "");
            Optional<Image> icon = cell.message().tone().icon().map(EditorIcons::image);
            sign.setImage(icon.orElse(null));
            sign.setToolTipText(cell.message().text().replace("&", "&&"));
        }

        void dispose() {
            typist.finish();
            List.of(title, text, sign).forEach(Widget::dispose);
        }

        private Optional<TextEntry> entry() {
            return binding.field().entry(context.model(), binding.element());
        }

        private StatusMessage description() {
            return binding.element().eResource() == null
                    ? StatusMessage.NONE
                    : binding.field()
                            .cell(context.model(), binding.element())
                            .message()
                            .or(StatusMessage.plain(binding.field().help()));
        }

        private void begin() {
            if (!typist.isActive() && binding.element().eResource() != null) {
                entry().ifPresent(typist::begin);
                context.status().follow(this::description);
            }
        }

        private void ended(TextFieldController.End end, StatusMessage outcome) {
            if (text.isDisposed()) {
                return;
            }
            update();
            if (end == TextFieldController.End.NEXT || end == TextFieldController.End.PREVIOUS) {
                int next = lines.indexOf(this) + (end == TextFieldController.End.NEXT ? 1 : -1);
                lines.get(Math.floorMod(next, lines.size())).text.setFocus();
            }
            if (!outcome.text().isEmpty()) {
                context.status().accept(outcome);
            } else if (end != TextFieldController.End.NEXT && end != TextFieldController.End.PREVIOUS) {
                context.status().follow(this::description);
            }
        }
    }
}
