package org.phasemark.model.edit;

import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.phasemark.model.Import;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.Model;
import org.phasemark.model.NamedElement;
import org.phasemark.model.expression.Names;
import org.phasemark.model.resource.ModelFiles;

/** Changes the location of an import, and leads the references into the old file to the new one. */
final class ImportRedirection {
    private final URI file;
    private final Optional<Model> model;

    private ImportRedirection(ResourceSet resources, URI file) {
        this.file = file;
        // A missing file gets no resource, which would stay failed after the file has been created.
        model = resources.getURIConverter().exists(file, null)
                ? ModelFiles.load(resources, file).model()
                : Optional.empty();
    }

    /** The references stay if another import still leads to the old file. */
    static Command command(EditingDomain domain, Import element, String location) {
        CompoundCommand all = new CompoundCommand(0, "Change Import");
        all.append(new SetCommand(domain, element, MarkovPackage.Literals.IMPORT__LOCATION, location));
        Resource importer = element.eResource();
        Optional<URI> from = locate(importer, element.getLocation());
        Optional<URI> to = locate(importer, location);
        if (from.isPresent() && to.isPresent() && !from.equals(to) && !isImportedTwice(element, from)) {
            ImportRedirection redirection = new ImportRedirection(domain.getResourceSet(), to.get());
            importer.getAllContents().forEachRemaining(owner -> {
                for (EReference reference : owner.eClass().getEAllReferences()) {
                    if (owner.eGet(reference) instanceof EObject target
                            && EcoreUtil.getURI(target).trimFragment().equals(from.get())) {
                        redirection
                                .counterpart(target)
                                .ifPresent(other -> all.append(new SetCommand(domain, owner, reference, other)));
                    }
                }
            });
        }
        return all.unwrap();
    }

    private static boolean isImportedTwice(Import element, Optional<URI> file) {
        return element.eContainer().eContents().stream()
                .anyMatch(sibling -> sibling != element
                        && sibling instanceof Import other
                        && locate(other.eResource(), other.getLocation()).equals(file));
    }

    private static Optional<URI> locate(Resource importer, String location) {
        return importer == null || location == null
                ? Optional.empty()
                : ModelFiles.locate(importer.getURI(), location)
                        .filter(file -> ModelFiles.EXTENSION.equals(file.fileExtension()))
                        .filter(file -> !file.equals(importer.getURI()));
    }

    /**
     * The element of the same name, as expressions will find it, else that of the same id. While the new file does not
     * load, the reference keeps its id, and so follows once a mistyped location has been corrected.
     */
    private Optional<EObject> counterpart(EObject target) {
        String id = EcoreUtil.getURI(target).fragment();
        if (model.isEmpty()) {
            InternalEObject proxy = (InternalEObject) EcoreUtil.create(target.eClass());
            proxy.eSetProxyURI(file.appendFragment(id));
            return Optional.of(proxy);
        }
        return namesake(target)
                .or(() -> Optional.ofNullable(model.get().eResource().getEObject(id))
                        .filter(other -> isSameSort(target, other)));
    }

    private Optional<EObject> namesake(EObject target) {
        if (target instanceof Model) {
            return model.map(EObject.class::cast);
        }
        if (target.eContainer() == null || !(target instanceof NamedElement named)) {
            return Optional.empty();
        }
        return namesake(target.eContainer()).stream()
                .flatMap(owner -> owner.eContents().stream())
                .filter(other -> isSameSort(target, other)
                        && other instanceof NamedElement candidate
                        && Names.normalize(candidate.getName()).equals(Names.normalize(named.getName())))
                .findFirst();
    }

    private static boolean isSameSort(EObject target, EObject other) {
        return target.eClass() == other.eClass();
    }
}
