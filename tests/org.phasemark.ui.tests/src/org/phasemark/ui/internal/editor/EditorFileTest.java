package org.phasemark.ui.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasemark.builder.MarkovNature;
import org.phasemark.builder.marker.ProblemMarkers;
import org.phasemark.editor.MarkovEditor;
import org.phasemark.editor.diagram.DiagramCanvas;
import org.phasemark.editor.widget.MessageSeverity;
import org.phasemark.model.Transition;
import org.phasemark.ui.internal.WidgetDriver;

class EditorFileTest extends EditorFixture {
    @Test
    void reloadsAndKeepsItsPlace() throws CoreException {
        open(write("a.markov", DUPLEX));
        editor.reveal(get("second", Transition.class), Optional.empty());
        write("a.markov", DUPLEX.replace("1e-6", "4e-6"));
        assertEquals(
                List.of("One", "Lost", "lambda", "4e-6/h"), row(sheet(1), 1).subList(0, 4));
        assertEquals(List.of(get("second", Transition.class)), sheet(1).selection());
        assertFalse(editor.isDirty());
    }

    @Test
    void followsAChangeOfAnImportedFile() throws CoreException {
        write("lib.markov", DUPLEX);
        open(write(
                "a.markov",
                "<imports location='lib.markov'/><systems xsi:type='markov:Chain' name='More'><base"
                        + " href='lib.markov#Duplex'/></systems>"));
        write("lib.markov", DUPLEX.replace("</systems>", "<states name='Spare'/></systems>"));
        settle();
        assertEquals(
                "4 states, 2 transitions", shown(DiagramCanvas.class).get(0).words());
        assertFalse(editor.isDirty());
    }

    @Test
    void asksBeforeLosingEdits() throws CoreException {
        IFile file = write("a.markov", DUPLEX);
        open(file);
        turnTo("Parameters");
        typeInto(sheet(0), 0, 1, "2e-6");
        CompletableFuture<String> first = answer("Keep My Edits");
        write("a.markov", DUPLEX.replace("1e-6", "3e-6"));
        WidgetDriver.await("the question", first::isDone);
        assertEquals("2e-6", row(sheet(0), 0).get(1));
        run(ActionFactory.UNDO);
        assertTrue(editor.isDirty(), "the file is no longer what undo leads back to");

        CompletableFuture<String> second = answer("Reload and Lose Them");
        write("a.markov", DUPLEX.replace("1e-6", "4e-6"));
        WidgetDriver.await("the question", second::isDone);
        assertEquals("4e-6", row(sheet(0), 0).get(1));
        assertFalse(editor.isDirty());
    }

    @Test
    void revertsAfterAQuestion() throws CoreException {
        open(write("a.markov", DUPLEX));
        turnTo("Parameters");
        typeInto(sheet(0), 0, 1, "2e-6");

        answer("Keep My Edits");
        run(ActionFactory.REVERT);
        assertEquals("2e-6", row(sheet(0), 0).get(1));

        answer("Reload and Lose Them");
        run(ActionFactory.REVERT);
        assertEquals("1e-6", row(sheet(0), 0).get(1));
        assertFalse(editor.isDirty());
    }

    @Test
    void asksBeforeReplacingAChangeThatTheWorkspaceMissed() throws CoreException, IOException {
        IFile file = write("a.markov", DUPLEX);
        open(file);
        turnTo("Parameters");
        typeInto(sheet(0), 0, 1, "2e-6");
        Path path = file.getLocation().toPath();
        Files.writeString(path, read(file).replace("1e-6", "3e-6"));
        Files.setLastModifiedTime(path, FileTime.fromMillis(file.getLocalTimeStamp() + 5000));
        CompletableFuture<String> question = answer("Replace It");
        save();
        assertTrue(question.isDone());
        assertTrue(read(file).contains("2e-6"));
    }

