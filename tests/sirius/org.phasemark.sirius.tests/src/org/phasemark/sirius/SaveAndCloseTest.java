package org.phasemark.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISaveablePart;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.phasemark.design.sirius.RepresentationKind;
import org.phasemark.editor.MarkovEditor;

/** Saving and closing lose neither text that is being typed nor the edits of another editor. */
class SaveAndCloseTest extends SiriusFixture {
    private IFile file;
    private DiagramDriver pump;

    @BeforeEach
    void openASavedDiagram() throws Exception {
        file = model("plant.markov");
        pump = new DiagramDriver(open(file, RepresentationKind.CHAIN, "Pump"));
        pump.save();
    }

    @Test
    void saveTakesTypedText() throws Exception {
        press(startTyping(), SWT.MOD1, 's');
        assertTrue(read(file).contains("\"0.25\""), read(file));
        assertFalse(pump.part.isDirty());
    }

    @Test
    void closeAsksAboutTypedText() throws Exception {
        Text text = startTyping();
        answering("Yes", () -> press(text, SWT.MOD1, 'w'));
        assertTrue(read(file).contains("\"0.25\""), read(file));
        assertEquals(0, page().getEditorReferences().length);
    }

    @Test
    void theCloseButtonOfATabAsksAboutTypedText() throws Exception {
        String saved = read(file);
        Control tabs = startTyping();
        while (!(tabs instanceof CTabFolder)) {
            tabs = tabs.getParent();
        }
        tabs.notifyListeners(SWT.MouseDown, new Event());
        answering("No", () -> page().closeEditor(pump.part, true));
        assertEquals(saved, read(file));
        assertEquals(0, page().getEditorReferences().length);
    }

    @Test
    void editsThatAreLeftWithoutAnEditorGoOnInTheTables() throws Exception {
        pump.type(pump.view("Definition", "mu"), "mu = 0.25");
        page().closeEditor(pump.part, false);
        settle();
        MarkovEditor tables = assertInstanceOf(MarkovEditor.class, page().getActiveEditor());
        assertTrue(tables.isDirty());
        page().saveEditor(tables, false);
        settle();
        assertTrue(read(file).contains("\"0.25\""), read(file));
    }

    @Test
    void saveAllAsksNothing() throws Exception {
        IEditorPart tables = IDE.openEditor(page(), file, MarkovEditor.ID);
        settle();
        pump.type(pump.view("State", "Hidden"), "Latent");
        press(startTyping(), SWT.MOD1 | SWT.SHIFT, 's');
        assertTrue(read(file).contains("Latent") && read(file).contains("\"0.25\""), read(file));
        assertFalse(tables.isDirty());
    }

    @Test
    void anEarlierAnswerDoesNotMakeADiagramTheLastEditor() throws Exception {
        page().closeEditor(pump.part, true);
        IEditorPart tables = IDE.openEditor(page(), file, MarkovEditor.ID);
        pump = new DiagramDriver(open(file, RepresentationKind.CHAIN, "Pump"));
        pump.type(pump.view("State", "Hidden"), "Latent");
        // As in a Close All that is then cancelled at the question about another file.
        answering(
                "No",
                () -> List.of(tables, pump.part).forEach(editor -> ((ISaveablePart2) editor).promptToSaveOnClose()));

        press(startTyping(), SWT.MOD1, 'w');
        assertEquals(List.of(tables), List.<ISaveablePart>of(page().getDirtyEditors()));
        page().saveEditor(tables, false);
        settle();
        assertTrue(read(file).contains("Latent") && read(file).contains("\"0.25\""), read(file));
    }

    private Text startTyping() {
        DDiagramElement mu = pump.view("Definition", "mu");
        pump.select(mu);
        GraphicalEditPart label = pump.editPart(mu);
        label.performRequest(new Request(RequestConstants.REQ_DIRECT_EDIT));
        settle();
        Text text = controls(label.getViewer().getControl())
                .filter(Text.class::isInstance)
                .map(Text.class::cast)
                .findFirst()
                .orElseThrow();
        text.setText("mu = 0.25");
        return text;
    }

    private static void press(Control control, int modifiers, char key) {
        Event event = new Event();
        event.stateMask = modifiers;
        event.keyCode = key;
        event.character = key;
        control.notifyListeners(SWT.KeyDown, event);
        settle();
    }
}
