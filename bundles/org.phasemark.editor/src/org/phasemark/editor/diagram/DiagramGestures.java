package org.phasemark.editor.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.phasemark.analysis.Problem;
import org.phasemark.diagram.Picture;
import org.phasemark.diagram.Point;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.widget.MenuActions;
import org.phasemark.editor.widget.NameHover;
import org.phasemark.model.Element;
import org.phasemark.model.State;
import org.phasemark.model.StateKind;
import org.phasemark.model.Transition;

/** Turns the mouse and the keys on the canvas into selections, edits and moves of the view. */
final class DiagramGestures {
    static final double ZOOM_STEP = 1.25;

    /** Less than this many pixels is a click. */
    private static final int DRAG_THRESHOLD = 8;

    private final DiagramPane pane;
    private final DiagramCanvas canvas;
    private final DiagramEdits edits;
    private final ModelDocument model;

    /** The press that began the gesture; null between gestures. */
    private Event press;

    private boolean dragging;

    /** Where a dragged line is fixed; null while the view is panned. */
    private Point anchor;

    private Consumer<Point> drop;

    DiagramGestures(DiagramPane pane, DiagramCanvas canvas, DiagramEdits edits, ModelDocument model) {
        this.pane = pane;
        this.canvas = canvas;
        this.edits = edits;
        this.model = model;
        canvas.addListener(SWT.MouseDown, this::down);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, this::up);
        canvas.addListener(SWT.MouseDoubleClick, this::doubleClick);
        canvas.addListener(SWT.MouseHover, this::hover);
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            if ((event.stateMask & SWT.MOD1) != 0) {
                event.doit = false;
                canvas.zoom(event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP, event.x, event.y);
            }
        });
        MenuActions.contextMenu(canvas, edits::fillMenu);
    }

    private Optional<Element> elementAt(Event event) {
        return canvas.scene().elementAt(canvas.toPicture(event.x, event.y), canvas.reach());
    }

    private Optional<State> stateAt(Point point) {
        return canvas.scene()
                .nodeAt(point)
                .flatMap(canvas.scene()::element)
                .filter(State.class::isInstance)
                .map(State.class::cast);
    }

    private void down(Event event) {
        if (event.count > 1) {
            return;
        }
        canvas.forceFocus();
        Point point = canvas.toPicture(event.x, event.y);
        press = event.button == 3 ? null : event;
        dragging = false;
        anchor = null;
        boolean editable = event.button == 1 && pane.view().drawnChain().isPresent();
        if (editable && grabEnd(point)) {
            return;
        }
        Optional<Element> hit = elementAt(event);
        List<Element> selection = new ArrayList<>(canvas.selection());
        if ((event.stateMask & (SWT.MOD1 | SWT.MOD2)) != 0) {
            hit.filter(element -> !selection.remove(element)).ifPresent(selection::add);
            pane.select(selection);
        } else if (event.button != 3 || hit.filter(selection::contains).isEmpty()) {
            pane.select(hit.stream().toList());
        }
        stateAt(point).filter(any -> editable).ifPresent(source -> {
            Picture.Node node = canvas.scene().nodeAt(point).orElseThrow();
            anchor = node.bounds().centre();
            drop = end -> {
                if (stateAt(end).orElse(null) != source) {
                    edits.addTransition(source, stateAt(end));
                }
            };
        });
    }

    /** Takes hold of an end of the selected transition, if the point is at one. */
    private boolean grabEnd(Point point) {
        for (Picture.Edge edge : canvas.scene().edges()) {
            if (canvas.scene().element(edge).orElse(null) instanceof Transition transition
                    && canvas.selection().equals(List.of(transition))) {
                Point tail = edge.route().get(0);
                Point head = edge.route().get(edge.route().size() - 1);
                boolean atHead = isNear(point, head);
                if (atHead || isNear(point, tail)) {
                    anchor = atHead ? tail : head;
                    drop = end -> stateAt(end)
                            .ifPresent(state -> edits.reconnect(
                                    transition,
                                    atHead ? transition.getSource() : state,
                                    atHead ? state : transition.getTarget()));
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isNear(Point a, Point b) {
        return Math.hypot(a.x() - b.x(), a.y() - b.y()) <= 2 * canvas.reach();
    }

    private void move(Event event) {
        if (press == null || !dragging && Math.hypot(event.x - press.x, event.y - press.y) < DRAG_THRESHOLD) {
            return;
        }
        dragging = true;
        if (anchor != null) {
            canvas.showDrag(List.of(anchor, canvas.toPicture(event.x, event.y)));
        } else {
            canvas.pan(event.x - press.x, event.y - press.y);
            press = event;
        }
    }

    private void up(Event event) {
        boolean drops = press != null
                && dragging
                && anchor != null
                && canvas.getClientArea().contains(event.x, event.y);
        endDrag();
        if (drops) {
            drop.accept(canvas.toPicture(event.x, event.y));
        }
    }

    private void endDrag() {
        press = null;
        canvas.showDrag(List.of());
    }

    private void doubleClick(Event event) {
        endDrag();
        if (event.button == 1 && canvas.scene().isSummary()) {
            pane.view().system().ifPresent(edits::showInTable);
        } else if (event.button == 1) {
            elementAt(event).ifPresentOrElse(edits::open, () -> edits.addState(StateKind.OPERATIONAL));
        }
    }

    private void hover(Event event) {
        canvas.setToolTipText(elementAt(event)
                .map(element -> Stream.concat(
                                Stream.of(NameHover.text(
                                        model,
                                        Stream.concat(Stream.of(element), edits.declarations(element).stream())
                                                .distinct()
                                                .toList())),
                                model.findings().problems(element).stream()
                                        .limit(5)
                                        .map(Problem::message))
                        .filter(line -> !line.isBlank())
                        .collect(Collectors.joining("\n"))
                        .replace("&", "&&"))
                // The first line is on the picture already, though perhaps too small to read.
                .filter(tip -> tip.contains("\n") || canvas.zoom() < 1)
                .orElse(null));
    }

    private void key(Event event) {
        switch (event.character) {
            case '+', '=' -> canvas.zoom(ZOOM_STEP);
            case '-' -> canvas.zoom(1 / ZOOM_STEP);
            case '0' -> canvas.fit(true);
            case SWT.CR -> canvas.selection().stream().findFirst().ifPresent(edits::open);
            case SWT.ESC -> endDrag();
            default -> step(event);
        }
    }

    /** The arrow keys go through the elements. */
    private void step(Event event) {
        boolean forward = event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_RIGHT;
        List<Element> all = pane.elements();
        if ((forward || event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_LEFT) && !all.isEmpty()) {
            event.doit = false;
            int at = canvas.selection().isEmpty()
                    ? -1
                    : all.indexOf(canvas.selection().get(0));
            Element next = all.get(Math.floorMod(at + (forward ? 1 : -1), all.size()));
            pane.select(List.of(next));
            canvas.scrollTo(next);
        }
    }
}
