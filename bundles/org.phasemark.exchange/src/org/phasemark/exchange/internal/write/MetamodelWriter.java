package org.phasemark.exchange.internal.write;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.resource.ModelFiles;

/** The two {@code .ecore} files, as they ship. */
public final class MetamodelWriter {
    private static final String RESULTS = "results.ecore";

    private MetamodelWriter() {}

    public static List<OutputDocument> ofModels(ExportRequest request) {
        return List.of(out -> out.write(text(MarkovPackage.class, "/model/markov.ecore")));
    }

    public static List<OutputDocument> ofResults(ExportRequest request) {
        return List.of(out -> out.write(text(MetamodelWriter.class, RESULTS)));
    }

    /** A fresh copy of the metamodel of results, for dynamic instances. */
    static EPackage results() {
        ResourceSet resources = ModelFiles.newResourceSet();
        Resource resource = new EcoreResourceFactoryImpl().createResource(URI.createURI(RESULTS));
        resources.getResources().add(resource);
        try {
            resource.load(
                    new URIConverter.ReadableInputStream(
                            new StringReader(text(MetamodelWriter.class, RESULTS)), "UTF-8"),
                    null);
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
