package org.phasemark.ui.internal.exchange;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.document.OpenModels;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.report.input.DocumentBlock;
import org.phasemark.ui.internal.SavedModels;
import org.phasemark.ui.internal.WidgetDriver;
import org.phasemark.ui.internal.WorkbenchFixture;

class ReportOfEditsTest extends WorkbenchFixture {
    @Test
    void aReportAfterDontSaveNamesTheFilesWithEdits(@TempDir Path folder) throws Exception {
        IFile library = file("lib.markov", model("<parameters name=\"a\" expression=\"1\"/>"));
        IFile user = file("user.markov", model("<imports location=\"lib.markov\"/>"));
        IDE.openEditor(page, library, "org.phasemark.ui.editor");
        ModelDocument open = OpenModels.of(library).orElseThrow();
        open.edit(
                "Set",
                edit -> edit.set(
                        open.model().orElseThrow().getParameters().get(0), Literals.PARAMETER__EXPRESSION, "2"));
        WidgetDriver.answering("Don't Save", () -> assertTrue(SavedModels.offerToSave()));
        assertTrue(open.hasUnsavedEdits());
        assertTrue(report(library, folder).contains("There are unsaved edits to lib.markov."));
        assertTrue(report(user, folder).contains("There are unsaved edits to lib.markov."));
        WidgetDriver.answering("Save", () -> assertTrue(SavedModels.offerToSave()));
        assertFalse(report(user, folder).contains("unsaved"));
    }

    private static String report(IFile model, Path folder) throws Exception {
        return Files.readString(ReportHandler.write(List.of(model), DocumentBlock.EMPTY, folder.resolve("report.html"))
                .run(new NullProgressMonitor()));
    }
}
