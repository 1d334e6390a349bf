package org.phasemark.model.scope;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.phasemark.model.MarkovPackage;

/** The kinds of system: the concrete classes of the metamodel that extend {@code MarkovSystem}. */
public final class SystemKinds {
    /** EMF's registry will not do: outside Eclipse it holds only the packages that somebody has already used. */
    private static final List<EPackage> METAMODEL = List.of(MarkovPackage.eINSTANCE);

    private SystemKinds() {}

    /** Every kind, in the order of the metamodel. */
    public static List<EClass> all() {
        return METAMODEL.stream()
                .flatMap(part -> part.getEClassifiers().stream())
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(type -> !type.isAbstract() && MarkovPackage.Literals.MARKOV_SYSTEM.isSuperTypeOf(type))
                .toList();
    }
}
