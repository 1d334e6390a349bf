package org.phasemark.exchange.internal.ode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.ChainElements;
import org.phasemark.exchange.internal.read.FileContent;
import org.phasemark.model.tree.BasicEvent;
import org.phasemark.model.tree.EventLaw;
import org.phasemark.model.tree.TreePackage.Literals;

/** Gives the events of fault trees the laws of their failures. A failure that states of a chain stand for is that chain. */
final class OdeFailures {
    private record Namesake(Optional<OdeElement> model, String name) {}

    private final OdeFile file;
    private final Map<OdeElement, List<String>> ofChains;
    private final FileContent content;
    private final OdeUnitCheck units;
    private final Map<Namesake, List<OdeElement>> byName = new HashMap<>();
    private final Set<OdeElement> inCommonCause = new HashSet<>();
    private boolean warned;

    /** @param ofChains for a failure, the expressions that name its states in each chain that has some */
    OdeFailures(
            OdeFile file,
            List<OdeElement> failures,
            Map<OdeElement, List<String>> ofChains,
            FileContent content,
            OdeUnitCheck units)
            throws ImportException {
        this.file = file;
        this.ofChains = ofChains;
        this.content = content;
        this.units = units;
        for (OdeElement failure : failures) {
            byName.computeIfAbsent(new Namesake(failure.parent(), failure.name()), key -> new ArrayList<>())
                    .add(failure);
            List<OdeElement> others = file.targets(failure, "ccfFailures", OdeClass.FAILURE);
            inCommonCause.addAll(others);
            if (!others.isEmpty() || failure.flag("isCcf")) {
                inCommonCause.add(failure);
            }
        }
    }

    /** The failure of a cause without inputs. The DEIS examples do not refer to it, but give both the same name. */
    OdeElement of(OdeElement cause) throws ImportException {
        Optional<OdeElement> failure = file.target(cause, "failure", OdeClass.FAILURE);
        if (failure.isPresent()) {
            return failure.get();
        }
        List<OdeElement> namesakes = byName.getOrDefault(new Namesake(cause.parent(), cause.name()), List.of());
        if (namesakes.size() != 1 || cause.name().isEmpty()) {
            throw cause.refusal("has no inputs and no failure, so it has no rate or probability");
        }
        if (!warned) {
            warned = true;
            content.warn(
                    cause.line(),
                    "The " + cause.title()
                            + " refers to no failure. Such an event gets the one failure of its tree that has its name");
        }
        return namesakes.get(0);
    }

    /** Refuses a gate whose failure says more than its inputs do. */
    void checkGate(OdeElement gate) throws ImportException {
        Optional<OdeElement> failure = file.target(gate, "failure", OdeClass.FAILURE);
        if (failure.isPresent() && (lawOf(failure.get()).isPresent() || ofChains.containsKey(failure.get()))) {
            throw gate.refusal(
                    "has inputs, and also a failure with a rate, a distribution or a chain: remove one of the two");
        }
    }

    void apply(OdeElement cause, OdeElement failure, BasicEvent event) throws ImportException {
        Optional<OdeLaw> law = lawOf(failure);
        List<String> systems = ofChains.getOrDefault(failure, List.of());
        if (systems.size() + law.stream().count() > 1) {
            throw failure.refusal(
                    "is a fail state of a chain, and also has a rate, a distribution or another chain: keep one of them");
        }
        event.setSource(cause.value(OdeKey.SOURCE).map(ChainElements::printable).orElse(null));
        if (!systems.isEmpty()) {
            event.setLaw(EventLaw.SYSTEM);
            event.setSystem(systems.get(0));
            return;
        }
        OdeLaw given = law.orElseThrow(
                () -> cause.refusal("has no inputs, and its " + failure.title() + " has no rate or probability"));
        units.note(given, failure);
        double probability =
                given.law() == EventLaw.CONSTANT ? given.values().get(Literals.BASIC_EVENT__PROBABILITY) : Double.NaN;
        if ((probability == 0 || probability == 1)
                && cause.truth(OdeKey.HOUSE.text(), cause.value(OdeKey.HOUSE).orElse("false"))) {
            event.setLaw(EventLaw.HOUSE);
            event.setCondition(probability == 1 ? "1" : "0");
        } else {
            given.applyTo(event);
        }
    }

    private Optional<OdeLaw> lawOf(OdeElement failure) throws ImportException {
        failure.check(OdeClass.FAILURE);
        if (inCommonCause.contains(failure)) {
            throw failure.refusal("is marked as part of a common cause, and ODE does not say how that is quantified:"
                    + " remove isCcf and ccfFailures, and make the cause an event that the gates share");
        }
        return OdeLaw.ofFailure(failure);
    }
}
