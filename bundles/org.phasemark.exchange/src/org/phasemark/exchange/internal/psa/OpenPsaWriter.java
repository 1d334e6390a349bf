package org.phasemark.exchange.internal.psa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasemark.exchange.ExportException;
import org.phasemark.exchange.internal.ChainElements;
import org.phasemark.exchange.internal.write.ExportRequest;
import org.phasemark.exchange.internal.write.ExportedTree;
import org.phasemark.exchange.internal.write.OutputDocument;
import org.phasemark.exchange.internal.write.XmlText;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.NamedElement;
import org.phasemark.model.expression.Names;
import org.phasemark.model.tree.BasicEvent;
import org.phasemark.model.tree.CommonCauseFactor;
import org.phasemark.model.tree.CommonCauseGroup;
import org.phasemark.model.tree.EventLaw;
import org.phasemark.model.tree.FaultTree;
import org.phasemark.model.tree.Gate;
import org.phasemark.model.tree.GateType;
import org.phasemark.model.tree.TreeNode;
import org.phasemark.model.tree.TreePackage;

/** Writes a fault tree in Open-PSA, in the subset that SCRAM 0.16 validates. */
public final class OpenPsaWriter {
    private final ExportRequest request;
    private final FaultTree tree;
    private final ExportedTree exported;
    private final Set<TreeNode> used;
    private final PsaNames names;
    private final PsaLawWriter laws;

    /** The events that are the same system as an earlier one, and that one. They are written as gates. */
    private final Map<TreeNode, BasicEvent> aliases = new LinkedHashMap<>();

    private OpenPsaWriter(ExportRequest request, ExportedTree exported) {
        this.request = request;
        this.exported = exported;
        tree = exported.tree();
        used = exported.used();
        List<NamedElement> named = new ArrayList<>(tree.getGates());
        named.addAll(tree.getEvents());
        named.addAll(tree.getCommonCauses());
        names = new PsaNames(named, request);
        laws = new PsaLawWriter(request, exported);
    }

    public static List<OutputDocument> write(ExportRequest request) throws ExportException {
        Map<String, FaultTree> trees = request.systemsOf(FaultTree.class, "fault tree");
        if (trees.size() > 1) {
            throw request.nameOneOf(trees.keySet());
        }
        Map.Entry<String, FaultTree> only = trees.entrySet().iterator().next();
        List<String> lines =
                new OpenPsaWriter(request, ExportedTree.of(request, only.getKey(), only.getValue())).lines();
        return List.of(out -> {
            for (String line : lines) {
                out.append(line).append('\n');
            }
        });
    }

    private List<String> lines() throws ExportException {
        findAliases();
        List<String> gates = new ArrayList<>();
        for (Gate gate : tree.getGates().stream().filter(used::contains).toList()) {
            gates.add(definition("gate", names.of(gate), gate.getDescription(), null, formula(gate)));
        }
        aliases.forEach((alias, event) ->
                gates.add(definition("gate", names.of(alias), alias.getDescription(), null, reference(event))));
        List<String> data = new ArrayList<>();
        Map<CommonCauseGroup, List<BasicEvent>> groups = new LinkedHashMap<>();
        for (BasicEvent event : tree.getEvents()) {
            if (event.getCommonCause() != null) {
                groups.computeIfAbsent(event.getCommonCause(), key -> new ArrayList<>())
                        .add(event);
            } else if (used.contains(event) && !aliases.containsKey(event)) {
                data.add(definition(
                        kind(event), names.of(event), event.getDescription(), event.getSource(), laws.of(event)));
            }
        }
        for (Map.Entry<CommonCauseGroup, List<BasicEvent>> group : groups.entrySet()) {
            if (group.getValue().stream().anyMatch(used::contains)) {
                used.addAll(group.getValue());
                gates.add(group(group.getKey(), group.getValue()));
            }
        }
        data.addAll(laws.parameters());
        exported.warnOfOmissions(used);
        List<String> lines = new ArrayList<>(List.of("<?xml version=\"1.0\" encoding=\"UTF-8\"?>", "<opsa-mef>"));
        lines.add("  <define-fault-tree name=\"" + new PsaNames(List.of(tree), request).of(tree) + "\">"
                + label(tree.getDescription()));
        gates.forEach(gate -> lines.add("    " + gate));
        lines.addAll(List.of("  </define-fault-tree>", "  <model-data>"));
        data.forEach(event -> lines.add("    " + event));
        lines.addAll(List.of("  </model-data>", "</opsa-mef>"));
        return lines;
    }

