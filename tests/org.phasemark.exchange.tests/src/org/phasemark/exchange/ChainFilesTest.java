package org.phasemark.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.FileURIHandlerImpl;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasemark.analysis.ExplicitChain;
import org.phasemark.analysis.Monitor;
import org.phasemark.model.Chain;
import org.phasemark.model.ExternalChain;
import org.phasemark.model.StateKind;

class ChainFilesTest {
    @TempDir
    Path folder;

    private final ChainFiles files = new ChainFiles();
    private ExternalChain element;
    private Path labels;

    @BeforeEach
    void link() throws IOException {
        labels = SampleFiles.write(folder, "a b.lab", ExplicitFilesTest.PRISM_LABELS);
        Path file = SampleFiles.write(folder, "a b.tra", ExplicitFilesTest.PRISM);
        Imported imported = SampleFiles.read(file, ImportOptions.DEFAULT.withStorage(ImportOptions.Storage.LINK));
        element = ((Chain) imported.model().getSystems().get(0)).getExternal();
    }

    private ExplicitChain read() throws IOException {
        return files.read(element, Monitor.NONE);
    }

    @Test
    void returnsTheSameChainUntilAFileOrAnAttributeChanges() throws IOException {
        ExplicitChain first = read();
        assertSame(first, read());
        Files.setLastModifiedTime(labels, FileTime.fromMillis(1_000_000));
        assertNotSame(first, read());
        element.getHazard().add("!up");
        assertEquals(StateKind.HAZARD, read().kind(0));
        Files.delete(labels);
        assertTrue(assertThrows(IOException.class, this::read).getMessage().startsWith("a b.tra: "));
    }

    @Test
    void threadsShareOneCopy() throws IOException, InterruptedException, ExecutionException {
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (Future<ExplicitChain> chain :
                    threads.invokeAll(Collections.<Callable<ExplicitChain>>nCopies(8, this::read))) {
                assertSame(read(), chain.get());
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void aCancelLeavesNothingBehind() throws IOException {
        assertThrows(CancellationException.class, () -> files.read(element, () -> true));
        assertEquals(3, read().size());
    }

    @Test
    void readsOnlyLocalFiles() {
        element.setLocation("ftp://example.invalid/a.tra");
        assertEquals(List.of(), ChainFiles.files(element));
        assertTrue(assertThrows(IOException.class, this::read).getMessage().contains("names no local file"));
    }

    @Test
    void readsAWorkspaceThroughTheUriConverter() throws IOException {
        Resource resource = element.eResource();
        resource.setURI(URI.createPlatformResourceURI("/project/model.markov", true));
        resource.getResourceSet().getURIConverter().getURIHandlers().add(0, new Workspace());
        assertEquals(
                List.of("platform:/resource/project/a%20b.tra", "platform:/resource/project/a%20b.lab"),
                ChainFiles.files(element).stream().map(URI::toString).toList());
        ExplicitChain first = read();
        assertSame(first, read());
        Files.writeString(labels, "0=\"init\"\n1: 0\n");
        assertEquals(1, read().initial(1));

        Files.write(folder.resolve("w.xlsx"), SampleWorkbooks.of(SampleWorkbooks.sheet(SampleWorkbooks.PUMP)));
        element.setLocation("w.xlsx");
        assertEquals(SampleFiles.PUMP, SampleFiles.transitions(read()));
    }

    /** Serves the folder as a project. */
    private final class Workspace extends FileURIHandlerImpl {
        private URI onDisk(URI uri) {
            return SampleFiles.uri(folder).appendSegment(uri.lastSegment());
        }

        @Override
        public boolean canHandle(URI uri) {
            return uri.isPlatformResource();
        }

        @Override
        public InputStream createInputStream(URI uri, Map<?, ?> options) throws IOException {
            return super.createInputStream(onDisk(uri), options);
        }

        @Override
        public boolean exists(URI uri, Map<?, ?> options) {
            return super.exists(onDisk(uri), options);
        }

        @Override
        public Map<String, ?> getAttributes(URI uri, Map<?, ?> options) {
            return super.getAttributes(onDisk(uri), options);
        }
    }
}
