package org.phasemark.ui.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.phasemark.editor.MarkovEditor;
import org.phasemark.editor.diagram.DiagramCanvas;
import org.phasemark.editor.page.PanePage;
import org.phasemark.editor.sheet.SheetViewer;
import org.phasemark.editor.widget.EditTarget;
import org.phasemark.model.Model;
import org.phasemark.ui.internal.WidgetDriver;
import org.phasemark.ui.internal.WorkbenchFixture;

/** Works the editor through its widgets, in a project of its own. */
abstract class EditorFixture extends WorkbenchFixture {
    static final String DUPLEX = """
        <parameters id="lambda" name="lambda" expression="1e-6"/>
        <systems xsi:type="markov:Chain" id="Duplex" name="Duplex">
          <states id="ok" name="Ok"/>
          <states id="one" name="One" labels="degraded"/>
          <states id="lost" name="Lost" kind="hazard"/>
          <transitions id="first" source="ok" target="one" rate="2*lambda"/>
          <transitions id="second" source="one" target="lost" rate="lambda"/>
        </systems>
        """;

    final Display display = Display.getCurrent();
    final IProject project = root.getProject("Edited");

    /** The editor that was opened last. */
    MarkovEditor editor;

    private record Answer(String button, CompletableFuture<String> words) {}

    private final Deque<Answer> expected = new ArrayDeque<>();
    private final Listener dialogs = this::answerDialog;
    private final List<String> unexpected = new ArrayList<>();

    @BeforeEach
    void createProject() throws CoreException {
        display.addFilter(SWT.Show, dialogs);
        project.create(null);
        project.open(null);
        project.setDefaultCharset("UTF-8", null);
    }

    @AfterEach
    void sawNoOtherDialog() {
        page.closeAllEditors(false);
        display.removeFilter(SWT.Show, dialogs);
        assertEquals(List.of(), unexpected);
    }

    IFile write(String path, String body) throws CoreException {
        return writeText(path, model(body));
    }

    IFile writeText(String path, String text) throws CoreException {
        IFile file = project.getFile(path);
        file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
        return file;
    }

    static String read(IFile file) throws CoreException {
        return new String(file.readAllBytes(), StandardCharsets.UTF_8);
    }

    MarkovEditor open(IFile file) throws CoreException {
        editor = assertInstanceOf(MarkovEditor.class, IDE.openEditor(page, file));
        settle();
        return editor;
    }

    Model model() {
        return editor.model().model().orElseThrow();
    }

    <T> T get(String id, Class<T> type) {
        return type.cast(editor.model().resource().getEObject(id));
    }

    PanePage front() {
        return (PanePage) editor.getActivePageInstance();
    }

    void turnTo(String title) {
        editor.setActivePage(title);
        settle();
    }

    void save() {
        page.saveEditor(editor, false);
        settle();
    }

    /** Runs a command of the Edit menu. */
    void run(ActionFactory command) {
        IAction action = editor.getEditorSite().getActionBars().getGlobalActionHandler(command.getId());
        assertTrue(action.isEnabled(), command.getId());
        action.run();
    }

    /** The widgets of a type that are in sight on the page in front. */
    <T> List<T> shown(Class<T> type) {
        return inside(editor.getActivePageInstance().getPartControl(), type);
    }

    static <T> List<T> inside(Control control, Class<T> type) {
        return WidgetDriver.all(control, type).toList();
    }

    SheetViewer sheet(int index) {
        return (SheetViewer) shown(Table.class).get(index).getData(EditTarget.KEY);
    }

    /** Brings a tab of the lower half to the front, and returns its sheet. */
    SheetViewer tab(String title) {
        CTabFolder folder = shown(CTabFolder.class).get(0);
        folder.setSelection(Stream.of(folder.getItems())
                .filter(item -> item.getText().startsWith(title))
                .findFirst()
                .orElseThrow());
        folder.notifyListeners(SWT.Selection, new Event());
        return sheet(shown(Table.class).size() - 1);
    }

    /** The texts of a row's cells, once the values that they need have come. */
    List<String> row(SheetViewer sheet, int row) {
        Supplier<List<String>> cells = () -> IntStream.range(0, sheet.table().getColumnCount())
                .mapToObj(sheet.table().getItem(row)::getText)
                .toList();
        settle();
        cells.get();
        settle();
        return cells.get();
    }

    /** The field in which a cell or something on the diagram is being edited. */
    Text field() {
        return shown(Text.class).stream()
                .filter(text -> text.getParent() instanceof Table || text.getParent() instanceof DiagramCanvas)
                .findFirst()
                .orElseThrow();
    }

    /** Types each text and a tab after it, but Enter after the last. */
    void type(String... texts) {
        for (int i = 0; i < texts.length; i++) {
            field().setText(texts[i]);
            press(field(), i + 1 < texts.length ? SWT.TRAVERSE_TAB_NEXT : SWT.TRAVERSE_RETURN);
        }
    }

    static void press(Text text, int traversal) {
        Event event = new Event();
        event.detail = traversal;
        text.notifyListeners(SWT.Traverse, event);
    }

    void typeInto(SheetViewer sheet, int row, int column, String... texts) {
        sheet.select(row, column);
        sheet.edit();
        type(texts);
    }

    void addRow(SheetViewer sheet, String... texts) {
        typeInto(sheet, sheet.content().rowCount(), 0, texts);
    }

    void paste(SheetViewer sheet, int row, int column, String text) {
        Clipboard clipboard = new Clipboard(display);
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
        sheet.select(row, column);
        sheet.paste();
    }

    /** Presses a button of the next dialog, and completes with that dialog's words. */
    CompletableFuture<String> answer(String button) {
        expected.add(new Answer(button, new CompletableFuture<>()));
        return expected.getLast().words();
    }

    /** A dialog that no test expects is closed and fails the test, rather than waiting for ever. */
    private void answerDialog(Event event) {
        if (event.widget instanceof Shell dialog && dialog.getData() instanceof MessageDialog) {
            String words =
                    inside(dialog, Label.class).stream().map(Label::getText).collect(Collectors.joining());
            Answer answer = expected.poll();
            Optional<Button> button = inside(dialog, Button.class).stream()
                    .filter(each ->
                            answer != null && each.getText().replace("&", "").equals(answer.button()))
                    .findFirst();
            if (button.isEmpty()) {
                unexpected.add("Unexpected dialog: " + words);
                display.asyncExec(dialog::close);
            } else {
                answer.words().complete(words);
                display.asyncExec(() -> button.get().notifyListeners(SWT.Selection, new Event()));
            }
        }
    }
}
