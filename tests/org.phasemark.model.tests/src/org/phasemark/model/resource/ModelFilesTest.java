package org.phasemark.model.resource;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Locating works on text alone: nothing here is opened. */
class ModelFilesTest {
    @ParameterizedTest
    @CsvSource({
        "b.markov, p/d/b.markov",
        "..\\lib\\b.markov, p/lib/b.markov",
        "./x/../a b#%.markov, p/d/a%20b%23%25.markov",
        "../../q/b.markov, q/b.markov",
        "platform:/resource/q/b.markov, q/b.markov"
    })
    void locatesFilesInTheWorkspace(String location, String path) {
        assertEquals(Optional.of(URI.createURI("platform:/resource/" + path)), locate(location));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "unknown:/b.markov",
                "file://share/b.markov",
                "file:////share/b.markov",
                "file:/%5Cshare/b.markov",
                "\\\\share\\b.markov",
                "../../../plugin/p/b.markov",
                "platform:/resource/../plugin/p/b.markov",
                "platform:/resource/p/%2E%2E/%2E%2E/plugin/p/b.markov",
                "jar:file:/z.jar!/b.markov"
            })
    void locatesNothingElse(String location) {
        assertEquals(Optional.empty(), locate(location));
    }

    @Test
    void aFileHasOneResourceHoweverItIsSpelled(@TempDir Path folder) throws IOException {
        URI uri = SampleModels.write(folder.resolve("a #%20.markov"), "");
        ResourceSet resources = ModelFiles.newResourceSet();
        MarkovResource resource = ModelFiles.load(resources, uri);
        assertTrue(resource.model().isPresent(), resource.getErrors()::toString);
        assertSame(
                resource,
                ModelFiles.load(
                        resources,
                        URI.createURI(folder.resolve("./a #%20.markov").toUri().toString())));
    }

    private static Optional<URI> locate(String location) {
        return ModelFiles.locate(URI.createURI("platform:/resource/p/d/a.markov"), location);
    }
}
