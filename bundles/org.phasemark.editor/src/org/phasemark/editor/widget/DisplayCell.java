package org.phasemark.editor.widget;

import java.util.Optional;
import org.eclipse.jface.resource.ImageDescriptor;

/**
 * How a value is shown.
 *
 * @param faint whether the text is a default, a hint, out of date or not the file's own
 * @param message a problem or a detail, whose tone colours the cell
 */
public record DisplayCell(
        String text, boolean faint, Optional<ImageDescriptor> icon, int indent, StatusMessage message) {
    public static final DisplayCell EMPTY = of("");

    public static DisplayCell of(String text) {
        return new DisplayCell(text, false, Optional.empty(), 0, StatusMessage.NONE);
    }

    public static DisplayCell faint(String text) {
        return of(text).withFaint(true);
    }

    public DisplayCell withFaint(boolean other) {
        return new DisplayCell(text, other, icon, indent, message);
    }

    public DisplayCell withIcon(ImageDescriptor other) {
        return new DisplayCell(text, faint, Optional.of(other), indent, message);
    }

    public DisplayCell withIndent(int other) {
        return new DisplayCell(text, faint, icon, other, message);
    }

    public DisplayCell withMessage(StatusMessage other) {
        return new DisplayCell(text, faint, icon, indent, other);
    }
}
