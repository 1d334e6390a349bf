package org.phasemark.model.resource;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** Creates the resources of {@code .markov} files. */
public final class MarkovResourceFactory implements Resource.Factory {
    @Override
    public MarkovResource createResource(URI uri) {
        return new MarkovResource(uri);
    }
}
