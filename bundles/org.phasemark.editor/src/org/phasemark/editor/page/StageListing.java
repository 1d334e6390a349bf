package org.phasemark.editor.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasemark.editor.field.ElementField;
import org.phasemark.editor.field.ElementFields;
import org.phasemark.editor.sheet.ElementListing;
import org.phasemark.editor.sheet.RowAddition;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Model;
import org.phasemark.model.PhasedSystem;
import org.phasemark.model.Sequence;
import org.phasemark.model.edit.ModelCommands;

/** The table of phased systems, each followed by its phases and repetitions. */
final class StageListing {
    private static final RowAddition SYSTEM = RowAddition.of("system", Literals.PHASED_SYSTEM, Literals.MODEL__SYSTEMS);

    private static final RowAddition PHASE = new RowAddition("phase", Literals.PHASE, (edit, model, selected, name) -> {
        Element phase = edit.run(ModelCommands.addPhase(edit.domain(), sequence(model, selected)))
                .orElseThrow();
        if (!name.isBlank()) {
            edit.set(phase, Literals.NAMED_ELEMENT__NAME, name);
        }
        return phase;
    });

    private static final RowAddition REPETITION = new RowAddition(
            "repetition",
            Literals.REPETITION,
            (edit, model, selected, name) -> RowAddition.put(
                    edit, (Element) sequence(model, selected), Literals.SEQUENCE__STAGES, Literals.REPETITION, name));

    private StageListing() {}

    static ElementListing listing() {
        List<ElementField> fields = new ArrayList<>(ElementFields.of(Literals.PHASE));
        fields.add(3, ElementFields.RUNS);
        return new ElementListing(
                fields,
                StageListing::rows,
                model -> rows(model).isEmpty() ? List.of(SYSTEM) : List.of(PHASE, REPETITION, SYSTEM));
    }

    private static List<Element> rows(Element model) {
        List<Element> rows = new ArrayList<>();
        ((Model) model)
                .getSystems().stream().filter(PhasedSystem.class::isInstance).forEach(system -> add(system, rows));
        return rows;
    }

    private static void add(Element element, List<Element> rows) {
        rows.add(element);
        if (element instanceof Sequence sequence) {
            sequence.getStages().forEach(stage -> add(stage, rows));
        }
    }

    /** The sequence that is selected or holds what is; without a selection, that of the last row. */
    private static Sequence sequence(Element model, Optional<Element> selected) {
        List<Element> rows = rows(model);
        Element row = selected.orElse(rows.get(rows.size() - 1));
        return row instanceof Sequence sequence ? sequence : (Sequence) row.eContainer();
    }
}
