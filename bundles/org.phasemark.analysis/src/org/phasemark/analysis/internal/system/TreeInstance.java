package org.phasemark.analysis.internal.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Contribution;
import org.phasemark.analysis.internal.value.ElementNames;
import org.phasemark.analysis.internal.value.HazardOrigin;
import org.phasemark.analysis.internal.value.MeasurementKind;
import org.phasemark.analysis.internal.value.Memo;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.StateKind;
import org.phasemark.model.VotingGroup;
import org.phasemark.model.scope.FaultTrees;
import org.phasemark.model.scope.SystemStructure;
import org.phasemark.model.tree.TreeNode;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.Progress;
import org.phasemark.solver.bdd.BooleanFormula;
import org.phasemark.solver.bdd.DecisionDiagram;
import org.phasemark.solver.cache.LazyValue;
import org.phasemark.solver.tree.TreeSolution;
import org.phasemark.solver.voting.EqualBlocks;

/**
 * A fault tree, or one of its gates or events. It has failed, and is down, while that event holds. It has no safe states,
 * but it is idle while the system of one of its events is.
 */
public final class TreeInstance implements SystemInstance {
    private final BoundTree bound;
    private final TreeNode node;
    private final LazyValue<TreeExpansion> expansion;
    private final Function<BooleanFormula, DecisionDiagram> diagrams;
    private final Progress progress;
    private final Memo<TreeNode, Solved> solved = new Memo<>();
    private final Memo<TreeNode, Lifetime> lifetimes = new Memo<>();
    private final Memo<Boolean, Occupancy> services = new Memo<>();

    /** @param read the variables on which the event depends, by their numbers */
    record Solved(
            BooleanFormula formula,
            TreeSolution solution,
            Map<Integer, TreeExpansion.Variable> read,
            Map<Integer, BoundEvent.OfSystem> systems) {}

    TreeInstance(BoundTree bound, Function<BooleanFormula, DecisionDiagram> diagrams, Progress progress) {
        this(
                bound,
                FaultTrees.top(bound.tree()).orElseThrow(),
                new LazyValue<>(() -> new TreeExpansion(bound)),
                diagrams,
                progress);
    }

    private TreeInstance(
            BoundTree bound,
            TreeNode node,
            LazyValue<TreeExpansion> expansion,
            Function<BooleanFormula, DecisionDiagram> diagrams,
            Progress progress) {
        this.bound = bound;
        this.node = node;
        this.expansion = expansion;
        this.diagrams = diagrams;
        this.progress = progress;
    }

    TreeInstance narrowedTo(String name) {
        return new TreeInstance(
                bound, FaultTrees.node(bound.tree(), name).orElseThrow(), expansion, diagrams, progress);
    }

    BoundTree bound() {
        return bound;
    }

    /** The top gate, or the gate or event to which the tree is narrowed. */
    public TreeNode node() {
        return node;
    }

    TreeExpansion expansion() {
        return expansion.get();
    }

    /** The solution of some literals of the expansion. */
    TreeSolution solutionOf(BooleanFormula formula) {
        return new TreeSolution(
                formula,
                expansion().variables().stream()
                        .map(TreeExpansion.Variable::curve)
                        .toList(),
                diagrams,
                progress);
    }

    Solved solved() {
        return solved.get(node, () -> {
            BooleanFormula formula = expansion().builder().build(expansion().literal(node));
            TreeSolution solution = solutionOf(formula);
            Map<Integer, TreeExpansion.Variable> read = new LinkedHashMap<>();
            Map<Integer, BoundEvent.OfSystem> systems = new LinkedHashMap<>();
            solution.variables().forEach(index -> {
                read.put(index, expansion().variables().get(index));
                if (read.get(index).bound() instanceof BoundEvent.OfSystem system) {
                    systems.put(index, system);
                }
            });
            TreeDependence.requireIndependent(read.values());
            return new Solved(formula, solution, read, systems);
        });
    }

    private TreeSolution solution() {
        return solved().solution();
    }

    private Stream<BoundEvent.OfSystem> systems() {
        return solved().systems().values().stream().distinct();
    }

    private static void requireFailure(CountedStates event) {
        if (event.kinds().contains(StateKind.OPERATIONAL)) {
            throw new IllegalArgumentException("a fault tree has only its failure, not " + event.key());
        }
    }

