package org.phasemark.analysis.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.CompiledTerms;
import org.phasemark.analysis.internal.language.ExpressionAttributes;
import org.phasemark.analysis.internal.value.ElementNames;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.model.Chain;
import org.phasemark.model.Counter;
import org.phasemark.model.DataSheet;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MatrixEntry;
import org.phasemark.model.Model;
import org.phasemark.model.NamedElement;
import org.phasemark.model.State;
import org.phasemark.model.expression.Names;
import org.phasemark.model.function.FunctionPackage;
import org.phasemark.model.resource.MarkovResource;
import org.phasemark.model.scope.Chains;
import org.phasemark.model.tree.FaultTree;
import org.phasemark.model.tree.TreePackage;

/**
 * Checks that each reference of an element is set and leads somewhere: to the system or parameter that its name means,
 * or to a part of the right chain.
 */
final class ReferenceRules {
    private static final Set<EReference> OPTIONAL = Set.of(
            Literals.CHAIN__BASE,
            FunctionPackage.Literals.DEVICE__DATA_SHEET,
            TreePackage.Literals.FAULT_TREE__TOP,
            TreePackage.Literals.BASIC_EVENT__COMMON_CAUSE);

    private ReferenceRules() {}

    static Stream<Problem> check(Element element, CompiledTerms terms) {
        List<Problem> problems = new ArrayList<>();
        for (EReference reference : element.eClass().getEAllReferences()) {
            if (!reference.isContainment()) {
                check(element, reference, (EObject) element.eGet(reference), terms)
                        .or(() -> unwrittenId(element, reference))
                        .ifPresent(problems::add);
            }
        }
        return problems.stream();
    }

    private static Optional<Problem> unwrittenId(Element element, EReference reference) {
        if (!(element.eResource() instanceof MarkovResource own) || own.isPortable(element, reference)) {
            return Optional.empty();
        }
        Element target = (Element) element.eGet(reference);
        MarkovResource file = (MarkovResource) target.eResource();
        String name = URI.decode(file.getURI().lastSegment());
        String finding = file.lacksWrittenId(target)
                ? "the " + ElementNames.of(target) + " has no id in the text of " + name
                        + ", so other EMF tools cannot follow a reference to its id; give it id=\"" + target.getId()
                        + "\" there, or edit and save that file"
                : "other EMF tools cannot follow it as it is written; let it end in " + name + "#" + target.getId()
                        + ", or edit and save this file";
        return Optional.of(ProblemLocation.of(element, reference).problem(Rule.UNWRITTEN_ID, finding));
    }

    private static Optional<Problem> check(Element element, EReference reference, EObject target, CompiledTerms terms) {
        if (target == null) {
            return OPTIONAL.contains(reference)
                    ? Optional.empty()
                    : Optional.of(ProblemLocation.of(element, reference)
                            .problem(Rule.MISSING_VALUE, "it is not set; choose one"));
        }
        if (target.eIsProxy()
                || ExpressionAttributes.around(target, Model.class).isEmpty()) {
            URI uri = EcoreUtil.getURI(target);
            String where =
                    uri.lastSegment() == null ? "" : " as " + uri.fragment() + " in " + URI.decode(uri.lastSegment());
            return Optional.of(ProblemLocation.of(element, reference)
                    .problem(
                            Rule.BROKEN_REFERENCE,
                            "it cannot be found" + where + "; correct that file, or choose another element"));
        }
        if (target instanceof DataSheet sheet) {
            return StaleDataSheet.check(element, sheet, terms);
        }
        if (target.eContainer() instanceof Model) {
            return new StaleReference(element, reference, (NamedElement) target, terms).problem();
        }
        if (target.eContainer() instanceof FaultTree owner && !EcoreUtil.isAncestor(owner, element)) {
            return Optional.of(
                    ProblemLocation.of(element, reference)
                            .problem(
                                    Rule.BROKEN_REFERENCE,
                                    "the " + ElementNames.of((Element) target)
                                            + " belongs to another tree; add an event whose system is that tree or one of its gates"));
        }
        return ExpressionAttributes.fragmentOf(element)
                .filter(chain -> isForeign(element, reference, target, chain))
                .map(chain -> ProblemLocation.of(element, reference)
                        .problem(
                                Rule.BROKEN_REFERENCE,
                                "the " + ElementNames.of((Element) target) + " is not part of "
                                        + ElementNames.name(chain) + "; choose one that is"));
    }

    /** A matrix goes by names, and what it leads to is checked against the next phase as it is unfolded. */
    private static boolean isForeign(Element element, EReference reference, EObject target, Chain chain) {
        if (!(target instanceof State || target instanceof Counter)
                || Chains.lineage(chain).contains(target.eContainer())) {
            return false;
        }
        if (ExpressionAttributes.around(element, MatrixEntry.class).isEmpty()) {
            return true;
        }
        String name = Names.normalize(((NamedElement) target).getName());
        return reference == Literals.MOVE__SOURCE
                && Chains.states(chain).stream()
                        .noneMatch(state -> Names.normalize(state.getName()).equals(name));
    }
}
