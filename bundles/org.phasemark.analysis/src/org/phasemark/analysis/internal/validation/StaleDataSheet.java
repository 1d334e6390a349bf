package org.phasemark.analysis.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.CompiledTerms;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.model.DataSheet;
import org.phasemark.model.Element;
import org.phasemark.model.Model;
import org.phasemark.model.function.FunctionPackage;

/**
 * Checks that a device's data sheet is in its own file or in one that it imports. A reference is left behind when an
 * import is changed to another version of a library, and would go on giving the old rates under the same name.
 */
final class StaleDataSheet {
    private StaleDataSheet() {}

    static Optional<Problem> check(Element device, DataSheet sheet, CompiledTerms terms) {
        List<Model> reached = new ArrayList<>(List.of(terms.scopeOf(device).model()));
        for (int i = 0; i < reached.size() && !reached.contains(sheet.eContainer()); i++) {
            terms.scopeOf(reached.get(i)).imports().stream()
                    .flatMap(link -> link.model().stream())
                    .filter(model -> !reached.contains(model))
                    .forEach(reached::add);
        }
        return reached.contains(sheet.eContainer())
                ? Optional.empty()
                : Optional.of(ProblemLocation.of(device, FunctionPackage.Literals.DEVICE__DATA_SHEET)
                        .problem(
                                Rule.BROKEN_REFERENCE,
                                "it leads to "
                                        + URI.decode(EcoreUtil.getURI(sheet).lastSegment())
                                        + ", which is not a file that this model imports; choose the data sheet again, or"
                                        + " import that file"));
    }
}
