package org.phasemark.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceDescriptor;
import org.junit.jupiter.api.Test;
import org.phasemark.design.sirius.RepresentationKind;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.document.OpenModels;
import org.phasemark.model.MarkovPackage.Literals;

/** The Project Explorer's Rename, while diagrams are open and have unsaved edits. */
class ReorganisingDiagramsTest extends SiriusFixture {
    @Test
    void aDiagramFollowsARenameAndItsUndo() throws Exception {
        IFile plant = model("plant.markov");
        IFile site = model("site.markov");
        DiagramDriver pump = new DiagramDriver(open(plant, RepresentationKind.CHAIN, "Pump"));
        pump.type(pump.view("State", "Hidden"), "Latent");
        rename(plant, "works.markov");
        new DiagramDriver(page().getActiveEditor()).view("State", "Latent");
        assertTrue(read(site).contains("works.markov"));
        assertFalse(project.getFile("plant.aird").exists()
                || read(project.getFile("works.markov")).contains("Latent"));

        RefactoringCore.getUndoManager().performUndo(null, null);
        settle();
        new DiagramDriver(page().getActiveEditor()).view("State", "Latent");
        page().saveAllEditors(false);
        settle();
        assertTrue(read(plant).contains("Latent"));
        assertFalse(read(site).contains("works")
                || read(project.getFile("plant.aird")).contains("works.markov"));
    }

    @Test
    void theDiagramOfAnImporterKeepsItsEdits() throws Exception {
        IFile plant = model("plant.markov");
        IFile site = model("site.markov");
        open(site, RepresentationKind.HIERARCHY, "model");
        ModelDocument open = OpenModels.of(site).orElseThrow();
        open.edit("Set", edit -> edit.set(open.model().orElseThrow(), Literals.ELEMENT__DESCRIPTION, "Reviewed"));
        rename(plant, "works.markov");
        assertFalse(read(site).contains("Reviewed"));
        assertFalse(new DiagramDriver(page().getActiveEditor()).views("System").isEmpty());
        page().saveAllEditors(false);
        settle();
        assertTrue(read(site).contains("Reviewed"));
        assertFalse(read(site).contains("plant.markov")
                || read(project.getFile("site.aird")).contains("plant.markov"));
        assertEquals(List.of(), markers(site));
    }

    private static void rename(IFile file, String name) throws CoreException {
        RenameResourceDescriptor rename =
                (RenameResourceDescriptor) RefactoringCore.getRefactoringContribution(RenameResourceDescriptor.ID)
                        .createDescriptor();
        rename.setResourcePath(file.getFullPath());
        rename.setNewName(name);
        rename.setUpdateReferences(true);
        ResourcesPlugin.getWorkspace()
                .run(
                        new PerformRefactoringOperation(
                                rename.createRefactoring(new RefactoringStatus()),
                                CheckConditionsOperation.ALL_CONDITIONS),
                        null);
        settle();
    }
}
