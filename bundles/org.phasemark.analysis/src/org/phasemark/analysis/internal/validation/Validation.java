package org.phasemark.analysis.internal.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.Bindings;
import org.phasemark.analysis.internal.language.Dependencies;
import org.phasemark.analysis.internal.language.Sites;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.language.Terms;
import org.phasemark.analysis.internal.system.Aspect;
import org.phasemark.analysis.internal.system.Event;
import org.phasemark.analysis.internal.system.Instance;
import org.phasemark.analysis.internal.system.Systems;
import org.phasemark.analysis.internal.unfolding.Fragments;
import org.phasemark.analysis.internal.unfolding.Reading;
import org.phasemark.analysis.internal.value.Place;
import org.phasemark.model.Chain;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Model;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Parameter;
import org.phasemark.model.Transition;
import org.phasemark.model.scope.Chains;
import org.phasemark.model.scope.ImportLink;

/** Applies all rules to a model, short of evaluating its measures. */
public record Validation(Model model, Terms terms, Systems systems, Findings findings) {
    /** The rules that need no numbers. */
    public void checkText() {
        for (ImportLink link : terms.scopeOf(model).imports()) {
            link.problem()
                    .ifPresent(message -> findings.add(
                            Place.of(link.element(), Literals.IMPORT__LOCATION)
                                    .saying(Rule.BROKEN_IMPORT, message, List.of()),
                            model));
        }
        findings.addAll(Structure.within(model, terms), model);
        Set<NamedElement> read = new HashSet<>();
        boolean understood = true;
        for (Element element : Sites.within(model)) {
            systems.progress().checkCanceled();
            for (EAttribute attribute : Sites.of(element)) {
                Optional<Term> term = findings.attempt(element, () -> terms.of(element, attribute));
                term.ifPresent(known -> read.addAll(Dependencies.named(known)));
                understood &= term.isPresent();
            }
            if (element instanceof Parameter parameter) {
                terms.replaced(parameter).ifPresent(original -> read.addAll(Dependencies.named(original)));
            }
        }
        findings.addAll(Leftovers.unreachableStates(model), model);
        if (understood) {
            findings.addAll(Leftovers.unusedParameters(model, read), model);
        }
    }

    /** Unfolds a system with the model's own values. */
    public void check(MarkovSystem system) {
        Optional<Systems.Use> use = findings.attempt(system, () -> systems.use(system, Bindings.NONE));
        use.ifPresent(known -> findings.addAll(Leftovers.idleOverrides(system, systems.dependencies()), system));
        if (use.isPresent()
                && system instanceof Chain chain
                && Chains.counters(chain).isEmpty()) {
            checkRates(chain);
        }
        use.flatMap(known -> findings.attempt(system, () -> {
            Instance instance = systems.instance(known);
            instance.check();
            findings.addAll(instance.basis().warnings(), system);
            findings.addAll(Instance.allDoubts(instance, Event.FAILED, Aspect.FIRST_PASSAGE, Place.of(system)), system);
            return instance;
        }));
    }

    /** Unfolding stops at the first bad rate, and never sees those of states that it does not reach. */
    private void checkRates(Chain chain) {
        Reading reading = systems.newReading();
        findings.attempt(chain, () -> new Fragments(chain, Bindings.NONE, reading).initialFrame())
                .ifPresent(frame -> {
                    for (Transition transition : chain.getTransitions()) {
                        systems.progress().checkCanceled();
                        if (!Sites.isSet(transition, Literals.MOVE__GUARD)) {
                            findings.attempt(
                                    transition,
                                    () -> reading.rate(terms.of(transition, Literals.TRANSITION__RATE), frame));
                        }
                    }
                });
    }
}
