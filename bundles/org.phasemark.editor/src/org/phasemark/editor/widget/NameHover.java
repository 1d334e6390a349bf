package org.phasemark.editor.widget;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.phasemark.analysis.Figures;
import org.phasemark.editor.document.LiveResults;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Measure;
import org.phasemark.model.Parameter;

/** The tool tip on names: what each is, its value, its source and the file that declares it. */
public final class NameHover {
    private static final int MOST_NAMES = 6;
    private static final int DIGITS = 6;

    private NameHover() {}

    /** A value that is not computed yet is asked for, and is in the next tip. One that is out of date is left out. */
    public static String text(ModelDocument model, List<Element> declarations) {
        return declarations.stream()
                        .limit(MOST_NAMES)
                        .map(element -> describe(model, element))
                        .collect(Collectors.joining("\n\n"))
                + (declarations.size() > MOST_NAMES ? "\n\n… and " + (declarations.size() - MOST_NAMES) + " more" : "");
    }

    /** The name of the file that declares an element, unless that is the model's own. */
    public static Optional<String> importedFrom(ModelDocument model, Element element) {
        return element.eResource() == null || model.owns(element)
                ? Optional.empty()
                : Optional.of(URI.decode(element.eResource().getURI().lastSegment()));
    }

    static void install(Text text, ModelDocument model, Supplier<List<Element>> declarations) {
        Listener update =
                event -> text.setToolTipText(text(model, declarations.get()).replace("&", "&&"));
        text.addListener(SWT.MouseEnter, update);
        text.addListener(SWT.MouseHover, update);
    }

    private static String describe(ModelDocument model, Element element) {
        List<String> lines = new ArrayList<>(List.of(model.items().getText(element)));
        if (element instanceof Parameter parameter) {
            value(model, element, Literals.PARAMETER__EXPRESSION, "").ifPresent(lines::add);
            lines.add(parameter.getSource() == null ? "No source is given." : "Source: " + parameter.getSource());
        } else if (element instanceof Measure measure) {
            value(model, element, Literals.MEASURE__EXPRESSION, Objects.toString(measure.getUnit(), ""))
                    .ifPresent(lines::add);
        }
        Optional.ofNullable(element.getDescription())
                .flatMap(description -> description.lines().findFirst())
                .ifPresent(lines::add);
        importedFrom(model, element).ifPresent(file -> lines.add("Imported from " + file));
        return String.join("\n", lines);
    }

    private static Optional<String> value(ModelDocument model, Element element, EAttribute attribute, String unit) {
        return model.findings()
                .value(element, attribute)
                .filter(LiveResults.Reading::current)
                .map(LiveResults.Reading::evaluation)
                .map(value -> "Value: "
                        + Figures.value(
                                value.quantity().value(), DIGITS, value.unit().isEmpty() ? unit : value.unit()));
    }
}