    @Test
    void aBrokenFileOpensAsTextAtTheErrorUntilItIsMended() throws CoreException {
        IFile file = write("a.markov", DUPLEX.replace("kind=\"hazard\"", "kind=\"hazzard\""));
        open(file);
        ITextEditor text = assertInstanceOf(ITextEditor.class, editor.getActiveEditor());
        assertEquals(5, ((ITextSelection) text.getSelectionProvider().getSelection()).getStartLine());
        IDocument document = text.getDocumentProvider().getDocument(text.getEditorInput());
        document.set(document.get().replace("hazzard", "hazard"));
        assertTrue(editor.isDirty());
        save();
        assertEquals(
                "3 states, 2 transitions", shown(DiagramCanvas.class).get(0).words());
        assertFalse(editor.isDirty());

        writeText("a.markov", "<<<<<<< HEAD\n");
        settle();
        assertInstanceOf(ITextEditor.class, editor.getActiveEditor());
        assertEquals("<<<<<<< HEAD\n", read(file));
    }

    @Test
    void markersAreLiveAndLeadToTheirCell() throws CoreException {
        IFile file = write("a.markov", DUPLEX);
        MarkovNature.setEnabled(project, true, null);
        open(file);
        turnTo("Chains");
        typeInto(tab("Transitions"), 1, 2, "lamda");
        tab("States");
        turnTo("Measures");
        IMarker[] markers = file.findMarkers(ProblemMarkers.TYPE, true, IResource.DEPTH_ZERO);
        assertEquals(1, markers.length);

        IDE.openEditor(page, markers[0]);
        assertEquals("Chains", front().getTitle());
        assertEquals(List.of(get("second", Transition.class)), sheet(1).selection());
        assertEquals(2, sheet(1).column());
        assertEquals(MessageSeverity.ERROR, front().status().tone());
        sheet(1).edit();
        type("lambda");
        settle();
        assertEquals(0, file.findMarkers(ProblemMarkers.TYPE, true, IResource.DEPTH_ZERO).length);
    }

    @Test
    void saveAsKeepsImportsAndReferencesAlive() throws CoreException {
        write("lib.markov", DUPLEX);
        IFile old = write(
                "a.markov",
                "<imports location='lib.markov'/><systems xsi:type='markov:Chain' name='More'><base"
                        + " href='lib.markov#Duplex'/></systems>");
        String before = read(old);
        open(old);
        IFile copy = project.getFile("variants/b.markov");
        assertTrue(editor.saveAs(copy));
        settle();
        assertEquals(copy, editor.getAdapter(IFile.class));
        assertFalse(editor.isDirty());
        assertEquals(before, read(old));
        assertTrue(
                read(copy).contains("location=\"../lib.markov\"")
                        && read(copy).contains("href=\"../lib.markov#Duplex\""),
                read(copy));
    }

    @Test
    void followsAMoveAndOutlivesADeletion() throws CoreException {
        IFile file = write("a.markov", DUPLEX);
        open(file);
        turnTo("Parameters");
        typeInto(sheet(0), 0, 1, "2e-6");
        IFile moved = project.getFile("b.markov");
        file.move(moved.getFullPath(), true, null);
        settle();
        assertEquals("b.markov", editor.getPartName());
        moved.delete(true, null);
        settle();
        save();
        assertTrue(read(moved).contains("2e-6"));

        moved.delete(true, null);
        WidgetDriver.await("the editor to close", () -> page.getEditorReferences().length == 0);
    }

    @Test
    void editsAFileOutsideTheWorkspace(@TempDir Path folder) throws CoreException, IOException {
        Path path = Files.writeString(folder.resolve("a b.markov"), read(write("a.markov", DUPLEX)));
        editor = (MarkovEditor) IDE.openEditor(page, path.toUri(), MarkovEditor.ID, true);
        turnTo("Parameters");
        typeInto(sheet(0), 0, 1, "2e-6");
        assertEquals("2e-6", row(sheet(0), 0).get(2));
        save();
        assertTrue(Files.readString(path).contains("2e-6"));
        page.closeEditor(editor, false);
    }
}
