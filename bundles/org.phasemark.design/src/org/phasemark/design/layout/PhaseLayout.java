package org.phasemark.design.layout;

import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.phasemark.design.sirius.SiriusViews;
import org.phasemark.diagram.Box;
import org.phasemark.diagram.Point;
import org.phasemark.model.Phase;
import org.phasemark.model.Sequence;

/** Sets the stages of each sequence side by side, in the order in which they run. */
final class PhaseLayout {
    private static final int PHASE_WIDTH = 210;
    private static final int GAP = 44;
    private static final int PADDING = 14;

    /** What a container's border, and its title and as much room below, add to its content. */
    private static final Point FRAME = new Point(12, 44);

    private final EObject diagram;
    private final GmfNotation notation;

    PhaseLayout(EObject diagram, GmfNotation notation) {
        this.diagram = diagram;
        this.notation = notation;
    }

    void run() {
        for (EObject system : SiriusViews.list(diagram, "containers")) {
            if (system.eContainer() == diagram) {
                place(system, DiagramArranger.MARGIN, DiagramArranger.MARGIN);
            }
        }
        // Each arrow runs from the middle of a right side to the middle of a left side.
        Box unit = new Box(0, 0, 1, 1);
        for (EObject edge : SiriusViews.list(diagram, "edges")) {
            notation.route(edge, List.of(new Point(1, 0.5), new Point(0, 0.5)), unit, unit);
        }
    }

    /** Returns the width. */
    private double place(EObject view, double x, double y) {
        Point size = size(view);
        notation.place(view, new Box(x, y, size.x(), size.y()));
        double next = PADDING;
        for (EObject stage : stages(view)) {
            next += place(stage, next, (size.y() - FRAME.x() - size(stage).y()) / 2) + GAP;
        }
        return size.x();
    }

    private static Point size(EObject view) {
        if (SiriusViews.target(view).orElseThrow() instanceof Phase) {
            return new Point(PHASE_WIDTH, DiagramArranger.listHeight(view, PHASE_WIDTH));
        }
        List<Point> sizes = stages(view).stream().map(PhaseLayout::size).toList();
        double width = sizes.stream().mapToDouble(size -> size.x() + GAP).sum() - GAP;
        double height = sizes.stream().mapToDouble(Point::y).max().orElse(4 * DiagramArranger.ROW);
        return new Point(Math.max(width, PHASE_WIDTH) + 2 * PADDING + FRAME.x(), height + 2 * PADDING + FRAME.y());
    }

    private static List<EObject> stages(EObject view) {
        if (!(SiriusViews.target(view).orElseThrow() instanceof Sequence sequence)) {
            return List.of();
        }
        return SiriusViews.list(view, "ownedDiagramElements").stream()
                .sorted(Comparator.comparingInt(stage ->
                        sequence.getStages().indexOf(SiriusViews.target(stage).orElseThrow())))
                .toList();
    }
}
