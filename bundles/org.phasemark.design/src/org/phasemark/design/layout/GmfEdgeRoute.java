package org.phasemark.design.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phasemark.diagram.Point;

/**
 * The points of an edge. GMF holds the centre of its label as an offset from its middle, along and across the piece of
 * line there. Piece i ends at point i.
 */
record GmfEdgeRoute(List<Point> points) {
    private static final int LARGEST_SHIFT = 20;
    private static final double SHORTEST_PIECE = 6;

    Point fromMiddle(Point place) {
        double middle = lengthTo(points.size() - 1) / 2;
        int piece = 1;
        while (piece < points.size() - 1 && lengthTo(piece) < middle) {
            piece++;
        }
        Point along = direction(piece);
        double dx = place.x() - points.get(piece - 1).x();
        double dy = place.y() - points.get(piece - 1).y();
        return new Point(
                dx * along.x() + dy * along.y() - (middle - lengthTo(piece - 1)), dy * along.x() - dx * along.y());
    }

    /**
     * This route of right angles, with one piece shifted as little as it takes. Were GMF to find the middle on the other
     * side of a corner, it would turn the label around that corner, and perhaps to another edge.
     */
    GmfEdgeRoute withMiddleClearOfCorners(double slack) {
        if (isClear(slack)) {
            return this;
        }
        return IntStream.rangeClosed(1, LARGEST_SHIFT)
                .flatMap(shift -> IntStream.of(shift, -shift))
                .boxed()
                .flatMap(shift -> IntStream.range(2, points.size() - 1).mapToObj(piece -> shifted(piece, shift)))
                .flatMap(Optional::stream)
                .filter(route -> route.isClear(slack))
                .findFirst()
                .orElse(this);
    }

    /** A place moved sideways, towards the nearest upright piece beside it. */
    Point nearer(Point place, double by) {
        return IntStream.range(1, points.size())
                .filter(piece -> (points.get(piece - 1).y() - place.y())
                                * (points.get(piece).y() - place.y())
                        < 0)
                .mapToObj(piece -> points.get(piece).x() - place.x())
                .min(Comparator.comparingDouble(Math::abs))
                .map(away -> new Point(place.x() + Math.signum(away) * by, place.y()))
                .orElse(place);
    }

    private boolean isClear(double slack) {
        double middle = lengthTo(points.size() - 1) / 2;
        return IntStream.range(1, points.size() - 1).allMatch(corner -> Math.abs(lengthTo(corner) - middle) >= slack);
    }

    /** Empty if a piece beside it would all but vanish. */
    private Optional<GmfEdgeRoute> shifted(int piece, double by) {
        Point along = direction(piece);
        List<Point> moved = new ArrayList<>(points);
        for (int end = piece - 1; end <= piece; end++) {
            moved.set(
                    end,
                    new Point(
                            points.get(end).x() + by * along.y(),
                            points.get(end).y() - by * along.x()));
        }
        GmfEdgeRoute route = new GmfEdgeRoute(moved);
        return Optional.of(route)
                .filter(any -> IntStream.of(piece - 1, piece + 1)
                        .allMatch(beside ->
                                route.extent(beside, direction(beside)) >= Math.min(SHORTEST_PIECE, length(beside))));
    }

    private double extent(int piece, Point direction) {
        return (points.get(piece).x() - points.get(piece - 1).x()) * direction.x()
                + (points.get(piece).y() - points.get(piece - 1).y()) * direction.y();
    }

    private Point direction(int piece) {
        double angle = Math.atan2(
                points.get(piece).y() - points.get(piece - 1).y(),
                points.get(piece).x() - points.get(piece - 1).x());
        return new Point(Math.cos(angle), Math.sin(angle));
    }

    private double length(int piece) {
        return extent(piece, direction(piece));
    }

    private double lengthTo(int point) {
        return IntStream.rangeClosed(1, point).mapToDouble(this::length).sum();
    }
}
