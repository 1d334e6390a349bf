package org.phasemark.diagram.saved;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.phasemark.diagram.Box;
import org.phasemark.diagram.Drawing;
import org.phasemark.diagram.Point;

/**
 * Reads one diagram of a layout file. Sirius stores it twice: its own elements name those of the model, and the views of
 * GMF's notation name its own elements and have the places. What is hidden is left out.
 */
final class DrawingReader {
    /** GMF's type of the label at the middle of an edge. */
    private static final String CENTRE_LABEL = "6001";

    /** Between the corner of a container and the origin of what it holds. */
    private static final double INSET = 6;

    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?([eE]-?\\d{1,3})?");
    private static final Point CENTRE = new Point(0.5, 0.5);

    private record Target(URI element, String type) {}

    private final URI file;
    private final Map<String, Optional<URI>> files = new HashMap<>();
    private final Map<String, Target> targets = new HashMap<>();
    private final Map<String, URI> nodes = new HashMap<>();
    private final List<Drawing.Figure> figures = new ArrayList<>();

    DrawingReader(URI file) {
        this.file = file;
    }

    /** Empty if the diagram is of nothing in a local file. */
    Optional<Drawing> read(LayoutTag diagram) throws IOException {
        Optional<Target> subject = target(diagram);
        if (subject.isEmpty()) {
            return Optional.empty();
        }
        collectTargets(diagram);
        List<Drawing.Connection> connections = new ArrayList<>();
        for (LayoutTag notation : diagram.all("ownedAnnotationEntries")
                .flatMap(entry -> entry.all("data"))
                .filter(data -> data.type().equals("Diagram"))
                .toList()) {
            collectFigures(notation, new Point(0, 0));
            for (LayoutTag edge :
                    notation.all("edges").filter(LayoutTag::isVisible).toList()) {
                connection(edge).ifPresent(connections::add);
            }
        }
        return Optional.of(new Drawing(subject.get().element(), figures, connections));
    }

    private void collectTargets(LayoutTag owner) {
        owner.all("ownedDiagramElements").filter(LayoutTag::isVisible).forEach(element -> {
            target(element).ifPresent(target -> targets.put(element.id(), target));
            collectTargets(element);
        });
    }

    private Optional<Target> target(LayoutTag element) {
        return element.first("target").flatMap(target -> {
            String href = target.attribute("href");
            int hash = href.indexOf('#');
            return hash <= 0
                    ? Optional.empty()
                    : files.computeIfAbsent(href.substring(0, hash), link -> LayoutLinks.resolve(file, link))
                            .map(model -> new Target(
                                    model.appendFragment(URI.decode(href.substring(hash + 1))), target.type()));
        });
    }

    private void collectFigures(LayoutTag parent, Point origin) throws IOException {
        for (LayoutTag view :
                parent.all("children").filter(LayoutTag::isVisible).toList()) {
            Target target = targets.get(view.attribute("element"));
            Optional<LayoutTag> bounds = view.first("layoutConstraint");
            Point inner = origin;
            if (target != null && bounds.isPresent()) {
                Box box = new Box(
                        origin.x() + coordinate(bounds.get(), "x"),
                        origin.y() + coordinate(bounds.get(), "y"),
                        coordinate(bounds.get(), "width"),
                        coordinate(bounds.get(), "height"));
                figures.add(new Drawing.Figure(target.element(), target.type(), box));
                nodes.put(view.id(), target.element());
                inner = new Point(box.x() + INSET, box.y() + INSET);
            }
            collectFigures(view, inner);
        }
    }

    private Optional<Drawing.Connection> connection(LayoutTag edge) throws IOException {
        Target element = targets.get(edge.attribute("element"));
        URI source = nodes.get(edge.attribute("source"));
        URI target = nodes.get(edge.attribute("target"));
        if (element == null || source == null || target == null) {
            return Optional.empty();
        }
        return Optional.of(new Drawing.Connection(
                element.element(),
                element.type(),
                new Drawing.End(source, anchor(edge.first("sourceAnchor"))),
                new Drawing.End(target, anchor(edge.first("targetAnchor"))),
                bends(edge),
                edge.all("styles").anyMatch(style -> style.attribute("routing").equals("Rectilinear")),
                label(edge)));
    }

    private static Optional<Point> label(LayoutTag edge) throws IOException {
        Optional<LayoutTag> place = edge.all("children")
                .filter(child -> child.attribute("type").equals(CENTRE_LABEL))
                .flatMap(child -> child.all("layoutConstraint"))
                .findFirst();
        return place.isEmpty()
                ? Optional.empty()
                : Optional.of(new Point(coordinate(place.get(), "x"), coordinate(place.get(), "y")));
    }

    /** Written as {@code (0.5,1.0)}; without that, the anchor is the centre. */
    private static Point anchor(Optional<LayoutTag> anchor) throws IOException {
        List<Double> shares = anchor.isEmpty() ? List.of() : numbers(anchor.get(), "id", 2);
        return shares.size() < 2
                ? CENTRE
                : new Point(Math.max(0, Math.min(1, shares.get(0))), Math.max(0, Math.min(1, shares.get(1))));
    }

    /** Written as {@code [0, 0, 0, -86]$[0, 86, 0, 0]}. */
    private static List<Drawing.Bend> bends(LayoutTag edge) throws IOException {
        List<Drawing.Bend> bends = new ArrayList<>();
        for (LayoutTag points : edge.first("bendpoints").stream().toList()) {
            List<Double> values = numbers(points, "points", 4 * LayoutFiles.MAX_BENDS);
            if (values.size() % 4 != 0) {
                throw new IOException("a point at line " + points.line() + " lacks a coordinate");
            }
            for (int i = 0; i < values.size(); i += 4) {
                bends.add(new Drawing.Bend(
                        new Point(values.get(i), values.get(i + 1)), new Point(values.get(i + 2), values.get(i + 3))));
            }
        }
        return bends;
    }

    private static List<Double> numbers(LayoutTag tag, String attribute, int most) throws IOException {
        List<Double> numbers = new ArrayList<>();
        for (Matcher number = NUMBER.matcher(tag.attribute(attribute)); number.find(); ) {
            if (numbers.size() == most) {
                throw new IOException("an arrow at line " + tag.line() + " has too many points");
            }
            numbers.add(number(number.group(), tag));
        }
        return numbers;
    }

    private static double coordinate(LayoutTag tag, String attribute) throws IOException {
        String text = tag.attribute(attribute).strip();
        return text.isEmpty() ? 0 : number(text, tag);
    }

    private static double number(String text, LayoutTag tag) throws IOException {
        if (!NUMBER.matcher(text).matches() || Math.abs(Double.parseDouble(text)) > LayoutFiles.MAX_COORDINATE) {
            throw new IOException("a coordinate at line " + tag.line() + " is not a number within "
                    + LayoutFiles.MAX_COORDINATE + " of zero");
        }
        return Double.parseDouble(text);
    }
}
