package org.phasemark.exchange.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.eclipse.emf.common.util.URI;
import org.phasemark.analysis.ExplicitChain;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.Remark;
import org.phasemark.exchange.StateRoles;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.StateKind;
import org.phasemark.model.expression.Names;

/** What a reader finds in a file: parameters, a chain, and systems that are ready for a model. */
public final class FileContent {
    /** The name that the chain gets in a model. */
    public static final String CHAIN = "Chain";

    private static final int MOST_WARNINGS = 20;

    /** A parameter; an empty expression stands for a name that the file uses and does not define. */
    public record Definition(String name, String expression, String source, String description, int line) {}

    /** A transition's rate as an expression, and what else the file says of it. */
    public record Wording(String rate, String description, int line) {}

    /** Reads the values of the states' variables, as in {@code x=0, y=true}, once they are needed. */
    @FunctionalInterface
    public interface Descriptions {
        /** One for each state, or none at all. */
        List<String> read() throws IOException;
    }

    private final InputFile source;
    private final StateAttributes states;
    private final ExplicitChain.Builder chain = new ExplicitChain.Builder();
    private final List<Definition> parameters = new ArrayList<>();
    private final List<Remark> warnings = new ArrayList<>();
    private final MisspeltStateCheck looseEnds = new MisspeltStateCheck();
    private final List<URI> files = new ArrayList<>();
    private final List<MarkovSystem> systems = new ArrayList<>();
    private final Map<String, MarkovSystem> spellings = new HashMap<>();
    private final Map<Element, Integer> lines = new HashMap<>();
    private final Map<String, double[]> rewards = new LinkedHashMap<>();
    private OptionalInt assumedInitial = OptionalInt.empty();
    private int transitionCount;
    private Optional<IntFunction<Wording>> wordings = Optional.empty();
    private Optional<Wording> firstSymbolic = Optional.empty();

    public FileContent(InputFile source) {
        this.source = source;
        states = new StateAttributes(source);
        files.add(source.uri());
    }

    /** Notes that a file which belongs to this one is read too. */
    public void include(InputFile other) {
        if (!files.contains(other.uri())) {
            files.add(other.uri());
        }
    }

    public List<URI> files() {
        return List.copyOf(files);
    }

    public InputFile source() {
        return source;
    }

    public StateAttributes states() {
        return states;
    }

    /** The parameters, to be changed in place. */
    public List<Definition> parameters() {
        return parameters;
    }

    /** The systems that are ready for a model. Chains are among them only if the file has several. */
    public List<MarkovSystem> systems() {
        return Collections.unmodifiableList(systems);
    }

    public void add(MarkovSystem system) {
        systems.add(system);
        spellings.putIfAbsent(spelling(system.getName()), system);
    }

    /** The system whose name differs from this one at most in case, spaces and punctuation between words. */
    public Optional<MarkovSystem> systemLike(String name) {
        return Optional.ofNullable(spellings.get(spelling(name)));
    }

    private static String spelling(String name) {
        return Names.normalize(name).toLowerCase(Locale.ROOT).replaceAll("(?<!\\d)[-_. ]+|[-_. ]+(?!\\d)", "");
    }

    /** Notes the line from which an element of a model comes, and counts it against the limit. */
    public <T extends Element> T place(T element, int line) throws ImportException {
        if (lines.size() == ImportLimits.SYSTEM_ELEMENTS) {
            throw source.refusal(
                    line,
                    ImportLimits.exceeded(ImportLimits.SYSTEM_ELEMENTS, "gates, inputs, events and other elements"));
        }
        lines.put(element, line);
        return element;
    }

    public Map<Element, Integer> lines() {
        return Collections.unmodifiableMap(lines);
    }

    /** Makes room for about so many transitions. */
    public void expect(long transitions) {
        chain.expect((int) transitions);
    }

    /** Adds a transition, unless it is a self-loop. */
    public void transition(int from, int to, double rate) {
        if (from != to) {
            chain.transition(from, to, rate);
            transitionCount++;
        }
    }

