package org.phasemark.diagram;

/** A rectangle in a picture, from its top left corner. */
public record Box(double x, double y, double width, double height) {
    public Point centre() {
        return new Point(x + width / 2, y + height / 2);
    }

    public boolean contains(Point point) {
        return point.x() >= x && point.x() <= x + width && point.y() >= y && point.y() <= y + height;
    }
}
