package org.phasemark.analysis.internal.system;

import java.io.IOException;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Assumptions;
import org.phasemark.analysis.ChainReader;
import org.phasemark.analysis.ExplicitChain;
import org.phasemark.analysis.Options;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.CompiledTerms;
import org.phasemark.analysis.internal.language.DefinitionFingerprints;
import org.phasemark.analysis.internal.language.DefinitionGraph;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.ParameterBindings;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.language.TermEvaluator;
import org.phasemark.analysis.internal.unfolding.DrawnStateSpace;
import org.phasemark.analysis.internal.unfolding.ExternalStateSpace;
import org.phasemark.analysis.internal.unfolding.ModelValueReader;
import org.phasemark.analysis.internal.unfolding.NumberedStates;
import org.phasemark.analysis.internal.unfolding.PhaseUnfolding;
import org.phasemark.analysis.internal.unfolding.StateSpace;
import org.phasemark.analysis.internal.value.Memo;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.model.Chain;
import org.phasemark.model.ExternalChain;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.PhasedSystem;
import org.phasemark.model.State;
import org.phasemark.model.StateKind;
import org.phasemark.model.VotingGroup;
import org.phasemark.model.expression.Names;
import org.phasemark.model.function.SafetyFunction;
import org.phasemark.model.scope.Chains;
import org.phasemark.model.scope.KindTable;
import org.phasemark.model.scope.SystemStructure;
import org.phasemark.model.tree.FaultTree;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.Progress;
import org.phasemark.solver.number.Interval;

/** Makes the instances of systems, each once, and remembers what was solved of them. */
public final class SystemInstances {
    /** How each kind of system is made into an instance. */
    public static final KindTable<Maker> KINDS = KindTable.<Maker>of("instance")
            .with(Chain.class, chain -> (systems, bindings, reading) -> systems.chain(chain, bindings, reading))
            .with(
                    PhasedSystem.class,
                    phased -> (systems, bindings, reading) -> systems.phased(phased, bindings, reading))
            .with(VotingGroup.class, group -> (systems, bindings, reading) -> systems.group(group, bindings, reading))
            .with(
                    SafetyFunction.class,
                    function -> (systems, bindings, reading) ->
                            new FunctionInstance(function, EvaluationFrame.of(bindings), reading))
            .with(FaultTree.class, tree -> (systems, bindings, reading) -> systems.tree(tree, bindings, reading));

    private final CompiledTerms terms;
    private final DefinitionGraph dependencies;
    private final TermEvaluator evaluator;
    private final Options options;
    private final Optional<SharedSolutions> shared;
    private final DefinitionFingerprints fingerprints;
    private final Progress progress;
    private final SharedDiagrams diagrams;
    private final BiFunction<Term.SystemUse, EvaluationFrame, ResolvedSystem> resolver;
    private final Memo<Use, SystemInstance> instances = new Memo<>();
    private final Memo<ExternalChain, ExplicitChain> files = new Memo<>();
    private final Memo<Question, Estimate> answers = new Memo<>();
    private final Memo<MarkovSystem, List<String>> assumptions = new Memo<>();
    private final Memo<Part, Set<StateKind>> partKinds = new Memo<>();

    /** Makes the instance of one system. */
    public interface Maker {
        SystemInstance make(SystemInstances systems, ParameterBindings bindings, ModelValueReader reading);
    }

    /**
     * A system with the bindings that matter to it.
     *
     * @param node the gate or event that stands in for the top of a fault tree
     */
    public record Use(MarkovSystem system, ParameterBindings bindings, Optional<String> node) {
        public Use at(Optional<String> other) {
            return new Use(system, bindings, other);
        }

        Use whole() {
            return at(Optional.empty());
        }
    }

    private record Question(Use use, String text) {}

    private record Part(MarkovSystem system, Optional<String> member) {}

    public SystemInstances(
            CompiledTerms terms,
            DefinitionGraph dependencies,
            TermEvaluator evaluator,
            Options options,
            Optional<SharedSolutions> shared,
            BiFunction<Term.SystemUse, EvaluationFrame, ResolvedSystem> resolver) {
        this.resolver = resolver;
        diagrams = shared.map(SharedSolutions::diagrams).orElseGet(SharedDiagrams::new);
        this.terms = terms;
        this.dependencies = dependencies;
        this.evaluator = evaluator;
        this.options = options;
        this.shared = shared;
        fingerprints = new DefinitionFingerprints(
                terms,
                dependencies,
                element -> shared.map(cache -> Long.toString(cache.serial(read(element))))
                        .orElse(""));
        progress = () -> {
            if (options.monitor().isCanceled()) {
                throw new CancellationException("the analysis was canceled");
            }
        };
    }

    public Progress progress() {
        return progress;
    }

    public DefinitionGraph dependencies() {
        return dependencies;
    }

    public TermEvaluator evaluator() {
        return evaluator;
    }

    public DefinitionFingerprints fingerprints() {
        return fingerprints;
    }

    public ModelValueReader newReading() {
        return new ModelValueReader(terms, dependencies, evaluator, progress);
    }

    public Use use(MarkovSystem system, ParameterBindings bindings) {
        return new Use(system, dependencies.relevant(system, bindings), Optional.empty());
    }

