package org.phasemark.exchange.internal.ode;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.phasemark.analysis.ExplicitChain;
import org.phasemark.analysis.Unfolding;
import org.phasemark.exchange.ExportException;
import org.phasemark.exchange.internal.write.ExportRequest;
import org.phasemark.exchange.internal.write.ExportedChain;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.StateKind;
import org.phasemark.model.expression.Names;

/** Writes an unfolded system as a Markov chain of ODE. Its dangerous and hazard states are the fail states. */
final class OdeChainWriter implements OdeModels.FailureModel {
    private final ExportedChain unfolded;
    private final ExplicitChain chain;
    private final String name;
    private final String failureName;
    private final int position;
    private final int initial;
    private final BitSet failed;
    /** The states that stand for the chain's one failure, which an event can refer to. */
    private final BitSet failure;

    /** @param position its place among the failure models */
    OdeChainWriter(ExportRequest request, ExportedChain unfolded, Optional<String> narrowing, String name, int position)
            throws ExportException {
        this.unfolded = unfolded;
        this.name = name;
        this.position = position;
        chain = unfolded.chain();
        initial = request.onlyInitial(unfolded);
        failed = unfolded.ofKind(StateKind.DANGEROUS);
        failed.or(unfolded.ofKind(StateKind.HAZARD));
        failureName = narrowing.orElse(name);
        failure = narrowing.map(this::failStatesNamed).orElse(failed);
    }

    private BitSet failStatesNamed(String stateOrLabel) {
        String wanted = Names.normalize(stateOrLabel);
        BitSet states =
                unfolded.where(state -> Names.normalize(chain.name(state)).equals(wanted));
        unfolded.labels().forEach((label, carriers) -> {
            if (Names.normalize(label).equals(wanted)) {
                states.or(carriers);
            }
        });
        states.and(failed);
        return states;
    }

    /** Whether any state stands for the failure. */
    boolean hasFailure() {
        return !failure.isEmpty();
    }

    String path() {
        return OdeOutput.path(position);
    }

    String failurePath() {
        return OdeOutput.path(position, "failures", 0);
    }

    @Override
    public void write(OdeOutput out) throws IOException {
        out.begin(
                        "failureModels",
                        name,
                        unfolded.element().map(MarkovSystem::getDescription).orElse(null))
                .type("MarkovChain");
        if (hasFailure()) {
            out.begin("failures", failureName, null).set("originType", "Output").end();
        }
        for (int state = 0; state < chain.size(); state++) {
            for (ExportedChain.Exit exit : unfolded.exits(state)) {
                out.begin("transitions", null, null)
                        .set("transition", unfolded.number(exit.rate()))
                        .set("fromStates", OdeOutput.path(position, "states", state))
                        .set("toStates", OdeOutput.path(position, "states", exit.target()))
                        .end();
            }
        }
        List<Unfolding.Origin> origins = unfolded.unfolding().origins();
        for (int state = 0; state < chain.size(); state++) {
            StateKind kind = chain.kind(state);
            out.begin(
                            "states",
                            chain.name(state),
                            origins.isEmpty()
                                    ? null
                                    : origins.get(state).state().getDescription())
                    .set("isInitialState", state == initial ? "true" : null)
                    .set("isFailState", failed.get(state) ? "true" : null)
                    .set("failState", failure.get(state) ? failurePath() : null)
                    .key(
                            OdeKey.KIND,
                            kind == StateKind.SAFE || kind == StateKind.HAZARD ? List.of(kind.getLiteral()) : List.of())
                    .key(OdeKey.LABELS, ExportedChain.carriedBy(state, unfolded.labels()))
                    .end();
        }
        out.end();
    }
}
