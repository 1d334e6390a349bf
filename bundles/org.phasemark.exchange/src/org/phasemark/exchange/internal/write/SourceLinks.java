package org.phasemark.exchange.internal.write;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.phasemark.model.Element;
import org.phasemark.model.resource.ModelFiles;
import org.phasemark.model.resource.PortableFragments;

/** References from an export to the elements of model files, which stock EMF can follow outside Eclipse too. */
public final class SourceLinks {
    private final Map<Resource, URI> files = new HashMap<>();
    private final PortableFragments fragments = new PortableFragments();

    /** Whether the element lies in a {@code .markov} file, and not in the model of an imported one. */
    public static boolean isInModelFile(EObject element) {
        return element.eResource() != null
                && ModelFiles.EXTENSION.equalsIgnoreCase(
                        element.eResource().getURI().fileExtension());
    }

    /** A proxy of no particular class, so that the export loads without the metamodel of models. */
    public Optional<EObject> to(Element element) {
        if (!isInModelFile(element)) {
            return Optional.empty();
        }
        InternalEObject proxy = (InternalEObject) EcoreFactory.eINSTANCE.createEObject();
        proxy.eSetProxyURI(
                files.computeIfAbsent(element.eResource(), SourceLinks::onDisk).appendFragment(fragments.of(element)));
        return Optional.of(proxy);
    }

    /** Only Eclipse knows where a workspace is. */
    static URI onDisk(Resource file) {
        return file.getURI().isPlatformResource() ? CommonPlugin.resolve(file.getURI()) : file.getURI();
    }
}
