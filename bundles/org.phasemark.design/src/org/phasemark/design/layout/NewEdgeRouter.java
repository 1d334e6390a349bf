package org.phasemark.design.layout;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.phasemark.design.sirius.SiriusViews;
import org.phasemark.diagram.Box;
import org.phasemark.diagram.Point;

/**
 * An edge that the user has just drawn. Sirius would put its label on its line, and a repair on top of its failure.
 * This bends each further edge between two states away from the first one's label, and sets the label beside the line.
 */
final class NewEdgeRouter {
    private static final double BEND = 44;

    /** From the centre of a label of two lines to its sides. */
    private static final Point LABEL = new Point(48, 19);

    private final EObject edge;
    private final GmfNotation notation;
    private final EObject source;
    private final EObject target;

    NewEdgeRouter(EObject edge, GmfNotation notation) {
        this.edge = edge;
        this.notation = notation;
        source = (EObject) SiriusViews.get(edge, "sourceNode");
        target = (EObject) SiriusViews.get(edge, "targetNode");
    }

    void route() {
        Box from = notation.bounds(source);
        Box to = notation.bounds(target);
        List<EObject> parallel = parallel();
        int others = parallel.size();
        if (source == target) {
            loop(from, BEND * (others + 0.6));
            return;
        }
        boolean leftIsTaken = others > 0
                && notation.hasLabelOnItsLeft(parallel.get(0))
                        == (SiriusViews.get(parallel.get(0), "sourceNode") == source);
        Point first = from.centre();
        Point last = to.centre();
        double angle = Math.atan2(last.y() - first.y(), last.x() - first.x()) + (leftIsTaken ? Math.PI : 0);
        Point side = new Point(Math.sin(angle), -Math.cos(angle));
        double clearance = Math.abs(side.x()) * LABEL.x() + Math.abs(side.y()) * LABEL.y();
        Point middle = moved(new Point((first.x() + last.x()) / 2, (first.y() + last.y()) / 2), side, BEND * others);
        List<Point> points = others == 0 ? List.of(first, last) : bow(first, middle, last);
        if (others > 0) {
            notation.route(edge, points, from, to);
        }
        notation.label(edge, points, moved(middle, side, clearance));
    }

    /** It is flat in the middle, because a label's place is relative to the piece of line there. */
    private static List<Point> bow(Point first, Point middle, Point last) {
        Point along = new Point(last.x() - first.x(), last.y() - first.y());
        return List.of(first, moved(middle, along, -0.15), moved(middle, along, 0.15), last);
    }

    private void loop(Box state, double height) {
        double left = state.centre().x() - state.width() / 5;
        double right = state.centre().x() + state.width() / 5;
        double top = state.y() - height;
        List<Point> points = List.of(
                new Point(left, state.y()), new Point(left, top), new Point(right, top), new Point(right, state.y()));
        notation.route(edge, points, state, state);
        notation.label(edge, points, new Point(state.centre().x(), top - LABEL.y()));
    }

    /** The other edges between the same states, in either direction. */
    private List<EObject> parallel() {
        return SiriusViews.list(SiriusViews.representation(edge), "edges").stream()
                .filter(other -> other != edge && (joins(other, source, target) || joins(other, target, source)))
                .toList();
    }

    private static boolean joins(EObject edge, EObject from, EObject to) {
        return SiriusViews.get(edge, "sourceNode") == from && SiriusViews.get(edge, "targetNode") == to;
    }

    private static Point moved(Point point, Point direction, double times) {
        return new Point(point.x() + times * direction.x(), point.y() + times * direction.y());
    }
}
