package org.phasemark.analysis.internal.system;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.analysis.BoundSystem;
import org.phasemark.analysis.ChainNumbers;
import org.phasemark.analysis.FunctionDesign;
import org.phasemark.analysis.InputNumber;
import org.phasemark.analysis.PhaseNumbers;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Reservations;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.ParameterBindings;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.subsystem.DesignDescription;
import org.phasemark.analysis.internal.unfolding.UnfoldedNumbers;
import org.phasemark.analysis.internal.unfolding.UnfoldedStages;
import org.phasemark.analysis.internal.value.EvaluationFactory;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.model.Block;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.ParameterOverride;
import org.phasemark.model.tree.BasicEvent;
import org.phasemark.model.tree.TreePackage;
import org.phasemark.solver.SolverException;

/** A use of a system, as callers see it. */
public final class BoundInstance implements BoundSystem {
    private final SystemInstances systems;
    private final BiFunction<Term.SystemUse, EvaluationFrame, ResolvedSystem> resolver;
    private final SystemInstances.Use use;

    public BoundInstance(
            SystemInstances systems,
            BiFunction<Term.SystemUse, EvaluationFrame, ResolvedSystem> resolver,
            SystemInstances.Use use) {
        this.systems = systems;
        this.resolver = resolver;
        this.use = use;
    }

    @Override
    public MarkovSystem system() {
        return use.system();
    }

    @Override
    public List<Binding> bindings() {
        return use.bindings().values().entrySet().stream()
                .map(entry -> new Binding(entry.getKey(), EvaluationFactory.input(entry.getValue())))
                .sorted(Comparator.comparing(
                                (Binding binding) -> binding.parameter().getName())
                        .thenComparing(
                                binding -> EcoreUtil.getURI(binding.parameter()).toString()))
                .toList();
    }

    @Override
    public Reservations reservations() {
        return solving(() -> {
            SystemInstance instance = systems.instance(use);
            instance.check();
            List<Problem> doubts = SystemInstance.allDoubts(
                    instance, CountedStates.FAILED, MeasureAspect.FIRST_PASSAGE, ProblemLocation.of(system()));
            return EvaluationFactory.reservations(instance.basis().and(ValueBasis.warning(doubts)));
        });
    }

    @Override
    public Optional<InputNumber> input(Element element, EAttribute attribute) {
        return systems.newReading()
                .terms()
                .optional(element, attribute)
                .map(term ->
                        EvaluationFactory.input(systems.evaluator().value(term, EvaluationFrame.of(use.bindings()))));
    }

    @Override
    public BoundSystem of(Block block) {
        return new BoundInstance(systems, resolver, systems.use(block.getSystem(), with(block.getOverrides())));
    }

    @Override
    public BoundSystem of(BasicEvent event) {
        Term term = systems.newReading().terms().of(event, TreePackage.Literals.BASIC_EVENT__SYSTEM);
        ResolvedSystem named = resolver.apply((Term.SystemUse) term, EvaluationFrame.of(with(event.getOverrides())));
        return new BoundInstance(systems, resolver, named.use().whole());
    }

    private ParameterBindings with(List<ParameterOverride> overrides) {
        return use.bindings().with(systems.evaluator().overrides(overrides, EvaluationFrame.of(use.bindings())));
    }

    @Override
    public ChainNumbers chain() {
        ChainInstance chain = as(ChainInstance.class, systems.instance(use));
        return new UnfoldedNumbers(chain.flat(), chain.start());
    }

    /** From an instance of its own: how far the shared one has been followed depends on the measures so far. */
    @Override
    public PhaseNumbers phases(int sections) {
        return solving(() -> {
            SystemInstance own =
                    SystemInstances.KINDS.apply(system()).make(systems, use.bindings(), systems.newReading());
            return UnfoldedStages.of(as(PhasedInstance.class, own).phases(), sections);
        });
    }

    @Override
    public FunctionDesign design() {
        FunctionInstance function = as(FunctionInstance.class, systems.instance(use));
        return DesignDescription.of(function.function(), function.values(CountedStates.FAILED));
    }

    private <T extends SystemInstance> T as(Class<T> kind, SystemInstance instance) {
        if (!kind.isInstance(instance)) {
            throw new IllegalStateException(system().getName() + " is a system of another kind");
        }
        return kind.cast(instance);
    }

    private <T> T solving(Supplier<T> work) {
        try {
            return work.get();
        } catch (SolverException | ArithmeticException failure) {
            throw ProblemLocation.of(system()).fault(Rule.UNSOLVABLE, failure.getMessage());
        }
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof BoundInstance other && use.equals(other.use);
    }

    @Override
    public int hashCode() {
        return use.hashCode();
    }
}
