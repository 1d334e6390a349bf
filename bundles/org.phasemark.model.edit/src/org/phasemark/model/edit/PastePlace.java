package org.phasemark.model.edit;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.CommandParameter;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.phasemark.model.ConnectionMatrix;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovFactory;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MatrixEntry;
import org.phasemark.model.Phase;

/** Where a pasted element goes: into a feature of an owner, after a sibling or else at the end. */
record PastePlace(Element owner, EReference feature, Optional<Element> after) {
    /** Inside the target if it can hold the type, else in the nearest element around it that can. */
    static Optional<PastePlace> near(Element target, EClass type) {
        Element inner = null;
        for (Element owner = target; owner != null; owner = (Element) owner.eContainer()) {
            if (owner instanceof Phase phase && type == Literals.MATRIX_ENTRY) {
                return Optional.of(new PastePlace(
                        phase.getMatrix() == null ? phase : phase.getMatrix(),
                        Literals.CONNECTION_MATRIX__ENTRIES,
                        Optional.empty()));
            }
            for (EReference feature : owner.eClass().getEAllContainments()) {
                if (feature.getEReferenceType().isSuperTypeOf(type)) {
                    return Optional.of(new PastePlace(
                            owner,
                            feature,
                            Optional.ofNullable(inner).filter(sibling -> sibling.eContainmentFeature() == feature)));
                }
            }
            inner = owner;
        }
        return Optional.empty();
    }

    boolean isOccupied() {
        return !feature.isMany() && owner.eIsSet(feature);
    }

    Command add(EditingDomain domain, List<Element> elements) {
        if (owner instanceof Phase && feature == Literals.CONNECTION_MATRIX__ENTRIES) {
            ConnectionMatrix matrix = MarkovFactory.eINSTANCE.createConnectionMatrix();
            elements.forEach(entry -> matrix.getEntries().add((MatrixEntry) entry));
            return new SetCommand(domain, owner, Literals.PHASE__MATRIX, matrix);
        }
        if (!feature.isMany()) {
            return new SetCommand(domain, owner, feature, elements.get(0));
        }
        int index = after.map(sibling -> ((List<?>) owner.eGet(feature)).indexOf(sibling) + 1)
                .orElse(CommandParameter.NO_INDEX);
        return new AddCommand(domain, owner, feature, elements, index);
    }
}