    public SystemInstance instance(Use use) {
        return instances.get(use, () -> {
            if (use.node().isPresent() && instance(use.whole()) instanceof TreeInstance tree) {
                return tree.narrowedTo(use.node().get());
            }
            ModelValueReader reading = newReading();
            reading.include(ValueBasis.doubt(dependencies.idleOverrides(use.system(), true)));
            return KINDS.apply(use.system()).make(this, use.bindings(), reading);
        });
    }

    private SystemInstance chain(Chain chain, ParameterBindings bindings, ModelValueReader reading) {
        StateSpace space = space(chain, bindings, reading);
        Map<Integer, Interval> start = space.start();
        space.explore();
        return new ChainInstance(space.flat(), start, progress);
    }

    private SystemInstance phased(PhasedSystem system, ParameterBindings bindings, ModelValueReader reading) {
        PhaseUnfolding phases =
                new PhaseUnfolding(system, bindings, reading, (chain, during) -> space(chain, during, reading));
        return new PhasedInstance(system, phases, kinds(system, Optional.empty()), reading);
    }

    private SystemInstance group(VotingGroup group, ParameterBindings bindings, ModelValueReader reading) {
        reading.include(ValueBasis.doubt(TreeDependence.inBlocks(group)));
        return new GroupInstance(
                group, EvaluationFrame.of(bindings), reading, (block, own) -> instance(use(block, own)));
    }

    private SystemInstance tree(FaultTree tree, ParameterBindings bindings, ModelValueReader reading) {
        return new TreeInstance(
                new BoundTree(tree, EvaluationFrame.of(bindings), reading, resolver),
                formula -> diagrams.of(formula, progress),
                progress);
    }

    private StateSpace space(Chain chain, ParameterBindings bindings, ModelValueReader reading) {
        if (chain.getExternal() == null) {
            return new DrawnStateSpace(chain, bindings, reading);
        }
        ExplicitChain explicit = read(chain.getExternal());
        ProblemLocation place = ProblemLocation.of(chain.getExternal(), Literals.EXTERNAL_CHAIN__LOCATION);
        reading.include(ValueBasis.warning(explicit.warnings().stream()
                .map(message -> place.saying(Rule.DOUBTFUL_FILE, message, List.of()))
                .toList()));
        return new ExternalStateSpace(chain, explicit, reading.basis());
    }

    private ExplicitChain read(ExternalChain element) {
        return files.get(element, () -> {
            ProblemLocation place = ProblemLocation.of(element, Literals.EXTERNAL_CHAIN__LOCATION);
            ChainReader reader = options.reader()
                    .orElseThrow(() -> place.fault(
                            Rule.UNREADABLE_FILE, "this analysis reads no external chains; give its options a reader"));
            try {
                return reader.read(element, options.monitor());
            } catch (IOException unreadable) {
                throw new AnalysisException(place.saying(Rule.UNREADABLE_FILE, unreadable.getMessage(), List.of()));
            }
        });
    }

    /** What the model declares of a system. */
    public List<String> assumptions(MarkovSystem system) {
        return assumptions.get(system, () -> Assumptions.of(system));
    }

    /** The kinds that the states of a system can have, or those of its states with a name or label. */
    public Set<StateKind> kinds(MarkovSystem system, Optional<String> member) {
        return partKinds.get(new Part(system, member), () -> findKinds(system, member));
    }

    private Set<StateKind> findKinds(MarkovSystem system, Optional<String> member) {
        if (system instanceof SafetyFunction) {
            return EnumSet.copyOf(SubsystemStates.KINDS);
        }
        Set<StateKind> kinds = EnumSet.noneOf(StateKind.class);
        for (Chain chain : SystemStructure.of(system).chains()) {
            for (State state : Chains.states(chain)) {
                if (member.isEmpty() || DrawnStateSpace.isMember(state, member.get())) {
                    kinds.add(state.getKind());
                    state.getKindRules().forEach(rule -> kinds.add(rule.getKind()));
                }
            }
            if (chain.getExternal() != null) {
                NumberedStates states = new ExternalStateSpace(chain, read(chain.getExternal()), ValueBasis.PLAIN);
                member.map(name -> states.members(name).orElseGet(BitSet::new).stream())
                        .orElseGet(() -> IntStream.range(0, states.size()))
                        .forEach(state -> kinds.add(states.kind(state)));
            }
        }
        return kinds;
    }

    /**
     * The answer to a question about an instance, which is solved only if neither this analysis nor one that shares
     * its cache has done so. An answer is not shared if solving it could be what brings a doubt to light.
     */
    public Estimate solve(Use use, String question, Supplier<Estimate> solver) {
        return answers.get(new Question(use, question), () -> {
            if (shared.isEmpty()) {
                return solver.get();
            }
            String key = fingerprints.of(use.system(), use.bindings())
                    + use.node().map(Names::quote).orElse("") + " " + question;
            return shared.get().solve(key, solver, () -> isShareable(instance(use)), progress());
        });
    }

    private static boolean isShareable(SystemInstance solved) {
        ValueBasis basis = solved.basis();
        return solved.isComplete()
                || basis.proven()
                        && basis.contributions().isEmpty()
                        && !basis.remarks().dilutable()
                        && basis.hazards().isEmpty()
                        && basis.remarks().assumptions().isEmpty()
                        && basis.warnings().isEmpty();
    }
}
