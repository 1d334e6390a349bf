package org.phasemark.exchange.internal.write;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.resource.Metamodel;
import org.phasemark.model.resource.ModelFiles;

/** The {@code .ecore} files, as they ship. */
public final class MetamodelWriter {
    private static final String RESULTS = "results.ecore";

    private MetamodelWriter() {}

    /** The file of the Markov package, then those of the packages that build on it and refer to it by its name. */
    public static List<OutputDocument> ofModels(Path file) {
        String main = XmlText.of(
                URI.encodeSegment(String.valueOf(file.getFileName()), false).replace(":", "%3A"));
        return Metamodel.packages().stream()
                .<OutputDocument>map(part ->
                        out -> out.write(text(MarkovPackage.class, "/model/" + part.getNsPrefix() + ".ecore")
                                .replace("markov.ecore#", main + "#")))
                .toList();
    }

    /** For a tool such as Epsilon, which loads each file on its own, and would get three copies of the Markov package. */
    public static List<OutputDocument> ofModelsInOneFile() {
        ResourceSet resources = ModelFiles.newResourceSet();
        List<EPackage> parts = Metamodel.packages().stream()
                .map(part -> load(resources, MarkovPackage.class, "/model/" + part.getNsPrefix() + ".ecore"))
                .toList();
        EcoreUtil.resolveAll(resources);
        // Only with an absolute URI are the references inside the file written without its name.
        XMLResource all = (XMLResource) new EcoreResourceFactoryImpl().createResource(URI.createURI("file:/all.ecore"));
        all.getContents().addAll(parts);
        return List.of(out -> all.save(out, Map.of(XMLResource.OPTION_LINE_DELIMITER, "\n")));
    }

    /** How the names of the files of the further packages end. */
    public static String[] endings() {
        return Metamodel.packages().stream()
                .skip(1)
                .map(part -> "-" + part.getNsPrefix() + ".ecore")
                .toArray(String[]::new);
    }

    public static List<OutputDocument> ofResults() {
        return List.of(copy(MetamodelWriter.class, RESULTS));
    }

    /** The metamodel of that name which lies beside a class. */
    public static OutputDocument copy(Class<?> neighbour, String name) {
        return out -> out.write(text(neighbour, name));
    }

    static EPackage results() {
        return load(MetamodelWriter.class, RESULTS);
    }

    /** A fresh copy of the metamodel of that name which lies beside a class, for dynamic instances. */
    public static EPackage load(Class<?> neighbour, String name) {
        return load(ModelFiles.newResourceSet(), neighbour, name);
    }

    private static EPackage load(ResourceSet resources, Class<?> neighbour, String name) {
        Resource resource = new EcoreResourceFactoryImpl()
                .createResource(URI.createFileURI(name.substring(name.lastIndexOf('/') + 1)));
        resources.getResources().add(resource);
        try {
            resource.load(new URIConverter.ReadableInputStream(new StringReader(text(neighbour, name)), "UTF-8"), null);
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
        return (EPackage) resource.getContents().get(0);
    }

    private static String text(Class<?> neighbour, String name) throws IOException {
        try (InputStream input = Objects.requireNonNull(neighbour.getResourceAsStream(name), name)) {
            return new String(input.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
