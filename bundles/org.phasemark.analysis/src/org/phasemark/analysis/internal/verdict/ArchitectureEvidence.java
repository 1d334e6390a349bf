package org.phasemark.analysis.internal.verdict;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.phasemark.analysis.Verdict;
import org.phasemark.analysis.internal.function.MeasuredSystem;
import org.phasemark.analysis.internal.language.CompiledTerms;
import org.phasemark.analysis.internal.language.DefinitionGraph;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.subsystem.Architecture;
import org.phasemark.analysis.internal.system.CountedStates;
import org.phasemark.analysis.internal.system.FunctionInstance;
import org.phasemark.analysis.internal.system.SystemInstances;
import org.phasemark.analysis.internal.value.ElementNames;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Requirement;
import org.phasemark.model.SilRequirement;
import org.phasemark.model.function.SafetyFunction;

/**
 * What the architecture of a safety function adds to the verdict on a SIL requirement.
 *
 * @param architecture empty for any other requirement or system, to which it adds no verdict
 * @param assumptions what the verdict assumes, in the form of {@code Assumptions}
 */
record ArchitectureEvidence(Optional<Architecture> architecture, int required, List<String> assumptions) {
    static ArchitectureEvidence of(Requirement requirement, CompiledTerms terms, SystemInstances systems) {
        if (requirement instanceof SilRequirement level
                && terms.of(level, Literals.SIL_REQUIREMENT__SYSTEM) instanceof Term.SystemUse use) {
            MeasuredSystem subject = new MeasuredSystem(use, EvaluationFrame.TOP, use.place(), systems);
            if (subject.instance() instanceof FunctionInstance function) {
                Architecture own = Architecture.of(function.values(subject.event(CountedStates.FAILED)));
                return new ArchitectureEvidence(
                        Optional.of(own),
                        level.getSil(),
                        own.weakest().isPresent()
                                ? List.of()
                                : List.of(
                                        "Route 1H or 2H is shown elsewhere to allow this SIL, since no device has a type."));
            }
            if (restsOnAFunction(use.system(), systems.dependencies())) {
                return new ArchitectureEvidence(
                        Optional.empty(),
                        0,
                        List.of("Route 1H or 2H is shown elsewhere to allow this SIL for "
                                + ElementNames.name(use.system())
                                + ", since the architecture of the safety functions in it is not judged here."));
            }
        }
        return new ArchitectureEvidence(Optional.empty(), 0, List.of());
    }

    private static boolean restsOnAFunction(NamedElement system, DefinitionGraph dependencies) {
        List<NamedElement> reached = new ArrayList<>(List.of(system));
        Set<NamedElement> seen = new HashSet<>(reached);
        for (int i = 0; i < reached.size(); i++) {
            dependencies.direct(reached.get(i)).stream().filter(seen::add).forEach(reached::add);
        }
        return reached.stream().anyMatch(SafetyFunction.class::isInstance);
    }

    private Optional<Architecture.Rating> weakest() {
        return architecture.flatMap(Architecture::weakest);
    }

    /** Whether the architecture misses the SIL, whatever the probability is. */
    boolean misses() {
        return weakest().filter(rating -> rating.sil() < required).isPresent();
    }

    /** Whether some devices have a type and others do not. */
    private boolean isIncomplete() {
        return weakest().isPresent() && !architecture.orElseThrow().untyped().isEmpty();
    }

    Verdict verdict(Verdict byProbability) {
        if (misses()) {
            return Verdict.VIOLATED;
        }
        return byProbability == Verdict.MET && isIncomplete() ? Verdict.UNDECIDED : byProbability;
    }

    /** The SIL that both allow, if that is known. */
    OptionalInt reached(OptionalInt byProbability) {
        if (weakest().isEmpty() || byProbability.isEmpty()) {
            return byProbability;
        }
        return isIncomplete()
                ? OptionalInt.empty()
                : OptionalInt.of(
                        Math.min(byProbability.getAsInt(), weakest().get().sil()));
    }

    /** A clause that says which of the two limits the SIL; empty if no device has a type. */
    String clause(OptionalInt byProbability, String measure) {
        if (weakest().isEmpty()) {
            return "";
        }
        int sil = weakest().get().sil();
        if (isIncomplete() && !misses()) {
            return "; the architecture cannot be judged until the "
                    + ElementNames.of(architecture.orElseThrow().untyped().get(0)) + " has a type";
        }
        String allows = "the subsystem " + ElementNames.name(weakest().get().subsystem()) + " allows "
                + (sil == 0 ? "no SIL" : "SIL " + sil) + " by Route 1H";
        if (byProbability.isEmpty()) {
            return "; " + allows;
        }
        int reached = byProbability.getAsInt();
        if (reached == sil) {
            return "; the " + measure + " and the architecture both limit it, as " + allows;
        }
        return reached < sil
                ? "; the " + measure + " limits it, while " + allows
                : "; the architecture limits it, as " + allows + ", while the " + measure + " reaches SIL " + reached;
    }
}
