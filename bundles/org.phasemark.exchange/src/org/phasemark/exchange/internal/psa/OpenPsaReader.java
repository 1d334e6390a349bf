package org.phasemark.exchange.internal.psa;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.ChainElements;
import org.phasemark.exchange.internal.read.FileContent;
import org.phasemark.exchange.internal.read.InputFile;
import org.phasemark.exchange.internal.read.TopGates;
import org.phasemark.model.NamedElement;
import org.phasemark.model.tree.BasicEvent;
import org.phasemark.model.tree.CommonCauseGroup;
import org.phasemark.model.tree.EventLaw;
import org.phasemark.model.tree.FaultTree;
import org.phasemark.model.tree.Gate;
import org.phasemark.model.tree.TreeFactory;
import org.phasemark.model.tree.TreeNode;

/** Reads an Open-PSA file as one fault tree, or as one for each top gate if it has several. */
public final class OpenPsaReader {

    /** The attribute that says where the values of an event or parameter come from. */
    static final String SOURCE = "source";

    private final FileContent content;
    private final PsaDefinitions definitions;
    private final PsaExpressions expressions;
    private final PsaLaws laws;
    private final FaultTree tree = TreeFactory.eINSTANCE.createFaultTree();
    private final Map<String, TreeNode> nodes = new HashMap<>();

    private OpenPsaReader(InputFile source) throws IOException {
        content = new FileContent(source);
        definitions = new PsaDefinitions(PsaParser.parse(source));
        expressions = new PsaExpressions(definitions);
        laws = new PsaLaws(expressions);
    }

    public static FileContent read(InputFile source) throws IOException {
        OpenPsaReader reader = new OpenPsaReader(source);
        reader.readParameters();
        reader.readNodes();
        reader.finish();
        return reader.content;
    }

    /** A parameter that stands for a law or for the mission time is put in where it is used. */
    private void readParameters() throws ImportException {
        boolean warned = false;
        for (PsaElement definition : definitions.parameters()) {
            if (expressions.dependsOnTime(definition.only("expression"))) {
                continue;
            }
            content.parameters()
                    .add(new FileContent.Definition(
                            definition.attribute("name"),
                            expressions.ofParameter(definition),
                            source(definition).orElse(""),
                            description(definition, true).orElse(""),
                            definition.line()));
            if (!warned && PsaUnit.of(definition).converts()) {
                warned = true;
                content.warn(
                        definition.line(),
                        "Parameters in years or FIT are converted, and numbers without a unit are hours or per hour."
                                + " SCRAM converts no units, so its results may differ");
            }
        }
    }

    private void readNodes() throws ImportException {
        for (PsaElement definition : definitions.nodes()) {
            if (definition.is("define-gate")) {
                Gate gate = named(TreeFactory.eINSTANCE.createGate(), definition);
                nodes.put(gate.getName(), gate);
                tree.getGates().add(gate);
            } else if (definition.is("define-house-event")) {
                readHouseEvent(definition);
            } else {
                laws.apply(definition.only("probability or law"), newEvent(definition));
            }
        }
        for (PsaElement definition : definitions.groups()) {
            CommonCauseGroup group = named(TreeFactory.eINSTANCE.createCommonCauseGroup(), definition);
            PsaCommonCauses.fill(group, definition, expressions, content);
            tree.getCommonCauses().add(group);
            PsaElement distribution = definition.content().get(1).only("probability or law");
            for (PsaElement member : PsaDefinitions.members(definition)) {
                BasicEvent event = newEvent(member);
                laws.apply(distribution, event);
                event.setCommonCause(group);
            }
        }
        PsaFormulas formulas = new PsaFormulas(definitions, tree, nodes, content);
        for (PsaElement definition : definitions.nodes()) {
            if (nodes.get(definition.attribute("name")) instanceof Gate gate) {
                formulas.define(gate, definition);
            }
        }
    }

    /** The format says that one without a value does not hold. */
    private void readHouseEvent(PsaElement definition) throws ImportException {
        boolean holds = false;
        if (!definition.content().isEmpty()) {
            PsaElement value = definition.only("constant");
            if (!value.is("constant") && !value.is("bool")) {
                throw value.unsupported("as the value of a house event");
            }
            holds = value.truth();
        }
        BasicEvent event = newEvent(definition);
        event.setLaw(EventLaw.HOUSE);
        event.setCondition(holds ? "1" : "0");
    }

    private BasicEvent newEvent(PsaElement definition) throws ImportException {
        BasicEvent event = named(TreeFactory.eINSTANCE.createBasicEvent(), definition);
        event.setSource(source(definition).orElse(null));
        nodes.put(event.getName(), event);
        tree.getEvents().add(event);
        return event;
    }

    private <T extends NamedElement> T named(T element, PsaElement definition) throws ImportException {
        element.setName(definition.attribute("name"));
        element.setDescription(
                description(definition, element instanceof BasicEvent).orElse(null));
        return content.place(element, definition.line());
    }

    /** The label, and the attributes that have no place of their own. */
    private static Optional<String> description(PsaElement definition, boolean hasSource) throws ImportException {
        List<String> parts = new ArrayList<>();
        for (PsaElement child : definition.children()) {
            if (child.is("label") && !child.text().isEmpty()) {
                parts.add(child.text());
            }
        }
        for (PsaElement attribute : attributes(definition)) {
            if (!hasSource || !attribute.attribute("name").equals(SOURCE)) {
                parts.add(attribute.attribute("name") + ": " + attribute.attribute("value"));
            }
        }
        return joined(parts);
    }

    private static Optional<String> source(PsaElement definition) throws ImportException {
        List<String> parts = new ArrayList<>();
        for (PsaElement attribute : attributes(definition)) {
            if (attribute.attribute("name").equals(SOURCE)) {
                parts.add(attribute.attribute("value"));
            }
        }
        return joined(parts);
    }

    private static List<PsaElement> attributes(PsaElement definition) throws ImportException {
        List<PsaElement> attributes = new ArrayList<>();
        for (PsaElement child : definition.children()) {
            for (PsaElement attribute : child.is("attributes") ? child.children() : List.<PsaElement>of()) {
                if (!attribute.is("attribute")) {
                    throw attribute.unsupported("in <attributes>");
                }
                attribute.arguments(0);
                attributes.add(attribute);
            }
        }
        return attributes;
    }

    private static Optional<String> joined(List<String> parts) {
        return parts.isEmpty() ? Optional.empty() : Optional.of(ChainElements.printable(String.join("; ", parts)));
    }

    private void finish() throws ImportException {
        if (tree.getGates().isEmpty()) {
            throw content.source().refusal(0, "The file defines no gate, so it holds no fault tree");
        }
        List<String> labels = new ArrayList<>();
        for (PsaElement container : definitions.containers()) {
            description(container, false).ifPresent(labels::add);
        }
        tree.setName(TopGates.TREE);
        tree.setDescription(joined(labels).orElse(null));
        content.place(tree, definitions.containers().get(0).line());
        TopGates.addTrees(tree, content);
    }
}
