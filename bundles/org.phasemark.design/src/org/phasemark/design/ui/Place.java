package org.phasemark.design.ui;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.design.live.Texts;
import org.phasemark.design.sirius.Kind;
import org.phasemark.model.Chain;
import org.phasemark.model.ConnectionMatrix;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Model;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Parameter;
import org.phasemark.model.Phase;
import org.phasemark.model.PhasedSystem;
import org.phasemark.report.diagram.Diagram;

/** A representation of one element, whether or not it exists yet. */
public record Place(Kind kind, Element subject) {
    /** The diagram of a file's only system; else its hierarchy. */
    public static Place of(Model model) {
        return model.getSystems().size() == 1 ? inside(model.getSystems().get(0)) : new Place(Kind.HIERARCHY, model);
    }

    /** The diagram of a system. A group, and a chain that is not drawn or is too large, are seen in the hierarchy. */
    public static Place inside(MarkovSystem system) {
        if (system instanceof Chain chain
                && chain.getExternal() == null
                && !Diagram.ofChain(chain).isTooLarge()) {
            return new Place(Kind.CHAIN, chain);
        }
        return system instanceof PhasedSystem
                ? new Place(Kind.PHASES, system)
                : new Place(Kind.HIERARCHY, (Model) system.eContainer());
    }

    /** Where an element is best seen. */
    public static Place showing(Element element) {
        Model model = (Model) EcoreUtil.getRootContainer(element);
        for (EObject owner = element; owner != model; owner = owner.eContainer()) {
            if (owner instanceof ConnectionMatrix) {
                return new Place(Kind.MATRIX, (Phase) owner.eContainer());
            } else if (owner instanceof MarkovSystem system) {
                return inside(system);
            } else if (owner instanceof Parameter) {
                return new Place(Kind.PARAMETERS, model);
            }
        }
        return of(model).kind() == Kind.CHAIN ? of(model) : new Place(Kind.HIERARCHY, model);
    }

    String title() {
        if (subject instanceof Model) {
            return kind.title(
                    URI.decode(subject.eResource().getURI().trimFileExtension().lastSegment()));
        }
        // Phases of different systems often have the same name.
        String path = "";
        for (EObject owner = subject; !(owner instanceof Model); owner = owner.eContainer()) {
            path = Texts.orMissing(((NamedElement) owner).getName()) + (path.isEmpty() ? "" : "." + path);
        }
        return kind.title(path);
    }
}
