package org.phasemark.sirius;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.ui.viewer.IViewerProvider;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.sirius.table.business.api.helper.TableToolHelper;
import org.eclipse.sirius.table.metamodel.table.DCell;
import org.eclipse.sirius.table.metamodel.table.DColumn;
import org.eclipse.sirius.table.metamodel.table.DLine;
import org.eclipse.sirius.table.metamodel.table.DTable;
import org.eclipse.sirius.table.metamodel.table.DTargetColumn;
import org.eclipse.sirius.table.metamodel.table.LineContainer;
import org.eclipse.sirius.table.metamodel.table.description.CreateCellTool;
import org.eclipse.sirius.table.metamodel.table.description.CreateLineTool;
import org.eclipse.sirius.table.metamodel.table.description.DeleteTool;
import org.eclipse.sirius.table.metamodel.table.description.ElementColumnMapping;
import org.eclipse.sirius.table.tools.api.command.ITableCommandFactory;
import org.eclipse.sirius.table.tools.api.command.TableCommandFactoryService;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;

/** An open table, worked with the commands that its cells and menus run. */
final class TableDriver extends RepresentationDriver {
    TableDriver(IEditorPart part) {
        super(part);
    }

    /** The text on the screen: the headings and then each row, with a bar between cells. */
    List<String> screen() {
        Tree tree = ((TreeViewer) ((IViewerProvider) part).getViewer()).getTree();
        Stream<Stream<String>> rows = Arrays.stream(tree.getItems())
                .map(item -> IntStream.range(0, tree.getColumnCount()).mapToObj(item::getText));
        return Stream.concat(Stream.of(Arrays.stream(tree.getColumns()).map(column -> column.getText())), rows)
                .map(row -> row.map(cell -> cell.replaceAll("^\\h+$", "")).collect(Collectors.joining("|")))
                .toList();
    }

    DLine line(int row) {
        return ((DTable) representation()).getLines().get(row);
    }

    void type(int row, String heading, String text) {
        DCell cell = cell(row, heading);
        EObject tool = cell == null
                ? tool(CreateCellTool.class, "Fill")
                : cell.getUpdater().getDirectEdit();
        edit(tool, typing(row, heading, text));
    }

    Runnable typing(int row, String heading, String text) {
        DCell cell = cell(row, heading);
        return running(
                cell == null
                        ? commands().buildCreateCellFromTool(line(row), (DTargetColumn) column(heading), text)
                        : commands().buildSetCellValueFromTool(cell, text));
    }

    /** Runs a tool of the menu on a line or on the table. */
    void choose(String label, DSemanticDecorator where) {
        CreateLineTool tool = tool(CreateLineTool.class, label);
        edit(tool, running(commands().buildCreateLineCommandFromTool((LineContainer) where, tool)));
    }

    /** For a parameter that is in use, so that the user is asked. */
    void deleteAnyway(int row) {
        edit(
                line(row).getOriginMapping().getDelete(),
                () -> SiriusFixture.answering("Delete", running(commands().buildDeleteTableElement(line(row)))));
    }

    void assertAxesAreUndeletable() {
        DeleteTool ofLine = line(0).getOriginMapping().getDelete();
        use(ofLine, () -> assertFalse(TableToolHelper.isAxisToolEnable(ofLine, line(0))));
        for (DColumn column : ((DTable) representation()).getColumns()) {
            DeleteTool tool = ((ElementColumnMapping) column.getOriginMapping()).getDelete();
            use(tool, () -> assertFalse(TableToolHelper.isAxisToolEnable(tool, column)));
        }
    }

    /** Clicks a cell and presses keys. The first goes to the table, and the others to the cell that it opens. */
    void press(int row, int column, String keys) {
        Tree tree = ((TreeViewer) ((IViewerProvider) part).getViewer()).getTree();
        tree.showColumn(tree.getColumn(column));
        Event click = new Event();
        click.x = tree.getItem(row).getBounds(column).x + 3;
        click.y = tree.getItem(row).getBounds(column).y + 3;
        click.button = 1;
        click.count = 1;
        tree.setSelection(tree.getItem(row));
        tree.notifyListeners(SWT.MouseDown, click);
        for (char letter : keys.toCharArray()) {
            Event key = new Event();
            key.character = letter;
            key.keyCode = letter;
            Control field = SiriusFixture.controls(tree)
                    .filter(control -> control instanceof Text && control.getVisible())
                    .findFirst()
                    .orElse(tree);
            if (field instanceof Text text && letter != SWT.CR) {
                text.insert(String.valueOf(letter));
                text.setSelection(text.getCharCount());
            } else {
                field.notifyListeners(letter == SWT.CR ? SWT.DefaultSelection : SWT.KeyDown, key);
            }
            SiriusFixture.settle();
        }
    }

    /** Null if it is empty. */
    private DCell cell(int row, String heading) {
        return line(row).getCells().stream()
                .filter(cell -> cell.getColumn() == column(heading))
                .findFirst()
                .orElse(null);
    }

    private DColumn column(String heading) {
        return ((DTable) representation())
                .getColumns().stream()
                        .filter(column -> column.getLabel().equals(heading))
                        .findFirst()
                        .orElseThrow();
    }

    private ITableCommandFactory commands() {
        ITableCommandFactory commands = TableCommandFactoryService.getInstance()
                .getNewProvider()
                .getCommandFactory(session.getTransactionalEditingDomain());
        commands.setModelAccessor(session.getModelAccessor());
        return commands;
    }
}
