package org.phasemark.design.layout;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Monitor;
import org.phasemark.design.sirius.SiriusViews;
import org.phasemark.diagram.Box;
import org.phasemark.diagram.Diagram;
import org.phasemark.diagram.Picture;
import org.phasemark.diagram.Point;
import org.phasemark.diagram.TextMetrics;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.Chain;
import org.phasemark.model.Element;
import org.phasemark.model.Model;
import org.phasemark.model.Transition;

/** Takes the places of states or systems, and the routes between them, from the layout that reports have too. */
final class GraphLayout {
    /** As wide as the computed values that a label may get later. */
    private static final String ROOM_FOR_VALUE = "P = 8.888e-88";

    private static final String ROOM_FOR_HAZARD_RATE = "Hazard rate ≤ 8.88e-88/h over 888.88 y";

    /** GMF ends an edge on the outline of a state's image, which moves its middle by less than this. */
    private static final double SLACK = 4;

    private static final String ROOM_FOR_RATE = "= 8.888e-8/h";

    /** Stays empty on the far side of a transition's label, so that the label is plainly nearer to its own edge. */
    private static final String CLEARANCE = "MMM";

    private record Metrics(double lineHeight) implements TextMetrics {
        @Override
        public double width(String line) {
            return ESTIMATE.width(line);
        }
    }

    private final EObject diagram;
    private final GmfNotation notation;
    private final Point origin;

    GraphLayout(EObject diagram, GmfNotation notation, Point origin) {
        this.diagram = diagram;
        this.notation = notation;
        this.origin = origin;
    }

    void ofChain(Chain chain) {
        Map<Element, EObject> states = nodes("State");
        List<String> room = SiriusViews.showsValues(diagram) ? List.of(ROOM_FOR_VALUE) : List.of();
        Diagram graph = Diagram.ofChain(chain)
                .withNotes(element -> element instanceof Transition transition ? roomAround(transition) : room);
        layOut(graph, 15).ifPresent(picture -> {
            states.forEach((state, view) -> picture.node(state).ifPresent(node -> notation.place(view, shifted(node))));
            route(picture, (view, edge) -> edge.element().equals(SiriusViews.target(view)));
        });
    }

    /** A line for the value. Two more keep the label off the edges that pass above and below it. */
    private static List<String> roomAround(Transition transition) {
        return Collections.nCopies(
                transition.getSource() == transition.getTarget() ? 1 : 3, widestLine(transition) + CLEARANCE);
    }

    private static String widestLine(Transition transition) {
        return Stream.of(
                        ROOM_FOR_RATE,
                        ModelWords.orElse(transition.getRate(), ""),
                        ModelWords.optional("[", transition.getGuard(), "]"),
                        ModelWords.steps(transition))
                .max(Comparator.comparingDouble(TextMetrics.ESTIMATE::width))
                .orElseThrow();
    }

    void ofHierarchy(Model model) {
        Map<Element, EObject> systems = nodes("System");
        Diagram graph = Diagram.ofHierarchy(Analysis.of(model))
                .withNotes(element -> systems.containsKey(element) ? rows(systems.get(element)) : List.of());
        layOut(graph, DiagramArranger.ROW).ifPresent(picture -> {
            systems.forEach((system, view) -> picture.node(system)
                    .map(this::shifted)
                    .ifPresent(box ->
                            notation.place(view, new Box(box.x(), box.y(), box.width(), GmfNotation.AUTOMATIC))));
            route(
                    picture,
                    (view, edge) -> ends(view, "sourceNode", edge.source()) && ends(view, "targetNode", edge.target()));
        });
    }

    /** The picture has a line for the name and one for the kind already, which leaves one for a row that wraps. */
    private static List<String> rows(EObject system) {
        return Collections.nCopies(SiriusViews.list(system, "ownedElements").size(), ROOM_FOR_HAZARD_RATE);
    }

    private static boolean ends(EObject edge, String end, Picture.Node node) {
        return node.element().equals(SiriusViews.target((EObject) SiriusViews.get(edge, end)));
    }

    private static Optional<Picture> layOut(Diagram graph, double lineHeight) {
        return graph.isTooLarge() ? Optional.empty() : Optional.of(graph.layOut(new Metrics(lineHeight), Monitor.NONE));
    }

    private Map<Element, EObject> nodes(String mapping) {
        Map<Element, EObject> nodes = new HashMap<>();
        for (EObject view : SiriusViews.in(diagram)) {
            if (SiriusViews.mapping(view).equals(mapping)) {
                nodes.put(SiriusViews.target(view).orElseThrow(), view);
            }
        }
        return nodes;
    }

    private void route(Picture picture, BiPredicate<EObject, Picture.Edge> matches) {
        for (EObject view : SiriusViews.list(diagram, "edges")) {
            picture.edges().stream()
                    .filter(edge -> matches.test(view, edge))
                    .findFirst()
                    .ifPresent(edge -> {
                        List<Point> points = new GmfEdgeRoute(edge.corners())
                                .withMiddleClearOfCorners(SLACK)
                                .points();
                        notation.route(
                                view,
                                points,
                                edge.source().bounds(),
                                edge.target().bounds());
                        notation.keepRightAngles(view);
                        edge.label().ifPresent(label -> notation.label(view, points, centre(edge, label.bounds())));
                    });
        }
    }

    private static Point centre(Picture.Edge edge, Box label) {
        if (edge.source() == edge.target() || !(edge.element().orElse(null) instanceof Transition transition)) {
            return label.centre();
        }
        double spare = Math.max(0, label.width() - TextMetrics.ESTIMATE.width(widestLine(transition)));
        return new GmfEdgeRoute(edge.corners()).nearer(label.centre(), spare / 2);
    }

    private Box shifted(Picture.Node node) {
        Box box = node.bounds();
        return new Box(origin.x() + box.x(), origin.y() + box.y(), box.width(), box.height());
    }
}
