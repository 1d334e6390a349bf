package org.phasemark.exchange.internal.write;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Judgement;
import org.phasemark.analysis.Options;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.Results;
import org.phasemark.exchange.ExportException;
import org.phasemark.exchange.internal.ChainElements;
import org.phasemark.model.Model;
import org.phasemark.model.NamedElement;
import org.phasemark.model.resource.PortableFragments;

/** Writes the results of a model as an instance of {@code results.ecore} that refers to the model's elements. */
public final class ResultsModelWriter {
    private final EPackage metamodel = MetamodelWriter.results();
    private final PortableFragments fragments = new PortableFragments();
    private final URI source;

    private ResultsModelWriter(URI source) {
        this.source = source;
    }

    public static List<OutputDocument> write(ExportRequest request) throws ExportException {
        Model model = request.analysis().model();
        if (!SourceLinks.isInModelFile(model)) {
            throw new ExportException("Results refer to the elements of a model file: import this file first");
        }
        Results results = request.analysis().run();
        if (!results.isValid()) {
            request.warn("The model has errors, which are among the results");
        }
        XMLResource resource = new XMIResourceImpl(request.destination());
        resource.setEncoding("UTF-8");
        resource.getContents()
                .add(new ResultsModelWriter(SourceLinks.onDisk(model.eResource()))
                        .of(model, request.analysis().options(), results));
        return List.of(out -> resource.save(
                out, Map.of(XMLResource.OPTION_LINE_DELIMITER, "\n", XMLResource.OPTION_SKIP_ESCAPE_URI, false)));
    }

    private EObject of(Model model, Options options, Results results) {
        EObject root = create("Results");
        set(root, "model", reference(model));
        set(root, "valid", results.isValid());
        set(root, "passes", results.passes());
        set(root, "settings", options.settings().stream().map(this::of).toList());
        set(root, "parameters", results.parameters().stream().map(this::of).toList());
        set(root, "measures", results.measures().stream().map(this::of).toList());
        set(root, "requirements", results.requirements().stream().map(this::of).toList());
        set(root, "problems", results.problems().stream().map(this::of).toList());
        return root;
    }

    private EObject of(Options.Setting setting) {
        EObject object = create("Setting");
        set(object, "name", setting.name());
        set(object, "expression", setting.expression());
        return object;
    }

    private EObject of(Results.Value<? extends NamedElement> value) {
        EObject result = about("Result", value.element());
        value.evaluation().ifPresent(evaluation -> add(result, evaluation));
        return result;
    }

    private EObject of(Judgement judgement) {
        EObject object = about("Judgement", judgement.requirement());
        judgement.measured().ifPresent(evaluation -> add(object, evaluation));
        set(object, "verdict", judgement.verdict().name().toLowerCase(Locale.ROOT));
        set(object, "expression", judgement.expression());
        judgement.limit().ifPresent(limit -> set(object, "limit", of(limit)));
        judgement.margin().ifPresent(margin -> set(object, "margin", margin));
        judgement.sil().ifPresent(sil -> set(object, "sil", sil));
        set(object, "negligible", judgement.negligible());
        judgement.longestLife().ifPresent(life -> set(object, "longestLife", of(life)));
        set(object, "message", judgement.message());
        return object;
    }

    private EObject of(Problem problem) {
        EObject object = create("Problem");
        problem.element().ifPresent(element -> set(object, "element", reference(element)));
        set(object, "line", problem.line());
        set(object, "severity", problem.severity().name().toLowerCase(Locale.ROOT));
        set(object, "rule", problem.rule().id());
        set(object, "message", problem.message());
        return object;
    }

    private EObject of(Quantity quantity) {
        EObject object = create("Quantity");
        set(object, "value", quantity.value());
        set(object, "lower", quantity.lower());
        set(object, "upper", quantity.upper());
        set(object, "proven", quantity.proven());
        return object;
    }

    private EObject about(String type, NamedElement element) {
        EObject object = create(type);
        set(object, "element", reference(element));
        set(object, "name", element.getName());
        return object;
    }

    private void add(EObject result, Evaluation evaluation) {
        set(result, "quantity", of(evaluation.quantity()));
        set(result, "unit", evaluation.unit());
        set(result, "method", evaluation.method());
    }

    private EObject create(String type) {
        return EcoreUtil.create((EClass) metamodel.getEClassifier(type));
    }

    private static void set(EObject object, String feature, Object value) {
        object.eSet(
                object.eClass().getEStructuralFeature(feature),
                value instanceof String text ? ChainElements.printable(text) : value);
    }

    private EObject reference(EObject element) {
        InternalEObject proxy = (InternalEObject) EcoreUtil.create(element.eClass());
        proxy.eSetProxyURI(source.appendFragment(fragments.path(element)));
        return proxy;
    }
}
