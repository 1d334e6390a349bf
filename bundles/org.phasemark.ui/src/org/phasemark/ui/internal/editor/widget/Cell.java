package org.phasemark.ui.internal.editor.widget;

import java.util.Optional;
import org.eclipse.jface.resource.ImageDescriptor;

/**
 * How a value is shown.
 *
 * @param faint whether the text is a default, a hint, out of date or not the file's own
 * @param message a problem or a detail, whose tone colours the cell
 */
public record Cell(String text, boolean faint, Optional<ImageDescriptor> icon, int indent, Message message) {
    public static final Cell EMPTY = of("");

    public static Cell of(String text) {
        return new Cell(text, false, Optional.empty(), 0, Message.NONE);
    }

    public static Cell faint(String text) {
        return of(text).withFaint(true);
    }

    public Cell withFaint(boolean other) {
        return new Cell(text, other, icon, indent, message);
    }

    public Cell withIcon(ImageDescriptor other) {
        return new Cell(text, faint, Optional.of(other), indent, message);
    }

    public Cell withIndent(int other) {
        return new Cell(text, faint, icon, other, message);
    }

    public Cell withMessage(Message other) {
        return new Cell(text, faint, icon, indent, other);
    }
}
