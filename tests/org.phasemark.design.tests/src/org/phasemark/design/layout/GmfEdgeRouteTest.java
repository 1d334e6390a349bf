package org.phasemark.design.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.phasemark.diagram.Point;

class GmfEdgeRouteTest {
    /** Down, 50 to the right, and on down to 80. */
    private static GmfEdgeRoute stepAt(double y) {
        return new GmfEdgeRoute(List.of(new Point(0, 0), new Point(0, y), new Point(50, y), new Point(50, 80)));
    }

    @Test
    void aLabelIsPlacedAlongAndAcrossTheMiddlePiece() {
        Point offset = stepAt(40).fromMiddle(new Point(30, 28));
        assertEquals(5, offset.x(), 1e-9);
        assertEquals(-12, offset.y(), 1e-9);
    }

    @Test
    void aMiddleOnACornerIsMovedOffIt() {
        assertEquals(stepAt(11), stepAt(15).withMiddleClearOfCorners(4));
    }

    @Test
    void aMiddleThatIsClearStays() {
        GmfEdgeRoute clear = stepAt(40);
        assertSame(clear, clear.withMiddleClearOfCorners(4));
    }
}