    /** A block that fails sooner may fail less often, so the frequency bounds the first failure only without reduced rates. */
    @Override
    public Lifetime lifetime(CountedStates event) {
        requireFailure(event);
        return lifetimes.get(
                node,
                () -> solution().lifetime(isComplete() && basis().reductions().isEmpty()));
    }

    @Override
    public Occupancy occupancy(CountedStates event) {
        requireFailure(event);
        return solution().occupancy();
    }

    @Override
    public ValueBasis basis() {
        ValueBasis basis = ownBasis().and(measuredCopies());
        for (TreeExpansion.Variable variable : solved().read().values()) {
            if (variable.bound() instanceof BoundEvent.OfSystem other) {
                basis = basis.and(other.instance().basis());
                if (expansion().isOriginal(variable)) {
                    basis = basis.and(ValueBasis.hazard(new HazardOrigin(
                            other.system().use().system(),
                            other.states() == CountedStates.FAILED
                                    ? ""
                                    : other.states().key())));
                }
            }
        }
        return basis;
    }

    private ValueBasis ownBasis() {
        return expansion().trees().stream().map(BoundTree::basis).reduce(ValueBasis.PLAIN, ValueBasis::and);
    }

    /** What its gates and house events rest on, and that its events are what they seem. The numbers of their systems are left out. */
    public ValueBasis structuralBasis() {
        List<Problem> doubts = new ArrayList<>(eventsThatCannotHappen());
        systems()
                .flatMap(other ->
                        SystemStructure.withComponents(other.system().use().system()).stream())
                .distinct()
                .forEach(part ->
                        doubts.addAll(part instanceof VotingGroup group ? TreeDependence.inBlocks(group) : List.of()));
        return ownBasis().remainder().and(ValueBasis.doubt(doubts)).and(measuredCopies());
    }

    /** The assumption for each system that is an event, and whose measure is also a value of another event. */
    private ValueBasis measuredCopies() {
        Set<MarkovSystem> measured = Stream.concat(
                        Stream.of(ownBasis()),
                        systems().map(other -> other.instance().basis()))
                .flatMap(basis -> basis.hazards().stream())
                .map(HazardOrigin::system)
                .collect(Collectors.toSet());
        return solved().systems().keySet().stream()
                .filter(index -> expansion().isOriginal(solved().read().get(index)))
                .map(index -> solved().systems().get(index).system().use().system())
                .filter(measured::contains)
                .map(system -> ValueBasis.assumption(
                        "The rates and probabilities in " + ElementNames.name(bound.tree()) + " that come from "
                                + ElementNames.name(system) + " stand for other units than the event that names it."))
                .reduce(ValueBasis.PLAIN, ValueBasis::and);
    }

    @Override
    public boolean isComplete() {
        return systems().allMatch(other -> other.instance().isComplete());
    }

    /**
     * An event that is too likely makes the top event so only where it is not negated. The number of failures follows
     * only if the top event lasts, and the rate at a time only if each event suffices.
     */
    @Override
    public List<Problem> doubts(CountedStates event, MeasureAspect aspect) {
        boolean counted = aspect == MeasureAspect.FREQUENCY;
        boolean comparable = aspect == MeasureAspect.INSTANT ? solution().isSeries() : !counted || !recovers(event);
        Set<Problem> doubts = new LinkedHashSet<>(eventsThatCannotHappen());
        solved().read().forEach((index, variable) -> {
            ProblemLocation place = ProblemLocation.of(variable.event());
            List<Contribution> reductions = variable.bound() instanceof BoundEvent.Unit unit
                    ? unit.reductions()
                    : solved().systems().get(index).instance().basis().reductions();
            if (variable.bound() instanceof BoundEvent.OfSystem other) {
                doubts.addAll(other.instance().doubts(other.states(), counted ? MeasureAspect.FIRST_PASSAGE : aspect));
                if (solution().polarity(index).hasNegative()) {
                    doubts.addAll(
                            TreeDependence.underNegation(other.system().use().system(), place));
                }
            }
            for (Contribution reduction : reductions) {
                if (solution().polarity(index).hasNegative()) {
                    doubts.add(ReductionFault.NEGATED.at(place, reduction, false));
                } else if (!comparable || aspect == MeasureAspect.INSTANT && !variable.whole()) {
                    doubts.add(ReductionFault.FREQUENCY.at(place, reduction, false));
                } else if (aspect == MeasureAspect.INSTANT
                        && variable.bound() instanceof BoundEvent.Unit
                        && reduction.nature() != MeasurementKind.PEAK_BOUND) {
                    doubts.add(ReductionFault.INSTANT.at(place, reduction, false));
                }
            }
        });
        return List.copyOf(doubts);
    }

