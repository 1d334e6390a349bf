package org.phasemark.ui.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.phasemark.editor.MarkovEditor;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Measure;
import org.phasemark.model.Transition;

class RenameTest extends EditorFixture {
    private static final String USER = """
        <imports location="lib.markov"/>
        <measures id="m" name="m" expression="lambda * probability(Duplex.One, 1 y)"/>
        """;

    @Test
    void savingCarriesARenameIntoClosedFilesAndUndoBack() throws CoreException {
        IFile user = write("user.markov", USER);
        IFile indirect = write(
                "top.markov", "<imports location='user.markov' alias='u'/><measures name='n' expression='u.lambda'/>");
        IFile stranger = write("other.markov", DUPLEX);
        String untouched = read(stranger);
        open(write("lib.markov", DUPLEX));
        rename("lambda", "λ");
        rename("one", "One left");
        assertEquals("2*λ", get("first", Transition.class).getRate());
        assertTrue(read(user).contains("lambda *"), "other files follow what is saved");
        save();
        assertTrue(read(user).contains("\"λ * probability(Duplex.'One left', 1 y)\""), read(user));
        assertTrue(read(indirect).contains("\"u.λ\""));
        assertEquals(untouched, read(stranger));

        run(ActionFactory.UNDO);
        save();
        assertTrue(read(user).contains("\"λ * probability(Duplex.One, 1 y)\""));
    }

    @Test
    void anImporterKeepsItsUnsavedEdits() throws CoreException {
        IFile lib = write("lib.markov", DUPLEX);
        IFile user = write("user.markov", USER);
        MarkovEditor importer = open(user);
        turnTo("Measures");
        addRow(sheet(0), "unsaved", "3*lambda");
        open(lib);
        rename("lambda", "rate");
        save();
        assertTrue(read(user).contains("rate * probability"));
        assertFalse(read(user).contains("unsaved"));

        assertSame(importer, open(user));
        assertTrue(importer.isDirty());
        assertEquals(List.of("unsaved", "3*rate", "3e-6"), row(sheet(0), 1).subList(0, 3));
        save();
        assertTrue(read(user).contains("rate * probability") && read(user).contains("3*rate"));
    }

    @Test
    void anOpenImporterWithoutEditsFollowsASwap() throws CoreException {
        IFile lib = write("lib.markov", DUPLEX);
        MarkovEditor importer = open(write("user.markov", USER.replace("lambda *", "probability(Duplex.Ok, 1 y) -")));
        open(lib);
        rename("ok", "Spare");
        rename("one", "Ok");
        rename("ok", "One");
        save();
        editor = importer;
        assertEquals(
                "probability(Duplex.One, 1 y) - probability(Duplex.Ok, 1 y)",
                get("m", Measure.class).getExpression());
        assertFalse(importer.isDirty());
    }

    @Test
    void aNameThatAnImporterWouldMisreadIsNotSavedUnasked() throws CoreException {
        IFile user = write("user.markov", USER + "<parameters name='rate' expression='1'/>");
        IFile lib = write("lib.markov", DUPLEX);
        List<String> before = List.of(read(lib), read(user));
        open(lib);
        rename("lambda", "rate");
        CompletableFuture<String> question = answer("Cancel");
        save();
        assertTrue(question.getNow("").contains("lambda * probability"), question.getNow(""));
        assertEquals(before, List.of(read(lib), read(user)));
        assertTrue(editor.isDirty());

        answer("Save Only This File");
        save();
        assertTrue(read(lib).contains("2*rate"));
        assertEquals(before.get(1), read(user));
    }

    private void rename(String id, String name) {
        editor.reveal(get(id, Element.class), Optional.of(Literals.NAMED_ELEMENT__NAME));
        sheet(shown(Table.class).size() - 1).edit();
        type(name);
    }
}
