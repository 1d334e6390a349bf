package org.phasemark.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourceAttributes;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.sirius.business.api.modelingproject.ModelingProject;
import org.eclipse.sirius.ui.tools.api.project.ModelingProjectManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.phasemark.analysis.Verdict;
import org.phasemark.builder.live.LiveAnalysis;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.design.sirius.RepresentationKind;
import org.phasemark.design.ui.RepresentationOpener;
import org.phasemark.design.ui.RepresentationTarget;
import org.phasemark.editor.MarkovEditor;
import org.phasemark.editor.document.EditRefusedException;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.document.OpenModels;
import org.phasemark.model.Chain;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovFactory;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Model;
import org.phasemark.model.Parameter;
import org.phasemark.model.Requirement;
import org.phasemark.model.scope.ModelScope;

/** The diagram and the table editor of a file work on one model. */
class SharedModelTest extends SiriusFixture {
    private final Deque<String> answers = new ArrayDeque<>();
    private final List<String> unexpected = new ArrayList<>();
    private final Listener dialogs = this::answer;

    @BeforeEach
    void watchDialogs() {
        Display.getCurrent().addFilter(SWT.Show, dialogs);
    }

    @AfterEach
    void sawTheExpectedDialogs() {
        Display.getCurrent().removeFilter(SWT.Show, dialogs);
        assertEquals(List.of(), unexpected);
        assertEquals(List.of(), List.copyOf(answers));
    }

    @Test
    void bothEditorsShareTheDomainTheVerdictAndTheHistory() throws Exception {
        IFile file = model("plant.markov");
        IDE.openEditor(page(), file);
        settle();
        assertEquals("HIERARCHY", shown().split(" ")[0]);
        DiagramDriver systems = new DiagramDriver(page().getActiveEditor());
        run("org.phasemark.design.openTables");
        MarkovEditor tables = assertInstanceOf(MarkovEditor.class, page().getActiveEditor());
        assertSame(systems.session.getTransactionalEditingDomain(), tables.getEditingDomain());

        setLambda(file, "1e-9");
        run("org.eclipse.ui.file.save");
        assertFalse(systems.part.isDirty());
        assertEquals(List.of("SIL 4 over 20 y: met"), systems.labels("Verdict"));
        setLambda(file, "1e-5");
        assertEquals(List.of("SIL 4 over 20 y: violated"), systems.labels("Verdict"));
        assertEquals(
                Verdict.VIOLATED,
                tables.model()
                        .findings()
                        .judgement((Requirement) element(file, "target"))
                        .orElseThrow()
                        .verdict());
        assertEquals(1, LiveAnalysis.of(file).size());
        assertThrows(EditRefusedException.class, () -> rename(file, "lambda", "mu"));

        run("org.phasemark.design.open");
        assertSame(systems.part, page().getActiveEditor());
        run("org.eclipse.ui.edit.undo");
        assertEquals("1e-9", lambda(file));
        systems.type(systems.view("Definition", "mu"), "mu = 0.25");
        setLambda(file, "2e-9");
        run("org.eclipse.ui.file.save");
        assertFalse(tables.isDirty());
        assertTrue(read(file).contains("\"0.25\"") && read(file).contains("\"2e-9\""), read(file));

        write(file.getName(), read(file).replace("2e-9", "3e-9"));
        assertEquals("3e-9", lambda(file));
        setLambda(file, "4e-9");
        answers.add("Keep My Edits");
        write(file.getName(), read(file).replace("3e-9", "5e-9"));
        assertEquals("4e-9", lambda(file));
        answers.add("Reload and Lose Them");
        write(file.getName(), read(file).replace("5e-9", "6e-9"));
        assertEquals("6e-9", lambda(file));
    }

