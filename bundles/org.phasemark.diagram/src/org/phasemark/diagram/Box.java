package org.phasemark.diagram;

/** A rectangle in a picture, from its top left corner. */
public record Box(double x, double y, double width, double height) {
    public Point centre() {
        return new Point(x + width / 2, y + height / 2);
    }

    static Box around(Point centre, double width, double height) {
        return new Box(centre.x() - width / 2, centre.y() - height / 2, width, height);
    }

    /** The point at these shares of the width and the height. */
    Point at(Point shares) {
        return new Point(x + shares.x() * width, y + shares.y() * height);
    }

    Box grown(double margin) {
        return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    }

    Box moved(Point by) {
        return new Box(x + by.x(), y + by.y(), width, height);
    }

    Box union(Box other) {
        double left = Math.min(x, other.x);
        double top = Math.min(y, other.y);
        return new Box(
                left,
                top,
                Math.max(x + width, other.x + other.width) - left,
                Math.max(y + height, other.y + other.height) - top);
    }

    boolean overlaps(Box other) {
        return x < other.x + other.width && other.x < x + width && y < other.y + other.height && other.y < y + height;
    }

    public boolean contains(Point point) {
        return point.x() >= x && point.x() <= x + width && point.y() >= y && point.y() <= y + height;
    }
}
