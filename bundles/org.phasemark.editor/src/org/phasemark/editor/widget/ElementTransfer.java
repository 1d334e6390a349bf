package org.phasemark.editor.widget;

import java.util.Optional;
import org.eclipse.swt.dnd.ByteArrayTransfer;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.phasemark.model.edit.ElementClip;

/** Whole elements on the system clipboard, for every editor of models. */
public final class ElementTransfer extends ByteArrayTransfer {
    private static final String TYPE_NAME = "application/x-phasemark-elements";
    private static final int TYPE_ID = registerType(TYPE_NAME);
    private static final ElementTransfer INSTANCE = new ElementTransfer();

    private ElementTransfer() {}

    /** Puts a clip on the clipboard, together with a text for other programs unless that is empty. */
    public static void toClipboard(Display display, ElementClip clip, String text) {
        Clipboard clipboard = new Clipboard(display);
        try {
            if (text.isEmpty()) {
                clipboard.setContents(new Object[] {clip.toBytes()}, new Transfer[] {INSTANCE});
            } else {
                clipboard.setContents(
                        new Object[] {clip.toBytes(), text}, new Transfer[] {INSTANCE, TextTransfer.getInstance()});
            }
        } finally {
            clipboard.dispose();
        }
    }

    public static Optional<ElementClip> fromClipboard(Display display) {
        Clipboard clipboard = new Clipboard(display);
        try {
            return clipboard.getContents(INSTANCE) instanceof byte[] bytes
                    ? ElementClip.fromBytes(bytes)
                    : Optional.empty();
        } finally {
            clipboard.dispose();
        }
    }

    @Override
    protected int[] getTypeIds() {
        return new int[] {TYPE_ID};
    }

    @Override
    protected String[] getTypeNames() {
        return new String[] {TYPE_NAME};
    }
}
