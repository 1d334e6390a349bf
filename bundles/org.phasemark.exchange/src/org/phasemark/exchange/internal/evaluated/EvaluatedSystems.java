package org.phasemark.exchange.internal.evaluated;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Assumptions;
import org.phasemark.analysis.BoundSystem;
import org.phasemark.model.Block;
import org.phasemark.model.Chain;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.PhasedSystem;
import org.phasemark.model.VotingGroup;
import org.phasemark.model.function.SafetyFunction;
import org.phasemark.model.scope.KindTable;
import org.phasemark.model.tree.FaultTree;

/** The systems of an evaluated model. Each is there once for each set of parameter values with which it is used. */
final class EvaluatedSystems {
    static final KindTable<Kind> KINDS = KindTable.<Kind>of("class in the evaluated model")
            .with(Chain.class, chain -> new Kind("EvaluatedChain", (all, system) -> all.graphs.chain(system)))
            .with(
                    PhasedSystem.class,
                    phased -> new Kind("EvaluatedPhasedSystem", (all, system) -> all.graphs.phases(system)))
            .with(VotingGroup.class, group -> new Kind("EvaluatedGroup", (all, system) -> all.group(group, system)))
            .with(
                    SafetyFunction.class,
                    function -> new Kind(
                            "EvaluatedFunction", (all, system) -> new EvaluatedSubsystems(all.document, system).fill()))
            .with(
                    FaultTree.class,
                    tree -> new Kind(
                            "EvaluatedTree",
                            (all, system) -> new EvaluatedTreeNodes(all.document, system, all::of).fill(tree)));

    private final Analysis analysis;
    private final EvaluatedDocument document;
    private final EvaluatedGraphs graphs;
    private final Map<MarkovSystem, EvaluatedObject> plain = new HashMap<>();
    private final Map<BoundSystem, EvaluatedObject> overridden = new HashMap<>();
    private final Deque<Runnable> unfilled = new ArrayDeque<>();

    /** The class for a kind of system, and what fills in an instance. */
    record Kind(String type, BiConsumer<EvaluatedSystems, SystemInProgress> filling) {}

    EvaluatedSystems(Analysis analysis, EvaluatedDocument document) {
        this.analysis = analysis;
        this.document = document;
        graphs = new EvaluatedGraphs(document);
    }

    static EvaluatedObject ageing(EvaluatedObject parameter) {
        return parameter.flag("dependsOnAge", true).text("omission", "It depends on the age.");
    }

    /** A system of the model, for the caller to put there. All those come before any other is asked for. */
    EvaluatedObject own(MarkovSystem system) {
        return plain.computeIfAbsent(system, key -> declare(system, () -> analysis.bind(system)));
    }

    /** A system with its own parameter values. */
    EvaluatedObject of(MarkovSystem system) {
        return plain.computeIfAbsent(system, key -> used(declare(system, () -> analysis.bind(system))));
    }

    private EvaluatedObject of(BoundSystem bound) {
        return bound.bindings().isEmpty()
                ? of(bound.system())
                : overridden.computeIfAbsent(bound, key -> used(declare(bound.system(), () -> bound)));
    }

    private EvaluatedObject used(EvaluatedObject system) {
        document.root().add("usedSystems", List.of(system));
        return system;
    }

    private EvaluatedObject declare(MarkovSystem system, Supplier<BoundSystem> bound) {
        Kind kind = KINDS.apply(system);
        EvaluatedObject object = document.create(kind.type(), system);
        String id = document.identify(object, "", system.getName());
        unfilled.add(() -> {
            try {
                fill(kind, new SystemInProgress(bound.get(), object, id));
            } catch (AnalysisException fault) {
                object.flag("complete", false).text("omission", fault.getMessage());
            }
        });
        return object;
    }

    /** Fills in the systems that have been asked for, and those that they use. */
    void fillAll() {
        while (!unfilled.isEmpty()) {
            unfilled.remove().run();
        }
    }

    /** A sentence for each system that was too large to write in full. */
    List<String> limitsReached() {
        return graphs.limitsReached();
    }

    private void fill(Kind kind, SystemInProgress system) {
        BoundSystem bound = system.bound();
        system.object()
                .add(
                        "parameterValues",
                        bound.bindings().stream().map(this::parameter).toList());
        EvaluatedDocument.withReservations(system.object(), bound.reservations())
                .texts("assumptions", Assumptions.of(bound.system()))
                .flag("complete", true);
        kind.filling().accept(this, system);
    }

    private EvaluatedObject parameter(BoundSystem.Binding binding) {
        EvaluatedObject object = document.create("EvaluatedParameter", binding.parameter());
        return binding.value()
                .quantity()
                .map(value -> object.refer("amount", document.amount(value))
                        .texts(
                                "warnings",
                                EvaluatedDocument.messages(
                                        binding.value().reservations().warnings())))
                .orElseGet(() -> ageing(object));
    }

    private void group(VotingGroup group, SystemInProgress system) {
        BoundSystem bound = system.bound();
        int size = 0;
        for (Block block : group.getBlocks()) {
            int copies = EvaluatedDocument.count(bound, block, Literals.BLOCK__COUNT);
            if (copies > 0) {
                size += copies;
                system.object()
                        .add(
                                "blocks",
                                List.of(document.create("EvaluatedBlock", block)
                                        .number("copies", copies)
                                        .refer("evaluatedSystem", of(bound.of(block)))));
            }
        }
        system.object()
                .number("needed", EvaluatedDocument.count(bound, group, Literals.VOTING_GROUP__NEEDED))
                .number("blockCount", size)
                .flag("commonCauseRepaired", group.isCommonCauseRepaired());
        document.copyInputs(
                bound,
                group,
                List.of(
                        Literals.VOTING_GROUP__BETA,
                        Literals.VOTING_GROUP__COMMON_CAUSE_RATE,
                        Literals.VOTING_GROUP__REPLACEMENT_RATE),
                system.object());
    }
}
