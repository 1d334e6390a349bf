package org.phasemark.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Model;

class ElementUseTest {
    private OpenModels models;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        models = new OpenModels(folder);
    }

    @Test
    void deletingAParameterNamesItsUsesAndWhatItHides() {
        assertEquals(Optional.of("""
                The parameter lambda hides lambda = 1e-5/h (lib.markov). Once it is deleted, its name means that one.
                The parameter lambda is used by:
                • the expression of the measure outside

                Delete it all the same?"""), DeletionQuestion.of(List.of(get("own"))));
        assertEquals(Optional.of("""
                The parameter k is used by:
                • the initial value of the counter k in S
                • the duration of the phase Run in P
                • the expression of the measure inside

                Delete it all the same?"""), DeletionQuestion.of(List.of(get("k"))));
    }

    @Test
    void whatIsUnusedOrGoesWithItsUsesNeedsNoQuestion() {
        assertEquals(Optional.empty(), DeletionQuestion.of(List.of(get("inside"))));
        assertEquals(Optional.empty(), DeletionQuestion.of(List.of(get("More"), get("outside"))));
    }

    @Test
    void aNameLeadsToItsDeclaration() {
        String text = "lambda + lib.lambda";
        assertEquals(List.of(get("own")), declarations(text, 3));
        assertEquals(List.of(((Model) get("own").eContainer()).getImports().get(1)), declarations(text, 10));
        assertEquals(List.of(get("lambda")), declarations(text, text.length()));
        assertEquals(List.of(), declarations(text, 7));
    }

    @Test
    void theGuardRefusesWhatReachesAnotherFile() {
        FileGuard guard = FileGuard.of(get("own").eResource());
        Optional<String> refusal =
                Optional.of("That would change the imported file lib.markov: open that file and edit it there.");
        assertEquals(refusal, guard.refusal(ModelCommands.delete(models.domain, List.of(get("S")))));
        assertEquals(Optional.empty(), guard.refusal(ModelCommands.delete(models.domain, List.of(get("More")))));
        List<Notification> changes = new ArrayList<>();
        get("k").eAdapters().add(new AdapterImpl() {
            @Override
            public void notifyChanged(Notification change) {
                changes.add(change);
            }
        });
        get("k").setDescription("changed");
        assertEquals(refusal, guard.refusal(changes));
    }

    private List<Element> declarations(String text, int offset) {
        return ElementUse.declarationsAt(get("outside"), Literals.MEASURE__EXPRESSION, text, offset);
    }

    private Element get(String id) {
        return models.get(id, Element.class);
    }
}
