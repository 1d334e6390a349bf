package org.phasemark.ui.internal.editor.field;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.phasemark.analysis.Judgement;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Requirement;
import org.phasemark.ui.internal.editor.document.OpenModel;
import org.phasemark.ui.internal.editor.widget.Cell;

/** A result that belongs to an element. */
final class ComputedField extends Field {
    private final BiFunction<OpenModel, Element, Cell> result;

    ComputedField(String title, EStructuralFeature feature, BiFunction<OpenModel, Element, Cell> result, String help) {
        super(title, feature, help);
        this.result = result;
    }

    /** The value of the expression in an attribute. */
    static Field value(String title, EAttribute attribute, String unit, String help) {
        return new ComputedField(
                title,
                attribute,
                (model, element) -> model.findings()
                        .value(element, attribute)
                        .map(reading ->
                                Readings.cell(reading.evaluation(), unit).withFaint(!reading.current()))
                        .orElse(Cell.EMPTY),
                help);
    }

    /** Something of the verdict on a requirement. */
    static Field judged(String title, Function<Judgement, Cell> part, String help) {
        return new ComputedField(
                title,
                Literals.ELEMENT__ID,
                (model, element) -> model.findings()
                        .judgement((Requirement) element)
                        .map(part)
                        .orElse(Cell.faint("…")),
                help);
    }

    @Override
    public boolean isComputed() {
        return true;
    }

    @Override
    public String text(Element element) {
        return "";
    }

    @Override
    public Cell cell(OpenModel model, Element element) {
        return result.apply(model, element);
    }
}
