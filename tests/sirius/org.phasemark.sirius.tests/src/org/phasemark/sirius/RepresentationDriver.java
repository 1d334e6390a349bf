package org.phasemark.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.eclipse.sirius.viewpoint.description.tool.AbstractToolDescription;
import org.eclipse.ui.IEditorPart;
import org.phasemark.design.sirius.SiriusViews;
import org.phasemark.model.Element;
import org.phasemark.model.Model;
import org.phasemark.model.resource.MarkovResource;

/** An open representation. Every edit through it is also undone and redone, and must restore the model each time. */
abstract class RepresentationDriver {
    final IEditorPart part;
    final Session session;

    private final Set<EObject> used = new HashSet<>();

    RepresentationDriver(IEditorPart part) {
        this.part = part;
        session = Session.of(representation()).orElseThrow();
    }

    final DRepresentation representation() {
        return ((DialectEditor) part).getRepresentation();
    }

    final Model model() {
        return (Model)
                EcoreUtil.getRootContainer(SiriusViews.target(representation()).orElseThrow());
    }

    final <T extends Element> T element(Class<T> type, String id) {
        return type.cast(model().eResource().getEObject(id));
    }

    final void save() {
        part.doSave(new NullProgressMonitor());
        SiriusFixture.settle();
        assertFalse(part.isDirty());
    }

    final void edit(EObject tool, Runnable gesture) {
        String before = text();
        use(tool, gesture);
        String after = text();
        assertNotEquals(before, after, () -> "No change by " + tool + SiriusFixture.notices());
        List<String> views = mappings();
        String undone = stack().getUndoCommand().getLabel();
        stack().undo();
        assertEquals(before, text(), undone);
        stack().redo();
        assertEquals(after, text());
        SiriusFixture.settle();
        assertEquals(views, mappings());
    }

    /** For a tool that does not change the model. */
    final void use(EObject tool, Runnable gesture) {
        used.add(tool);
        gesture.run();
        SiriusFixture.settle();
    }

    /** Expects the gesture to change nothing, and returns what the user is told. */
    final String refusal(Runnable gesture) {
        String before = text();
        gesture.run();
        List<String> notices = SiriusFixture.notices();
        assertEquals(before, text());
        assertEquals(1, notices.size());
        return notices.get(0);
    }

    final Runnable running(Command command) {
        assertTrue(command.canExecute());
        return () -> stack().execute(command);
    }

    final <T extends AbstractToolDescription> T tool(Class<T> type, String label) {
        return tools().filter(type::isInstance)
                .map(type::cast)
                .filter(tool -> label.equals(tool.getLabel()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No tool " + label));
    }

    final void assertEveryToolWasUsed() {
        assertEquals(
                List.of(),
                tools().filter(tool -> !used.contains(tool))
                        .map(tool -> EcoreUtil.getURI(tool).fragment())
                        .toList());
    }

    private Stream<EObject> tools() {
        List<EObject> all = new ArrayList<>();
        DialectManager.INSTANCE.getDescription(representation()).eAllContents().forEachRemaining(all::add);
        return all.stream()
                .filter(each -> SiriusViews.get(each, "initialOperation") != null
                        || SiriusViews.get(each, "firstModelOperation") != null);
    }

    private CommandStack stack() {
        return session.getTransactionalEditingDomain().getCommandStack();
    }

    private List<String> mappings() {
        return SiriusViews.in(representation()).stream()
                .map(SiriusViews::mapping)
                .sorted()
                .toList();
    }

    private String text() {
        StringWriter text = new StringWriter();
        try {
            ((MarkovResource) model().eResource()).doSave(text, null);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return text.toString();
    }
}
