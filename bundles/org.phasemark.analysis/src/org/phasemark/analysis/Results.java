package org.phasemark.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Measure;
import org.phasemark.model.Parameter;

/**
 * All that a run finds, in the order of the file. Every problem lies at an element of the analysed model.
 *
 * @param problems includes one for each requirement that is not met
 */
public record Results(
        List<Problem> problems,
        List<Value<Parameter>> parameters,
        List<Value<Measure>> measures,
        List<Judgement> requirements) {
    /** An element's value; empty if it is at fault. */
    public record Value<T>(T element, Optional<Evaluation> evaluation) {}

    /** Whether there is no error, other than requirements that are not met. */
    public boolean isValid() {
        return faults(Severity.ERROR).isEmpty();
    }

    /** Whether the model is valid and meets all its requirements. */
    public boolean passes() {
        return isValid() && requirements.stream().allMatch(judgement -> judgement.verdict() == Verdict.MET);
    }

    /** The errors or the warnings, other than requirements that are not met. */
    public List<Problem> faults(Severity severity) {
        return problems.stream()
                .filter(problem ->
                        problem.severity() == severity && !problem.rule().isVerdict())
                .toList();
    }

    /** The judgements on violated requirements, then those on undecided ones, then the rest. */
    public List<Judgement> worstFirst() {
        List<Verdict> order = List.of(Verdict.VIOLATED, Verdict.UNDECIDED, Verdict.MET);
        return requirements.stream()
                .sorted(Comparator.comparingInt(judgement -> order.indexOf(judgement.verdict())))
                .toList();
    }

    /** For each system that a requirement is {@linkplain SystemMentions about}, those judgements, the worst first. */
    public Map<MarkovSystem, List<Judgement>> requirementsBySystem() {
        SystemMentions mentions = new SystemMentions();
        Map<MarkovSystem, List<Judgement>> bySystem = new LinkedHashMap<>();
        for (Judgement judgement : worstFirst()) {
            mentions.systems(judgement.requirement())
                    .forEach(system -> bySystem.computeIfAbsent(system, key -> new ArrayList<>())
                            .add(judgement));
        }
        return bySystem;
    }
}
