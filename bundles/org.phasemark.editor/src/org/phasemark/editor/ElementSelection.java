package org.phasemark.editor;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.phasemark.model.Element;

/** The elements that are selected in the editor, on whichever page. */
final class ElementSelection implements ISelectionProvider {
    private final List<ISelectionChangedListener> listeners = new CopyOnWriteArrayList<>();
    private IStructuredSelection selection = StructuredSelection.EMPTY;

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }

    @Override
    public ISelection getSelection() {
        return selection;
    }

    @Override
    public void setSelection(ISelection other) {
        if (other instanceof IStructuredSelection elements && !elements.equals(selection)) {
            selection = elements;
            listeners.forEach(listener -> listener.selectionChanged(new SelectionChangedEvent(this, elements)));
        }
    }

    /** Replaces each element by what stands for it after an edit, if anything does. */
    void keep(Function<Element, Optional<Element>> current) {
        setSelection(new StructuredSelection(Stream.of(selection.toArray())
                .filter(Element.class::isInstance)
                .flatMap(element -> current.apply((Element) element).stream())
                .toList()));
    }
}
