package org.phasemark.model.edit;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.BinaryResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.model.Element;

/**
 * Whole elements as they were when they were copied, for {@link ElementPaste}. A clip holds no object of any model, so
 * their file may be changed or closed. It also carries the definitions on which the elements rest, for a file that
 * lacks them.
 */
public final class ElementClip {
    private static final String FORMAT = "Phasemark elements 1";

    private final URI file;
    private final List<Element> roots;
    private final int chosen;
    private final List<ClipMention> mentions;

    /** The first {@code chosen} roots are what was copied, and the others what they rest on. None has references. */
    ElementClip(URI file, List<Element> roots, int chosen, List<ClipMention> mentions) {
        this.file = file;
        this.roots = List.copyOf(roots);
        this.chosen = chosen;
        this.mentions = List.copyOf(mentions);
    }

    /**
     * Copies elements with their contents. The transitions between copied states go with them.
     *
     * @return empty if no element is part of a model in a file
     */
    public static Optional<ElementClip> of(Collection<? extends Element> elements) {
        List<Element> whole = ClipAssembly.whole(elements);
        return whole.isEmpty() ? Optional.empty() : Optional.of(new ClipAssembly(whole).clip());
    }

    /** The elements that a clip of these would hold, without their contents. */
    public static List<Element> takenWith(Collection<? extends Element> elements) {
        return ClipAssembly.whole(elements);
    }

    /** Reads what {@link #toBytes} wrote; empty for anything else. */
    public static Optional<ElementClip> fromBytes(byte[] bytes) {
        try {
            DataInputStream input = new DataInputStream(new ByteArrayInputStream(bytes));
            if (!input.readUTF().equals(FORMAT)) {
                return Optional.empty();
            }
            URI file = URI.createURI(input.readUTF());
            int chosen = input.readInt();
            List<ClipMention> mentions = new ArrayList<>();
            for (int left = input.readInt(); left > 0; left--) {
                mentions.add(ClipMention.read(input));
            }
            Resource content = new BinaryResourceImpl(URI.createURI("clip"));
            content.load(input, Map.of());
            List<Element> roots =
                    content.getContents().stream().map(Element.class::cast).toList();
            return chosen < 1 || chosen > roots.size()
                    ? Optional.empty()
                    : Optional.of(new ElementClip(file, roots, chosen, mentions));
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        }
    }

    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream output = new DataOutputStream(bytes)) {
            output.writeUTF(FORMAT);
            output.writeUTF(file.toString());
            output.writeInt(chosen);
            output.writeInt(mentions.size());
            for (ClipMention mention : mentions) {
                mention.write(output);
            }
            Resource content = new BinaryResourceImpl(URI.createURI("clip"));
            content.getContents().addAll(freshRoots());
            content.save(output, Map.of());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    /** The classes of the copied elements, one for each. */
    public List<EClass> types() {
        return roots.subList(0, chosen).stream().map(Element::eClass).toList();
    }

    URI file() {
        return file;
    }

    List<ClipMention> mentions() {
        return mentions;
    }

    /** New copies, for one paste to keep. */
    List<Element> freshRoots() {
        return List.copyOf(EcoreUtil.copyAll(roots));
    }

    /** Each root followed by its contents, which is the order in which mentions count elements. */
    static List<Element> flatten(List<Element> roots) {
        List<Element> all = new ArrayList<>();
        EcoreUtil.<Element>getAllContents(roots).forEachRemaining(all::add);
        return all;
    }
}
