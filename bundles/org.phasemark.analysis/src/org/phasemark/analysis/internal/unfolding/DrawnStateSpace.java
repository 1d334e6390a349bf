package org.phasemark.analysis.internal.unfolding;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasemark.analysis.ChainNumbers;
import org.phasemark.analysis.ExplicitChain;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.Unfolding;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.ParameterBindings;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.ElementNames;
import org.phasemark.analysis.internal.value.EvaluationFactory;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.model.Chain;
import org.phasemark.model.KindRule;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.State;
import org.phasemark.model.StateKind;
import org.phasemark.model.Transition;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.number.Interval;

/** Unfolds a drawn chain breadth first: a state is a drawn state in one fragment. A hazard state is never left. */
public final class DrawnStateSpace extends StateSpace {
    private final Chain chain;
    private final ModelValueReader reading;
    private final FragmentFrames fragments;
    private final List<State> drawn;
    private final List<String> names;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Map<State, List<Transition>> leaving = new HashMap<>();
    private final List<Behaviour> behaviours;
    private final TupleIndex nodes;
    private final List<StateKind> kinds = new ArrayList<>();
    private final List<Transition> origins = new ArrayList<>();
    private final TransitionCollector rates;

    /** For the transitions that were met, whether their rate was zero each time. */
    private final Map<CompiledMove, Boolean> idle = new HashMap<>();

    private int explored;

    /** What a drawn state does, made when it is first reached. */
    private record Behaviour(Function<int[], StateKind> kind, List<CompiledMove> arcs, int[] targets) {}

    public DrawnStateSpace(Chain chain, ParameterBindings bindings, ModelValueReader reading) {
        this.chain = chain;
        this.reading = reading;
        fragments = new FragmentFrames(chain, bindings, reading);
        drawn = Chains.states(chain);
        names = drawn.stream().map(state -> Names.normalize(state.getName())).toList();
        names.forEach(name -> indices.put(name, indices.size()));
        for (Transition transition : Chains.transitions(chain)) {
            leaving.computeIfAbsent(transition.getSource(), source -> new ArrayList<>())
                    .add(transition);
        }
        behaviours = new ArrayList<>(Collections.nCopies(drawn.size(), null));
        nodes = new TupleIndex(fragments.names().size() + 1);
        rates = new TransitionCollector(chain);
    }

    private Behaviour behaviour(int index) {
        if (behaviours.get(index) == null) {
            List<Transition> transitions = leaving.getOrDefault(drawn.get(index), List.of());
            behaviours.set(
                    index,
                    new Behaviour(
                            kindOf(drawn.get(index)),
                            transitions.stream()
                                    .map(move -> new CompiledMove(move, fragments, reading, rates::countDistinct))
                                    .toList(),
                            drawnTargets(drawn.get(index))));
        }
        return behaviours.get(index);
    }

    private Function<int[], StateKind> kindOf(State state) {
        RetiredStates.requireSafe(state);
        List<Term> conditions = state.getKindRules().stream()
                .map(rule -> reading.terms().of(rule, Literals.KIND_RULE__CONDITION))
                .toList();
        if (conditions.isEmpty()) {
            return node -> state.getKind();
        }
        return fragments.varying(conditions, frame -> {
            for (int i = 0; i < conditions.size(); i++) {
                if (reading.holds(conditions.get(i), frame)) {
                    return state.getKindRules().get(i).getKind();
                }
            }
            return state.getKind();
        });
    }

    private int add(int[] node) {
        int state = nodes.add(node);
        if (state == kinds.size()) {
            kinds.add(behaviour(node[0]).kind().apply(node));
        }
        return state;
    }