    @Test
    void editsFromBeforeTheDiagramStayUnsavedAndOutliveIt() throws Exception {
        IFile file = model("plant.markov");
        String saved = read(file);
        MarkovEditor tables = tables(file);
        setLambda(file, "2e-5");
        addState(file, "Spare");
        DiagramDriver pump = new DiagramDriver(open(file, RepresentationKind.CHAIN, "Pump"));
        assertSame(pump.session.getTransactionalEditingDomain(), tables.getEditingDomain());
        pump.view("State", "Spare");
        screenshot("joined");
        assertEquals(saved, read(file));
        assertTrue(pump.part.isDirty());
        tables.getEditingDomain().getCommandStack().undo();
        settle();
        assertEquals(3, pump.views("State").size());
        assertEquals("2e-5", lambda(file));

        pump.type(pump.view("State", "Hidden"), "Latent");
        assertTrue(page().closeEditor(pump.part, true));
        settle();
        setLambda(file, "3e-5");
        assertEquals(saved, read(file));
        assertTrue(tables.isDirty());
        answers.add("Yes");
        page().closeEditor(tables, true);
        settle();
        assertTrue(read(file).contains("Latent") && read(file).contains("3e-5"), read(file));
    }

    @Test
    void closingAllAsksOnceAndNotSavingDiscards() throws Exception {
        IFile file = model("plant.markov");
        String saved = read(file);
        tables(file);
        IEditorPart diagram = open(file, RepresentationKind.CHAIN, "Pump");
        setLambda(file, "2e-5");
        // As a reload of an imported file does, so that undoing cannot discard the edit.
        document(file).domain().getCommandStack().flush();
        assertTrue(diagram.isDirty());
        answers.add("No");
        page().closeAllEditors(true);
        settle();
        assertFalse(tables(file).isDirty());
        assertEquals("1e-5", lambda(file));
        assertEquals(saved, read(file));
    }

    @Test
    void aRenameAndTheEditsOfAnImporterBothSurvive() throws Exception {
        IFile plant = model("plant.markov");
        IFile site = model("site.markov");
        DiagramDriver user = new DiagramDriver(open(site, RepresentationKind.CHAIN, "Site"));
        user.type(user.view("State", "Lost"), "Gone");
        DiagramDriver pump = new DiagramDriver(open(plant, RepresentationKind.CHAIN, "Pump"));
        pump.type(pump.view("Definition", "lambda"), "rate = 1e-5");
        run("org.eclipse.ui.file.save");
        assertTrue(read(site).contains("lib.rate +") && !read(site).contains("Gone"), read(site));
        assertTrue(user.part.isDirty());

        tables(plant);
        rename(plant, "Pump", "Valve");
        run("org.eclipse.ui.file.save");
        user.save();
        assertTrue(
                read(site).contains("lib.rate + hazardRate(lib.Valve")
                        && read(site).contains("Gone"),
                read(site));
        assertEquals(List.of(), markers(site));
    }

    @Test
    void editsAndLayoutFollowARenameAndOutliveTheLayoutFile() throws Exception {
        IFile file = model("plant.markov");
        DiagramDriver pump = new DiagramDriver(open(file, RepresentationKind.CHAIN, "Pump"));
        pump.type(pump.view("State", "Hidden"), "Latent");
        ChangeBoundsRequest drag = new ChangeBoundsRequest(RequestConstants.REQ_MOVE);
        drag.setEditParts(pump.editPart(pump.view("State", "Latent")));
        drag.setMoveDelta(new Point(300, 40));
        pump.editPart(pump.view("State", "Latent")).getCommand(drag).execute();
        settle();
        Point place = pump.bounds(pump.view("State", "Latent")).getLocation();

        IFile renamed = project.getFile("works.markov");
        file.move(renamed.getFullPath(), true, null);
        settle();
        assertEquals(
                List.of("Pump chain"),
                Stream.of(page().getEditorReferences())
                        .map(IEditorReference::getName)
                        .toList());
        pump = new DiagramDriver(page().getActiveEditor());
        assertEquals(place, pump.bounds(pump.view("State", "Latent")).getLocation());
        assertFalse(read(renamed).contains("Latent"));
        run("org.eclipse.ui.file.save");
        assertTrue(read(renamed).contains("Latent"));
        assertFalse(file.exists());

        pump.type(pump.view("State", "Latent"), "Unseen");
        project.getFile("works.aird").delete(true, null);
        settle();
        assertTrue(
                assertInstanceOf(MarkovEditor.class, page().getActiveEditor()).isDirty());
        run("org.eclipse.ui.file.save");
        assertTrue(read(renamed).contains("Unseen"));
        assertFalse(project.getFile("works.aird").exists());
    }

