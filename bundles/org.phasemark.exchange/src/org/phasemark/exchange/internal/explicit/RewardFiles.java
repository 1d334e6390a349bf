package org.phasemark.exchange.internal.explicit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.read.FileContent;
import org.phasemark.exchange.internal.read.ImportLimits;
import org.phasemark.exchange.internal.read.InputFile;
import org.phasemark.exchange.internal.read.TextFile;
import org.phasemark.model.expression.Names;

/**
 * Reads the rewards that belong to a chain of PRISM or Storm. They are an extra: a fault in them leaves the chain as it
 * is, with a warning and without any reward, so that no total silently lacks a part.
 */
public final class RewardFiles {
    /** PRISM numbers its files if a model has several rewards. */
    private static final int MOST_STRUCTURES = 20;

    private static final List<String> OF_STATES = List.of("srew", "state.rew");
    private static final List<String> OF_TRANSITIONS = List.of("trew", "trans.rew");
    private static final Pattern STRUCTURE = Pattern.compile("(?i)#\\s*Reward structure\\s*:?\\s*(?:\"(.*)\")?.*");
    private static final Pattern PART = Pattern.compile("(?i)#\\s*(State|Transition) rewards.*");
    private static final Pattern OTHER_SECTION =
            Pattern.compile("(?i)#\\s*(States|Labels|Observations|Transitions)\\b.*");

    private final FileContent content;
    private final List<RewardStructure> structures = new ArrayList<>();
    private boolean faulty;

    RewardFiles(FileContent content) {
        this.content = content;
    }

