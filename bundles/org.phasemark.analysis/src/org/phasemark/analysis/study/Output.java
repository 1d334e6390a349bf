package org.phasemark.analysis.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Judgement;
import org.phasemark.model.LimitRequirement;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.Model;
import org.phasemark.model.Requirement;
import org.phasemark.model.SilRequirement;
import org.phasemark.model.expression.Names;

/** What a study computes at each point: the value of an expression, or the measure and verdict of a requirement. */
public final class Output {
    private final String name;
    private final Optional<Requirement> requirement;

    private Output(String name, Optional<Requirement> requirement) {
        this.name = name;
        this.requirement = requirement;
    }

    /** An expression in the model's scope, such as the name of a measure. */
    public static Output of(String expression) {
        return new Output(expression, Optional.empty());
    }

    public static Output of(Requirement requirement) {
        String name = requirement.getName();
        if (name == null || name.isBlank()) {
            int index = requirement.eContainer() instanceof Model model
                    ? model.getRequirements().indexOf(requirement)
                    : 0;
            name = "Requirement " + (index + 1);
        }
        return new Output(name, Optional.of(requirement));
    }

    /** A model's requirements, then its measures. */
    public static List<Output> all(Model model) {
        return Stream.concat(
                        model.getRequirements().stream().map(Output::of),
                        model.getMeasures().stream().map(measure -> of(Names.quote(measure.getName()))))
                .toList();
    }

    /** The expression, or the requirement's name; an unnamed one is {@code Requirement 1} and so on. */
    public String name() {
        return name;
    }

    public Optional<Requirement> requirement() {
        return requirement;
    }

    /** The expressions in the model's scope that decide the outcome. */
    List<String> expressions() {
        Stream<String> all = Stream.of(name);
        if (requirement.orElse(null) instanceof LimitRequirement limited) {
            all = Stream.of(limited.getMeasure(), limited.getLimit());
        } else if (requirement.orElse(null) instanceof SilRequirement sil) {
            all = Stream.of(sil.getSystem(), sil.getMissionTime());
        }
        return all.filter(text -> text != null && !text.isBlank()).toList();
    }

    /** Throws the fault for which there is no value. */
    void requireValue(Analysis analysis) {
        if (requirement.orElse(null) instanceof LimitRequirement limited) {
            analysis.evaluate(limited, MarkovPackage.Literals.LIMIT_REQUIREMENT__MEASURE);
            analysis.evaluate(limited, MarkovPackage.Literals.LIMIT_REQUIREMENT__LIMIT);
        } else {
            analysis.evaluate(
                    requirement.map(analysis::judge).map(Judgement::expression).orElse(name));
        }
    }

    Outcome compute(Analysis analysis) {
        try {
            return requirement.isPresent()
                    ? Outcome.of(analysis.judge(requirement.get()))
                    : Outcome.of(analysis.evaluate(name));
        } catch (AnalysisException e) {
            return Outcome.failed(requirement.isPresent(), e.getMessage());
        }
    }
}
