package org.phasemark.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.junit.jupiter.api.Test;
import org.phasemark.model.MarkovFactory;
import org.phasemark.model.resource.MarkovResource;
import org.phasemark.model.resource.ModelFiles;

class RegistrationTest {
    @Test
    void eclipseFindsTheResourceItsContentTypeAndTheItemProviders() throws IOException {
        assertInstanceOf(MarkovResource.class, new ResourceSetImpl().createResource(URI.createURI("a.markov")));
        assertEquals(
                ModelFiles.CONTENT_TYPE,
                Platform.getContentTypeManager()
                        .findContentTypeFor(new ByteArrayInputStream(new byte[] {'x'}), "a.markov")
                        .getId());
        AdapterFactory registered = new ComposedAdapterFactory(ComposedAdapterFactory.Descriptor.Registry.INSTANCE);
        assertEquals(
                "? → ?: ?",
                new AdapterFactoryItemDelegator(registered).getText(MarkovFactory.eINSTANCE.createTransition()));
    }
}
