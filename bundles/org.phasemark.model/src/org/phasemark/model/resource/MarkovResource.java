package org.phasemark.model.resource;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.emf.ecore.xmi.DOMHandler;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.phasemark.model.Element;
import org.phasemark.model.Model;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

/**
 * A {@code .markov} file. It loads wholly or not at all, and after a failed load it refuses to save until a load
 * succeeds. It never writes what it could not load again. Every element in it has a unique id, its URI fragment.
 */
public final class MarkovResource extends XMIResourceImpl {
    /** The greatest size of a file. */
    public static final int MAX_BYTES = 32 << 20;

    /** The most elements and list entries in a file. */
    public static final int MAX_ELEMENTS = 250_000;

    /** The most levels of elements inside each other. */
    public static final int MAX_NESTING = 64;

    private static final Map<String, Object> FORMAT =
            Map.of(OPTION_ENCODING, "UTF-8", OPTION_LINE_DELIMITER, "\n", OPTION_SKIP_ESCAPE_URI, false);

    private final IdIndex ids = new IdIndex();
    private SourceLines lines = new SourceLines();
    private boolean loadFailed;
    private boolean saved;
    private volatile boolean throwsOnFailedLoad = true;

    public MarkovResource(URI uri) {
        super(uri);
        setEncoding("UTF-8");
    }

    /** The root of the file; empty before a load and after a failed one. */
    public Optional<Model> model() {
        return !loadFailed && getContents().size() == 1 && getContents().get(0) instanceof Model model
                ? Optional.of(model)
                : Optional.empty();
    }

    /** The line on which the element's tag started when the file was loaded; 0 if unknown. */
    public int lineOf(EObject element) {
        return lines.of(element);
    }

    /** The line of the feature's attribute or first tag when the file was loaded; else that of the element. */
    public int lineOf(EObject element, EStructuralFeature feature) {
        return lines.of(element, feature);
    }

    /**
     * Whether the element was loaded without an id, and has not been saved since. Other EMF tools cannot find it by the
     * id that it has here.
     */
    public boolean lacksWrittenId(Element element) {
        return !saved && lines.of(element) > 0 && !lines.hasId(element.getId());
    }

    /**
     * Whether stock EMF finds the target of an element's reference to another file: as the reference stands in the text,
     * or, if it has been changed since, as a save writes it.
     */
    public boolean isPortable(Element element, EReference reference) {
        if (!(element.eGet(reference) instanceof Element target)
                || !(target.eResource() instanceof MarkovResource file)
                || file == this) {
            return true;
        }
        String fragment = lines.fragment(element, reference)
                .filter(written ->
                        !saved && file.getEObject(written.startsWith("/") ? written : URI.decode(written)) == target)
                .orElseGet(() -> new PortableFragments().inModel(target));
        return fragment.startsWith("/")
                ? file.follow(fragment) == target
                : file.lines.hasId(fragment) || fragment.equals(target.getId()) && !file.lacksWrittenId(target);
    }

    /**
     * Whether {@link #load(Map)} throws if it fails, as it does at first. Either way the faults are among
     * {@link #getErrors()}, there is no model, and saving is refused.
     */
    public void setThrowsOnFailedLoad(boolean throwing) {
        throwsOnFailedLoad = throwing;
    }

    @Override
    public void load(Map<?, ?> options) throws IOException {
        if (isLoaded()) {
            return;
        }
        try {
            Optional<Path> file = localFile();
            if (file.isPresent() && !Files.isRegularFile(file.get())) {
                throw new IOException(Files.exists(file.get()) ? "it is a folder or a device" : "it does not exist");
            }
            super.load(options);
        } catch (IOException | RuntimeException failure) {
            MalformedModelException recorded = fail(failure);
            if (throwsOnFailedLoad) {
                throw recorded;
            }
        }
    }

    @Override
    public void doLoad(InputStream input, Map<?, ?> options) throws IOException {
        loadFailed = true;
        try {
            SourceLines read = new SourceLines();
            Model model = parse(input.readNBytes(MAX_BYTES + 1), read);
            lines = read;
            saved = false;
            loadFailed = false;
            getContents().add(model);
        } catch (IOException | RuntimeException failure) {
            throw fail(failure);
        }
    }

    @Override
    public void doLoad(InputSource input, Map<?, ?> options) throws IOException {
        if (input.getByteStream() == null) {
            throw fail(new IOException("a model loads from bytes only"));
        }
        doLoad(input.getByteStream(), options);
    }

    @Override
    public void doLoad(Node node, Map<?, ?> options) throws IOException {
        doLoad(new InputSource(), options);
    }

    @Override
    protected void doUnload() {
        super.doUnload();
        ids.clear();
        lines = new SourceLines();
    }

