package org.phasemark.editor.widget;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;

/** Colours that are legible on a background, which the theme decides. */
public record ThemeColours(Color background) {
    private static final RGB BLUE = new RGB(0x3d, 0x8b, 0xd9);

    public static ThemeColours of(Control control) {
        return new ThemeColours(control.getBackground());
    }

    /** For a field that lies over other text: the dark theme would let that shine through. */
    public void makeOpaque(Control field) {
        field.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
        field.setBackground(mix(ink().getRGB(), isDark() ? 6 : 1));
        field.setForeground(ink());
    }

    public boolean isDark() {
        return background.getRed() * 3 + background.getGreen() * 6 + background.getBlue() < 1280;
    }

    public Color ink() {
        return isDark() ? new Color(0xee, 0xee, 0xee) : new Color(0x1c, 0x23, 0x30);
    }

    /** For hints, defaults and what cannot be edited. */
    public Color faint() {
        return mix(ink().getRGB(), 62);
    }

    public Color rule() {
        return mix(ink().getRGB(), 14);
    }

    public Color accent() {
        return isDark() ? new Color(0x6c, 0xb2, 0xf5) : new Color(0x1d, 0x66, 0xb3);
    }

    public Color selection() {
        return mix(BLUE, isDark() ? 30 : 16);
    }

    public Color ink(MessageSeverity tone) {
        return switch (tone) {
            case PLAIN -> ink();
            case GOOD -> isDark() ? new Color(0x7d, 0xd8, 0x9a) : new Color(0x17, 0x6e, 0x37);
            case WARNING -> isDark() ? new Color(0xf5, 0xc0, 0x62) : new Color(0x8a, 0x55, 0x00);
            case ERROR -> isDark() ? new Color(0xff, 0x96, 0x90) : new Color(0xb8, 0x22, 0x1c);
        };
    }

    /** A background on which the ink stays legible. */
    public Color tint(MessageSeverity tone) {
        return switch (tone) {
            case PLAIN -> background;
            case GOOD -> mix(new RGB(0x35, 0xa0, 0x5a), 20);
            case WARNING -> mix(new RGB(0xf0, 0xb0, 0x20), 22);
            case ERROR -> mix(new RGB(0xe0, 0x4b, 0x45), 20);
        };
    }

    private Color mix(RGB colour, int percent) {
        return new Color(
                (colour.red * percent + background.getRed() * (100 - percent)) / 100,
                (colour.green * percent + background.getGreen() * (100 - percent)) / 100,
                (colour.blue * percent + background.getBlue() * (100 - percent)) / 100);
    }
}
