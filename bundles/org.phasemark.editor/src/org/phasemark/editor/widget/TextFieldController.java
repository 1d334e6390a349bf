package org.phasemark.editor.widget;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.model.Element;

/** Runs the typing into one text field: content assist, errors at each key, and the keys that end it. */
public final class TextFieldController implements ModelDocument.Typing {
    /** How the typing ended. */
    public enum End {
        ENTER,
        NEXT,
        PREVIOUS,
        LEFT,
        CANCELLED
    }

    private final Text text;
    private final ModelDocument model;
    private final Consumer<StatusMessage> status;
    private final BiConsumer<End, StatusMessage> ended;
    private final ContentAssist assist;
    private TextEntry entry;
    private NameSource idleNames = List::of;
    private boolean quiet;
    private boolean browsed;

    /** @param ended is told how it ended, and the edit's remarks or why it was refused */
    public TextFieldController(
            Text text, ModelDocument model, Consumer<StatusMessage> status, BiConsumer<End, StatusMessage> ended) {
        this.text = text;
        this.model = model;
        this.status = status;
        this.ended = ended;
        // These come first, so that they can keep keys from the list of proposals.
        text.addListener(SWT.Traverse, this::traverse);
        text.addListener(SWT.KeyDown, this::keyDown);
        text.addListener(SWT.Modify, event -> modified());
        text.addListener(SWT.FocusOut, event -> focusLost());
        text.addListener(SWT.Dispose, event -> stop());
        assist = new ContentAssist(text, this::proposals, this::accept);
        NameSource.install(text, this::declarationsAtCaret);
        NameHover.install(text, model, this::declarations);
    }

    /** Says what the field names while nothing is being typed into it, for F3 and the hover. */
    public void setIdleNames(NameSource names) {
        idleNames = names;
    }

    /** Shows the entry's text and follows what is typed over it. */
    public void begin(TextEntry started) {
        entry = started;
        browsed = false;
        write(started.text());
        status.accept(StatusMessage.plain(started.hint()));
    }

    /** Shows a value that has changed in the model, without a word; typing goes on if there is an entry. */
    public void show(String value, Optional<TextEntry> continued) {
        entry = continued.orElse(null);
        write(value);
    }

    public boolean isActive() {
        return entry != null;
    }

    /** Drops down the list, if this is a choice. */
    public void offerChoices() {
        if (isActive() && entry.input().isChoice()) {
            assist.open(true);
        }
    }

    @Override
    public boolean finish() {
        return finish(End.LEFT);
    }

    @Override
    public void cancel() {
        if (isActive()) {
            write(entry.text());
            stop();
            ended.accept(End.CANCELLED, StatusMessage.NONE);
        }
    }

    /** After a refusal the typing goes on, unless the user has left the field. */
    public boolean finish(End end) {
        if (!isActive()) {
            return true;
        }
        TextEntry finished = entry;
        String typed = completed(end);
        stop();
        StatusMessage outcome = typed.equals(finished.text())
                ? StatusMessage.NONE
                : StatusMessage.ofEdit(() -> finished.commit().apply(typed));
        boolean refused = outcome.tone() == MessageSeverity.ERROR;
        if (refused && end != End.LEFT && !text.isDisposed()) {
            entry = finished;
            model.setTyping(Optional.of(this));
            status.accept(outcome);
        } else {
            ended.accept(end, outcome);
        }
        return !refused;
    }

    private List<Element> declarations() {
        return isActive() ? entry.input().declarations(text.getText()) : idleNames.declarations();
    }

    private List<Element> declarationsAtCaret() {
        List<Element> there =
                isActive() ? entry.input().declarationsAt(text.getText(), text.getCaretPosition()) : List.of();
        return there.isEmpty() ? declarations() : there;
    }

    private void stop() {
        entry = null;
        assist.close();
        if (model.typing().orElse(null) == this) {
            model.setTyping(Optional.empty());
        }
    }

    /** The start of a choice is enough if only one choice starts so, or if Enter takes the first in the list. */
    private String completed(End end) {
        String typed = text.getText();
        boolean takesFirst = end == End.ENTER
                && assist.isOpen()
                && (!typed.isBlank() || entry.text().isEmpty());
        if (!entry.input().isChoice() || !takesFirst && (typed.isBlank() || typed.equals(entry.text()))) {
            return typed;
        }
        List<String> fitting = proposals().stream()
                .map(InputRules.Proposal::replacement)
                .filter(choice -> takesFirst || choice.regionMatches(true, 0, typed, 0, typed.length()))
                .toList();
        return fitting.size() == 1 || takesFirst && !fitting.isEmpty() ? fitting.get(0) : typed;
    }

    private List<InputRules.Proposal> proposals() {
        if (!isActive()) {
            return List.of();
        }
        String typed = text.getText();
        if (entry.input().isChoice() && typed.equals(entry.text())) {
            return entry.input().proposals("", 0).stream()
                    .sorted(Comparator.comparing(choice -> !choice.replacement().equals(typed)))
                    .toList();
        }
        return entry.input().proposals(typed, text.getSelection().x);
    }

    private void accept(InputRules.Proposal proposal) {
        if (isActive() && entry.input().isChoice()) {
            write(proposal.replacement());
            // The list is still closing, and would touch a field that the commit has disposed.
            text.getDisplay().asyncExec(() -> finish(End.ENTER));
        } else if (isActive()) {
            text.setSelection(proposal.start(), text.getSelection().y);
            text.insert(proposal.replacement());
            text.setSelection(proposal.start() + proposal.replacement().length());
        }
    }

    private void modified() {
        if (quiet || !isActive()) {
            return;
        }
        browsed = false;
        String typed = text.getText();
        model.setTyping(typed.equals(entry.text()) ? Optional.empty() : Optional.of(this));
        Optional<String> fault = entry.input().fault(typed);
        status.accept(fault.map(StatusMessage::error).orElse(StatusMessage.plain(entry.hint())));
        offerChoices();
    }

    private void keyDown(Event event) {
        browsed |= event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP;
        if (event.keyCode == SWT.ARROW_DOWN && !assist.isOpen()) {
            offerChoices();
        } else if (event.character == '.' && isActive() && !entry.input().isChoice()) {
            assist.open(false);
        }
    }

    private void traverse(Event event) {
        if (!isActive()) {
            return;
        }
        boolean listHasKeys = assist.isOpen() && (browsed || !entry.input().isChoice());
        boolean hasLines = (text.getStyle() & SWT.MULTI) != 0;
        Runnable action =
                switch (event.detail) {
                    case SWT.TRAVERSE_RETURN -> listHasKeys || hasLines ? null : () -> finish(End.ENTER);
                    case SWT.TRAVERSE_ESCAPE -> listHasKeys ? null : this::cancel;
                    case SWT.TRAVERSE_TAB_NEXT -> () -> finish(End.NEXT);
                    case SWT.TRAVERSE_TAB_PREVIOUS -> () -> finish(End.PREVIOUS);
                    default -> null;
                };
        if (action != null) {
            // This consumes the key, and hides it from the listeners that follow.
            event.doit = true;
            event.detail = SWT.TRAVERSE_NONE;
            event.type = SWT.None;
            action.run();
        }
    }

    private void focusLost() {
        if (!assist.isOpen()) {
            finish();
            return;
        }
        text.getDisplay().asyncExec(() -> {
            if (!text.isDisposed() && !text.isFocusControl() && !assist.hasFocus()) {
                finish();
            }
        });
    }

    private void write(String content) {
        if (!text.getText().equals(content)) {
            quiet = true;
            text.setText(content);
            quiet = false;
        }
    }
}