    /** Replaces the file in one step. A file in the workspace is handed over whole, and keeps its local history. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        byte[] content = serialize();
        Map<?, ?> merged = mergeMaps(options, getDefaultSaveOptions());
        if (merged.get(OPTION_SAVE_ONLY_IF_CHANGED) == null || !isStored(content)) {
            Optional<Path> file = localFile();
            if (file.isPresent()) {
                AtomicFiles.write(file.get(), content);
            } else {
                try (OutputStream output = getURIConverter().createOutputStream(getURI(), merged)) {
                    output.write(content);
                }
            }
            Map<String, ?> attributes = getURIConverter()
                    .getAttributes(
                            getURI(),
                            Map.of(
                                    URIConverter.OPTION_REQUESTED_ATTRIBUTES,
                                    Set.of(URIConverter.ATTRIBUTE_TIME_STAMP)));
            if (attributes.get(URIConverter.ATTRIBUTE_TIME_STAMP) instanceof Long stamp) {
                setTimeStamp(stamp);
            }
        }
        saved = true;
        setModified(false);
    }

    @Override
    public void doSave(OutputStream output, Map<?, ?> options) throws IOException {
        output.write(serialize());
        output.flush();
    }

    @Override
    public void doSave(Writer writer, Map<?, ?> options) throws IOException {
        writer.write(new String(serialize(), StandardCharsets.UTF_8));
        writer.flush();
    }

    @Override
    public Document save(Document document, Map<?, ?> options, DOMHandler handler) {
        if (loadFailed) {
            throw new IllegalStateException(location() + " did not load, so it cannot be saved");
        }
        return super.save(document, options, handler);
    }

    @Override
    public void attached(EObject element) {
        ids.attach(element);
        super.attached(element);
    }

    @Override
    public void detached(EObject element) {
        ids.detach(element);
        super.detached(element);
    }

    @Override
    protected EObject getEObjectByID(String id) {
        EObject holder =
                ids.holder(id) != null ? ids.holder(id) : lines.xmiIds().get(id);
        return holder != null && holder.eResource() == this ? holder : null;
    }

    @Override
    public EObject getEObject(String fragment) {
        if (!fragment.startsWith("/")) {
            return super.getEObject(fragment);
        }
        EObject named = follow(fragment);
        // A path by names stands for an id that was not written down at the time. The element may have been renamed
        // since, and if another has taken its name, nobody can tell which is meant.
        EObject identified =
                PortableFragments.derivedId(fragment).map(this::getEObjectByID).orElse(null);
        if (named == null || identified == null) {
            return named == null ? identified : named;
        }
        return named == identified ? named : null;
    }

    private EObject follow(String path) {
        return model().filter(root -> FragmentPaths.isPath(path))
                .flatMap(root -> FragmentPaths.follow(root, path))
                .orElse(null);
    }

    /** A position in another file would lead elsewhere after an edit there, so it is saved as the id that it means now. */
    private void resolvePositions() {
        getAllContents().forEachRemaining(element -> {
            for (EReference reference : element.eClass().getEAllReferences()) {
                if (!reference.isContainment()
                        && element.eGet(reference, false) instanceof InternalEObject target
                        && target.eIsProxy()
                        && String.valueOf(target.eProxyURI().fragment()).startsWith("/")) {
                    element.eGet(reference);
                }
            }
        });
    }

    private Model parse(byte[] content, SourceLines read) throws IOException {
        if (content.length > MAX_BYTES) {
            throw new MalformedModelException(List.of(new LoadError(
                    location(),
                    1,
                    1,
                    "The file is larger than " + (MAX_BYTES >> 20)
                            + " MiB: keep a chain of this size in an external file")));
        }
        return ModelReader.read(TextDecoder.decode(location(), content), getURI(), read);
    }

    private MalformedModelException fail(Exception cause) {
        loadFailed = true;
        MalformedModelException failure = cause instanceof MalformedModelException malformed
                ? malformed
                : new MalformedModelException(
                        List.of(new LoadError(location(), 0, 0, "The file cannot be read: " + cause.getMessage())));
        if (failure != cause) {
            failure.initCause(cause);
        }
        getErrors().clear();
        getErrors().addAll(failure.errors());
        return failure;
    }

    private byte[] serialize() throws IOException {
        String refusal = location() + " was not saved. ";
        if (loadFailed) {
            throw new IOException(refusal + "It did not load, and saving would lose what is in it");
        }
        if (model().isEmpty()) {
            throw new IOException(refusal + "It must hold exactly one Model");
        }
        try {
            resolvePositions();
            ByteArrayOutputStream buffer = new ByteArrayOutputStream();
            new ModelWriter(this).save(this, buffer, FORMAT);
            byte[] content = buffer.toByteArray();
            parse(content, new SourceLines());
            return content;
        } catch (MalformedModelException malformed) {
            throw new IOException(
                    refusal + "It would not load again: "
                            + malformed.errors().get(0).message(),
                    malformed);
        } catch (IOException | RuntimeException failure) {
            throw new IOException(refusal + failure.getMessage(), failure);
        }
    }

    private boolean isStored(byte[] content) {
        try (InputStream stored = getURIConverter().createInputStream(getURI())) {
            return Arrays.equals(content, stored.readNBytes(content.length + 1));
        } catch (IOException unreadable) {
            return false;
        }
    }

    private Optional<Path> localFile() {
        URI normalized = getURIConverter().normalize(getURI());
        return normalized.isFile() ? Optional.of(Path.of(normalized.toFileString())) : Optional.empty();
    }

    private String location() {
        return String.valueOf(getURI());
    }
}
