package org.phasemark.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Straight pieces through at least two points. Piece i ends at point i. */
record Polyline(List<Point> points) {
    /** A point of the line, and the unit vector in which the line runs there. */
    record Place(Point point, Point direction) {
        /** The point at an offset along the line and across it, to its right. */
        Point beside(double along, double across) {
            return point.plus(direction, along).plus(new Point(-direction.y(), direction.x()), across);
        }
    }

    double length() {
        return IntStream.range(1, points.size()).mapToDouble(this::length).sum();
    }

    /** The place at a share of the length. */
    Place at(double share) {
        double rest = share * length();
        int piece = 1;
        while (piece < points.size() - 1 && rest > length(piece)) {
            rest -= length(piece++);
        }
        Point from = points.get(piece - 1);
        Point to = points.get(piece);
        double angle = StrictMath.atan2(to.y() - from.y(), to.x() - from.x());
        Point direction = new Point(StrictMath.cos(angle), StrictMath.sin(angle));
        return new Place(from.plus(direction, rest), direction);
    }

    /** Whether the two run on top of each other, in either direction, so that they would look like one. */
    boolean coincides(Polyline other, double tolerance) {
        return IntStream.of(0, 4)
                .anyMatch(end -> IntStream.rangeClosed(1, 3)
                        .allMatch(quarter -> at(quarter / 4.0)
                                        .point()
                                        .distance(other.at(Math.abs(end - quarter) / 4.0)
                                                .point())
                                < tolerance));
    }

    /** A piece meets a box if its own bounds do, and the box has corners on both sides of it. */
    boolean crosses(Box box) {
        return IntStream.range(1, points.size()).anyMatch(piece -> {
            Point from = points.get(piece - 1);
            double dx = points.get(piece).x() - from.x();
            double dy = points.get(piece).y() - from.y();
            double side =
                    dx * (box.centre().y() - from.y()) - dy * (box.centre().x() - from.x());
            return Box.around(from.towards(points.get(piece), 0.5), Math.abs(dx), Math.abs(dy))
                            .overlaps(box)
                    && 2 * Math.abs(side) < Math.abs(dx) * box.height() + Math.abs(dy) * box.width();
        });
    }

    /** With the inner points moved so that each piece is level or upright, whichever it nearly is. */
    Polyline squared() {
        List<Point> moved = new ArrayList<>(points);
        int last = points.size() - 1;
        for (int i = 1; i < last; i++) {
            moved.set(i, inLine(moved.get(i), moved.get(i - 1), isLevel(i)));
        }
        if (last > 1) {
            moved.set(last - 1, inLine(moved.get(last - 1), moved.get(last), isLevel(last)));
        }
        return new Polyline(moved);
    }

    private static Point inLine(Point point, Point neighbour, boolean level) {
        return level ? new Point(point.x(), neighbour.y()) : new Point(neighbour.x(), point.y());
    }

    private boolean isLevel(int piece) {
        return Math.abs(points.get(piece).x() - points.get(piece - 1).x())
                >= Math.abs(points.get(piece).y() - points.get(piece - 1).y());
    }

    private double length(int piece) {
        return points.get(piece).distance(points.get(piece - 1));
    }
}
