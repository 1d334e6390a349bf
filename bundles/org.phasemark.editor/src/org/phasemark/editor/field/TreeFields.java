package org.phasemark.editor.field;

import static org.phasemark.editor.field.ElementFields.ASSIST;
import static org.phasemark.editor.field.ElementFields.NAME;
import static org.phasemark.editor.field.ElementFields.define;
import static org.phasemark.editor.field.ElementFields.optional;

import java.util.List;
import java.util.stream.Collectors;
import org.phasemark.analysis.MissionTime;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.field.OptionField.Option;
import org.phasemark.editor.widget.DisplayCell;
import org.phasemark.editor.widget.StatusMessage;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.FaultTrees;
import org.phasemark.model.tree.BasicEvent;
import org.phasemark.model.tree.CommonCauseGroup;
import org.phasemark.model.tree.CommonCauseModel;
import org.phasemark.model.tree.EventLaw;
import org.phasemark.model.tree.FaultTree;
import org.phasemark.model.tree.Gate;
import org.phasemark.model.tree.GateType;
import org.phasemark.model.tree.TreeNode;
import org.phasemark.model.tree.TreePackage.Literals;

/** The part of {@link ElementFields} that concerns fault trees. */
final class TreeFields {
    private static final String USUAL_TIME = "1 y";

    private TreeFields() {}

    static void defineAll() {
        define(
                Literals.FAULT_TREE,
                NAME,
                new ReferenceField(
                        "Top",
                        Literals.FAULT_TREE__TOP,
                        "gate",
                        tree -> ReferenceField.byName(((FaultTree) tree).getGates()),
                        "The top gate. Empty: the one gate that no other uses."),
                probability("the top event"),
                ComputedField.verdicts());
        define(
                Literals.GATE,
                NAME,
                new OptionField(
                        "Type",
                        Literals.GATE__TYPE,
                        "How the inputs are combined.",
                        new Option("or", GateType.OR, "At least one input holds."),
                        new Option("and", GateType.AND, "Every input holds."),
                        new Option("at least", GateType.AT_LEAST, "At least a given number of inputs hold."),
                        new Option("not", GateType.NOT, "Its one input does not hold."),
                        new Option("xor", GateType.XOR, "Exactly one of its two inputs holds.")),
                new ConditionalField(
                        new TextField(
                                "At least",
                                Literals.GATE__AT_LEAST,
                                "The number of inputs that must hold. It counts failures, so it is 2 for 3oo4."),
                        gate -> ((Gate) gate).getType() == GateType.AT_LEAST),
                new GateInputsField(),
                probability("the gate"));
        define(Literals.GATE_INPUT, new InputNodeField());
        defineEvents();
        define(
                Literals.COMMON_CAUSE_GROUP,
                NAME,
                new OptionField(
                        "Model",
                        Literals.COMMON_CAUSE_GROUP__MODEL,
                        "How the factors share out the probability of each event.",
                        new Option(
                                "beta",
                                CommonCauseModel.BETA,
                                "One factor: the share of failures that fail the whole group."),
                        new Option(
                                "MGL",
                                CommonCauseModel.MGL,
                                "One factor for each level from 2 to the size of the group."),
                        new Option(
                                "alpha",
                                CommonCauseModel.ALPHA,
                                "One factor for each level from 1 to the size of the group.")),
                new FactorsField(),
                new CommonCauseEventsField());
        define(
                Literals.COMMON_CAUSE_FACTOR,
                new TextField("Factor", Literals.COMMON_CAUSE_FACTOR__EXPRESSION, "A share between 0 and 1."));
    }

