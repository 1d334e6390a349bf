package org.phasemark.diagram;

import java.util.ArrayList;
import java.util.List;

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
        List<Point> outline = node.outline();
        Point outside = end;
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
