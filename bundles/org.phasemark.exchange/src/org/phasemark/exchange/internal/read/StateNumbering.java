package org.phasemark.exchange.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.ChainElements;
import org.phasemark.model.StateKind;
import org.phasemark.model.expression.Names;

/** Numbers the states of a file that knows them by name, in the order in which they are first named. */
public final class StateNumbering {
    private static final int LONGEST_NAME = 1_000;
    private static final double SUM_TOLERANCE = 1e-9;

    /** Beyond this, a table was written by a program, which makes no slips of the pen. */
    private static final int COMPARED_NAMES = 10_000;

    private final FileContent content;
    private final InputFile source;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final List<Integer> lines = new ArrayList<>();
    private final Map<Integer, String> twins = new HashMap<>();
    private final BitSet withKind = new BitSet();

    public StateNumbering(FileContent content) {
        this.content = content;
        source = content.source();
    }

    public boolean has(String name) {
        return numbers.containsKey(Names.normalize(name));
    }

    public int size() {
        return names.size();
    }

    public String name(int state) {
        return names.get(state);
    }

    /** The number of a state, which is added if it is new. */
    public int number(String name, int line) throws ImportException {
        String key = Names.normalize(name);
        Integer known = numbers.get(key);
        if (known != null) {
            return known;
        }
        check(name, line, source);
        if (names.size() == ImportLimits.TABLE_STATES) {
            throw source.refusal(line, ImportLimits.exceeded(ImportLimits.TABLE_STATES, "states"));
        }
        if (names.size() < COMPARED_NAMES) {
            String similar = spellings.putIfAbsent(spelling(name), name);
            if (similar != null) {
                twins.put(names.size(), similar);
                twins.put(numbers.get(Names.normalize(similar)), name);
                content.warn(
                        line, InputFile.quote(name) + " and " + InputFile.quote(similar) + " are read as two states");
            }
        }
        numbers.put(key, names.size());
        names.add(name);
        lines.add(line);
        return names.size() - 1;
    }

    /** What is left of a name without its case, its spaces and a final mark. */
    static String spelling(String name) {
        return Names.normalize(name).toLowerCase(Locale.ROOT).replaceAll("[ _]|[.,]0+$|[.,;:]$", "");
    }

    public void rename(int state, String name) {
        names.set(state, name);
        numbers.put(Names.normalize(name), state);
    }

    /** Takes another spelling of a state's name, which differs only in case; false if there is no such state. */
    public boolean respell(String name) {
        int[] alike = IntStream.range(0, size())
                .filter(state -> name(state).equalsIgnoreCase(name))
                .toArray();
        if (alike.length != 1) {
            return false;
        }
        rename(alike[0], name);
        return true;
    }

    /** Refuses what cannot be the name of anything. */
    public static void check(String name, int line, InputFile source) throws ImportException {
        if (name.isBlank() || name.length() > LONGEST_NAME || !name.equals(ChainElements.printable(name))) {
            throw source.refusal(
                    line,
                    "The name " + InputFile.quote(name)
                            + " is empty, too long, or holds a line break or control character");
        }
    }

    public void label(int state, String label, int line) throws ImportException {
        check(label, line, source);
        content.states().label(label, state, line);
    }

    public void kind(int state, String written, int line) throws ImportException {
        StateKind kind = Arrays.stream(StateKind.values())
                .filter(candidate -> candidate.getLiteral().equalsIgnoreCase(written))
                .findFirst()
                .orElseThrow(() -> source.refusal(
                        line,
                        "The kind " + InputFile.quote(written)
                                + " is none of operational, safe, dangerous and hazard"));
        BitSet states = content.states().ofKind(kind);
        if (withKind.get(state) && !states.get(state)) {
            throw source.refusal(line, "The state " + InputFile.quote(name(state)) + " was given another kind before");
        }
        withKind.set(state);
        states.set(state);
    }

    public void initial(int state, double probability, int line) throws ImportException {
        String subject = "The initial probability of " + InputFile.quote(name(state));
        if (!(DecimalNumbers.isRate(probability) && probability <= 1)) {
            throw source.refusal(line, subject + " is not a number from 0 to 1");
        }
        Double before = content.states().initial().put(state, probability);
        if (before != null && before != probability) {
            throw source.refusal(line, subject + " was another before");
        }
    }

    /** For a file that lists no states: those whose kind it does not give may be misspellings of others. */
    public void doubtSpellings() {
        IntStream.range(0, size() <= COMPARED_NAMES ? size() : 0)
                .filter(state -> !withKind.get(state))
                .forEach(state -> content.looseEnds()
                        .add(new MisspeltStateCheck.Mention(
                                state, lines.get(state), Optional.ofNullable(twins.get(state)))));
    }

    /** Hands the states over to the content; {@code first} is initial unless the file gives probabilities. */
    public void finish(int first) throws ImportException {
        Map<Integer, Double> initial = content.states().initial();
        if (initial.isEmpty() && !names.isEmpty()) {
            initial.put(first, 1.0);
            content.assumeInitial(first);
        }
        double sum = initial.values().stream().mapToDouble(Double::doubleValue).sum();
        if (!names.isEmpty() && Math.abs(sum - 1) > SUM_TOLERANCE) {
            throw source.refusal(0, "The initial probabilities sum to " + ChainElements.exact(sum) + ", not to 1");
        }
        finish();
    }

    /** Hands the states over to the content, and makes none of them initial. */
    public void finish() {
        content.states().name(names);
    }
}
