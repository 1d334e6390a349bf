package org.phasemark.ui.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.Test;
import org.phasemark.builder.live.LiveAnalysis;
import org.phasemark.editor.MarkovEditor;
import org.phasemark.editor.document.OpenModels;
import org.phasemark.model.Parameter;
import org.phasemark.ui.internal.WidgetDriver;

/** Several editors of one file share its model. */
class OpenModelTest extends EditorFixture {
    @Test
    void aCloneSharesEditsUndoAndTheDirtyState() throws Exception {
        IFile file = write("a.markov", DUPLEX);
        MarkovEditor first = open(file);
        execute("org.eclipse.ui.window.newEditor");
        editor = (MarkovEditor) page.getActiveEditor();
        MarkovEditor clone = editor;
        assertNotSame(first, clone);
        setLambda("2e-6");
        assertTrue(first.isDirty());
        assertEquals(1, LiveAnalysis.of(file).size());

        page.activate(first);
        editor = first;
        turnTo("Parameters");
        assertEquals("2e-6", row(sheet(0), 0).get(1));
        run(ActionFactory.UNDO);
        assertFalse(clone.isDirty());
        run(ActionFactory.REDO);

        assertTrue(page.closeEditor(clone, true));
        assertFalse(read(file).contains("2e-6"));
        save();
        assertTrue(read(file).contains("2e-6"));
    }

    @Test
    void joiningASplitEditorKeepsTheEditsOfBothHalves() throws Exception {
        IFile file = write("a.markov", DUPLEX);
        MarkovEditor left = open(file);
        execute("org.eclipse.ui.window.splitEditor(Splitter.isHorizontal=false)");
        editor = (MarkovEditor) left.model().editors().get(1);
        page.activate(editor);
        setLambda("2e-6");
        // Text that is still being typed counts too.
        sheet(0).select(0, 0);
        sheet(0).edit();
        field().setText("rate");
        execute("org.eclipse.ui.window.splitEditor(Splitter.isHorizontal=false)");
        assertEquals(1, left.model().editors().size());
        editor = (MarkovEditor) left.model().editors().get(0);
        assertTrue(editor.isDirty());

        CompletableFuture<String> question = answer("Save");
        page.closeEditor(editor, true);
        assertTrue(question.isDone());
        assertTrue(read(file).contains("name=\"rate\" expression=\"2e-6\""), read(file));
    }

    @Test
    void closingAllEditorsAsksOnceAndNotSavingDiscards() throws CoreException {
        IFile file = write("a.markov", DUPLEX);
        open(file);
        editor = second(file);
        setLambda("2e-6");
        CompletableFuture<String> question = answer("Don't Save");
        page.closeAllEditors(true);
        assertTrue(question.isDone());
        assertEquals(Optional.empty(), OpenModels.of(file));
        assertEquals(List.of(), LiveAnalysis.of(file));
        open(file);
        assertEquals("1e-6", get("lambda", Parameter.class).getExpression());
    }

    @Test
    void allEditorsFollowAChangeAndAMoveAfterOneQuestion() throws CoreException {
        IFile file = write("a.markov", DUPLEX);
        MarkovEditor first = open(file);
        editor = second(file);
        setLambda("2e-6");
        CompletableFuture<String> question = answer("Keep My Edits");
        write("a.markov", DUPLEX.replace("1e-6", "3e-6"));
        WidgetDriver.await("the question", question::isDone);
        page.activate(first);
        settle();

        IFile moved = project.getFile("b.markov");
        file.move(moved.getFullPath(), true, null);
        settle();
        assertEquals(List.of("b.markov", "b.markov"), List.of(first.getPartName(), editor.getPartName()));
        assertSame(first.model(), OpenModels.of(moved).orElseThrow());
        save();
        assertTrue(read(moved).contains("2e-6"));
    }

    @Test
    void savingAsAnOpenFileLeavesThatFileOneModel() throws CoreException {
        IFile target = write("b.markov", DUPLEX);
        MarkovEditor other = open(target);
        open(write("a.markov", DUPLEX));
        setLambda("2e-6");
        assertTrue(editor.saveAs(target));
        settle();
        assertEquals(List.of(other.model()), OpenModels.all());
        editor = other;
        assertEquals("2e-6", get("lambda", Parameter.class).getExpression());
    }

    private MarkovEditor second(IFile file) throws CoreException {
        return (MarkovEditor)
                page.openEditor(new FileEditorInput(file), MarkovEditor.ID, true, IWorkbenchPage.MATCH_NONE);
    }

    private void setLambda(String expression) {
        turnTo("Parameters");
        typeInto(sheet(0), 0, 1, expression);
    }

    private void execute(String serialized) throws Exception {
        ParameterizedCommand command =
                page.getWorkbenchWindow().getService(ICommandService.class).deserialize(serialized);
        page.getWorkbenchWindow().getService(IHandlerService.class).executeCommand(command, null);
        settle();
    }
}
