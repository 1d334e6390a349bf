package org.phasemark.diagram;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;

/**
 * The places that a user gave to the elements of one diagram, in pixels. It holds no names and no values: those always
 * come from the model. Elements are given by file and id, and may no longer exist.
 *
 * @param subject the system or model that the diagram is of
 */
public record Drawing(URI subject, List<Figure> figures, List<Connection> connections) {
    public Drawing {
        figures = List.copyOf(figures);
        connections = List.copyOf(connections);
    }

    /**
     * A box.
     *
     * @param type the name of the element's class
     * @param bounds a width or height that is not positive is left to the text
     */
    public record Figure(URI element, String type, Box bounds) {}

    /** A corner of an arrow, as its offsets from the anchors at both ends. */
    public record Bend(Point fromSource, Point fromTarget) {}

    /**
     * Where an arrow starts or ends.
     *
     * @param anchor the place in the element's box, as shares of its width and height
     */
    public record End(URI element, Point anchor) {}

    /**
     * An arrow.
     *
     * @param type the name of the element's class
     * @param bends the first and the last are its ends
     * @param label the centre of its label as an offset from its middle, along and across the line there
     */
    public record Connection(
            URI element,
            String type,
            End source,
            End target,
            List<Bend> bends,
            boolean rightAngles,
            Optional<Point> label) {
        public Connection {
            bends = List.copyOf(bends);
        }
    }
}
