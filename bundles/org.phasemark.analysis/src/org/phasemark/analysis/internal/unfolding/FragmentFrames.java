package org.phasemark.analysis.internal.unfolding;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.ParameterBindings;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.value.ElementNames;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.model.Chain;
import org.phasemark.model.Counter;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Parameter;
import org.phasemark.model.ParameterOverride;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;

/**
 * The counters of a chain, and the frames in which its expressions are evaluated. A node is the index of a drawn state
 * followed by the counters' values. A chain's overrides apply on top of those of its base.
 */
public final class FragmentFrames {
    private static final int FAR = 1_000_000_000;
    private static final int REMEMBERED = 4096;

    private final ModelValueReader reading;
    private final List<Chain> lineage;
    private final ParameterBindings outer;
    private final List<String> names;
    private final Map<Parameter, BitSet> varying = new HashMap<>();
    private final ParameterBindings fixed;
    private final int[] initial;
    private final int[] least;
    private final int[] most;

    public FragmentFrames(Chain chain, ParameterBindings outer, ModelValueReader reading) {
        this.reading = reading;
        this.outer = outer;
        lineage = Chains.lineage(chain);
        List<Counter> counters = Chains.counters(chain);
        names = counters.stream()
                .map(counter -> Names.normalize(counter.getName()))
                .toList();
        fixed = applyFixedOverrides();
        initial = new int[names.size() + 1];
        least = initial.clone();
        most = initial.clone();
        for (int i = 1; i <= counters.size(); i++) {
            Counter counter = counters.get(i - 1);
            initial[i] = bound(counter, Literals.COUNTER__INITIAL, 0);
            least[i] = bound(counter, Literals.COUNTER__MINIMUM, 0);
            most[i] = bound(counter, Literals.COUNTER__MAXIMUM, FAR);
            requireInRange(i, initial[i], () -> ProblemLocation.of(counter, Literals.COUNTER__INITIAL));
        }
    }

    private ParameterBindings applyFixedOverrides() {
        ParameterBindings bindings = outer;
        for (Chain chain : lineage) {
            requireInTime(chain);
            Map<Parameter, BitSet> read = new HashMap<>();
            for (ParameterOverride override : chain.getOverrides()) {
                read.put(
                        override.getParameter(),
                        reads(reading.terms().of(override, Literals.PARAMETER_OVERRIDE__EXPRESSION)));
            }
            List<ParameterOverride> constant = chain.getOverrides().stream()
                    .filter(override -> read.get(override.getParameter()).isEmpty())
                    .toList();
            bindings = bindings.with(reading.evaluator().overrides(constant, EvaluationFrame.of(bindings)));
            varying.putAll(read);
        }
        varying.values().removeIf(BitSet::isEmpty);
        return bindings;
    }

    /** Refuses an override that an inherited one ought to see, but cannot, because that is evaluated first. */
    private void requireInTime(Chain chain) {
        Set<Parameter> own = chain.getOverrides().stream()
                .map(ParameterOverride::getParameter)
                .collect(Collectors.toSet());
        for (Chain base : own.isEmpty() ? List.<Chain>of() : lineage.subList(0, lineage.indexOf(chain))) {
            for (ParameterOverride early : base.getOverrides()) {
                Set<Parameter> read = reading.dependencies()
                        .parameters(reading.terms().of(early, Literals.PARAMETER_OVERRIDE__EXPRESSION));
                for (ParameterOverride late : chain.getOverrides()) {
                    if (!own.contains(early.getParameter()) && read.contains(late.getParameter())) {
                        throw ProblemLocation.of(late)
                                .fault(
                                        Rule.BAD_VALUE,
                                        "the " + ElementNames.of(early)
                                                + " is applied before this one, and would still use the old value; override "
                                                + ElementNames.name(early.getParameter()) + " here too");
                    }
                }
            }
        }
    }

    private int bound(Counter counter, EAttribute attribute, int otherwise) {
        Optional<Term> term = reading.terms().optional(counter, attribute);
        if (term.isPresent() && !reads(term.get()).isEmpty()) {
            throw term.get()
                    .place()
                    .fault(
                            Rule.CYCLE,
                            "it reads a parameter whose override depends on a counter, but the counters"
                                    + " are set up first; use another parameter");
        }
        return term.map(given -> reading.whole(given, EvaluationFrame.of(fixed), -FAR, FAR))
                .orElse(otherwise);
    }

    /** The positions in a node on which a term can depend. */
    private BitSet reads(Term term) {
        BitSet read = new BitSet();
        if (!names.isEmpty()) {
            term.forEach(part -> {
                if (part instanceof Term.Count count && names.contains(count.counter())) {
                    read.set(position(count.counter()));
                }
            });
        }
        if (!varying.isEmpty()) {
            reading.dependencies().parameters(term).stream()
                    .map(varying::get)
                    .filter(Objects::nonNull)
                    .forEach(read::or);
        }
        return read;
    }

    List<String> names() {
        return names;
    }

    /** The counter's position in a node; 0 if there is none of that name. */
    int position(String counter) {
        return names.indexOf(counter) + 1;
    }

    /** The node of a drawn state in the first fragment. */
    int[] initial(int state) {
        int[] node = initial.clone();
        node[0] = state;
        return node;
    }

    void requireInRange(int position, long value, Supplier<ProblemLocation> cause) {
        if (value < least[position] || value > most[position]) {
            throw cause.get()
                    .fault(
                            Rule.COUNTER_RANGE,
                            "the counter " + Names.quote(names.get(position - 1)) + " would be " + value
                                    + ", but its range is " + least[position] + " to " + most[position]
                                    + "; add a guard, or widen the range");
        }
    }

    Fragment fragment(int[] node) {
        List<Integer> values = new ArrayList<>(names.size());
        for (int i = 1; i < node.length; i++) {
            values.add(node[i]);
        }
        return new Fragment(names, values);
    }

    public EvaluationFrame initialFrame() {
        return frame(initial);
    }

    private EvaluationFrame frame(int[] node) {
        Fragment fragment = fragment(node);
        if (varying.isEmpty()) {
            return new EvaluationFrame(fixed, fragment);
        }
        EvaluationFrame frame = new EvaluationFrame(outer, fragment);
        for (Chain chain : lineage) {
            frame = new EvaluationFrame(
                    frame.bindings().with(reading.evaluator().overrides(chain.getOverrides(), frame)), fragment);
        }
        return frame;
    }

    /** A function of the node that is computed from some terms, anew only as the counters change that those read. */
    <T> Function<int[], T> varying(List<Term> terms, Function<EvaluationFrame, T> computation) {
        BitSet read = new BitSet();
        terms.forEach(term -> read.or(reads(term)));
        int[] positions = read.stream().toArray();
        Map<List<Integer>, T> known = new HashMap<>(2);
        return node -> {
            List<Integer> key = new ArrayList<>(positions.length);
            for (int position : positions) {
                key.add(node[position]);
            }
            if (known.size() > REMEMBERED) {
                known.clear();
            }
            return known.computeIfAbsent(key, values -> computation.apply(frame(node)));
        };
    }
}