    /** A system whose failure states were forgotten would silently take its branch out of the tree. */
    private List<Problem> eventsThatCannotHappen() {
        return solved().read().values().stream()
                .filter(variable -> variable.bound() instanceof BoundEvent.OfSystem other
                        && !other.instance().canReach(other.states(), false))
                .map(variable -> ProblemLocation.of(variable.event())
                        .problem(
                                Rule.CANNOT_FAIL,
                                variable.event().getSystem().strip()
                                        + " cannot reach a state in which this event holds; mark its failure states as"
                                        + " dangerous or hazard, and add transitions that lead to them"))
                .toList();
    }

    @Override
    public String method(CountedStates event, MeasureAspect aspect) {
        String bound = aspect.endsAtFirstEntry() && !hasExactLifetime(event) ? ", as a pessimistic bound" : "";
        int events = solved().read().size();
        return "decision diagram of " + ElementNames.count(events) + (events == 1 ? " event" : " events") + bound;
    }

    @Override
    public boolean recovers(CountedStates event) {
        return solution().recovers();
    }

    @Override
    public boolean canReach(CountedStates event, boolean soFar) {
        return !solution().diagram().isImpossible();
    }

    @Override
    public boolean hasExactLifetime(CountedStates event) {
        return solution().hasExactLifetime();
    }

    @Override
    public Optional<BoundedValue> constantHazard(CountedStates event) {
        Optional<BoundedValue> sum = Optional.of(BoundedValue.ZERO)
                .filter(any -> solution().isSeries() && !solved().read().isEmpty());
        for (TreeExpansion.Variable variable : solved().read().values()) {
            sum = sum.filter(any -> variable.whole())
                    .flatMap(others -> constantRate(variable.bound()).map(own -> ValueArithmetic.add(others, own)));
        }
        return sum;
    }

    private static Optional<BoundedValue> constantRate(BoundEvent event) {
        return event instanceof BoundEvent.OfSystem other
                ? other.instance().constantHazard(other.states())
                : ((BoundEvent.Unit) event).constantRate();
    }

    @Override
    public Optional<String> deadEnd(CountedStates event) {
        return systems()
                .flatMap(other -> other.instance().deadEnd(other.states()).stream())
                .findFirst();
    }

    private static boolean canIdle(BoundEvent.OfSystem other) {
        return other.instance().canLeave(other.states().orInService());
    }

    @Override
    public boolean canLeave(CountedStates service) {
        return !service.kinds().contains(StateKind.DANGEROUS) || systems().anyMatch(TreeInstance::canIdle);
    }

    @Override
    public Occupancy inService(CountedStates service) {
        boolean withTop = service.kinds().contains(StateKind.DANGEROUS);
        return services.get(withTop, () -> {
            Map<Integer, Occupancy> busy = new HashMap<>();
            solved().systems().forEach((index, other) -> {
                if (canIdle(other)) {
                    busy.put(index, other.instance().inService(other.states().orInService()));
                }
            });
            return solution().inService(busy, withTop);
        });
    }

    @Override
    public Optional<Occupancy> outsideSinks() {
        List<EqualBlocks<Occupancy>> sinking = solved().systems().values().stream()
                .flatMap(other -> other.instance().outsideSinks().stream())
                .map(curve -> new EqualBlocks<>(curve, 1))
                .toList();
        return sinking.isEmpty() ? Optional.empty() : Optional.of(new JointOccupancy(progress).all(sinking));
    }

    @Override
    public double slack() {
        return solved().systems().values().stream()
                .mapToDouble(other -> other.instance().slack())
                .sum();
    }

    @Override
    public Optional<ChainInstance> asChain() {
        return Optional.empty();
    }

    @Override
    public void check() {
        systems().forEach(other -> other.instance().check());
    }
}