    /** The reward files that exist beside a {@code .tra}. */
    public static List<InputFile> beside(InputFile transitions) {
        return stems(transitions)
                .flatMap(stem -> Stream.of(existing(stem, OF_STATES), existing(stem, OF_TRANSITIONS)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The file itself, and the names with a number after its own that belong to no other chain. */
    private static Stream<InputFile> stems(InputFile file) {
        URI plain = file.unpackedUri();
        Stream<InputFile> numbered = IntStream.rangeClosed(1, MOST_STRUCTURES)
                .mapToObj(number -> plain.trimSegments(1)
                        .appendSegment(plain.trimFileExtension().lastSegment()
                                + number
                                + file.uri()
                                        .lastSegment()
                                        .substring(plain.trimFileExtension()
                                                .lastSegment()
                                                .length())))
                .map(uri -> new InputFile(uri, file.converter(), file.monitor(), file.encoding(), file.step()))
                .filter(other -> !other.exists());
        return Stream.concat(Stream.of(file), numbered);
    }

    private static Optional<InputFile> existing(InputFile stem, List<String> extensions) {
        return extensions.stream().map(stem::sibling).filter(InputFile::exists).findFirst();
    }

    /**
     * Reads the rewards of a {@code .tra} or a combined file, before its transitions are noted.
     *
     * @param size the number of states in PRISM's files; Storm's give none
     */
    void read(OptionalInt size) throws IOException {
        try {
            if (content.source().extension().equals(PrismExplicitReader.COMBINED)) {
                readSections(size);
                return;
            }
            for (InputFile stem : stems(content.source()).toList()) {
                Optional<InputFile> states = existing(stem, OF_STATES);
                Optional<InputFile> transitions = existing(stem, OF_TRANSITIONS);
                if (states.isPresent() || transitions.isPresent()) {
                    RewardStructure structure = next();
                    readFile(states, structure, true, size);
                    readFile(transitions, structure, false, size);
                }
            }
        } catch (ImportException fault) {
            drop(fault.getMessage());
        }
    }

    RewardStructure next() {
        structures.add(new RewardStructure());
        return structures.get(structures.size() - 1);
    }

    void drop(String why) {
        if (!faulty) {
            content.warn(0, "The rewards are left out. " + why);
        }
        faulty = true;
        structures.clear();
    }

    private void readFile(Optional<InputFile> file, RewardStructure structure, boolean ofStates, OptionalInt size)
            throws IOException {
        if (file.isEmpty()) {
            return;
        }
        content.include(file.get());
        try (WordScanner lines = new WordScanner(TextFile.of(file.get(), ImportLimits.EXPLICIT_BYTES))) {
            boolean more = lines.next();
            for (; more && lines.startsWith("#"); more = lines.next()) {
                nameIn(lines).ifPresent(structure::name);
            }
            if (more) {
                readList(lines, structure, ofStates, size, () -> lines.nextBut("#"));
            }
            lines.warnIfUnfinished(content);
        }
    }

    private static Optional<String> nameIn(WordScanner lines) {
        Matcher heading = STRUCTURE.matcher(lines.rest());
        return heading.matches() ? Optional.of(Objects.toString(heading.group(1), "")) : Optional.empty();
    }

    /** PRISM writes the state rewards of a structure and then its transition rewards, each under the structure's name. */
    private void readSections(OptionalInt size) throws IOException {
        try (WordScanner lines = new WordScanner(TextFile.of(content.source(), ImportLimits.EXPLICIT_BYTES))) {
            Optional<String> name = Optional.empty();
            boolean ofStates = true;
            boolean more = lines.next();
            while (more) {
                if (!lines.startsWith("#") && name.isPresent()) {
                    readList(
                            lines,
                            sectionOf(name.get(), ofStates),
                            ofStates,
                            size,
                            () -> lines.next() && !lines.startsWith("#"));
                    name = Optional.empty();
                    ofStates = true;
                    more = lines.startsWith("#") || lines.next();
                    continue;
                }
                if (lines.startsWith("#")) {
                    Matcher part = PART.matcher(lines.rest());
                    if (part.matches()) {
                        ofStates = part.group(1).equalsIgnoreCase("State");
                        name = Optional.of(name.orElse(""));
                    } else if (OTHER_SECTION.matcher(lines.rest()).matches()) {
                        name = Optional.empty();
                    } else if (nameIn(lines).isPresent()) {
                        name = nameIn(lines);
                    }
                }
                more = lines.next();
            }
        }
    }

    private RewardStructure sectionOf(String name, boolean ofStates) {
        int last = structures.size() - 1;
        RewardStructure structure = IntStream.range(0, structures.size())
                .filter(index -> structures.get(index).name().equals(name))
                .filter(index -> !name.isEmpty()
                        || index == last && !ofStates && structures.get(index).hasStates())
                .mapToObj(structures::get)
                .findFirst()
                .orElseGet(this::next);
        structure.name(name);
        return structure;
    }

    /** Moves to the next line of a list; false at its end. */
    private interface NextLine {
        boolean move() throws IOException;
    }

    /** Reads a list from its first line on, which in PRISM's files gives the numbers of states and of entries. */
    private static void readList(
            WordScanner lines, RewardStructure structure, boolean ofStates, OptionalInt size, NextLine next)
            throws IOException {
        int states = size.orElse(ImportLimits.STATES);
        int announced = ImportLimits.TRANSITIONS;
        if (size.isPresent()) {
            if (lines.count("the number of states") != states) {
                throw lines.refusal("The chain has " + states + " states, and these rewards are for another number");
            }
            announced = Math.min(announced, lines.count("the number of rewards"));
            lines.expectEnd("the numbers of states and rewards");
        }
        LongStream.Builder keys = LongStream.builder();
        DoubleStream.Builder amounts = DoubleStream.builder();
        int count = 0;
        for (boolean more = size.isEmpty() || next.move(); more; more = next.move()) {
            count += ofStates ? readState(lines, states, keys, amounts) : readTransitions(lines, states, keys, amounts);
            if (count > announced) {
                throw lines.refusal("There are more than " + announced + " rewards");
            }
        }
        if (size.isPresent() && count < announced) {
            throw lines.refusal("The list ends after " + count + " of its " + announced + " rewards: it is cut off");
        }
        long[] where = keys.build().toArray();
        double[] what = amounts.build().toArray();
        if (!ofStates) {
            structure.earnOn(where, what);
        } else if (!earnIn(structure, where, what)) {
            throw lines.refusal("A state is given twice in the list that ends here");
        }
    }

    private static boolean earnIn(RewardStructure structure, long[] states, double[] amounts) {
        BitSet given = new BitSet();
        structure.beginStates();
        for (int i = 0; i < states.length; i++) {
            given.set((int) states[i]);
            structure.add((int) states[i], amounts[i]);
        }
        return given.cardinality() == states.length;
    }

    private static int readState(WordScanner lines, int states, LongStream.Builder keys, DoubleStream.Builder amounts)
            throws ImportException {
        keys.add(lines.state(states));
        amounts.add(lines.reward());
        lines.expectEnd("a state and its reward");
        return 1;
    }

    /** Source, target and reward, or a source and a row of {@code reward:target}. */
    private static int readTransitions(
            WordScanner lines, int states, LongStream.Builder keys, DoubleStream.Builder amounts)
            throws ImportException {
        int from = lines.state(states);
        if (lines.hasMore() && !lines.wordHasColon()) {
            keys.add(RewardStructure.pair(from, lines.state(states)));
            amounts.add(lines.reward());
            lines.expectEnd("source, target and reward");
            return 1;
        }
        int count = 0;
        for (; lines.hasMore(); count++) {
            amounts.add(lines.reward());
            lines.expect(":", "reward:target");
            keys.add(RewardStructure.pair(from, lines.state(states)));
        }
        return count;
    }

    /** Notes a transition of the chain, be it a self-loop. */
    void transition(int from, int to, double rate) {
        for (int i = 0; i < structures.size(); i++) {
            structures.get(i).transition(from, to, rate);
        }
    }

    /** Hands the rewards over once the states have their labels, under names that no label and no state has. */
    void finish(int size) {
        structures.stream()
                .flatMap(structure -> structure.misfit(size).stream())
                .findFirst()
                .ifPresent(this::drop);
        structures.stream()
                .flatMap(structure -> structure.doubt().stream())
                .findFirst()
                .ifPresent(doubt -> content.warn(0, doubt));
        for (int i = 0; i < structures.size() && !faulty; i++) {
            String name = Names.normalize(structures.get(i).name());
            name = name.isEmpty() ? "reward" + (structures.size() > 1 ? i + 1 : "") : name;
            while (content.rewards().containsKey(name) || content.states().isTaken(name)) {
                name += "_reward";
            }
            content.reward(name, structures.get(i).perHour(size));
        }
    }
}