    @Test
    void editsOutliveARenameOfTheProjectAndADeletionOfTheFile() throws Exception {
        DiagramDriver pump = new DiagramDriver(open(model("plant.markov"), RepresentationKind.CHAIN, "Pump"));
        pump.type(pump.view("State", "Hidden"), "Latent");
        IProject renamed = project.getWorkspace().getRoot().getProject(project.getName() + " renamed");
        project.move(IPath.fromPortableString("/" + renamed.getName()), true, null);
        project = renamed;
        settle();
        new DiagramDriver(page().getActiveEditor()).view("State", "Latent");

        IFile file = project.getFile("plant.markov");
        file.delete(true, null);
        settle();
        run("org.eclipse.ui.file.save");
        assertTrue(read(file).contains("Latent"));
    }

    @Test
    void aModelingProjectKeepsItsOneSession() throws Exception {
        ModelingProjectManager.INSTANCE.convertToModelingProject(project, new NullProgressMonitor());
        settle();
        IFile plant = model("plant.markov");
        IFile site = model("site.markov");
        DiagramDriver pump = new DiagramDriver(open(plant, RepresentationKind.CHAIN, "Pump"));
        ModelingProject nature = ModelingProject.asModelingProject(project).get();
        assertSame(nature.getSession(), pump.session);
        assertFalse(project.getFile("plant.aird").exists());
        assertTrue(nature.isValid());

        assertSame(pump.session.getTransactionalEditingDomain(), tables(site).getEditingDomain());
        rename(plant, "lambda", "rate");
        run("org.eclipse.ui.file.save");
        assertTrue(read(site).contains("lib.rate +") && read(plant).contains("name=\"rate\""), read(site));
    }

    @Test
    void deletionsAndReferencesToImportsAreHandedOverWhole() throws Exception {
        model("plant.markov");
        IFile site = model("site.markov");
        tables(site);
        ModelDocument document = document(site);
        Model root = document.model().orElseThrow();
        ModelScope.of(root);
        Chain pump = (Chain) document.domain()
                .getResourceSet()
                .getEObject(WorkspaceModels.uri(project.getFile("plant.markov")).appendFragment("Pump"), true);
        Chain added = MarkovFactory.eINSTANCE.createChain();
        document.edit("Add", edit -> edit.add(root, Literals.MODEL__SYSTEMS, added, "Spare"));
        document.edit("Extend", edit -> edit.set(added, Literals.CHAIN__BASE, pump));
        document.edit("Delete", edit -> edit.delete(List.of(element(site, "lost"))));
        String edited = text(site);

        DiagramDriver spare =
                new DiagramDriver(RepresentationOpener.open(new RepresentationTarget(RepresentationKind.CHAIN, added))
                        .orElseThrow());
        settle();
        assertSame(spare.session.getTransactionalEditingDomain(), document.domain());
        assertEquals(edited, text(site));
        assertEquals(3, spare.views("State").size());
        assertFalse(read(site).contains("Spare"));
    }

    @Test
    void aReadOnlyFileStaysDirtyAndCanBeSavedUnderAnotherName() throws Exception {
        IFile file = model("plant.markov");
        DiagramDriver pump = new DiagramDriver(open(file, RepresentationKind.CHAIN, "Pump"));
        setLambda(file, "2e-5");
        ResourceAttributes attributes = file.getResourceAttributes();
        attributes.setReadOnly(true);
        file.setResourceAttributes(attributes);
        answers.add("OK");
        run("org.eclipse.ui.file.save");
        assertTrue(pump.part.isDirty());

        IFile copy = project.getFile("copy.markov");
        assertTrue(tables(file).saveAs(copy));
        settle();
        assertTrue(read(copy).contains("2e-5"));
        assertEquals(copy, page().getActiveEditor().getAdapter(IFile.class));
        assertEquals("2e-5", lambda(file));
    }

