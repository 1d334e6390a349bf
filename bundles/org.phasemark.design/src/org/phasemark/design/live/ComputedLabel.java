package org.phasemark.design.live;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.phasemark.analysis.Problem;
import org.phasemark.design.sirius.SiriusViews;
import org.phasemark.model.Chain;
import org.phasemark.model.Element;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Requirement;
import org.phasemark.model.State;
import org.phasemark.model.Transition;
import org.phasemark.model.scope.Chains;

/** The labels that hold computed values, by the mapping of their views. */
public enum ComputedLabel {
    STATE("State") {
        @Override
        String text(Element element, Setting in) {
            State state = (State) element;
            return DiagramLabels.wrapped(initialMark(state, (Chain) in.subject())
                    + DiagramLabels.of(state)
                    + state.getKindRules().stream()
                            .map(rule -> "\n" + DiagramLabels.of(rule))
                            .collect(Collectors.joining())
                    + in.valueLine(DiagramValues.PROBABILITIES, state));
        }
    },
    TRANSITION("Transition") {
        @Override
        String text(Element element, Setting in) {
            Transition transition = (Transition) element;
            return DiagramLabels.wrapped(DiagramLabels.orMissing(transition.getRate())
                    + in.valueLine(DiagramValues.RATES, element)
                    + DiagramLabels.conditions(transition));
        }
    },
    HAZARD_RATE("HazardRate") {
        @Override
        String text(Element element, Setting in) {
            return "Hazard rate " + in.text(DiagramValues.HAZARD_RATE, element, element);
        }
    },
    TARGET("Target") {
        @Override
        String text(Element element, Setting in) {
            return element instanceof NamedElement named && !(element instanceof Requirement)
                    ? named.getName() + " = " + in.result(element)
                    : DiagramLabels.brief((Requirement) element) + ": " + in.result(element);
        }
    },
    VERDICT("Verdict") {
        @Override
        String text(Element element, Setting in) {
            return TARGET.text(element, in);
        }
    },
    VALUE("Value") {
        @Override
        String text(Element element, Setting in) {
            String value = in.result(element);
            return value.equals(SessionResults.UNKNOWN)
                    ? OpenRepresentations.problems(element).stream()
                            .map(Problem::message)
                            .findFirst()
                            .orElse(value)
                    : value;
        }
    },
    SUM("Sum") {
        @Override
        String text(Element element, Setting in) {
            return in.text(DiagramValues.ROW_SUMS, in.subject(), element);
        }
    };

    /** Where a label stands: in the representation of a subject, with or without the layer of values. */
    record Setting(Element subject, boolean values, Optional<SessionResults> findings) {
        String text(DiagramValues topic, Element about, Element element) {
            return findings.map(found -> found.text(topic, about, element)).orElse(SessionResults.PENDING);
        }

        /** Nothing where a fault prevents the value: a chain that is being drawn has faults most of the time. */
        String valueLine(DiagramValues topic, Element element) {
            String value = values ? text(topic, subject, element) : SessionResults.UNKNOWN;
            return value.equals(SessionResults.UNKNOWN) ? "" : "\n" + value;
        }

        String result(Element element) {
            return findings.map(found -> found.result(element)).orElse(SessionResults.PENDING);
        }
    }

    private final String mapping;

    ComputedLabel(String mapping) {
        this.mapping = mapping;
    }

    abstract String text(Element element, Setting in);

    /** The name of the mapping in the viewpoint specification. */
    public String mapping() {
        return mapping;
    }

    /** The label that a view should have now; empty if it holds nothing computed. */
    static Optional<String> of(EObject view, EObject representation) {
        String mapping = SiriusViews.mapping(view);
        return SiriusViews.target(representation)
                .flatMap(subject -> Arrays.stream(values())
                        .filter(caption -> caption.mapping.equals(mapping))
                        .findFirst()
                        .flatMap(caption -> SiriusViews.target(view)
                                .map(element -> caption.text(
                                        element,
                                        new Setting(
                                                subject,
                                                SiriusViews.showsValues(representation),
                                                OpenRepresentations.findings(subject))))));
    }

    /** The label for a refresh by Sirius. */
    public static String refreshed(EObject view, EObject representation) {
        String label = of(view, representation).orElse("");
        OpenRepresentations.watch();
        if (!OpenRepresentations.shows(representation)) {
            // Values from an earlier day give way unnoticed, or merely opening a diagram would ask for a save.
            SiriusViews.relabel(view, label);
        }
        return label;
    }

    private static String initialMark(State state, Chain chain) {
        List<State> states = Chains.states(chain);
        String initial = Objects.toString(state.getInitial(), "").strip();
        boolean byDefault = states.indexOf(state) == 0
                && states.stream()
                        .allMatch(each ->
                                each.getInitial() == null || each.getInitial().isBlank());
        if (byDefault || initial.equals("1")) {
            return "► ";
        }
        return initial.isEmpty() || initial.equals("0") ? "" : initial + " ► ";
    }
}
