package org.phasemark.ui.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.PageBookView;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.phasemark.editor.MarkovEditor;
import org.phasemark.editor.navigation.NameNavigation;
import org.phasemark.editor.navigation.ReferencesView;
import org.phasemark.editor.widget.NameSource;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Measure;
import org.phasemark.model.Parameter;

class NameNavigationTest extends EditorFixture {
    private IFile library;

    @BeforeEach
    void openAnImporter() throws CoreException {
        library =
                write("lib.markov", DUPLEX + "<parameters id='mu' name='mu' expression='1/(8 h)' source='Contract'/>");
        open(write("a.markov", """
            <imports location="lib.markov"/>
            <parameters id="own" name="own" expression="2*mu"/>
            <measures id="sum" name="sum" expression="own + lambda"/>
            """));
    }

    @Test
    void aCellLeadsToADeclarationInAnotherFile() {
        editor.reveal(get("own", Parameter.class), Optional.of(Literals.PARAMETER__EXPRESSION));
        NameNavigation.openDeclaration(NameSource.of(sheet(0).table()).declarations());
        editor = (MarkovEditor) page.getActiveEditor();
        assertEquals(library, editor.getAdapter(IFile.class));
        assertEquals(List.of(get("mu", Parameter.class)), sheet(0).selection());
    }

    @Test
    void whileTypingTheCaretChoosesTheName() {
        editor.edit(get("sum", Measure.class), Literals.MEASURE__EXPRESSION);
        field().setSelection(1);
        NameNavigation.openDeclaration(NameSource.of(field()).declarations());
        assertEquals(List.of(get("own", Parameter.class)), sheet(0).selection());
    }

    @Test
    void referencesAreFoundInEveryFileAndLeadToTheirCell() throws CoreException {
        MarkovEditor importer = editor;
        editor.edit(get("sum", Measure.class), Literals.MEASURE__EXPRESSION);
        type("own - lambda");
        open(library);
        editor.reveal(get("lambda", Parameter.class), Optional.empty());
        NameNavigation.findReferences(NameSource.of(sheet(0).table()).declarations());
        Table found = references();
        assertEquals(
                List.of("2*lambda", "lambda", "own - lambda"),
                Stream.of(found.getItems()).map(item -> item.getText(1)).toList());
        found.setSelection(2);
        Event open = new Event();
        open.item = found.getItem(2);
        found.notifyListeners(SWT.DefaultSelection, open);
        assertSame(importer, page.getActiveEditor());
        editor = importer;
        assertEquals(List.of(get("sum", Measure.class)), sheet(0).selection());
        assertEquals(1, sheet(0).column());
    }

    @Test
    void theHoverHasTheValueAndTheSource() {
        editor.reveal(get("own", Parameter.class), Optional.empty());
        settle();
        Rectangle cell = sheet(0).table().getItem(0).getBounds(1);
        for (int type : new int[] {SWT.MouseMove, SWT.MouseHover}) {
            Event pointer = new Event();
            pointer.x = cell.x + cell.width / 2;
            pointer.y = cell.y + cell.height / 2;
            sheet(0).table().notifyListeners(type, pointer);
            settle();
        }
        assertEquals(
                "mu = 1/(8 h)\nValue: 0.125/h\nSource: Contract\nImported from lib.markov",
                sheet(0).table().getToolTipText());
    }

    @Test
    void aFieldOfAFormHasTheSameNamesAndHover() throws CoreException {
        PageBookView properties = (PageBookView) page.showView(IPageLayout.ID_PROP_SHEET);
        page.activate(editor);
        editor.reveal(get("own", Parameter.class), Optional.empty());
        settle();
        Text expression =
                inside(properties.getCurrentPage().getControl(), Text.class).get(1);
        expression.notifyListeners(SWT.MouseEnter, new Event());
        settle();
        expression.notifyListeners(SWT.MouseHover, new Event());
        assertEquals(
                "mu = 1/(8 h)\nValue: 0.125/h\nSource: Contract\nImported from lib.markov",
                expression.getToolTipText());
        NameNavigation.openDeclaration(NameSource.of(expression).declarations());
        assertEquals(library, page.getActiveEditor().getAdapter(IFile.class));
        page.showView(IPageLayout.ID_PROBLEM_VIEW);
    }

    @AfterEach
    void closeTheView() {
        page.hideView(page.findView(ReferencesView.ID));
    }

    private Table references() {
        return inside(page.getWorkbenchWindow().getShell(), Table.class).stream()
                .filter(table -> table.getColumnCount() > 0
                        && table.getColumn(0).getText().equals("Used by"))
                .findFirst()
                .orElseThrow();
    }
}
