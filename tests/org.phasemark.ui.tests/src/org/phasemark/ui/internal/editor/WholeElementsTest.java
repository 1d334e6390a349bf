package org.phasemark.ui.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.phasemark.editor.diagram.DiagramCanvas;
import org.phasemark.editor.sheet.SpreadsheetClipboard;
import org.phasemark.editor.widget.EditTarget;
import org.phasemark.editor.widget.MessageSeverity;
import org.phasemark.model.BetaDistribution;
import org.phasemark.model.Block;
import org.phasemark.model.Chain;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MatrixEntry;
import org.phasemark.model.Parameter;
import org.phasemark.model.Phase;
import org.phasemark.model.PhasedSystem;
import org.phasemark.model.State;
import org.phasemark.model.StateKind;
import org.phasemark.model.Transition;
import org.phasemark.model.VotingGroup;

/** No edit in the tables destroys more than it seems to. */
class WholeElementsTest extends EditorFixture {
    private static final String PLANT = DUPLEX + """
        <parameters id="q" name="q" expression="0.25" source="Test report">
          <uncertainty xsi:type="markov:BetaDistribution" alpha="1" beta="3"/>
        </parameters>
        <systems xsi:type="markov:PhasedSystem" id="P" name="P" forever="true">
          <stages xsi:type="markov:Phase" id="run" name="Run" chain="Duplex" duration="1 y">
            <matrix><entries id="entry" source="one" target="ok" probability="1"/></matrix>
          </stages>
        </systems>
        <systems xsi:type="markov:VotingGroup" id="G" name="G" needed="1">
          <blocks id="block" name="A" system="Duplex"><overrides parameter="lambda" expression="3e-6"/></blocks>
        </systems>
        """;

    @Test
    void deleteClearsTheCellAndCtrlDeleteTheRow() throws CoreException {
        open(write("a.markov", PLANT));
        editor.reveal(get("q", Parameter.class), Optional.of(Literals.PARAMETER__SOURCE));
        sheet(0).delete();
        assertNull(get("q", Parameter.class).getSource());
        assertEquals("0.25", get("q", Parameter.class).getExpression());

        sheet(0).select(1, 0);
        sheet(0).delete();
        assertEquals(
                "The name cannot be empty. To delete the row, press Ctrl+Delete.",
                front().status().text());
        Event key = new Event();
        key.keyCode = SWT.DEL;
        key.character = SWT.DEL;
        key.stateMask = SWT.MOD1;
        sheet(0).table().notifyListeners(SWT.KeyDown, key);
        assertEquals(1, model().getParameters().size());
    }

    @Test
    void deleteInTheMatrixEmptiesOneCell() throws CoreException {
        open(write("a.markov", PLANT));
        editor.reveal(get("entry", MatrixEntry.class), Optional.empty());
        sheet(1).select(1, 0);
        sheet(1).delete();
        assertFalse(editor.isDirty());
        sheet(1).select(1, 2);
        sheet(1).delete();
        assertEquals(List.of(), get("run", Phase.class).getMatrix().getEntries());
        assertEquals(3, get("Duplex", Chain.class).getStates().size());
    }

    @Test
    void cutAndPasteKeepWhatHasNoColumn() throws CoreException {
        open(write("a.markov", PLANT));
        editor.reveal(get("q", Parameter.class), Optional.empty());
        sheet(0).select(1, 4);
        sheet(0).cut();
        assertFalse(editor.isDirty());
        cutAndPaste("q", 0);
        assertEquals("3", ((BetaDistribution) model().getParameters().get(1).getUncertainty()).getBeta());
        cutAndPaste("run", 0);
        Phase phase = (Phase) get("P", PhasedSystem.class).getStages().get(0);
        assertSame(get("ok", State.class), phase.getMatrix().getEntries().get(0).getTarget());
        cutAndPaste("block", 1);
        Block block = get("G", VotingGroup.class).getBlocks().get(0);
        assertEquals("A", block.getName());
        assertSame(get("lambda", Parameter.class), block.getOverrides().get(0).getParameter());
    }

    @Test
    void aChainGoesWholeIntoAnotherFileAfterItsOwnIsClosed() throws CoreException {
        open(write("a.markov", PLANT));
        turnTo("Chains");
        sheet(0).select(0, 0);
        sheet(0).copy();
        page.closeEditor(editor, false);
        IFile other = write("b.markov", "");
        open(other);
        turnTo("Chains");
        sheet(0).paste();
        assertEquals(
                "Pasted Duplex. What was missing here was pasted too: the parameter lambda.",
                front().status().text());
        assertEquals(2, ((Chain) model().getSystems().get(0)).getTransitions().size());
        save();
        assertFalse(read(other).contains("href"));
        run(ActionFactory.UNDO);
        assertEquals(List.of(), model().eContents());
    }

