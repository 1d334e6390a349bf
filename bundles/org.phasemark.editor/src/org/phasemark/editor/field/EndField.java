package org.phasemark.editor.field;

import java.util.List;
import org.eclipse.emf.ecore.EReference;
import org.phasemark.editor.document.ModelEdit;
import org.phasemark.model.Chain;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovFactory;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Phase;
import org.phasemark.model.State;
import org.phasemark.model.edit.MatrixGrid;
import org.phasemark.model.scope.Chains;

/** The source or the target of a transition or matrix entry. */
final class EndField extends ReferenceField {
    EndField(String title, EReference end, String help) {
        super(title, end, "state", element -> byName(states(element, end)), help);
    }

    /**
     * A pasted table of transitions brings its states with it. A typed name does not: a slip of the finger would make
     * a harmless state out of a hazard.
     */
    @Override
    public void paste(ModelEdit edit, Element element, String text) {
        if (element.eContainer() instanceof Chain chain && !text.isBlank()) {
            State state = edit.state(chain, text).orElseGet(() -> {
                edit.remark("New states were added as operational: give each its kind.");
                return edit.add(chain, Literals.CHAIN__STATES, MarkovFactory.eINSTANCE.createState(), text);
            });
            edit.set(element, feature(), state);
        } else {
            set(edit, element, text);
        }
    }

    private static List<State> states(Element move, EReference end) {
        if (move.eContainer() instanceof Chain chain) {
            return Chains.states(chain);
        }
        MatrixGrid grid = MatrixGrid.of((Phase) move.eContainer().eContainer());
        return end == Literals.MOVE__SOURCE ? grid.rows() : grid.columns();
    }
}
