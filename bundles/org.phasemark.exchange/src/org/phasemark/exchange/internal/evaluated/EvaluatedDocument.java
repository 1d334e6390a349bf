package org.phasemark.exchange.internal.evaluated;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.phasemark.analysis.BoundSystem;
import org.phasemark.analysis.InputNumber;
import org.phasemark.analysis.Monitor;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.Reservations;
import org.phasemark.exchange.internal.write.MetamodelWriter;
import org.phasemark.exchange.internal.write.OutputDocument;
import org.phasemark.exchange.internal.write.SourceLinks;
import org.phasemark.model.Element;
import org.phasemark.model.NamedElement;

/** One evaluated model in the making. */
final class EvaluatedDocument {
    static final String METAMODEL = "evaluated.ecore";

    private static final Pattern NOT_IN_ID = Pattern.compile("[^A-Za-z0-9_.]+");

    private final EPackage metamodel = MetamodelWriter.load(EvaluatedDocument.class, METAMODEL);
    private final SourceLinks links = new SourceLinks();
    private final Map<String, Integer> idCounts = new HashMap<>();
    private final XMLResource resource;
    private final Monitor monitor;
    private final EvaluatedObject root;

    /** @param files the model's file and the metamodel's */
    EvaluatedDocument(List<Path> files, Monitor monitor) {
        this.monitor = monitor;
        resource = new XMIResourceImpl(uri(files.get(0)));
        resource.setEncoding("UTF-8");
        // The schema location comes from this, and EMF writes it without escaping it.
        URI schema = uri(files.get(1));
        metamodel
                .eResource()
                .setURI(schema.trimSegments(1)
                        .appendSegment(schema.lastSegment().replace("&", "%26")));
        root = create("EvaluatedModel");
        resource.getContents().add(root.content());
    }

    private static URI uri(Path file) {
        return URI.createFileURI(file.toAbsolutePath().normalize().toString());
    }

    EvaluatedObject root() {
        return root;
    }

    EvaluatedObject create(String type) {
        if (monitor.isCanceled()) {
            throw new CancellationException();
        }
        return new EvaluatedObject(EcoreUtil.create((EClass) metamodel.getEClassifier(type)));
    }

    /** An object with the name and the description of an element, and a reference to it. */
    EvaluatedObject create(String type, Element source) {
        return describe(create(type), source);
    }

    EvaluatedObject describe(EvaluatedObject object, Element source) {
        return link(object, source)
                .text("name", source instanceof NamedElement named ? named.getName() : null)
                .text("description", source.getDescription());
    }

    EvaluatedObject link(EvaluatedObject object, Element source) {
        links.to(source).ifPresent(proxy -> object.content().eSet(object.feature("origin"), proxy));
        return object;
    }

    /**
     * Gives an object that others refer to an id from its name, so that a small edit of the model is a small change of
     * the export.
     *
     * @param owner the id of what holds it, or empty
     * @return the id
     */
    String identify(EvaluatedObject object, String owner, String name) {
        String stem = (owner.isEmpty() ? "_" : owner + ".")
                + NOT_IN_ID.matcher(Objects.toString(name, "")).replaceAll("_");
        int count = idCounts.merge(stem, 1, Integer::sum);
        String id = count == 1 ? stem : stem + "-" + count;
        resource.setID(object.content(), id);
        return id;
    }

    EvaluatedObject amount(Quantity quantity) {
        return withBounds(create("Amount"), quantity);
    }

    EvaluatedObject input(Quantity quantity, Reservations reservations, String expression) {
        return withReservations(withBounds(create("InputAmount"), quantity), reservations)
                .text("expression", expression);
    }

    /** Empty if the attribute is. */
    Optional<EvaluatedObject> input(BoundSystem system, Element element, EAttribute attribute) {
        return system.input(element, attribute)
                .map(number -> input(
                        number.quantity().orElseThrow(), number.reservations(), (String) element.eGet(attribute)));
    }

    /** Gives an object the values of an element's attributes, each in the feature of the same name. */
    void copyInputs(BoundSystem system, Element element, List<EAttribute> attributes, EvaluatedObject object) {
        attributes.forEach(attribute ->
                input(system, element, attribute).ifPresent(value -> object.refer(attribute.getName(), value)));
    }

    /** The value of an expression that the analysis has found to be a whole number; 1 for an empty one. */
    static int count(BoundSystem system, Element element, EAttribute attribute) {
        return system.input(element, attribute)
                .flatMap(InputNumber::quantity)
                .map(quantity -> (int) Math.round(quantity.value()))
                .orElse(1);
    }

    private static EvaluatedObject withBounds(EvaluatedObject amount, Quantity quantity) {
        return amount.number("value", quantity.value())
                .number("lower", quantity.lower())
                .number("upper", quantity.upper())
                .flag("proven", quantity.proven());
    }

    static EvaluatedObject withReservations(EvaluatedObject object, Reservations reservations) {
        if (Double.isFinite(reservations.validUntil())) {
            object.number("validUntil", reservations.validUntil());
        }
        return object.texts("reducedFrom", reservations.reducedFrom())
                .texts("warnings", messages(reservations.warnings()));
    }

    static List<String> messages(List<Problem> problems) {
        return problems.stream().map(Problem::message).distinct().toList();
    }

    OutputDocument text() {
        return out -> resource.save(
                out,
                Map.of(
                        XMLResource.OPTION_LINE_DELIMITER,
                        "\n",
                        XMLResource.OPTION_SKIP_ESCAPE_URI,
                        false,
                        XMLResource.OPTION_SCHEMA_LOCATION,
                        true));
    }
}
