package org.phasemark.exchange.internal.ode;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.phasemark.exchange.ExportException;
import org.phasemark.exchange.internal.write.ExportRequest;
import org.phasemark.exchange.internal.write.ExportedChain;
import org.phasemark.exchange.internal.write.ExportedTree;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.expression.Names;
import org.phasemark.model.tree.FaultTree;

/** The failure models of one export. A system that several events name is written once, so that they stay one event. */
final class OdeModels {
    /** A failure model that is ready to be written. */
    interface FailureModel {
        void write(OdeOutput out) throws IOException;
    }

    /** A system as an event names it: whole, or narrowed to a state or label. */
    private record Selection(MarkovSystem system, String call, Optional<String> narrowing) {}

    private final ExportRequest request;
    private final List<FailureModel> models = new ArrayList<>();
    private final DistinctNames names = new DistinctNames();
    private final Map<FaultTree, OdeTreeWriter> trees = new HashMap<>();
    private final Map<Selection, OdeChainWriter> shared = new HashMap<>();
    private final Set<MarkovSystem> written = new HashSet<>();

    OdeModels(ExportRequest request) {
        this.request = request;
    }

    boolean holds(MarkovSystem system) {
        return written.contains(system);
    }

    OdeTreeWriter tree(String expression, FaultTree tree) throws ExportException {
        if (!trees.containsKey(tree)) {
            OdeTreeWriter writer = new OdeTreeWriter(
                    request, ExportedTree.of(request, expression, tree), names.claim(tree.getName()), models.size());
            trees.put(tree, writer);
            models.add(writer);
            written.add(tree);
            writer.prepare(this);
        }
        return trees.get(tree);
    }

    /** The chain that all events share which name this system in this way. */
    OdeChainWriter sharedChain(MarkovSystem system, String expression, Optional<String> narrowing)
            throws ExportException {
        Optional<MarkovSystem> plain = request.named(expression);
        Selection selection = new Selection(
                system, plain.isPresent() ? "" : expression.replace(" ", ""), narrowing.map(Names::normalize));
        if (!shared.containsKey(selection)) {
            shared.put(selection, chain(expression, narrowing));
            plain.ifPresent(written::add);
        }
        return shared.get(selection);
    }

    /** A chain of its own. */
    OdeChainWriter chain(String expression, Optional<String> narrowing) throws ExportException {
        ExportedChain unfolded = request.unfold(expression);
        OdeChainWriter writer =
                new OdeChainWriter(request, unfolded, narrowing, names.claim(unfolded.name()), models.size());
        models.add(writer);
        return writer;
    }

    void write(OdeOutput out) throws IOException {
        for (FailureModel model : models) {
            model.write(out);
        }
    }
}
