package org.phasemark.chart;

/** The colours of a chart, as 0xRRGGBB. Those of the curves are told apart with colour blindness too. */
public enum ChartTheme {
    LIGHT(0xffffff, 0x1c2330, 0xdfe3e8, 0xf0f3f7, 0xc62f29, 0x0b66b3, 0xd9770a, 0x00875f, 0xb0519a, 0x45a5db, 0x7a5c2e),
    DARK(0x2b2d30, 0xe3e6ea, 0x484c52, 0x35383d, 0xff7b72, 0x58a9f0, 0xf0a23c, 0x3cc79a, 0xe08bcb, 0xa8dcf7, 0xcdb380);

    final int background;
    final int ink;
    final int grid;
    final int band;
    final int limit;
    private final int[] curves;

    ChartTheme(int background, int ink, int grid, int band, int limit, int... curves) {
        this.background = background;
        this.ink = ink;
        this.grid = grid;
        this.band = band;
        this.limit = limit;
        this.curves = curves;
    }

    int curve(int index) {
        return curves[index % curves.length];
    }

    int curveColours() {
        return curves.length;
    }
}
