package org.phasemark.editor.widget;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;

/** The line under a page for hints, problems and the outcome of edits. */
public final class StatusLine implements Consumer<StatusMessage> {
    private final MessageLabel notice;
    private Supplier<StatusMessage> source = () -> StatusMessage.NONE;

    public StatusLine(Composite parent, int lines) {
        notice = new MessageLabel(parent, lines);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(notice);
    }

    /** Shows a message until there is another. */
    @Override
    public void accept(StatusMessage message) {
        follow(() -> message);
    }

    /** Shows a message that is asked for again whenever the findings change, so a mended problem goes away. */
    public void follow(Supplier<StatusMessage> other) {
        source = other;
        refresh();
    }

    public void refresh() {
        if (!notice.isDisposed()) {
            notice.show(source.get());
        }
    }

    public StatusMessage message() {
        return notice.message();
    }
}
