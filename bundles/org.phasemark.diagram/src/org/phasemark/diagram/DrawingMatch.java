package org.phasemark.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Transition;

/**
 * The parts of a drawing that belong to the nodes and edges of a diagram, in the order of those. Start dots have none,
 * and an edge that is no transition may have none.
 */
record DrawingMatch(List<Optional<Box>> boxes, List<Optional<Drawing.Connection>> connections) {
    /** @throws UnusableDrawingException unless both have the same states, phases, systems and transitions */
    static DrawingMatch of(Drawing drawing, List<Diagram.Vertex> vertices, List<Diagram.Arc> arcs)
            throws UnusableDrawingException {
        Map<URI, Drawing.Figure> figures = new HashMap<>();
        drawing.figures().forEach(figure -> figures.putIfAbsent(figure.element(), figure));
        List<Optional<Box>> boxes = new ArrayList<>();
        for (Diagram.Vertex vertex : vertices) {
            Optional<Box> box = address(vertex).map(figures::remove).map(Drawing.Figure::bounds);
            if (box.isEmpty() && vertex.shape() != NodeShape.START) {
                throw new UnusableDrawingException("it does not show " + vertex.name());
            }
            boxes.add(box);
        }
        List<Drawing.Connection> unused = new ArrayList<>(drawing.connections());
        List<Optional<Drawing.Connection>> connections = new ArrayList<>();
        for (Diagram.Arc arc : arcs) {
            connections.add(take(unused, arc, vertices.get(arc.source()), vertices.get(arc.target())));
        }
        if (figures.values().stream()
                        .anyMatch(figure -> is(figure.type(), Literals.STATE) || is(figure.type(), Literals.PHASE))
                || unused.stream().anyMatch(connection -> is(connection.type(), Literals.TRANSITION))) {
            throw new UnusableDrawingException("it shows a state, transition or phase that the model no longer has");
        }
        return new DrawingMatch(boxes, connections);
    }

    private static Optional<Drawing.Connection> take(
            List<Drawing.Connection> unused, Diagram.Arc arc, Diagram.Vertex source, Diagram.Vertex target)
            throws UnusableDrawingException {
        Optional<URI> transition =
                arc.element().filter(Transition.class::isInstance).map(EcoreUtil::getURI);
        Optional<URI> from = address(source);
        Optional<URI> to = address(target);
        Optional<Drawing.Connection> found = unused.stream()
                .filter(each -> transition.map(each.element()::equals).orElse(true))
                .filter(each -> from.equals(Optional.of(each.source().element())))
                .filter(each -> to.equals(Optional.of(each.target().element())))
                .findFirst();
        if (found.isEmpty() && transition.isPresent()) {
            throw new UnusableDrawingException(
                    "it does not show the transition from " + source.name() + " to " + target.name());
        }
        found.ifPresent(unused::remove);
        return found;
    }

    private static boolean is(String name, EClass type) {
        return name.equals(type.getName());
    }

    private static Optional<URI> address(Diagram.Vertex vertex) {
        return vertex.element().map(EcoreUtil::getURI);
    }
}
