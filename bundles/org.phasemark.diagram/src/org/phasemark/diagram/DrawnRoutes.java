package org.phasemark.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Routes arrows between nodes that have their places, so that each can be seen and none lies on another. */
final class DrawnRoutes {
    private static final double SHORTEST = 12;
    private static final double APART = 5;
    private static final double LANE = 18;
    private static final int LANES = 12;

    private record Route(Picture.Node source, Picture.Node target, Polyline line) {
        boolean joinsTheSame(Route other) {
            return source == other.source && target == other.target || source == other.target && target == other.source;
        }
    }

    private final List<Picture.Node> nodes;
    private final double scale;
    private final List<Route> routes = new ArrayList<>();

    DrawnRoutes(List<Picture.Node> nodes, double scale) {
        this.nodes = nodes;
        this.scale = scale;
    }

    /** The route as drawn, unless it would be hidden. */
    Optional<Polyline> drawn(Drawing.Connection connection, Picture.Node source, Picture.Node target) {
        Point from = source.bounds().at(connection.source().anchor());
        Point to = target.bounds().at(connection.target().anchor());
        List<Drawing.Bend> bends = connection.bends();
        List<Point> points = new ArrayList<>();
        // GMF's rule: the further along a corner is, the more it follows the target.
        for (int i = 0; i < bends.size(); i++) {
            Drawing.Bend bend = bends.get(i);
            points.add(from.plus(bend.fromSource(), scale)
                    .towards(to.plus(bend.fromTarget(), scale), i / Math.max(1.0, bends.size() - 1)));
        }
        if (points.size() < 2) {
            points = new ArrayList<>(List.of(from, to));
        }
        int last = points.size() - 1;
        points.set(0, connection.rightAngles() ? within(source.bounds(), points.get(0)) : from);
        points.set(last, connection.rightAngles() ? within(target.bounds(), points.get(last)) : to);
        Polyline line = new Polyline(points);
        return keep(Stream.of(connection.rightAngles() ? line.squared() : line)
                .flatMap(each -> visible(each.points(), source, target)));
    }

    /** A straight line if that crosses no other node, else the nearest way round. */
    Optional<Polyline> free(Picture.Node source, Picture.Node target) {
        return keep(candidates(source, target)
                        .filter(route -> nodes.stream()
                                .noneMatch(node -> node != source
                                        && node != target
                                        && route.line().crosses(node.bounds()))))
                .or(() -> keep(candidates(source, target)));
    }

    boolean cross(Box box) {
        return routes.stream().anyMatch(route -> route.line().crosses(box));
    }

    private Stream<Route> candidates(Picture.Node source, Picture.Node target) {
        Box both = source.bounds().union(target.bounds());
        Stream<List<Point>> detours = IntStream.rangeClosed(1, LANES).boxed().flatMap(lane -> {
            // The ends of a loop lie apart, and further so in each lane.
            double spread = source == target ? 0.4 * lane / (lane + 2) : 0;
            Point from = source.bounds().at(new Point(0.5 + spread, 0.5 + spread));
            Point to = target.bounds().at(new Point(0.5 - spread, 0.5 - spread));
            Box ring = both.grown(lane * LANE);
            return Stream.concat(
                    Stream.of(ring.y(), ring.y() + ring.height())
                            .filter(y -> Math.abs(from.x() - to.x()) >= APART)
                            .map(y -> List.of(from, new Point(from.x(), y), new Point(to.x(), y), to)),
                    Stream.of(ring.x() + ring.width(), ring.x())
                            .filter(x -> Math.abs(from.y() - to.y()) >= APART)
                            .map(x -> List.of(from, new Point(x, from.y()), new Point(x, to.y()), to)));
        });
        return Stream.concat(
                        Stream.of(List.of(
                                source.bounds().centre(), target.bounds().centre())),
                        detours)
                .flatMap(points -> visible(points, source, target));
    }

    private Stream<Route> visible(List<Point> points, Picture.Node source, Picture.Node target) {
        return EdgeRoutes.clip(points, source, target).stream()
                .map(clipped -> new Route(source, target, new Polyline(clipped)))
                .filter(route -> route.line().length() >= SHORTEST)
                .filter(route -> routes.stream()
                        .noneMatch(other ->
                                other.joinsTheSame(route) && other.line().coincides(route.line(), APART)));
    }

    private Optional<Polyline> keep(Stream<Route> candidates) {
        Optional<Route> first = candidates.findFirst();
        first.ifPresent(routes::add);
        return first.map(Route::line);
    }

    private static Point within(Box box, Point point) {
        return new Point(
                Math.max(box.x(), Math.min(box.x() + box.width(), point.x())),
                Math.max(box.y(), Math.min(box.y() + box.height(), point.y())));
    }
}
