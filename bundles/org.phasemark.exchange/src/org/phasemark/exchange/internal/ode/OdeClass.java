package org.phasemark.exchange.internal.ode;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The classes of ODE that are read, each with all its features. Any other feature might change the meaning. */
enum OdeClass {
    DDI_PACKAGE("DDIPackage", "package", "", "odeProductPackages assuranceCasePackages"),
    FAILURE_LOGIC("FailureLogicPackage", "package", "", "failureModels"),
    FAULT_TREE("FaultTree", "fault tree", "subModels", "subModels minimalCutsets failures causes"),
    MARKOV_CHAIN("MarkovChain", "chain", "subModels", "subModels minimalCutsets failures transitions states"),
    FAILURE(
            "Failure SecurityViolation",
            "failure",
            "originType failureClass failureRate isCcf ccfFailures",
            "ccfFailures failureProbDistribution"),
    CAUSE("Cause", "event", "causeType failure", "failure"),
    GATE("Gate", "gate", "causeType failure gateType causes", "failure causes"),
    STATE("State", "state", "isInitialState isFailState failState", "failState"),
    TRANSITION(
            "Transition",
            "transition",
            "transition fromStates toStates",
            "fromStates toStates transitionProbDistribution"),
    DISTRIBUTION("ProbDist", "distribution", "type", "parameters"),
    PARAMETER("ProbDistParam", "parameter", "value", "");

    private final List<String> names;
    private final String noun;
    private final Set<String> attributes;
    private final Set<String> children;

    /** A reference may be written as an attribute or as a child. */
    OdeClass(String names, String noun, String attributes, String children) {
        this.names = List.of(names.split(" "));
        this.noun = noun;
        this.attributes = Set.of(("Id name description " + attributes).split(" "));
        this.children = Set.of(("keyValueMaps " + children).split(" "));
    }

    static Optional<OdeClass> named(String name) {
        for (OdeClass type : values()) {
            if (type.names.contains(name)) {
                return Optional.of(type);
            }
        }
        return Optional.empty();
    }

    /** The class of the elements of a containment that have no {@code xsi:type}; empty if it does not matter. */
    static String nameOfDefault(String feature) {
        return switch (feature) {
            case "failures" -> "Failure";
            case "causes" -> "Cause";
            case "states" -> "State";
            case "transitions" -> "Transition";
            case "failureProbDistribution", "transitionProbDistribution" -> "ProbDist";
            case "parameters" -> "ProbDistParam";
            case "assuranceCasePackages" -> "AssuranceCasePackage";
            default -> "";
        };
    }

    String noun() {
        return noun;
    }

    boolean hasAttribute(String feature) {
        return attributes.contains(feature);
    }

    boolean hasChild(String feature) {
        return children.contains(feature);
    }
}
