package org.phasemark.editor.widget;

import org.eclipse.swt.graphics.GC;

/** Cuts text to a width. */
public final class TextElision {
    /** No screen shows more in one line. */
    private static final int LONGEST = 600;

    private TextElision() {}

    /** The text, or as much of it as fits with an ellipsis. */
    public static String fit(GC gc, String text, int width) {
        if (text.length() <= LONGEST && gc.stringExtent(text).x <= width) {
            return text;
        }
        int fits = 0;
        int tooLong = Math.min(text.length(), LONGEST);
        while (tooLong - fits > 1) {
            int middle = (fits + tooLong) / 2;
            if (gc.stringExtent(text.substring(0, middle) + "…").x <= width) {
                fits = middle;
            } else {
                tooLong = middle;
            }
        }
        boolean splitsPair = fits > 0 && Character.isHighSurrogate(text.charAt(fits - 1));
        return text.substring(0, splitsPair ? fits - 1 : fits) + "…";
    }
}
