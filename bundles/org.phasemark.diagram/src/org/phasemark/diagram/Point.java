package org.phasemark.diagram;

/** A place in a picture, in pixels from its top left corner. */
public record Point(double x, double y) {
    /** The point at a share of the way to another; beyond it for a share above 1. */
    Point towards(Point other, double share) {
        return new Point(x + share * (other.x - x), y + share * (other.y - y));
    }

    Point plus(Point offset, double times) {
        return new Point(x + times * offset.x, y + times * offset.y);
    }

    double distance(Point other) {
        return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
    }
}