    private void findAliases() throws ExportException {
        Map<MarkovSystem, BasicEvent> first = new HashMap<>();
        for (BasicEvent event : tree.getEvents()) {
            if (event.getLaw() == EventLaw.SYSTEM && !event.isIndependent() && used.contains(event)) {
                MarkovSystem system = request.named(event.getSystem())
                        .orElseThrow(() -> exported.refusal(
                                event,
                                "it is " + event.getSystem()
                                        + ", and only a whole system can have an exact law there"));
                BasicEvent earlier = first.putIfAbsent(system, event);
                if (earlier != null) {
                    if (event.getCommonCause() != null || earlier.getCommonCause() != null) {
                        throw exported.refusal(
                                event,
                                "it is the same as " + Names.quote(earlier.getName())
                                        + ", and one of them is in a common-cause group");
                    }
                    aliases.put(event, earlier);
                }
            }
        }
    }

    /** SCRAM wants two inputs for a connective, and an at-least that is neither an or nor an and. */
    private String formula(Gate gate) {
        List<String> inputs = gate.getInputs().stream()
                .map(input -> reference(input.getNode()))
                .distinct()
                .toList();
        int all = gate.getInputs().size();
        int least =
                switch (gate.getType()) {
                    case AND -> all;
                    case AT_LEAST -> exported.atLeast(gate);
                    case OR, NOT, XOR -> 1;
                };
        String tag =
                switch (gate.getType()) {
                    case NOT -> "not";
                    case XOR -> "xor";
                    case AND, OR, AT_LEAST -> least == 1 ? "or" : least == all ? "and" : "atleast";
                };

        return inputs.size() == 1 && gate.getType() != GateType.NOT
                ? inputs.get(0)
                : "<" + tag + (tag.equals("atleast") ? " min=\"" + least + "\">" : ">") + String.join("", inputs) + "</"
                        + tag + ">";
    }

    private String group(CommonCauseGroup group, List<BasicEvent> members) throws ExportException {
        String law = laws.of(members.get(0));
        StringBuilder xml = new StringBuilder("<members>");
        members.forEach(member -> xml.append(reference(member)));
        xml.append("</members><distribution>" + law + "</distribution><factors>");
        int level = members.size() - group.getFactors().size();
        for (CommonCauseFactor factor : group.getFactors()) {
            xml.append("<factor level=\"" + ++level + "\">"
                    + laws.value(factor, TreePackage.Literals.COMMON_CAUSE_FACTOR__EXPRESSION) + "</factor>");
        }
        String model =
                switch (group.getModel()) {
                    case BETA -> "beta-factor";
                    case MGL -> "MGL";
                    case ALPHA -> "alpha-factor";
                };
        // A member has no definition of its own that could hold its texts.
        String notes = Stream.concat(
                        Stream.of(group.getDescription()),
                        members.stream()
                                .flatMap(member -> Stream.of(member.getDescription(), member.getSource())
                                        .filter(OpenPsaWriter::isGiven)
                                        .map(text -> member.getName() + ": " + text)))
                .filter(OpenPsaWriter::isGiven)
                .collect(Collectors.joining("; "));
        return "<define-CCF-group name=\"" + names.of(group) + "\" model=\"" + model + "\">" + label(notes) + xml
                + "</factors></define-CCF-group>";
    }

    private String reference(TreeNode node) {
        return "<" + kind(node) + " name=\"" + names.of(node) + "\"/>";
    }

    private String kind(TreeNode node) {
        if (node instanceof BasicEvent event && !aliases.containsKey(node)) {
            return event.getLaw() == EventLaw.HOUSE ? "house-event" : "basic-event";
        }
        return "gate";
    }

    /** The description and the source may be null. */
    static String definition(String kind, String name, String description, String source, String content) {
        String attributes = isGiven(source)
                ? "<attributes><attribute name=\"" + OpenPsaReader.SOURCE + "\" value=\"" + XmlText.of(source)
                        + "\"/></attributes>"
                : "";
        return "<define-" + kind + " name=\"" + name + "\">" + label(description) + attributes + content + "</define-"
                + kind + ">";
    }

    private static String label(String description) {
        return isGiven(description) ? "<label>" + XmlText.of(description) + "</label>" : "";
    }

    private static boolean isGiven(String text) {
        return text != null && !ChainElements.printable(text).isBlank();
    }
}