    @Test
    void anImporterThatALayoutOfRelease1ListsKeepsItsOwnModel() throws Exception {
        IFile plant = model("plant.markov");
        IFile site = model("site.markov");
        open(plant, RepresentationKind.CHAIN, "Pump");
        closeAll();
        String listed = "<semanticResources>plant.markov</semanticResources>";
        assertTrue(read(project.getFile("plant.aird")).contains(listed));
        write(
                "plant.aird",
                read(project.getFile("plant.aird")).replace(listed, listed + listed.replace("plant", "site")));

        tables(site);
        rename(site, "lost", "Gone");
        DiagramDriver pump = new DiagramDriver(open(plant, RepresentationKind.CHAIN, "Pump"));
        pump.type(pump.view("Definition", "lambda"), "rate = 1e-5");
        run("org.eclipse.ui.file.save");
        assertTrue(text(site).contains("lib.rate +") && text(site).contains("Gone"), text(site));
    }

    @Test
    void aFileThatDoesNotLoadOpensAsText() throws Exception {
        IDE.openEditor(page(), write("broken.markov", "<<<<<<< HEAD\n"));
        settle();
        assertInstanceOf(MarkovEditor.class, page().getActiveEditor());
        assertFalse(project.getFile("broken.aird").exists());
    }

    private static MarkovEditor tables(IFile file) throws Exception {
        MarkovEditor editor = (MarkovEditor) IDE.openEditor(page(), file, MarkovEditor.ID);
        settle();
        return editor;
    }

    private static ModelDocument document(IFile file) {
        return OpenModels.of(file).orElseThrow();
    }

    private static Element element(IFile file, String id) {
        return (Element) document(file).resource().getEObject(id);
    }

    private static String text(IFile file) throws IOException {
        StringWriter text = new StringWriter();
        document(file).resource().doSave(text, null);
        return text.toString();
    }

    private static String lambda(IFile file) {
        return ((Parameter) element(file, "lambda")).getExpression();
    }

    private static void setLambda(IFile file, String text) {
        document(file).edit("Set", edit -> edit.set(element(file, "lambda"), Literals.PARAMETER__EXPRESSION, text));
        settle();
    }

    private static void rename(IFile file, String id, String name) {
        document(file).edit("Rename", edit -> edit.set(element(file, id), Literals.NAMED_ELEMENT__NAME, name));
        settle();
    }

    private static void addState(IFile file, String name) {
        Chain chain = (Chain) element(file, "Pump");
        document(file)
                .edit(
                        "Add",
                        edit -> edit.add(chain, Literals.CHAIN__STATES, MarkovFactory.eINSTANCE.createState(), name));
    }

    private static void run(String command) throws Exception {
        page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(command, null);
        settle();
    }

    /** Presses the expected button. Any other dialog is closed and fails the test, rather than waiting for ever. */
    private void answer(Event event) {
        if (event.widget instanceof Shell shell && shell.getData() instanceof MessageDialog) {
            String wanted = answers.poll();
            buttons(shell)
                    .filter(button -> button.getText().replace("&", "").equals(wanted))
                    .findFirst()
                    .ifPresentOrElse(
                            button -> shell.getDisplay()
                                    .asyncExec(() -> button.notifyListeners(SWT.Selection, new Event())),
                            () -> {
                                unexpected.add(shell.getText() + " "
                                        + buttons(shell).map(Button::getText).toList());
                                shell.getDisplay().asyncExec(shell::close);
                            });
        }
    }

    private static Stream<Button> buttons(Control control) {
        if (control instanceof Composite composite) {
            return Arrays.stream(composite.getChildren()).flatMap(SharedModelTest::buttons);
        }
        return control instanceof Button button ? Stream.of(button) : Stream.empty();
    }
}
