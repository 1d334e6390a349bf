package org.phasemark.ui.internal.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasemark.report.input.DocumentBlock;
import org.phasemark.report.input.DocumentBlock.Field;
import org.phasemark.ui.internal.WidgetDriver;
import org.phasemark.ui.internal.WorkbenchFixture;

class ProjectReportTest extends WorkbenchFixture {
    private static final String MET =
            "<requirements xsi:type=\"markov:LimitRequirement\" name=\"R\" measure=\"1\" limit=\"2\"/>";

    @Test
    void aProjectIsReportedWithItsBrokenFile(@TempDir Path folder) throws Exception {
        IFile good = file("good.markov", model(MET));
        IFile cut = file("cut.markov", model(MET).substring(0, 60));
        IDE.openEditor(page, good);
        assertEquals(List.of(good), ReportHandler.models(StructuredSelection.EMPTY, page));
        assertEquals(List.of(cut, good), ReportHandler.models(new StructuredSelection(List.of(good, cut)), page));
        List<IFile> all = ReportHandler.models(new StructuredSelection(List.of(good, good.getProject())), page);
        assertEquals(List.of(cut, good), all);
        String html = Files.readString(ReportHandler.write(all, DocumentBlock.EMPTY, folder.resolve("r.html"))
                .run(new NullProgressMonitor()));
        assertTrue(html.contains("Not passed: 1 of 2 files") && html.contains(">cut.markov<"), html);
    }

    @Test
    void theDocumentBlockIsRememberedInTheProject() throws Exception {
        IFile model = file("a.markov", model(MET));
        IProject project = model.getProject();
        SavedDocumentBlock saved = new SavedDocumentBlock(project);
        assertEquals(project.getName(), saved.read().get(Field.PROJECT));
        ReportDialog dialog = new ReportDialog(page.getWorkbenchWindow().getShell(), List.of(model), saved.read());
        WidgetDriver.inDialog(dialog::open, shell -> {
            WidgetDriver.enter(shell, "Revision:", "B");
            WidgetDriver.enter(shell, "Author:", "Åsa <QA>");
            WidgetDriver.click(shell, "OK");
        });
        saved.write(dialog.block()).run(new NullProgressMonitor());
        assertTrue(project.getFile(".settings/org.phasemark.report.prefs")
                .readString()
                .contains("revision=B"));
        project.close(null);
        project.open(null);
        assertEquals("Åsa <QA>", new SavedDocumentBlock(project).read().get(Field.AUTHOR));
    }
}
