package org.phasemark.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Turns the corners that the layout gives into the line that is drawn. */
final class EdgeRoutes {
    private static final double RADIUS = 14;
    private static final int CHORDS = 4;
    private static final int HALVINGS = 16;

    private EdgeRoutes() {}

    /** The polyline with its ends moved from the nodes' boxes on to their outlines. */
    static List<Point> attach(List<Point> corners, Picture.Node source, Picture.Node target) {
        List<Point> attached = new ArrayList<>(corners);
        attached.set(0, onOutline(corners.get(0), source));
        attached.set(corners.size() - 1, onOutline(corners.get(corners.size() - 1), target));
        return List.copyOf(attached);
    }

    /** The part of a polyline between the outlines of two nodes; empty if it never leaves them. */
    static Optional<List<Point>> clip(List<Point> points, Picture.Node source, Picture.Node target) {
        return leave(points, source)
                .flatMap(rest -> leave(reversed(rest), target))
                .map(EdgeRoutes::reversed);
    }

    private static Optional<List<Point>> leave(List<Point> points, Picture.Node node) {
        List<Point> outline = node.outline();
        Box near = node.bounds().grown(1);
        int first = 1;
        while (first < points.size() && near.contains(points.get(first))) {
            first++;
        }
        if (first == points.size()) {
            return Optional.empty();
        }
        Point last = points.get(first - 1);
        List<Point> rest = new ArrayList<>(points.subList(first, points.size()));
        rest.add(0, contains(outline, last) ? crossing(outline, last, points.get(first)) : onOutline(last, node));
        return Optional.of(rest);
    }

    private static List<Point> reversed(List<Point> points) {
        List<Point> copy = new ArrayList<>(points);
        Collections.reverse(copy);
        return copy;
    }

    static List<Point> smooth(List<Point> corners) {
        List<Point> route = new ArrayList<>(List.of(corners.get(0)));
        for (int i = 1; i < corners.size() - 1; i++) {
            Point corner = corners.get(i);
            Point from = near(corner, corners.get(i - 1));
            Point to = near(corner, corners.get(i + 1));
            if (from.distance(corner) + corner.distance(to) - from.distance(to) < 1e-3) {
                route.add(corner);
                continue;
            }
            for (int chord = 0; chord <= CHORDS; chord++) {
                double t = (double) chord / CHORDS;
                route.add(from.towards(corner, t).towards(corner.towards(to, t), t));
            }
        }
        route.add(corners.get(corners.size() - 1));
        return List.copyOf(route);
    }

    private static Point near(Point corner, Point neighbour) {
        return corner.towards(neighbour, Math.min(0.5, RADIUS / corner.distance(neighbour)));
    }

    /** Where the way from a point on the box's side straight into the box meets the outline. */
    private static Point onOutline(Point end, Picture.Node node) {
        Box box = node.bounds();
        Point centre = box.centre();
        boolean side =
                box.width() / 2 - Math.abs(end.x() - centre.x()) < box.height() / 2 - Math.abs(end.y() - centre.y());
        Point inside = side ? new Point(centre.x(), end.y()) : new Point(end.x(), centre.y());
        return crossing(node.outline(), inside, end);
    }

    private static Point crossing(List<Point> outline, Point within, Point without) {
        Point inside = within;
        Point outside = without;
        for (int i = 0; i < HALVINGS; i++) {
            Point middle = outside.towards(inside, 0.5);
            if (contains(outline, middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return outside;
    }

    private static boolean contains(List<Point> convex, Point point) {
        for (int i = 0; i < convex.size(); i++) {
            Point a = convex.get(i);
            Point b = convex.get((i + 1) % convex.size());
            if ((b.x() - a.x()) * (point.y() - a.y()) - (b.y() - a.y()) * (point.x() - a.x()) < -1e-6) {
                return false;
            }
        }
        return true;
    }
}
