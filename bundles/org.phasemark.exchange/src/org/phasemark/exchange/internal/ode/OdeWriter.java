package org.phasemark.exchange.internal.ode;

import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;
import org.phasemark.exchange.ExportException;
import org.phasemark.exchange.internal.write.ExportRequest;
import org.phasemark.exchange.internal.write.OutputDocument;
import org.phasemark.model.Model;
import org.phasemark.model.expression.Expression;
import org.phasemark.model.tree.FaultTree;

/** Writes chains, voting groups and fault trees as the failure models of one ODE package, with the systems that their events are. */
public final class OdeWriter {
    private static final String NAMESPACE = OdeParser.NAMESPACES + "mergedODE/";

    private OdeWriter() {}

    public static List<OutputDocument> write(ExportRequest request) throws ExportException {
        if (request.systems().isEmpty()) {
            throw new ExportException("The model has no system to export");
        }
        OdeModels models = new OdeModels(request);
        // The trees go first, since a chain that is one of their events need not be written again.
        for (String system : request.systems()) {
            if (request.named(system).orElse(null) instanceof FaultTree tree) {
                models.tree(system, tree).addOutput();
            } else if (ExportRequest.parse(system).orElse(null) instanceof Expression.Call call
                    && ExportRequest.lookUp(request.scope(), call.callee()).orElse(null) instanceof FaultTree) {
                throw new ExportException("A fault tree is exported by its plain name, and " + system
                        + " is none: give other values with --set");
            }
        }
        for (String system : request.systems()) {
            if (!request.named(system).filter(models::holds).isPresent()) {
                models.chain(system, Optional.empty());
            }
        }
        Model model = request.analysis().model();
        return List.of(text -> {
            text.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
            OdeOutput out = new OdeOutput(text);
            out.begin("integration_:DDIPackage", model.getName(), model.getDescription())
                    .set("xmi:version", "2.0")
                    .set("xmlns:xmi", "http://www.omg.org/XMI")
                    .set("xmlns:xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
                    .set("xmlns:failureLogic_", NAMESPACE + "failureLogic")
                    .set("xmlns:integration_", NAMESPACE + "integration");
            out.begin("odeProductPackages", "FailureLogicPackage", null)
                    .type("FailureLogicPackage")
                    .key(OdeKey.TIME_UNIT, List.of("Hour"));
            models.write(out);
            out.end();
            out.end();
        });
    }
}
