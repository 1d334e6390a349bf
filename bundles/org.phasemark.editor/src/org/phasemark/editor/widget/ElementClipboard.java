package org.phasemark.editor.widget;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.widgets.Display;
import org.phasemark.editor.document.EditRefusedException;
import org.phasemark.editor.document.ElementDeletion;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.model.Element;
import org.phasemark.model.edit.ElementClip;
import org.phasemark.model.edit.ElementPaste;

/** Cut, Copy, Paste and Duplicate of whole elements. Each edit is one step of undo, and returns what to tell the user. */
public final class ElementClipboard {
    private final ModelDocument model;
    private final Consumer<List<Element>> select;

    /** @param select is given the new elements after a paste */
    public ElementClipboard(ModelDocument model, Consumer<List<Element>> select) {
        this.model = model;
        this.select = select;
    }

    /** Without a text, which a table would take for a cell. */
    public void copy(List<? extends Element> elements) {
        copy(elements, "");
    }

    /** @param text what other programs get */
    public void copy(List<? extends Element> elements, String text) {
        ElementClip.of(elements).ifPresent(clip -> ElementTransfer.toClipboard(Display.getCurrent(), clip, text));
    }

    public StatusMessage cut(List<? extends Element> elements) {
        return cut(elements, "");
    }

    public StatusMessage cut(List<? extends Element> elements, String text) {
        return refusable(() -> {
            if (!ElementDeletion.mayDelete(model, elements)) {
                return StatusMessage.NONE;
            }
            String what = "Cut " + summary(elements) + ".";
            Set<Element> copied = Set.copyOf(ElementClip.takenWith(elements));
            copy(elements, text);
            long lost = ElementDeletion.remove(model, "Cut", elements).stream()
                    .filter(other -> !copied.contains(other))
                    .count();
            return lost == 0
                    ? StatusMessage.plain(what)
                    : new StatusMessage(
                            MessageSeverity.WARNING,
                            what + " " + lost + " more that depended on it "
                                    + (lost == 1 ? "was deleted, and is" : "were deleted, and are")
                                    + " not on the clipboard.");
        });
    }

    /** Pastes what is on the clipboard into the target or next to it. */
    public StatusMessage paste(Element target) {
        return ElementTransfer.fromClipboard(Display.getCurrent())
                .map(clip -> paste(clip, target))
                .orElse(StatusMessage.plain("The clipboard holds no elements of a model."));
    }

    public StatusMessage paste(ElementClip clip, Element target) {
        return add("Paste", "Pasted ", List.of(target), domain -> ElementPaste.into(domain, clip, target));
    }

    public StatusMessage duplicate(List<? extends Element> elements) {
        return add("Duplicate", "Added ", elements, domain -> ElementPaste.duplicate(domain, elements));
    }

    private StatusMessage add(
            String label, String verb, List<? extends Element> places, Function<EditingDomain, ElementPaste> plan) {
        return refusable(() -> {
            ElementDeletion.requireOwn(model, places);
            model.finishTyping();
            ElementPaste paste = plan.apply(model.domain());
            if (paste.problem().isPresent()) {
                return StatusMessage.error(paste.problem().get());
            }
            model.edit(label, edit -> edit.run(paste.command()));
            select.accept(paste.elements());
            // The line may be too short for everything, so the warnings come first.
            List<String> sentences = new ArrayList<>(paste.warnings());
            sentences.add(verb + summary(paste.elements()) + ".");
            sentences.addAll(paste.remarks());
            return new StatusMessage(
                    paste.warnings().isEmpty() ? MessageSeverity.PLAIN : MessageSeverity.WARNING,
                    String.join(" ", sentences));
        });
    }

    private String summary(List<? extends Element> elements) {
        return elements.size() == 1 ? model.items().getText(elements.get(0)) : elements.size() + " elements";
    }

    private static StatusMessage refusable(Supplier<StatusMessage> edit) {
        try {
            return edit.get();
        } catch (EditRefusedException refusal) {
            return StatusMessage.error(refusal.getMessage());
        }
    }
}
