package org.phasemark.solver.course;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Side;
import org.phasemark.solver.cache.Lazy;
import org.phasemark.solver.cache.Recent;
import org.phasemark.solver.chain.Destiny;
import org.phasemark.solver.chain.Graph;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.number.Times;
import org.phasemark.solver.sparse.Generator;
import org.phasemark.solver.sparse.Mass;
import org.phasemark.solver.sparse.Passage;
import org.phasemark.solver.sparse.Reading;

/** The readings of some gauges along a sparse course, at any level of accuracy. */
final class Track {
    private final SparseCourse course;
    private final Gauges gauges;
    private final Recent<SparseMatrix, View> views = new Recent<>(64);
    private final Map<Integer, Series> levels = new HashMap<>();
    private final Map<Start, Passage> firstPassages = new HashMap<>();
    private final Lazy<Mass> initial = new Lazy<>(this::makeInitial);
    private final double[] greatest;
    private double doubt;

    /** The states of a chain that are followed, and the gauges on them. */
    record View(Generator chain, List<double[]> columns) {}

    private record Start(SparseMatrix rates, Optional<BigFraction> duration) {}

    Track(SparseCourse course, Gauges gauges) {
        this.course = course;
        this.gauges = gauges;
        greatest = new double[gauges.count()];
    }

    Gauges gauges() {
        return gauges;
    }

    /** The greatest relative doubt in the rates and probabilities so far. */
    double doubt() {
        return doubt;
    }

    View view(SparseMatrix rates) {
        return views.computeIfAbsent(rates, key -> {
            BitSet followed = gauges.followed(rates);
            Generator chain = new Generator(
                    rates, followed, course.isChain() ? Graph.support(course.initial()) : followed, course.progress());
            doubt = Math.max(doubt, chain.doubt());
            List<double[]> columns = gauges.columns(rates, chain);
            Arrays.setAll(greatest, gauge -> Arrays.stream(columns.get(gauge)).reduce(greatest[gauge], Math::max));
            return new View(chain, columns);
        });
    }

    /** The greatest entry of a gauge in any chain so far. */
    Real greatest(int gauge) {
        return Real.of(greatest[gauge]);
    }

    /** The numbers that follow from a reading whose integrals are over so many hours. */
    Refinement.Trial trial(Reading reading, Real hours, Function<Reading, List<Real>> numbers) {
        List<Real> plain = numbers.apply(reading);
        if (reading.misplaced().isZero()) {
            return new Refinement.Trial(plain, plain, reading);
        }
        List<Real> values = new ArrayList<>();
        List<Real> integrals = new ArrayList<>();
        for (int gauge = 0; gauge < gauges.count(); gauge++) {
            Real most = greatest(gauge).multiply(hours);
            if (gauge == Gauges.ENTRIES) {
                // A matrix can cause an entry too, and what is lost enters only once.
                most = gauges.absorbing() ? Real.ONE : most.add(Real.ONE);
            }
            values.add(reading.values().get(gauge).add(reading.misplaced().multiply(greatest(gauge))));
            integrals.add(reading.integrals().get(gauge).add(reading.misplaced().multiply(most)));
        }
        return new Refinement.Trial(plain, numbers.apply(reading.with(values, integrals)), reading);
    }

    View firstView() {
        return view(course.leg(0).plan().firstChain());
    }

    private double plain(Interval probability) {
        doubt = Math.max(doubt, probability.relativeWidth());
        return probability.isZero() ? 0 : Generator.plain(probability);
    }

    private Mass makeInitial() {
        return Mass.of(firstView().chain().column(state -> plain(course.initial()[state])), 0);
    }

    Mass initial() {
        return initial.get();
    }

    /** The reading before any time has passed: starting in the event counts as an entry. */
    Reading opening() {
        Reading zero = Reading.zero(gauges.count());
        BitSet chosen = gauges.chosen().in(course.leg(0).plan().firstChain());
        return chosen.isEmpty()
                ? zero
                : zero.plus(
                        Gauges.ENTRIES,
                        Destiny.sum(Destiny.select(course.initial(), chosen)).middle());
    }

    /** The passage of a chain from its initial distribution. */
    Passage passage() {
        return passage(course.leg(0).plan().firstChain(), Optional.empty(), initial());
    }

    /** All levels start alike, and so share their first passage. */
    private Passage passage(SparseMatrix rates, Optional<BigFraction> duration, Mass entering) {
        View view = view(rates);
        Supplier<Passage> made = () -> new Passage(
                view.chain(),
                view.columns(),
                entering,
                duration.map(Times::plain).orElse(1.0));
        return entering == initial()
                ? firstPassages.computeIfAbsent(new Start(rates, duration), start -> made.get())
                : made.get();
    }

    Series series(int level) {
        return levels.computeIfAbsent(level, key -> new Series(new Legs(level), initial(), opening(), gauges));
    }

    Walk leg(int index, int level) {
        return series(level).part(2 * index);
    }

    Reading before(int index, int level) {
        return series(level).before(2 * index);
    }

    private Walk walk(Segment segment, Mass entering, int level, boolean checked) {
        course.progress().checkCanceled();
        if (segment instanceof PhaseSegment phase) {
            return new Walk.OfPhase(
                    passage(phase.rates(), phase.duration(), entering), phase.duration(), level, checked);
        }
        if (segment instanceof ConnectionSegment connection) {
            return cross(connection.plan(), entering);
        }
        return new Series(
                new Members((Composite) segment, level, checked), entering, Reading.zero(gauges.count()), gauges);
    }