    @Override
    public Map<Integer, Interval> start() {
        Map<Integer, Interval> probabilities = new HashMap<>();
        EvaluationFrame frame = fragments.initialFrame();
        BoundedValue sum = BoundedValue.ZERO;
        boolean given = false;
        for (int i = 0; i < drawn.size(); i++) {
            Optional<Term> term = reading.terms().optional(drawn.get(i), Literals.STATE__INITIAL);
            BoundedValue probability =
                    term.map(initial -> reading.probability(initial, frame)).orElse(BoundedValue.ZERO);
            given |= term.isPresent();
            if (!probability.isZero()) {
                probabilities.put(add(fragments.initial(i)), probability.bounds());
                sum = ValueArithmetic.add(sum, probability);
            }
        }
        if (!given) {
            return Map.of(add(fragments.initial(0)), Interval.ONE);
        }
        if (!ModelValueReader.isOne(sum)) {
            throw ProblemLocation.of(chain)
                    .fault(
                            Rule.INITIAL_SUM,
                            "the initial probabilities sum to " + ModelValueReader.describeSum(sum)
                                    + "; make them sum to 1");
        }
        return probabilities;
    }

    @Override
    public void explore() {
        for (; explored < nodes.size(); explored++) {
            reading.progress().checkCanceled();
            int[] node = nodes.get(explored);
            Behaviour behaviour = behaviour(node[0]);
            for (int i = 0; i < behaviour.targets().length && kinds.get(explored) != StateKind.HAZARD; i++) {
                take(behaviour.arcs().get(i), node, behaviour.targets()[i]);
            }
            rates.requireRoom(nodes.size(), node.length);
        }
    }

    private void take(CompiledMove arc, int[] node, int drawnTarget) {
        Optional<CompiledMove.Outcome> outcome = arc.from(node);
        if (outcome.isEmpty()) {
            return;
        }
        if (outcome.get().weight().isZero()) {
            idle.putIfAbsent(arc, true);
            return;
        }
        idle.put(arc, false);
        int target = add(successor(node, drawnTarget, outcome.get()));
        if (target != explored) {
            RetiredStates.requireKept(this, explored, this, target, arc.place());
            rates.add(explored, target, outcome.get(), arc.place());
            origins.add((Transition) arc.move());
        }
    }

    private int[] successor(int[] node, int drawnTarget, CompiledMove.Outcome outcome) {
        int[] next = node.clone();
        next[0] = drawnTarget;
        for (CompiledMove.Step step : outcome.steps()) {
            int position = fragments.position(step.counter());
            fragments.requireInRange(position, (long) next[position] + step.change(), step::place);
            next[position] += step.change();
        }
        return next;
    }

    /** The transitions that were explored, with what their rates rest on, which the matrix does not keep. */
    List<ChainNumbers.Edge> edges() {
        List<ChainNumbers.Edge> edges = new ArrayList<>();
        for (int state = 0; state < explored; state++) {
            int[] node = nodes.get(state);
            Behaviour behaviour = behaviour(node[0]);
            for (int i = 0; i < behaviour.targets().length && kinds.get(state) != StateKind.HAZARD; i++) {
                CompiledMove arc = behaviour.arcs().get(i);
                Optional<CompiledMove.Outcome> outcome =
                        arc.from(node).filter(taken -> !taken.weight().isZero());
                int target = outcome.isEmpty()
                        ? state
                        : add(successor(node, behaviour.targets()[i], outcome.get()));
                if (target != state) {
                    edges.add(new ChainNumbers.Edge(
                            state, target, EvaluationFactory.input(outcome.get().weight()), Optional.of((Transition)
                                    arc.move())));
                }
            }
        }
        return edges;
    }

    List<String> counterNames() {
        return fragments.names();
    }

    State drawnState(int state) {
        return drawn.get(nodes.get(state, 0));
    }

    @Override
    OptionalInt enter(String name, StateSpace from, int source, List<CompiledMove.Step> steps, ProblemLocation cause) {
        if (!indices.containsKey(name)) {
            return OptionalInt.empty();
        }
        int[] node = fragments.initial(indices.get(name));
        for (int position = 1; position < node.length; position++) {
            String counter = fragments.names().get(position - 1);
            long value = from.counter(source, counter).orElse(node[position]);
            for (CompiledMove.Step step : steps) {
                value += step.counter().equals(counter) ? step.change() : 0;
            }
            fragments.requireInRange(position, value, () -> cause);
            node[position] = (int) value;
        }
        for (CompiledMove.Step step : steps) {
            if (fragments.position(step.counter()) == 0) {
                throw cause.fault(
                        Rule.NO_COUNTERPART,
                        ElementNames.name(chain) + ", which runs next, has no counter " + Names.quote(step.counter())
                                + "; remove the step");
            }
        }
        return OptionalInt.of(add(node));
    }