    @Test
    void cellsStayTextForSpreadsheetsAndOtherCells() throws CoreException {
        open(write("a.markov", PLANT));
        turnTo("Parameters");
        sheet(0).select(0, 1);
        sheet(0).copy();
        sheet(0).select(1, 1);
        sheet(0).paste();
        assertEquals("1e-6", get("q", Parameter.class).getExpression());
        sheet(0).clipboard().copyRows();
        Clipboard clipboard = new Clipboard(display);
        String text = (String) clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        assertEquals(
                List.of("q", "1e-6"), SpreadsheetClipboard.parse(text).get(1).subList(0, 2));
        typeInto(sheet(0), 1, 1, "0.5");
        sheet(0).clipboard().pasteText();
        assertEquals("1e-6", get("q", Parameter.class).getExpression());
        assertEquals(2, model().getParameters().size());
    }

    @Test
    void aDuplicateIsSelectedAndADoubledTransitionIsAWarning() throws CoreException {
        open(write("a.markov", PLANT));
        editor.reveal(get("first", Transition.class), Optional.empty());
        sheet(1).duplicate();
        assertEquals(MessageSeverity.WARNING, front().status().tone());
        assertTrue(front().status().text().startsWith("The chain already had a transition Ok → One."));
        assertEquals(List.of(get("Duplex", Chain.class).getTransitions().get(1)), sheet(1).selection());
    }

    @Test
    void theDiagramAndTheTablesShareTheClipboard() throws CoreException {
        open(write("a.markov", PLANT));
        EditTarget diagram = EditTarget.of(shown(DiagramCanvas.class).get(0));
        diagram.selectAll();
        diagram.copy();
        turnTo("Chains");
        tab("States").paste();
        Chain chain = get("Duplex", Chain.class);
        assertEquals("Lost2", chain.getTransitions().get(3).getTarget().getName());
        assertEquals(StateKind.HAZARD, chain.getTransitions().get(3).getTarget().getKind());
    }

    @Test
    void anImportedSystemIsNotDeleted() throws CoreException {
        write("lib.markov", DUPLEX);
        open(write("a.markov", """
            <imports location="lib.markov"/>
            <systems xsi:type="markov:VotingGroup" id="G" name="G" needed="1">
              <blocks id="block"><system xsi:type="markov:Chain" href="lib.markov#Duplex"/></blocks>
            </systems>
            """));
        settle();
        EditTarget diagram = EditTarget.of(shown(DiagramCanvas.class).get(0));
        diagram.selectAll();
        for (Runnable edit : List.<Runnable>of(diagram::delete, diagram::cut, diagram::duplicate)) {
            edit.run();
            assertEquals(
                    "That would change the imported file lib.markov: open that file and edit it there.",
                    front().status().text());
        }
        assertFalse(editor.isDirty());
    }

    @Test
    void deletingAParameterInUseAsksAndNamesTheUsesInOtherFilesToo() throws CoreException {
        write("user.markov", "<imports location='a.markov'/><measures name='twice' expression='2*lambda'/>");
        open(write("a.markov", DUPLEX));
        editor.reveal(get("lambda", Parameter.class), Optional.empty());
        CompletableFuture<String> words = answer("Cancel");
        sheet(0).deleteRows();
        assertEquals("""
            The parameter lambda is used by:
            • the rate of the transition Ok → One in Duplex
            • the rate of the transition One → Lost in Duplex
            • the expression of the measure twice (user.markov)

            Delete it all the same?""", words.getNow(""));
        assertFalse(editor.isDirty());
        answer("Delete");
        sheet(0).deleteRows();
        assertEquals(List.of(), model().getParameters());
    }

    @Test
    void deletingAParameterThatHidesAnImportedOneAsks() throws CoreException {
        write("lib.markov", DUPLEX);
        open(write("a.markov", "<imports location='lib.markov'/><parameters name='lambda' expression='1e-3'/>"));
        sheet(0).select(0, 0);
        CompletableFuture<String> words = answer("Cancel");
        sheet(0).cut();
        assertTrue(words.getNow("").contains("hides lambda = 1e-6 (lib.markov)"), words.getNow(""));
        assertFalse(editor.isDirty());
    }

    @Test
    void undoAndRedoShowThePlaceThatTheyChange() throws CoreException {
        open(write("a.markov", PLANT));
        editor.reveal(get("second", Transition.class), Optional.of(Literals.TRANSITION__RATE));
        sheet(1).edit();
        type("5*lambda");
        editor.reveal(get("q", Parameter.class), Optional.empty());
        sheet(0).deleteRows();
        turnTo("Groups");

        run(ActionFactory.UNDO);
        assertEquals(List.of(get("q", Parameter.class)), sheet(0).selection());
        run(ActionFactory.UNDO);
        assertEquals(List.of(get("second", Transition.class)), sheet(1).selection());
        assertEquals("Rate", sheet(1).content().columns().get(sheet(1).column()).title());
        assertEquals("Undone: Set Rate", front().status().text());
        run(ActionFactory.REDO);
        run(ActionFactory.REDO);
        assertEquals("Parameters", front().getTitle());
    }

    private void cutAndPaste(String id, int table) {
        editor.reveal(get(id, Element.class), Optional.empty());
        sheet(table).cut();
        assertNull(get(id, Element.class));
        sheet(table).paste();
    }
}