    /** Adds a transition between two states whose rate needs a model to be evaluated. */
    public void transition(int from, int to, Wording symbolic) {
        firstSymbolic = firstSymbolic.or(() -> Optional.of(symbolic));
        transition(from, to, 1);
    }

    /** Adds a reward, as an amount per hour in each state. */
    public void reward(String name, double[] perHour) {
        rewards.put(name, perHour);
        chain.reward(name, perHour);
    }

    public Map<String, double[]> rewards() {
        return Collections.unmodifiableMap(rewards);
    }

    public int transitionCount() {
        return transitionCount;
    }

    /** Gives the wording of each transition that was added, by its number. */
    public void word(IntFunction<Wording> byTransition) {
        wordings = Optional.of(byTransition);
    }

    public void describe(Descriptions ofStates) {
        states.describe(ofStates);
    }

    /** Whether every rate is a number. */
    public boolean isNumeric() {
        return firstSymbolic.isEmpty();
    }

    /** The chain with the warnings so far, for use without a model. To be called once. */
    public ExplicitChain numbers(StateRoles roles) throws ImportException {
        if (firstSymbolic.isPresent()) {
            throw source.refusal(
                    firstSymbolic.get().line(),
                    "The rate " + InputFile.quote(firstSymbolic.get().rate())
                            + " is not a number, so the chain cannot stay in this file: copy it into the model");
        }
        if (states.size() == 0) {
            throw source.refusal(0, "The file holds no chain");
        }
        ExplicitChain built = structure(roles);
        // Some doubts arise only from the finished chain. Building it again shares its transitions.
        warnings.forEach(warning -> chain.warning(warning.toString()));
        return warnings.isEmpty() ? built : chain.build(states.size(), states.names());
    }

    /** The chain, in which a rate that is no number counts as 1. */
    ExplicitChain structure(StateRoles roles) throws ImportException {
        ExplicitChain built = states.build(chain, roles);
        looseEnds.check(built, this);
        if (assumedInitial.isPresent()
                && roles.initial().isEmpty()
                && built.kind(assumedInitial.getAsInt()) != StateKind.OPERATIONAL) {
            warn(
                    0,
                    "The chain starts in " + InputFile.quote(built.name(assumedInitial.getAsInt()))
                            + " only because the file names it first, and that state is not operational: name the initial state");
        }
        return built;
    }

    /** Notes that the file names no initial state, so that this one is taken. */
    void assumeInitial(int state) {
        assumedInitial = OptionalInt.of(state);
    }

    MisspeltStateCheck looseEnds() {
        return looseEnds;
    }

    Optional<IntFunction<Wording>> wordings() {
        return wordings;
    }

    List<String> descriptions() throws IOException {
        return states.valuations();
    }

    public void warn(int line, String message) {
        warn(source, line, message);
    }

    /** A warning on a file that belongs to this one. */
    public void warn(InputFile file, int line, String message) {
        if (warnings.size() <= MOST_WARNINGS) {
            warnings.add(new Remark(
                    file.uri(), line, warnings.size() < MOST_WARNINGS ? message : "Further warnings are left out"));
        }
    }

    /** Without these warnings, a forgotten option or a misspelt name would make a system look better than it is. */
    public void warnOfSurvivors(ExplicitChain built) {
        BitSet survivors = NeverFailingStates.of(built);
        int count = survivors.cardinality();
        if (count == built.size()) {
            String message =
                    "Every state is operational, so the chain never fails: name its safe, dangerous or hazard states";
            warnings.add(new Remark(source.uri(), 0, message));
        } else if (count > 0) {
            String message = "From the state " + InputFile.quote(built.name(survivors.nextSetBit(0)))
                    + (count > 1 ? " and " + (count - 1) + " more" : "")
                    + " the chain stays operational for ever: check spellings and kinds";
            warnings.add(new Remark(source.uri(), 0, message));
        }
    }

    public List<Remark> warnings() {
        return List.copyOf(warnings);
    }
}