    @Override
    public UnfoldedChain flat() {
        if (hasFailureSwitchedOff()) {
            rates.switchOff();
        }
        return rates.build(this, reading.basis());
    }

    /** Whether a transition whose rate is zero in all fragments lies on a drawn way to a failure. */
    private boolean hasFailureSwitchedOff() {
        BitSet targets = new BitSet();
        idle.forEach((arc, never) -> {
            if (never) {
                targets.set(indexOf(arc.move().getTarget()));
            }
        });
        TransitionGraph arrows = new TransitionGraph(drawn.size(), index -> drawnTargets(drawn.get(index)));
        return !targets.isEmpty()
                && arrows.reachableFrom(targets).stream().mapToObj(drawn::get).anyMatch(DrawnStateSpace::mayFail);
    }

    private static boolean mayFail(State state) {
        return Stream.concat(
                        Stream.of(state.getKind()),
                        state.getKindRules().stream().map(KindRule::getKind))
                .anyMatch(kind -> kind == StateKind.DANGEROUS || kind == StateKind.HAZARD);
    }

    private int indexOf(State state) {
        return indices.get(Names.normalize(state.getName()));
    }

    private int[] drawnTargets(State source) {
        return leaving.getOrDefault(source, List.of()).stream()
                .mapToInt(move -> indexOf(move.getTarget()))
                .toArray();
    }

    @Override
    public int size() {
        return nodes.size();
    }

    @Override
    public StateKind kind(int state) {
        return kinds.get(state);
    }

    @Override
    public boolean isRetired(int state) {
        return kinds.get(state) == StateKind.SAFE
                && drawn.get(nodes.get(state, 0)).isRetired();
    }

    @Override
    String stateName(int state) {
        return names.get(nodes.get(state, 0));
    }

    @Override
    int[] node(int state) {
        return nodes.get(state);
    }

    @Override
    public String name(int state) {
        String name = drawn.get(nodes.get(state, 0)).getName();
        return fragments.names().isEmpty() ? name : name + "[" + fragments.fragment(nodes.get(state)) + "]";
    }

    @Override
    public List<String> labels() {
        return drawn.stream()
                .flatMap(state -> state.getLabels().stream())
                .map(Names::normalize)
                .distinct()
                .toList();
    }

    @Override
    public Optional<BitSet> members(String name) {
        BitSet named = new BitSet();
        for (int i = 0; i < drawn.size(); i++) {
            named.set(i, isMember(drawn.get(i), name));
        }
        BitSet chosen = new BitSet();
        for (int state = 0; state < size(); state++) {
            chosen.set(state, named.get(nodes.get(state, 0)));
        }
        return Optional.of(chosen);
    }

    /** Whether the state has the normalised name, or carries it as a label. */
    public static boolean isMember(State state, String name) {
        return Names.normalize(state.getName()).equals(name)
                || state.getLabels().stream().map(Names::normalize).anyMatch(name::equals);
    }

    @Override
    public OptionalInt counter(int state, String name) {
        int position = fragments.position(name);
        return position == 0 ? OptionalInt.empty() : OptionalInt.of(nodes.get(state, position));
    }

    /** The explored chain with the origin of each of its parts. */
    public Unfolding unfolding(ExplicitChain explicit, List<Problem> warnings) {
        List<Unfolding.Origin> states = IntStream.range(0, size())
                .mapToObj(nodes::get)
                .map(node -> new Unfolding.Origin(
                        drawn.get(node[0]), List.copyOf(fragments.fragment(node).values())))
                .toList();
        return new Unfolding(explicit, fragments.names(), states, List.copyOf(origins), warnings);
    }
}