    private static void defineEvents() {
        define(
                Literals.BASIC_EVENT,
                NAME,
                new OptionField(
                        "Law",
                        Literals.BASIC_EVENT__LAW,
                        "How the probability develops over time. It decides which values are used.",
                        new Option("constant", EventLaw.CONSTANT, "It has the same probability at all times."),
                        new Option(
                                "exponential",
                                EventLaw.EXPONENTIAL,
                                "It fails at a constant rate and is not repaired."),
                        new Option("repairable", EventLaw.REPAIRABLE, "It fails and is repaired at constant rates."),
                        new Option("Weibull", EventLaw.WEIBULL, "It fails by a Weibull law and is not repaired."),
                        new Option("tested", EventLaw.TESTED, "It stays failed until a periodic test finds it."),
                        new Option("house", EventLaw.HOUSE, "It is switched on or off by a condition."),
                        new Option("system", EventLaw.SYSTEM, "It is the failure of another system.")),
                probability("the event"),
                byLaw(new TextField(
                        "System",
                        Literals.BASIC_EVENT__SYSTEM,
                        "The system S, or S.X for only the state, label or subsystem X." + ASSIST)),
                byLaw(
                        OptionField.yesOrNo(
                                "Independent",
                                Literals.BASIC_EVENT__INDEPENDENT,
                                "Whether it is an independent copy of its system. If not, all such events of one system are the same thing.")),
                byLaw(new TextField(
                        "Rate", Literals.BASIC_EVENT__RATE, "The failure rate, such as 1e-6/h or 500 FIT." + ASSIST)),
                byLaw(new TextField(
                        "Test interval", Literals.BASIC_EVENT__TEST_INTERVAL, "The time between tests, such as 1 y.")),
                byLaw(new TextField(
                        "Repair rate",
                        Literals.BASIC_EVENT__REPAIR_RATE,
                        event -> law(event) == EventLaw.TESTED ? "at once" : "",
                        "Such as 1/(8 h). A tested unit without one is repaired at once.")),
                byLaw(new TextField(
                        "Probability",
                        Literals.BASIC_EVENT__PROBABILITY,
                        event -> law(event) == EventLaw.REPAIRABLE ? "0" : "",
                        "The probability of a constant event, or that a repairable unit starts failed.")),
                byLaw(new TextField(
                        "Condition",
                        Literals.BASIC_EVENT__CONDITION,
                        "Whether the house event holds: 1 or 0, or a comparison.")),
                byLaw(new TextField("Scale", Literals.BASIC_EVENT__SCALE, "The scale, which is a time.")),
                byLaw(new TextField("Shape", Literals.BASIC_EVENT__SHAPE, "Above 1, the unit wears out.")),
                byLaw(optional(
                        "Shift", Literals.BASIC_EVENT__SHIFT, "0", "The time before which the unit cannot fail.")),
                byLaw(optional(
                        "First test", Literals.BASIC_EVENT__FIRST_TEST, "one interval", "The time of the first test.")),
                byLaw(optional("Test duration", Literals.BASIC_EVENT__TEST_DURATION, "0", "How long a test takes.")),
                byLaw(optional(
                        "Rate in test",
                        Literals.BASIC_EVENT__RATE_DURING_TEST,
                        "the same",
                        "The failure rate during a test.")),
                byLaw(OptionField.yesOrNo(
                        "Down in test",
                        Literals.BASIC_EVENT__UNAVAILABLE_DURING_TEST,
                        "Whether the event holds while the unit is being tested.")),
                byLaw(optional(
                        "Test failure",
                        Literals.BASIC_EVENT__TEST_FAILURE,
                        "0",
                        "The probability that the start of a test makes the unit fail.")),
                byLaw(optional(
                        "Detection",
                        Literals.BASIC_EVENT__DETECTION,
                        "1",
                        "The probability that a test finds a failure, afresh at each test.")),
                byLaw(optional(
                        "Restart failure",
                        Literals.BASIC_EVENT__RESTART_FAILURE,
                        "0",
                        "The probability that the unit is failed when it is put back.")),
                new ConditionalField(
                        new ReferenceField(
                                "Common cause",
                                Literals.BASIC_EVENT__COMMON_CAUSE,
                                "common-cause group",
                                event -> ReferenceField.byName(commonCauses(event)),
                                "The group with whose other events this one has common causes."),
                        event -> !commonCauses(event).isEmpty()),
                new TextField(
                        "Source",
                        Literals.BASIC_EVENT__SOURCE,
                        "Where the values come from, such as a data sheet or field data."));
    }

    private static ElementField probability(String subject) {
        return new ComputedField(
                "P",
                MarkovPackage.Literals.ELEMENT__ID,
                TreeFields::probability,
                "The probability that " + subject
                        + " holds at the mission time, or after one year if the file names none.");
    }

    private static DisplayCell probability(ModelDocument model, Element element) {
        FaultTree tree = (FaultTree) (element instanceof TreeNode ? element.eContainer() : element);
        String system = Names.quote(tree.getName());
        String time = MissionTime.of(tree).orElse(USUAL_TIME);
        if (element == tree) {
            return QueryResults.cell(model, "pfd(" + system + ", " + time + ")", ResultCells::brief);
        }
        return QueryResults.cell(
                model,
                "probabilities of " + system,
                element,
                analysis -> analysis.tree(system, time).probabilities().entrySet().stream()
                        .collect(Collectors.toMap(
                                node -> node.getKey().getId(),
                                node -> ResultCells.brief(node.getValue())
                                        .withMessage(StatusMessage.plain("The probability after " + time + ".")))));
    }

    private static ElementField byLaw(ElementField field) {
        return new ConditionalField(
                field, event -> FaultTrees.values(law(event)).contains(field.feature()));
    }

    private static EventLaw law(Element event) {
        return ((BasicEvent) event).getLaw();
    }

    private static List<CommonCauseGroup> commonCauses(Element event) {
        return event.eContainer() instanceof FaultTree tree ? tree.getCommonCauses() : List.of();
    }
}
