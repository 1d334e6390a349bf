package org.phasemark.ui.internal.editor.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Model;
import org.phasemark.model.PhasedSystem;
import org.phasemark.model.Sequence;
import org.phasemark.model.edit.ModelCommands;
import org.phasemark.ui.internal.editor.field.Field;
import org.phasemark.ui.internal.editor.field.Fields;
import org.phasemark.ui.internal.editor.sheet.Addition;
import org.phasemark.ui.internal.editor.sheet.Listing;

/** The table of phased systems, each followed by its phases and repetitions. */
final class Stages {
    private static final Addition SYSTEM = Addition.of("system", Literals.PHASED_SYSTEM, Literals.MODEL__SYSTEMS);

    private static final Addition PHASE = new Addition("phase", Literals.PHASE, (edit, model, selected, name) -> {
        Element phase = edit.run(ModelCommands.addPhase(edit.domain(), sequence(model, selected)))
                .orElseThrow();
        if (!name.isBlank()) {
            edit.set(phase, Literals.NAMED_ELEMENT__NAME, name);
        }
        return phase;
    });

    private static final Addition REPETITION = new Addition(
            "repetition",
            Literals.REPETITION,
            (edit, model, selected, name) -> Addition.put(
                    edit, (Element) sequence(model, selected), Literals.SEQUENCE__STAGES, Literals.REPETITION, name));

    private Stages() {}

    static Listing listing() {
        List<Field> fields = new ArrayList<>(Fields.of(Literals.PHASE));
        fields.add(3, Fields.RUNS);
        return new Listing(
                fields,
                Stages::rows,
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