    private Walk cross(Plan.Connection connection, Mass entering) {
        Generator from = view(connection.from()).chain();
        Generator to = view(connection.to()).chain();
        SparseMatrix matrix = connection.probabilities();
        double[] values = new double[to.size()];
        for (int state = 0; state < from.size(); state++) {
            for (int entry = matrix.start(from.original(state));
                    entry < matrix.start(from.original(state) + 1);
                    entry++) {
                int target = to.local(matrix.target(entry));
                if (target >= 0) {
                    Interval weight = matrix.weight(entry);
                    values[target] += entering.values()[state] * (weight == Interval.ONE ? 1 : plain(weight));
                }
            }
        }
        Reading crossed = Reading.zero(gauges.count());
        if (gauges.count() > 0) {
            double[] column = Gauges.entries(
                    matrix,
                    from,
                    gauges.chosen().in(connection.from()),
                    gauges.chosen().in(connection.to()));
            crossed = crossed.plus(Gauges.ENTRIES, entering.dot(column));
        }
        return new Walk.OfInstant(Mass.of(values, entering.exponent()), crossed);
    }

    /** Bayes' rule at the end of a leg, as in {@link Survivors}. */
    private Walk observe(int leg, BitSet observed, Mass entering, Reading before, int level) {
        SparseMatrix rates = course.leg(leg).plan().lastChain();
        Track whole = course.whole();
        Generator all = whole.view(rates).chain();
        Generator own = view(rates).chain();
        Mass full = whole.leg(leg, level).end();
        Real evidence = full.dot(all.column(state -> observed.get(state) ? 1 : 0));
        double[] values = own.column(state -> observed.get(state) ? entering.values()[own.local(state)] : 0);
        Reading change = Reading.zero(gauges.count())
                .relyingOn(whole.leg(leg, level).total())
                .relyingOn(whole.before(leg, level));
        change = change.withMisplaced(change.misplaced().add(before.misplaced()).divide(evidence.abs()));
        if (gauges.absorbing()) {
            Real failed = before.integrals().get(Gauges.ENTRIES);
            Real failedAndObserved = observed.stream()
                    .mapToObj(state -> full.get(all.local(state))
                            .subtract(own.local(state) < 0 ? Real.ZERO : entering.get(own.local(state))))
                    .reduce(Real.ZERO, Real::add);
            // The difference of two nearly equal probabilities is taken at the most that it can be.
            Real noise = observed.stream().anyMatch(state -> own.local(state) >= 0)
                    ? evidence.multiply(Real.of(1e-14))
                    : Real.ZERO;
            change = change.plus(
                    Gauges.ENTRIES,
                    failedAndObserved
                            .max(Real.ZERO)
                            .add(noise)
                            .min(failed)
                            .divide(evidence)
                            .subtract(failed));
        }
        return new Walk.OfInstant(Mass.of(values, entering.exponent()).times(Real.ONE.divide(evidence)), change);
    }

    /** The parts of a sequence, or the cycles of a repetition. */
    private final class Members implements Series.Parts {
        private final Composite composite;
        private final int level;
        private final boolean checked;

        Members(Composite composite, int level, boolean checked) {
            this.checked = checked;
            this.composite = composite;
            this.level = level;
        }

        @Override
        public BigInteger indexAt(BigFraction offset, Side side) {
            return composite.indexAt(offset, side);
        }

        @Override
        public BigFraction offsetOf(BigInteger index) {
            return composite.offsetOf(index);
        }

        @Override
        public Optional<BigInteger> lastIndex() {
            return composite instanceof RepetitionSegment repetition
                    ? repetition.count().map(count -> count.subtract(BigInteger.ONE))
                    : Optional.of(((SequenceSegment) composite).lastIndex());
        }

        @Override
        public boolean repeat() {
            return composite instanceof RepetitionSegment;
        }

        @Override
        public Walk walk(int index, Mass entering, Reading before) {
            return Track.this.walk(composite.part(BigInteger.valueOf(index)), entering, level, checked);
        }

        @Override
        public Walk uncheckedCycle(Mass entering) {
            return Track.this.walk(composite.part(BigInteger.ZERO), entering, level, false);
        }
    }

    /** The legs, at the even indices, and between them what is observed. */
    private final class Legs implements Series.Parts {
        private final int level;

        Legs(int level) {
            this.level = level;
        }

        @Override
        public BigInteger indexAt(BigFraction offset, Side side) {
            return BigInteger.valueOf(2L * course.indexAt(offset, side));
        }

        @Override
        public BigFraction offsetOf(BigInteger index) {
            return course.slot(index.intValue() / 2).start();
        }

        @Override
        public Optional<BigInteger> lastIndex() {
            return Optional.of(BigInteger.valueOf(2L * course.finalIndex()));
        }

        @Override
        public boolean repeat() {
            return false;
        }

        @Override
        public Walk walk(int index, Mass entering, Reading before) {
            if (index % 2 == 0) {
                return Track.this.walk(course.slot(index / 2).segment(), entering, level, true);
            }
            return course.leg(index / 2)
                    .observed()
                    .map(observed -> observe(index / 2, observed, entering, before, level))
                    .orElseGet(() -> new Walk.OfInstant(entering, Reading.zero(gauges.count())));
        }

        @Override
        public Walk uncheckedCycle(Mass entering) {
            throw new IllegalStateException("legs do not repeat");
        }
    }
}
